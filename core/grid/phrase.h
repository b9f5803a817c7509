#pragma once

#include "core/grid/geometry.h"

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

// Words for the user. scripts/translations.py collects the literal that each call starts with.
namespace ridgeline {

/// Gives a phrase in another language, or else as it is. It is called on any thread.
using Translator = std::string (*)(std::string_view english);

/// For every error and note from then on. With null, as at the start, they are in English.
void translateWith(Translator translator);

/// What takes the place of a %1.
struct PhraseArgument {
    PhraseArgument(const char* words) : text(words) {}
    PhraseArgument(std::string_view words) : text(words) {}
    PhraseArgument(std::string words) : text(std::move(words)) {}
    PhraseArgument(std::integral auto number) : text(std::to_string(number)) {}
    PhraseArgument(Size size) : text(std::to_string(size.width) + 'x' + std::to_string(size.height)) {}

    std::string text;
};

using Filler = PhraseArgument; ///< the name in release 0.1

[[nodiscard]] std::string phraseWith(std::string_view english, std::initializer_list<PhraseArgument> fillers);

/// The phrase in the user's language, with the fillers in place of %1 to %9. They are not searched in their turn.
template <class... Arguments>
[[nodiscard]] std::string phrase(std::string_view english, const Arguments&... fillers)
{
    return phraseWith(english, {PhraseArgument(fillers)...});
}

/// Marks a literal that is kept in English, and goes through `phrase` when it is shown.
[[nodiscard]] constexpr const char* laterPhrase(const char* english)
{
    return english;
}

} // namespace ridgeline

#pragma once

#include "core/grid/geometry.h"

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

// Translatable text for the user. scripts/translations.py collects the string literal that each call starts with.
namespace ridgeline {

/// Returns the translation of a phrase, or the English if there is none. It may be called on any thread.
using Translator = std::string (*)(std::string_view english);

/// Sets the translator for all later errors and notes. With null, the default, they are in English.
void translateWith(Translator translator);

/// A value to substitute for a placeholder such as %1, converted to text.
struct PhraseArgument {
    PhraseArgument(const char* words) : text(words) {}
    PhraseArgument(std::string_view words) : text(words) {}
    PhraseArgument(std::string words) : text(std::move(words)) {}
    PhraseArgument(std::integral auto number) : text(std::to_string(number)) {}
    PhraseArgument(Size size) : text(std::to_string(size.width) + 'x' + std::to_string(size.height)) {}

    std::string text;
};

using Filler = PhraseArgument; ///< the name in release 0.1

[[nodiscard]] std::string phraseWith(std::string_view english, std::initializer_list<PhraseArgument> arguments);

/// The phrase in the user's language, with the arguments in place of %1 to %9. Placeholders inside an argument are not
/// expanded.
template <class... Arguments>
[[nodiscard]] std::string phrase(std::string_view english, const Arguments&... arguments)
{
    return phraseWith(english, {PhraseArgument(arguments)...});
}

/// Marks a literal that is kept in English, and goes through `phrase` when it is shown.
[[nodiscard]] constexpr const char* laterPhrase(const char* english)
{
    return english;
}

} // namespace ridgeline

#include "core/grid/phrase.h"

#include <atomic>

namespace ridgeline {
namespace {

std::atomic<Translator> currentTranslator = nullptr;

} // namespace

void translateWith(Translator translator)
{
    currentTranslator = translator;
}

std::string phraseWith(std::string_view english, std::initializer_list<PhraseArgument> arguments)
{
    const Translator translator = currentTranslator;
    const std::string form = translator != nullptr ? translator(english) : std::string(english);
    std::string text;
    for (std::size_t at = 0; at < form.size(); ++at)
        if (const auto index = static_cast<std::size_t>(form[at + 1] - '1');
            form[at] == '%' && index < arguments.size()) {
            text += std::data(arguments)[index].text;
            ++at;
        } else {
            text += form[at];
        }
    return text;
}

} // namespace ridgeline

#include "core/project/stages/style_store.h"

#include "core/io/files/paths.h"

namespace ridgeline {
namespace {

/// Moves the entry that matches to the front of a cache, or else puts a new one there.
template <class Entry, class Matches, class Make>
const Entry& findOrMake(std::vector<Entry>& cache, Matches matches, Make make)
{
    if (const auto found = std::ranges::find_if(cache, matches); found != cache.end())
        std::rotate(cache.begin(), found, found + 1);
    else
        cache.insert(cache.begin(), make());
    return cache.front();
}

/// Keeps an entry for each style in use, and one more for the style that an undo would bring back.
template <class Entry>
void trimCache(std::vector<Entry>& cache, std::size_t stylesInUse)
{
    cache.resize(std::min(cache.size(), stylesInUse + 1));
}

} // namespace

std::vector<Style> StyleStore::surveyed(std::vector<Style> styles, const Progress& progress)
{
    const auto count = static_cast<float>(styles.size());
    for (float done = 0; Style & style : styles) {
        if (!style.survey) {
            std::error_code unreadable; // the reader will name the cause
            const auto modified = std::filesystem::last_write_time(style.file, unreadable);
            const bool whole = !style.settings.crop.empty();
            const auto isSameFile = [&](const Survey& known) {
                return known.file == style.file && known.modified == modified && known.whole == whole;
            };
            const auto read = [&] {
                return Survey{style.file, modified, whole,
                              withSurvey(style, progress.part(done / count, (done + 1) / count)).survey};
            };
            style.survey = findOrMake(surveys_, isSameFile, read).elevation;
        }
        style = withSurvey(std::move(style));
        ++done;
    }
    trimCache(surveys_, styles.size());
    return styles;
}

std::vector<AnalysedStyle> StyleStore::analysed(const std::vector<Style>& styles, const Progress& progress)
{
    std::vector<AnalysedStyle> results;
    const Progress analysing = progress.part(0.4F, 1);
    const auto count = static_cast<float>(styles.size());
    for (float done = 0; const Style& style : surveyed(styles, progress.part(0, 0.4F))) {
        const auto isSameExample = [&](const AnalysedStyle& known) {
            return known.style.survey == style.survey && known.style.settings.crop == style.settings.crop &&
                   known.style.settings.scale == style.settings.scale && known.style.photograph == style.photograph;
        };
        const auto analyse = [&] {
            const Progress own = analysing.part(done / count, (done + 1) / count);
            return AnalysedStyle{
                style, std::make_shared<const Exemplar>(aboutFile(style.file, [&] { return exemplarOf(style, own); }))};
        };
        results.push_back({style, findOrMake(analyses_, isSameExample, analyse).exemplar});
        ++done;
    }
    trimCache(analyses_, styles.size());
    return results;
}

} // namespace ridgeline

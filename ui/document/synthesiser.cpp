#include "ui/document/synthesiser.h"

#include "core/io/files/text.h"
#include "core/project/viewpoints.h"

#include <QStringList>

namespace ridgeline::ui {
namespace {

struct Synthesised {
    Project project;
    ResultSnapshots snapshots;
    Preview preview;
};

} // namespace

Synthesiser::Synthesiser(Document& document) : document_(document)
{
    connect(&worker_, &Worker::progressed, this, &Synthesiser::progressed);
    connect(&worker_, &Worker::failed, this, &Synthesiser::onFailure);
    connect(&document, &Document::inputsChanged, this, [this] {
        // A style that is being tried catches up with edits when it ends, but it is not for another project.
        if (state_ != State::TryingStyle || styleProject_ != document_.version().project)
            restart();
    });
    restart();
}

void Synthesiser::resume()
{
    if (state_ == State::Stopped)
        restart();
}

void Synthesiser::cancel()
{
    worker_.cancel();
    setState(showsResult() ? State::Done : State::Stopped);
}

bool Synthesiser::showsResult() const
{
    const auto terrain = document_.currentTerrain();
    const Project& project = document_.project();
    return terrain && terrain == preview_.terrain && project.texture() == preview_.texture &&
           project.drainage.wetness == preview_.wetness && (!project.rivers || project.rivers == preview_.rivers);
}

void Synthesiser::showSurface()
{
    const auto surfaceOf = [](const Project& project) {
        return std::tie(project.surface, project.materialPaint, project.plantPaint);
    };
    if (surfaceOf(*preview_.project) == surfaceOf(document_.project()))
        return;
    preview_.project = std::make_shared<const Project>(document_.project());
    emit previewChanged();
}

void Synthesiser::tryStyle(const Style& style, int index)
{
    const auto put = [index](std::vector<Style>& styles, const Style& chosen) {
        const auto at = std::min<std::size_t>(index, std::min<std::size_t>(styles.size(), mostStyles - 1));
        styles.resize(std::max(styles.size(), at + 1));
        styles[at] = chosen;
        return at;
    };
    // The survey is kept from here on, so the project no longer depends on the file.
    const auto load = [this, put, style, styles = document_.project().styles](const Worker::Context& job) {
        std::vector<Style> trial = styles;
        const std::size_t at = put(trial, style);
        return pipeline_.prepare(trial, job.progress).at(at);
    };
    worker_.start(load, [this, put, index](const Style& loaded) {
        const auto count = static_cast<int>(document_.project().styles.size());
        document_.inputFiles().add(loaded.file);
        document_.change(index < count ? tr("Change Style") : tr("Add Style"),
                         [&](Project& project) { put(project.styles, loaded); });
        restart();
        if (index >= count)
            emit styleAdded(count);
        tellNotes(loaded);
    });
    styleProject_ = document_.version().project;
    setState(State::TryingStyle);
}

void Synthesiser::restart()
{
    if (document_.awaitsResults()) {
        worker_.start([copy = document_.copy()](const Worker::Context&) { return copy.project(); },
                      [this](const Project& restored) {
                          document_.setRestoredResults(restored);
                          restart();
                      });
        setState(State::Working);
        return;
    }
    if (document_.currentTerrain()) {
        if (showsResult()) {
            cancel();
            showSurface();
            return;
        }
        // Undo or Open has brought a finished terrain, which only needs shading and explaining.
        const auto explain = [this, project = document_.project()](const Worker::Context& job) {
            Preview preview = previewer_.previewOf(project.result(), project, false, job.progress.quiet());
            preview.views = reportSkylines(project, job.progress);
            return preview;
        };
        worker_.start(explain, [this](Preview preview) {
            show(std::move(preview));
            setState(State::Done);
        });
        setState(State::Working);
        return;
    }
    const bool isOnShow = shownProject_ == document_.version().project;
    const auto synthesise = [this, project = document_.project(), before = document_.snapshots(),
                             isOnShow](const Worker::Context& job) {
        const auto showDraft = [&](const std::shared_ptr<const HeightField>& draft) {
            job.post([this, preview = previewer_.previewOf(draft, project, true)] { show(preview); });
        };
        // A project that was saved in mid-edit shows its old terrain until the new one is made.
        if (project.terrain && !isOnShow)
            showDraft(project.result() ? project.result() : project.terrain);
        for (const Style& style : pipeline_.prepare(project.styles, job.progress.part(0, 0.05F)))
            job.post([this, style] { tellNotes(style); });
        Completed completed = pipeline_.complete(project, job.progress.part(0.05F, 0.97F), [&](HeightField draft) {
            showDraft(std::make_shared<const HeightField>(std::move(draft)));
        });
        job.progress.checkCancelled();
        Synthesised result{
            completed.project, before.following(project, completed.project),
            previewer_.previewOf(completed.project.result(), completed.project, false, job.progress.quiet())};
        result.preview.views = completed.views.empty() ? reportSkylines(completed.project, job.progress.part(1, 1))
                                                       : std::move(completed.views);
        result.preview.notes = pipeline_.notes();
        return result;
    };
    worker_.start(synthesise, [this](Synthesised result) {
        document_.setResults(result.project, std::move(result.snapshots));
        show(std::move(result.preview));
        setState(State::Done);
    });
    setState(State::Working);
}

const StrokeReport* Synthesiser::reportOn(int view, int stroke) const
{
    const std::vector<ViewReport>& views = preview_.views;
    const bool known = preview_.terrain == document_.currentTerrain() && view >= 0 && view < std::ssize(views) &&
                       stroke >= 0 && stroke < std::ssize(views[view].strokes);
    return known ? &views[view].strokes[stroke] : nullptr;
}

void Synthesiser::show(Preview preview)
{
    shownProject_ = document_.version().project;
    preview_ = std::move(preview);
    emit previewChanged();
}

void Synthesiser::tellNotes(const Style& style)
{
    if (!style.survey || style.survey->notes.empty() || !noted_.insert(style.file).second)
        return;
    QStringList lines;
    for (const std::string& note : style.survey->notes)
        lines << QString::fromStdString(withoutFlag(note));
    emit noted(lines);
}

void Synthesiser::onFailure(const QString& message)
{
    if (state_ == State::TryingStyle)
        restart();
    else
        setState(State::Stopped);
    emit failed(message);
}

void Synthesiser::setState(State state)
{
    if (std::exchange(state_, state) != state)
        emit stateChanged();
}

} // namespace ridgeline::ui

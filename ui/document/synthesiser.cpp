#include "ui/document/synthesiser.h"

#include "core/synthesis/controls/water.h"

#include <QStringList>

namespace ridgeline::ui {
namespace {

Preview previewOf(const std::shared_ptr<const HeightField>& terrain, const Sketch& paintedWater, bool draft)
{
    const auto water = std::make_shared<const Mask>(findWater(terrain->heights, paintedWater));
    return {terrain, water, ReliefImage(*terrain, *water), rangeOf(terrain->heights), draft};
}

struct Result {
    Preview preview;
    TerrainSnapshot snapshot;
};

} // namespace

Synthesiser::Synthesiser(Document& document) : document_(document)
{
    connect(&worker_, &Worker::progressed, this, &Synthesiser::progressed);
    connect(&worker_, &Worker::failed, this, &Synthesiser::onFailure);
    connect(&document, &Document::inputsChanged, this, [this] {
        if (state_ != State::TryingStyle) // which catches up when it ends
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
    const auto terrain = document_.currentTerrain();
    setState(terrain && terrain == preview_.terrain ? State::Done : State::Stopped);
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
        document_.change(index < count ? tr("Change Style") : tr("Add Style"),
                         [&](Project& project) { put(project.styles, loaded); });
        restart();
        if (index >= count)
            emit styleAdded(count);
        tellNotes(loaded);
    });
    setState(State::TryingStyle);
}

void Synthesiser::restart()
{
    if (const auto terrain = document_.currentTerrain()) {
        if (terrain == preview_.terrain) {
            cancel();
            return;
        }
        // Undo or Open has brought a finished terrain, which only needs shading.
        worker_.start([terrain, water = document_.project().water](
                          const Worker::Context&) { return previewOf(terrain, *water, false); },
                      [this](Preview preview) {
                          show(std::move(preview));
                          setState(State::Done);
                      });
        setState(State::Working);
        return;
    }
    const auto synthesise = [this, project = document_.project(),
                             before = document_.snapshot()](const Worker::Context& job) {
        for (const Style& style : pipeline_.prepare(project.styles, job.progress.part(0, 0.05F)))
            job.post([this, style] { tellNotes(style); });
        const auto onDraft = [&](HeightField draft) {
            job.post([this, preview = previewOf(std::make_shared<const HeightField>(std::move(draft)), *project.water,
                                                true)] { show(preview); });
        };
        const auto terrain =
            std::make_shared<const HeightField>(pipeline_.update(project, job.progress.part(0.05F, 0.97F), onDraft));
        job.progress.checkCancelled();
        return Result{previewOf(terrain, *project.water, false), {*terrain, before}};
    };
    worker_.start(synthesise, [this](Result result) {
        document_.setTerrain(result.preview.terrain, std::move(result.snapshot));
        show(std::move(result.preview));
        setState(State::Done);
    });
    setState(State::Working);
}

void Synthesiser::show(Preview preview)
{
    preview_ = std::move(preview);
    emit previewChanged();
}

void Synthesiser::tellNotes(const Style& style)
{
    if (!style.survey || style.survey->notes.empty() || !noted_.insert(style.file).second)
        return;
    QStringList lines;
    for (const std::string& note : style.survey->notes)
        lines << QString::fromStdString(note);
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

#include "ui/stages/skylines/skyline_edits.h"

#include "core/grid/error.h"
#include "core/project/viewpoints.h"

namespace ridgeline::ui {

SkylineEdits::SkylineEdits(Document& document, Selection& selection, const Synthesiser& synthesiser)
    : document_(document), selection_(selection), synthesiser_(synthesiser)
{
    connect(&document, &Document::inputsChanged, this, &SkylineEdits::changed);
    connect(&synthesiser, &Synthesiser::previewChanged, this, &SkylineEdits::changed);
    connect(&selection, &Selection::changed, this, [this] { setRedrawing(false); });
}

const SkylineStroke* SkylineEdits::stroke() const
{
    return selection_.stroke() == Selection::none
               ? nullptr
               : &project().skylines.views[selection_.view()].strokes[selection_.stroke()];
}

QColor SkylineEdits::colourOf(int view, int stroke) const
{
    const StrokeReport* report = reportOn(view, stroke);
    if (report == nullptr || report->depth < 0)
        return {190, 190, 190};
    float count = 0;
    for (int other = 0; const StrokeReport* each = reportOn(view, other); ++other)
        count += each->depth >= 0 ? 1 : 0;
    return QColor::fromHsvF(0.58F * (1 - static_cast<float>(report->depth) / std::max(count - 1, 1.0F)), 0.8F, 1);
}

std::pair<int, int> SkylineEdits::put(Project& project, const Stance& stance, std::span<const Vec2> path,
                                      const Lens& lens) const
{
    const int view = ensureView(stance, project.skylines);
    std::vector<SkylineStroke>& strokes = project.skylines.views[view].strokes;
    const auto index =
        redrawing() && view == selection_.view() ? selection_.stroke() : static_cast<int>(strokes.size());
    if (index == mostStrokesInView)
        throw Error(tr("A view holds at most %1 strokes.").arg(mostStrokesInView).toStdString());
    strokes.resize(std::max<std::size_t>(strokes.size(), index + 1));
    strokes[index].points = strokePoints(path, lens, project.skylines.views[view].stance.lens);
    project.skylines.enabled = true;
    return {view, index};
}

void SkylineEdits::draw(const Stance& stance, std::span<const Vec2> path, const Lens& lens)
{
    std::pair drawn{selection_.view(), selection_.stroke()};
    attempt(redrawing() ? tr("Redraw Skyline") : tr("Draw Skyline"),
            [&](Project& project) { drawn = put(project, stance, path, lens); });
    selection_.selectStroke(drawn.first, drawn.second);
    setRedrawing(false);
}

void SkylineEdits::setRedrawing(bool redrawing)
{
    redrawing_ = redrawing;
    emit changed();
}

void SkylineEdits::erase()
{
    if (stroke() == nullptr)
        return;
    document_.change(tr("Erase Skyline"), [this](Project& project) {
        std::vector<SkylineStroke>& strokes = project.skylines.views[selection_.view()].strokes;
        strokes.erase(strokes.begin() + selection_.stroke());
    });
    selection_.selectStroke(selection_.view(), Selection::none);
}

void SkylineEdits::takeRidge(float distance)
{
    changeStroke(tr("Pick Ridge"), [&](SkylineStroke& stroke) {
        stroke.distance = distance;
        stroke.onRidge = true;
    });
}

void SkylineEdits::stepRidge(int steps)
{
    if (report() == nullptr)
        return;
    const float now = distance().value_or(0);
    std::optional<float> next;
    for (const Ridge& ridge : report()->alternatives)
        if (steps > 0 ? !next && ridge.distance > 1.001F * now : ridge.distance < 0.999F * now)
            next = ridge.distance;
    if (next)
        takeRidge(*next);
}

void SkylineEdits::push(float factor)
{
    if (const std::optional<float> now = distance())
        changeStroke(factor < 1 ? tr("Pull Skyline Nearer") : tr("Push Skyline Farther"), [&](SkylineStroke& stroke) {
            stroke.distance = std::clamp(*now * factor, 0.01F, 1e6F);
            stroke.onRidge = false;
        });
}

void SkylineEdits::leaveToMatch()
{
    changeStroke(tr("Match Skyline"), [](SkylineStroke& stroke) {
        stroke.distance.reset();
        stroke.onRidge = false;
    });
}

void SkylineEdits::setBackdrop(Backdrop backdrop)
{
    changeStroke(tr("Change Backdrop"), [&](SkylineStroke& stroke) { stroke.backdrop = backdrop; });
}

void SkylineEdits::removeView()
{
    if (const int view = selection_.view(); view != Selection::none)
        document_.change(tr("Remove View"), [&](Project& project) {
            project.skylines.views.erase(project.skylines.views.begin() + view);
        });
    selection_.selectStroke(Selection::none, Selection::none);
}

void SkylineEdits::setViewPicture(const Stance& stance, const std::shared_ptr<const Grid<Rgb>>& picture)
{
    attempt(picture ? tr("Load Picture to Trace") : tr("Remove Picture"), [&](Project& project) {
        project.skylines.views[ensureView(stance, project.skylines)].reference.picture = picture;
    });
}

void SkylineEdits::changeStroke(const QString& editName, const std::function<void(SkylineStroke&)>& how)
{
    if (stroke() != nullptr)
        document_.change(editName, [&](Project& project) {
            how(project.skylines.views[selection_.view()].strokes[selection_.stroke()]);
        });
}

void SkylineEdits::attempt(const QString& editName, const std::function<void(Project&)>& how)
{
    try {
        document_.change(editName, how);
    } catch (const Error& error) {
        emit refused(QString::fromUtf8(error.what()));
    }
}

std::optional<float> SkylineEdits::distance() const
{
    if (report() != nullptr && report()->depth >= 0)
        return report()->crest.distance;
    return stroke() != nullptr ? stroke()->distance : std::nullopt;
}

} // namespace ridgeline::ui

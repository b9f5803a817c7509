#pragma once

#include "core/project/pipeline.h"
#include "ui/document/document.h"
#include "ui/document/preview.h"
#include "ui/document/worker.h"

#include <set>

namespace ridgeline::ui {

/// Keeps a document's terrain up to date with its inputs, by running the pipeline on a worker after every edit.
class Synthesiser : public QObject {
    Q_OBJECT

public:
    enum class State {
        Working,
        TryingStyle,
        Done,
        Stopped, ///< by the artist or by a failure, with the terrain out of date
    };

    /// Starts on the document as it is.
    explicit Synthesiser(Document& document);

    /// Starts again, if the terrain is out of date and nothing is being done about it.
    void resume();
    void cancel();
    /// Puts a style at this index of the document's, or after them all, if the pipeline can use it.
    /// If not, says why and changes nothing.
    void tryStyle(const Style& style, int index);
    /// Says what had to be assumed about a style, unless it has been said.
    void tellNotes(const Style& style);

    [[nodiscard]] State state() const { return state_; }
    /// The latest draft or result, which may be out of date.
    [[nodiscard]] const Preview& preview() const { return preview_; }
    /// What became of a stroke of the document as it is now, or null while that is unknown.
    [[nodiscard]] const StrokeReport* reportOn(int view, int stroke) const;

signals:
    void stateChanged();
    void progressed(int percent);
    void previewChanged();
    /// What had to be assumed about a style's file, when it comes into use.
    void noted(const QStringList& notes);
    void styleAdded(int index);
    void failed(const QString& message);

private:
    [[nodiscard]] bool showsResult() const;
    /// Passes on an edit of the surface, which needs no stage to run.
    void showSurface();
    void restart();
    void show(Preview preview);
    void onFailure(const QString& message);
    void setState(State state);

    Document& document_;
    State state_ = State::Stopped;
    Preview preview_;
    int shownProject_ = 0; ///< the `Version::project` that the preview is of
    int styleProject_ = 0; ///< the `Version::project` that the style being tried is for
    std::set<std::filesystem::path> noted_;
    Pipeline pipeline_;   ///< used on the worker's thread only
    Previewer previewer_; ///< used on the worker's thread only
    Worker worker_;       ///< last, so that its job has stopped before the pipeline goes
};

} // namespace ridgeline::ui

#pragma once

#include "core/project/project.h"
#include "core/project/undo/snapshot.h"

#include <any>
#include <map>
#include <typeindex>

// Descriptions of the members of `Project`, through which the pipeline and undo handle them without knowing their
// types.
namespace ridgeline {

/// The large blocks of memory that copies of a project share: the bytes of each, by its address.
class SharedBlocks : public std::map<const void*, std::size_t> {
public:
    template <class T>
    void add(const Grid<T>& grid)
    {
        emplace(grid.data(), grid.count() * sizeof(T));
    }
    void add(const HeightField& terrain) { add(terrain.heights); }
    template <class T>
    void add(const std::shared_ptr<const T>& block)
    {
        if (block)
            add(*block);
    }
};

/// Empty layers of one size. All those of one type of cell are the same object.
class BlankLayers {
public:
    explicit BlankLayers(Size size) : size_(size) {}

    template <class T>
    [[nodiscard]] std::shared_ptr<const Grid<T>> get()
    {
        std::any& blank = byType_[typeid(T)];
        if (!blank.has_value())
            blank = std::make_shared<const Grid<T>>(size_);
        return std::any_cast<std::shared_ptr<const Grid<T>>>(blank);
    }

private:
    Size size_;
    std::map<std::type_index, std::any> byType_;
};

/// The cells of a layer that one stroke has changed.
struct PaintedCells {
    Size layer;
    Rect area; ///< no cell outside it has changed
    std::function<bool(int x, int y)> changed;
};

/// Marks in `pending` what a stroke on a layer of `project` makes stale.
using PaintingRule = void (*)(const Project& project, const PaintedCells& cells, Pending& pending);

/// A member of `Project` that the artist sets or paints. Make one with `setting` or `paintedLayer`.
struct InputMember {
    std::function<const void*(const Project&)> addressIn;
    std::function<bool(const Project&, const Project&)> equal;
    std::function<void(Project&, Project&)> swap;                  ///< never throws
    std::function<void(const Project&, SharedBlocks&)> listBlocks; ///< null for a setting
    std::function<void(Project&, BlankLayers&)> blankIfNull;       ///< null for a setting
    PaintingRule notePainting = nullptr;                           ///< null if painting it makes nothing stale
};

template <class T>
[[nodiscard]] InputMember setting(T Project::*member)
{
    static_assert(std::is_nothrow_swappable_v<T>, "an undo must not fail half way");
    return {[member](const Project& project) -> const void* { return &(project.*member); },
            [member](const Project& one, const Project& other) { return one.*member == other.*member; },
            [member](Project& one, Project& other) { std::swap(one.*member, other.*member); }};
}

template <class T>
[[nodiscard]] InputMember paintedLayer(LayerOf<T> member, PaintingRule notePainting = nullptr)
{
    InputMember input = setting(member);
    input.listBlocks = [member](const Project& project, SharedBlocks& blocks) { blocks.add(project.*member); };
    input.blankIfNull = [member](Project& project, BlankLayers& blanks) {
        if (!(project.*member))
            project.*member = blanks.get<T>();
    };
    input.notePainting = notePainting;
    return input;
}

/// A member of `Project` that a stage makes. Make one with `keptResult` or `remadeResult`.
struct ResultMember {
    std::function<const void*(const Project&)> pointerIn; ///< the object that it points to, or null
    std::function<void(const Project& from, Project& to)> copy;
    /// Takes a snapshot, which shares tiles with the first of `similar` that has its type. Null unless undo keeps it.
    std::function<AnySnapshot(const Project&, std::span<const AnySnapshot> similar)> takeSnapshot;
    std::function<void(const AnySnapshot&, Project&)> restore;
};

/// A result that is too large for undo to keep. It is made again after an undo, and so must come out the same each
/// time.
template <class T>
[[nodiscard]] ResultMember remadeResult(std::shared_ptr<const T> Project::*member)
{
    return {[member](const Project& project) -> const void* { return (project.*member).get(); },
            [member](const Project& from, Project& to) { to.*member = from.*member; }};
}

/// A result that undo brings back exactly. `T` is a `HeightField`, a `Grid` or a small value.
template <class T>
[[nodiscard]] ResultMember keptResult(std::shared_ptr<const T> Project::*member)
{
    ResultMember result = remadeResult(member);
    result.takeSnapshot = [member](const Project& project, std::span<const AnySnapshot> similar) -> AnySnapshot {
        if (!(project.*member))
            return nullptr;
        for (const AnySnapshot& other : similar)
            if (const auto* alike = dynamic_cast<const Snapshot<T>*>(other.get()))
                return std::make_shared<const Snapshot<T>>(*(project.*member), *alike);
        return std::make_shared<const Snapshot<T>>(*(project.*member), Snapshot<T>());
    };
    result.restore = [member](const AnySnapshot& snapshot, Project& project) {
        project.*member = snapshot ? static_cast<const Snapshot<T>&>(*snapshot).restore() : nullptr;
    };
    return result;
}

} // namespace ridgeline

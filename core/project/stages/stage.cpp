#include "core/project/stages/stage.h"

#include "core/grid/error.h"

namespace ridgeline {
namespace {

template <class Member>
std::vector<Member> gatherMembers(std::vector<Member> StageInfo::*list)
{
    std::vector<Member> members;
    for (const Stage* stage : allStages())
        std::ranges::copy(stage->info.*list, std::back_inserter(members));
    return members;
}

} // namespace

bool Stage::isAffectedBy(const Pending& pending) const
{
    return hasEdits(pending) || std::ranges::any_of(info.reads, [&](std::string_view name) {
               return findStage(name).isAffectedBy(pending);
           });
}

bool Stage::isStale(const Project& project) const
{
    return hasEdits(project.pending) || (isActive(project) && info.results.front().pointerIn(project) == nullptr) ||
           std::ranges::any_of(info.reads, [&](std::string_view name) { return findStage(name).isStale(project); });
}

const Stage& findStage(std::string_view name)
{
    for (const Stage* stage : allStages())
        if (stage->info.name == name)
            return *stage;
    throw Error(phrase("there is no stage called %1", name));
}

std::span<const InputMember> allInputs()
{
    static const std::vector<InputMember> inputs = gatherMembers(&StageInfo::inputs);
    return inputs;
}

std::span<const ResultMember> allResults()
{
    static const std::vector<ResultMember> results = gatherMembers(&StageInfo::results);
    return results;
}

} // namespace ridgeline

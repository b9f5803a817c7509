#pragma once

#include "core/grid/parallel.h"

namespace ridgeline {

/// A stable sort, with each half on a core of its own.
template <class T, class Less = std::less<>>
void sortInHalves(std::vector<T>& items, Less less = {})
{
    const auto middle = items.begin() + std::ssize(items) / 2;
    concurrently(
        {[&] { std::stable_sort(items.begin(), middle, less); }, [&] { std::stable_sort(middle, items.end(), less); }});
    std::inplace_merge(items.begin(), middle, items.end(), less);
}

} // namespace ridgeline

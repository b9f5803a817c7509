#pragma once

#include "core/grid/parallel.h"

#include <algorithm>
#include <span>
#include <vector>

namespace ridgeline {
namespace sorting {

/// Fewer items than this are not worth a task of their own.
constexpr std::size_t itemsPerTask = 1 << 13;

/// Merges two sorted runs. Cutting both at one value leaves two merges that do not depend on each other.
template <class T, class Less>
void merge(std::span<T> first, std::span<T> second, std::span<T> merged, const Less& less)
{
    if (merged.size() <= itemsPerTask) {
        std::merge(first.begin(), first.end(), second.begin(), second.end(), merged.begin(), less);
        return;
    }
    // The longer run is halved. Equal items of the first run must stay ahead of those of the second.
    std::size_t inFirst = first.size() / 2;
    std::size_t inSecond = second.size() / 2;
    if (first.size() >= second.size())
        inSecond = std::lower_bound(second.begin(), second.end(), first[inFirst], less) - second.begin();
    else
        inFirst = std::upper_bound(first.begin(), first.end(), second[inSecond], less) - first.begin();
    const std::size_t cut = inFirst + inSecond;
    concurrently({[&] { merge(first.first(inFirst), second.first(inSecond), merged.first(cut), less); },
                  [&] { merge(first.subspan(inFirst), second.subspan(inSecond), merged.subspan(cut), less); }});
}

/// Sorts `items`, with `copy` as its working space. The two must start with the same contents.
template <class T, class Less>
void mergeSort(std::span<T> items, std::span<T> copy, const Less& less)
{
    if (items.size() <= itemsPerTask) {
        std::stable_sort(items.begin(), items.end(), less);
        return;
    }
    const std::size_t half = items.size() / 2;
    concurrently({[&] { mergeSort(copy.first(half), items.first(half), less); },
                  [&] { mergeSort(copy.subspan(half), items.subspan(half), less); }});
    merge(copy.first(half), copy.subspan(half), items, less);
}

} // namespace sorting

/// A stable sort on every core. TBB's own sort is not stable, so its result could depend on the number of threads.
template <class T, class Less = std::less<>>
void parallelStableSort(std::vector<T>& items, Less less = {})
{
    std::vector<T> copy = items;
    sorting::mergeSort(std::span(items), std::span(copy), less);
}

} // namespace ridgeline

#include "core/detail/shape.h"

namespace ridgeline::detail {
namespace {

/// Subdivision reproduces a plane by itself, so the tilt says less about the detail than the rest does.
constexpr float tiltWeight = 0.3F;
constexpr float sizeWeight = 0.35F;
constexpr float levelGround = 0.002F; ///< sizes below this are all alike

using Line = std::array<float, blockSide>;

/// Projects four samples onto the orthonormal polynomials of degrees 0 to 3.
Line project(const Line& line)
{
    constexpr float unit = 0.2236068F; // 1 / sqrt(20)
    const float outer = line[3] - line[0];
    const float inner = line[2] - line[1];
    return {(line[0] + line[1] + line[2] + line[3]) / 2, (3 * outer + inner) * unit,
            (line[0] - line[1] - line[2] + line[3]) / 2, (outer - 3 * inner) * unit};
}

} // namespace

Shape shapeAt(const Grid<float>& heights, int left, int top, float cellSize)
{
    const float origin = heights(left, top); // taken out first, for precision
    std::array<Line, blockSide> rows{};
    for (int y = 0; y < blockSide; ++y) {
        const float* row = heights.row(top + y) + left;
        rows[y] = project({row[0] - origin, row[1] - origin, row[2] - origin, row[3] - origin});
    }
    std::array<Line, blockSide> terms{}; // by the degree in x, then in y
    for (int x = 0; x < blockSide; ++x)
        terms[x] = project({rows[0][x], rows[1][x], rows[2][x], rows[3][x]});
    terms[0][0] = 0;
    terms[1][0] *= tiltWeight;
    terms[0][1] *= tiltWeight;

    Shape shape{.turn = {terms[1][0] < 0, terms[0][1]<0, std::abs(terms[0][1])> std::abs(terms[1][0])}};
    float squares = 0;
    for (int x = 0; x < blockSide; ++x)
        for (int y = 0; y < blockSide; ++y) {
            const bool negated = (shape.turn.flipsX && x % 2 == 1) != (shape.turn.flipsY && y % 2 == 1);
            shape.terms[shape.turn.transposes ? y * blockSide + x : x * blockSide + y] =
                negated ? -terms[x][y] : terms[x][y];
            squares += square(terms[x][y]);
        }
    const float metres = std::sqrt(squares);
    for (float& term : shape.terms)
        term /= metres + 1e-9F;
    shape.size = metres / cellSize;
    shape.terms[0] = sizeWeight * std::log(shape.size + levelGround);
    return shape;
}

} // namespace ridgeline::detail

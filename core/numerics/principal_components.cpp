#include "core/numerics/principal_components.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace ridgeline {

int PrincipalComponents::countFor(float share) const
{
    float wanted = share * std::accumulate(energies.begin(), energies.end(), 0.0F);
    int count = 0;
    while (count < std::ssize(energies) && (count == 0 || wanted > 0))
        wanted -= energies[count++];
    return count;
}

PrincipalComponents principalComponents(const Grid<float>& samples)
{
    const int terms = samples.width();
    const Eigen::Map<const Eigen::MatrixXf> columns(samples.data(), terms, samples.height());
    Eigen::MatrixXf moments = Eigen::MatrixXf::Zero(terms, terms);
    moments.selfadjointView<Eigen::Lower>().rankUpdate(columns, 1 / static_cast<float>(samples.height()));
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXf> solver(moments);

    PrincipalComponents components{Grid<float>({terms, terms}), std::vector<float>(terms)};
    for (int axis = 0; axis < terms; ++axis) {
        components.energies[axis] = std::max(0.0F, solver.eigenvalues()[terms - 1 - axis]);
        std::copy_n(solver.eigenvectors().col(terms - 1 - axis).data(), terms, components.axes.row(axis));
    }
    return components;
}

} // namespace ridgeline

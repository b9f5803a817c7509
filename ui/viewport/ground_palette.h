#pragma once

#include "core/graphics/display_settings.h"

#include <QVector3D>

namespace ridgeline::ui {

/// What covers the ground in one kind of scenery. Colours are linear albedos; terrain.frag says where each goes.
struct GroundPalette {
    QVector3D lowland;
    QVector3D slopes;
    QVector3D upland;
    QVector3D gully;
    QVector3D rock;
    QVector3D strata;
    float rockiness = 1; ///< the fraction of the terrain's steep slope above which rock shows
    float snowLine = 9;  ///< from 0 to 1 on the colour scale, or far above it for no snow
};

[[nodiscard]] constexpr GroundPalette groundPalette(Scenery scenery)
{
    if (scenery == Scenery::Alpine)
        return {.lowland = {0.130F, 0.145F, 0.062F},
                .slopes = {0.052F, 0.080F, 0.040F},
                .upland = {0.160F, 0.135F, 0.080F},
                .gully = {0.028F, 0.052F, 0.032F},
                .rock = {0.185F, 0.165F, 0.150F},
                .strata = {0.150F, 0.135F, 0.125F},
                .rockiness = 0.95F,
                .snowLine = 0.7F};
    if (scenery == Scenery::Desert)
        return {.lowland = {0.235F, 0.170F, 0.100F},
                .slopes = {0.250F, 0.140F, 0.078F},
                .upland = {0.215F, 0.165F, 0.095F},
                .gully = {0.125F, 0.100F, 0.058F},
                .rock = {0.250F, 0.110F, 0.060F},
                .strata = {0.310F, 0.190F, 0.115F},
                .rockiness = 0.6F};
    return {.lowland = {0.175F, 0.190F, 0.075F},
            .slopes = {0.066F, 0.100F, 0.042F},
            .upland = {0.190F, 0.150F, 0.072F},
            .gully = {0.032F, 0.062F, 0.036F},
            .rock = {0.240F, 0.205F, 0.165F},
            .strata = {0.195F, 0.170F, 0.140F},
            .rockiness = 1.25F};
}

} // namespace ridgeline::ui

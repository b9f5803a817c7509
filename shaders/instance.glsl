// What the vertex shaders of plants and stones share: see Instance in core/scenery/instances.h.

layout(location = 3) in vec4 footAndSize;
layout(location = 4) in vec4 facingHueAndBreadth;

#ifndef DEPTH_ONLY
uniform sampler2D tint; // see tintTowards
uniform sampler2D formMap;
uniform vec3 dampColour, dryColour;

flat out vec4 albedoAndSun; // alpha is the share of the sun that the terrain lets through
flat out vec4 haze;
flat out float skyInView; // the share of the sky that the terrain leaves
#endif

void lightInstance()
{
#ifndef DEPTH_ONLY
    vec2 place = placeOf(footAndSize.xyz);
    vec3 factor = 2.0 * textureLod(tint, place, 0.0).rgb;
    albedoAndSun = vec4(mix(dampColour, dryColour, facingHueAndBreadth.z) * factor * factor, sunPastTerrain(place));
    skyInView = pow(textureLod(formMap, place, 0.0).z, 1.2);
    haze = hazeBefore(footAndSize.xyz + vec3(0.0, 0.0, 0.5 * footAndSize.w));
#endif
}

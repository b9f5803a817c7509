// All that lies beyond the terrain: the sky, and the open sea or else the misty floor that the terrain's block stands on.
#include "view.glsl"
#include "atmosphere.glsl"
#ifdef OCEAN
#include "materials.glsl"
#include "water.glsl"
#endif

uniform float oceanLevel; // z

in vec3 ray;
out vec4 colour;

vec3 sky(vec3 direction)
{
    float offSun = 1.0 - dot(direction, towardsSun);
    float glow = 0.0003 / (offSun + 0.0006) + 4.0 * (1.0 - smoothstep(0.00005, 0.00009, offSun));
    return cloudySky(direction, pixelAngle) + sunlight() * glow * smoothstep(0.0, 0.02, direction.z + horizonDip);
}

#ifdef OCEAN
vec4 below(vec3 direction)
{
    vec3 position = direction * oceanLevel / min(direction.z, -1e-4);
    vec4 water = waterOver(vec3(0.0), 60.0, direction, ripplesAt(position, 60.0, 0.0), 1.0);
    vec4 haze = hazeBefore(position);
    return vec4(mix(water.rgb, haze.rgb, haze.a), water.a * (1.0 - haze.a));
}
#else
// The distance from a position to the terrain's block, in lengths of the map.
float distanceToBlock(vec3 position)
{
    return length(max(abs(placeOf(position) - 0.5) - 0.5, 0.0) * mapCells) * cellSize / mapSide;
}

vec4 below(vec3 direction)
{
    vec3 position = direction * floorLevel / min(direction.z, -1e-4);
    vec3 shadowReach = vec3(towardsSun.xy, 0.0) * min(0.025 / max(towardsSun.z, 0.05), 0.12) * mapSide;
    float shadow = exp(-28.0 * distanceToBlock(position + shadowReach));
    float contact = exp(-22.0 * distanceToBlock(position));
    vec3 ground = vec3(0.040, 0.058, 0.090) * (1.0 - 0.4 * shadow) * (1.0 - 0.55 * contact);
    float mist = exp(-fromHorizon(max(-direction.z - horizonDip, 0.0)) * mix(15.0, 7.0, haziness));
    return vec4(mix(ground, hazeColour(direction), mist), 0.0);
}
#endif

void main()
{
    vec3 direction = normalize(ray);
    vec4 seen = direction.z + horizonDip >= 0.0 ? vec4(sky(direction), 0.0) : below(direction);
    // Dither by one display level, to hide banding in these slow gradients.
    colour = vec4(toDisplay(seen.rgb) + (ditherAt(gl_FragCoord.xy) - 0.5) / 255.0, seen.a);
}

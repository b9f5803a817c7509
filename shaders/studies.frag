// The grey, height, slope and ink modes. They have no noise, shadows or haze, so that only the terrain's shape shows.
#include "view.glsl"
#include "atmosphere.glsl"
#include "studies.glsl"

uniform sampler2D ranges;   // metres from the eye to the ground in each pixel
uniform sampler2D formMap;  // SurfaceTexel
uniform sampler2D waterMap; // WaterTexel
uniform float steepSlope;   // in formMap, the slope that a tenth of the ground exceeds
uniform float slopeGain;    // converts a slope in formMap to the exaggeration on show
uniform float trueSlope;    // converts a slope in formMap to the true, unexaggerated slope
uniform float lowland;      // z of the bottom of the colour scale
uniform int shading;
const int grey = 1, byHeight = 2, bySlope = 3, ink = 4;

in vec3 ray;
out vec4 colour;

vec3 analyticalShading(vec3 position, vec2 slope, float convexity)
{
    vec3 normal = normalize(vec3(slope * slopeGain, 1.0));
    float wrapped = 0.5 + 0.5 * dot(normal, towardsSun); // half-Lambert, so that slopes facing away keep their form
    if (shading == grey)
        return vec3(0.08 + 0.88 * wrapped);
    if (shading != ink)
        return (shading == byHeight ? heightColour((position.z - lowland) / (summit - lowland)) : slopeColour(length(slope) * trueSlope)) *
               (0.4 + 0.7 * wrapped);
    // Hatch near silhouettes, on slopes that face away from the sun and on creases. Strokes run down the slope.
    float facing = dot(normal, -normalize(position));
    float steepness = min(length(slope) / steepSlope, 1.0);
    float density = steepness * (0.7 * (1.0 - smoothstep(0.0, 0.25, facing)) + 0.7 * (1.0 - smoothstep(0.3, 0.6, wrapped))) +
                    0.25 * smoothstep(0.5, 1.0, abs(convexity));
    vec4 here = viewProjection * vec4(position, 1.0);
    vec4 below = viewProjection * vec4(position + 1e-3 * length(position) * vec3(normal.xy * normal.z, normal.z * normal.z - 1.0), 1.0);
    vec2 perPixel = 1.0 / vec2(textureSize(ranges, 0));
    vec2 along = normalize((below.xy / below.w - here.xy / here.w) / perPixel + 1e-6);
    // From afar the strokes are larger than the hills, so the paper is lightly shaded to show their shapes.
    vec3 paper = vec3(0.97, 0.95, 0.90) * (0.62 + 0.38 * smoothstep(0.3, 0.75, wrapped));
    return mix(paper, vec3(0.10, 0.09, 0.12), 0.8 * inkCover(gl_FragCoord.xy + pictureOffset, along, density));
}

void main()
{
    vec3 position = normalize(ray) * texelFetch(ranges, ivec2(gl_FragCoord.xy), 0).r;
    vec2 place = placeOf(position);
    vec4 form = textureLod(formMap, place, log2(1.3 * length(position) * pixelAngle / cellSize));
    vec2 tilt = 2.0 * form.xy - 1.0;
    vec2 slope = tilt * inversesqrt(max(1.0 - dot(tilt, tilt), 0.01)); // points downhill
    float wet = smoothstep(0.49, 0.52, textureLod(waterMap, place, 0.0).r);
    vec3 shaded = markedIfSteep(analyticalShading(position, slope, 2.0 * form.w - 1.0), length(slope) * trueSlope, 0.9);
    colour = vec4(mix(shaded, vec3(0.55, 0.66, 0.76), wet), 0.0);
}

// The camera and the map. Positions are metres from the eye, with x east, y north and z up, and z is exaggerated.

uniform mat4 viewProjection;
uniform mat4 screenToRay;
uniform vec2 pictureOffset; // pixels from the picture's corner to that of the strip that is being drawn
uniform float pixelAngle;   // radians across one pixel
uniform vec2 eyeCell;
uniform float eyeAltitude; // metres
uniform vec3 eyeInWorld;   // metres from a nearby origin, to which textures are fixed
uniform vec2 mapCells;
uniform float cellSize; // metres
uniform float exaggeration;
uniform float steepestWalk; // rise over run; huge if steep ground is not marked
uniform sampler2D noise; // four channels of fractal noise

vec2 cellOffsetOf(vec3 position)
{
    return vec2(position.x, -position.y) / cellSize;
}

// From 0 to 1 across the map, from its north-west corner.
vec2 placeOf(vec3 position)
{
    return (eyeCell + cellOffsetOf(position) + 0.5) / mapCells;
}

// The level of detail at which to read a texture of 512 pixels that repeats after `period`, for a pixel that covers
// `footprint` in the same units.
float levelFor(float footprint, float period)
{
    return log2(footprint * 512.0 / period);
}

// Four values of noise with a standard deviation of about 1. Its largest forms are a quarter of its period.
vec4 noiseAt(vec2 point, float period, float footprint)
{
    return (textureLod(noise, point / period, levelFor(footprint, period)) - 0.502) * 6.4;
}

// A colour with red laid over it where the true slope, as rise over run, is too steep to walk.
vec3 markedIfSteep(vec3 colour, float slope, float brightness)
{
    return mix(colour, brightness * vec3(1.0, 0.08, 0.1), 0.6 * smoothstep(0.97, 1.03, slope / steepestWalk));
}

// Interleaved gradient noise from 0 to 1 (Jimenez 2014), for dithering.
float ditherAt(vec2 pixel)
{
    return fract(52.98 * fract(dot(pixel + pictureOffset, vec2(0.06711, 0.00584))));
}

// The generated textures of the materials: see core/scenery/textures.h.

const float rockLayer = 0.0, canopyLayer = 9.0, rippleLayer = 10.0;

uniform sampler2DArray materials;

// A texture's slope along its two axes, what it multiplies the albedo by, and how much drier it makes the colour.
vec4 materialAt(float layer, vec2 point, float period, float footprint)
{
    vec4 texel = textureLod(materials, vec3(point / period, layer), levelFor(footprint, period));
    return texel * vec4(4.0, 4.0, 2.0, 1.0) - vec4(2.0, 2.0, 0.0, 0.5);
}

// The same with no visible repeat. `patches` is smooth noise, whose contours divide the ground into bands that each
// shift the texture in their own way. Where two bands meet, the brighter texel wins, so that stones stay whole.
vec4 unrepeatedAt(float layer, vec2 point, float period, float footprint, float patches)
{
    float band = floor(patches);
    vec2 shift = period * vec2(0.381, 0.713);
    vec4 own = materialAt(layer, point + band * shift, period, footprint);
    vec4 next = materialAt(layer, point + (band + 1.0) * shift, period, footprint);
    float share = patches - band;
    return mix(own, next, smoothstep(0.35, 0.65, share + (next.z - own.z) * share * (1.0 - share) * 1.5));
}

// A texture projected along all three axes, so that no face stretches it. It gives the gradient of its relief in xyz and
// its tone in w.
vec4 triplanarAt(float layer, vec3 point, vec3 normal, float period, float footprint)
{
    vec3 weights = normal * normal;
    weights *= weights * weights;
    weights /= weights.x + weights.y + weights.z;
    vec4 east = materialAt(layer, point.yz, period, footprint);
    vec4 north = materialAt(layer, point.xz, period, footprint);
    vec4 top = materialAt(layer, point.xy, period, footprint);
    return weights.x * vec4(0.0, east.xyz) + weights.y * vec4(north.x, 0.0, north.yz) + weights.z * vec4(top.xy, 0.0, top.z);
}

// A normal tilted by the gradient of some relief.
vec3 bumped(vec3 normal, vec3 gradient)
{
    return normalize(normal - gradient + normal * dot(normal, gradient));
}

// A distant plant as one quad that faces the eye, or the sun with DEPTH_ONLY. It shows the nearest of a few pictures
// that were taken of the mesh from different heights.
#include "view.glsl"
#include "atmosphere.glsl"
#include "shadows.glsl"
#include "instance.glsl"

uniform float firstLayer;
uniform vec2 halfSizes[4]; // of each picture, for a plant of height 1

out vec3 texel;
out vec3 position;
flat out vec3 right;
flat out vec3 back;
flat out float crownRadius; // metres

const float degreesPerPicture = 28.0;

void main()
{
    vec3 centre = footAndSize.xyz + vec3(0.0, 0.0, 0.5 * footAndSize.w);
#ifdef DEPTH_ONLY
    back = towardsSun;
#else
    back = -normalize(centre);
#endif
    right = normalize(vec3(-back.y, back.x, 0.0) + vec3(1e-5, 0.0, 0.0));
    float picture = clamp(floor(degrees(asin(back.z)) / degreesPerPicture + 0.5 + 0.3 * facingHueAndBreadth.x), 0.0, 3.0);
    vec2 corner = vec2(gl_VertexID % 2, gl_VertexID / 2);
    vec2 offset = (2.0 * corner - 1.0) * halfSizes[int(picture)] * footAndSize.w * vec2(facingHueAndBreadth.w, 1.0);
    // Half of the plants are mirrored, which doubles their variety.
    vec3 up = cross(back, right);
    right *= facingHueAndBreadth.y < 0.0 ? -1.0 : 1.0;
    position = centre + right * offset.x + up * offset.y;
    texel = vec3(corner, firstLayer + picture);
    crownRadius = halfSizes[0].x * footAndSize.w;
    lightInstance();
    gl_Position = viewProjection * vec4(position, 1.0);
}

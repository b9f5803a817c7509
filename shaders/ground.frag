// Shades the terrain's pixels with their materials, their water and the light.
#include "view.glsl"
#include "atmosphere.glsl"
#include "shadows.glsl"
#include "near_levels.glsl"
#include "materials.glsl"
#include "water.glsl"

uniform sampler2D ranges; // metres from the eye to the ground in each pixel
// The GroundMaps of the whole terrain, and the same four for each near level in turn.
uniform sampler2D formMap, splatMap0, splatMap1, waterMap;
uniform sampler2DArray nearMaps;
uniform sampler2D photograph; // in sRGB
uniform sampler2D tint;       // see tintTowards

uniform float slopeGain; // converts a slope in the maps to the exaggeration on show
uniform bool hasOcean;
uniform vec3 dampColours[9], dryColours[9];
uniform vec3 canopyColour;
uniform float canopyDensity; // from 0 to 1
uniform float strata;        // from 0 to 1
uniform float treeRange;     // metres to where the last trees are drawn

in vec3 ray;
out vec4 colour;

const float photographExposure = 1.6;

struct Ground {
    vec3 position;
    vec3 world;      // the position in the metres to which textures are fixed
    vec2 place;
    float footprint; // metres across the pixel
    float cell;      // metres across a cell of the maps that it was read from
    vec3 normal;
    float openness;
    vec4 weights[3];
    float depth; // metres of water; negative beside it
    float river;
    float foam;
    float dryness;
};

Ground groundUnder(vec3 view, float range)
{
    Ground ground;
    ground.position = view * range;
    ground.world = ground.position + eyeInWorld;
    ground.place = placeOf(ground.position);
    ground.cell = cellSize;
    // A slanting surface stretches the pixel one way, which is allowed for once its slope is known.
    ground.footprint = range * pixelAngle;
    float level = log2(1.3 * ground.footprint / cellSize);
    float coverLevel = level + log2(float(textureSize(waterMap, 0).x) / mapCells.x);
    vec4 form = textureLod(formMap, ground.place, level);
    vec4 water = textureLod(waterMap, ground.place, coverLevel);
    ground.weights[0] = textureLod(splatMap0, ground.place, coverLevel);
    ground.weights[1] = textureLod(splatMap1, ground.place, coverLevel);
#if NEAR_LEVELS > 0
    vec3 near = nearPointOf(cellOffsetOf(ground.position));
    if (near.z >= 0.0) {
        form = textureLod(nearMaps, vec3(near.xy, 4.0 * near.z), 0.0);
        ground.weights[0] = textureLod(nearMaps, vec3(near.xy, 4.0 * near.z + 1.0), 0.0);
        ground.weights[1] = textureLod(nearMaps, vec3(near.xy, 4.0 * near.z + 2.0), 0.0);
        water = textureLod(nearMaps, vec3(near.xy, 4.0 * near.z + 3.0), 0.0);
        ground.cell = cellSize * exp2(-1.0 - near.z);
    }
#endif
    ground.weights[2] = vec4(max(0.99 - dot(ground.weights[0] + ground.weights[1], vec4(1.0)), 0.0)); // roads have the rest
    vec2 tilt = 2.0 * form.xy - 1.0;
    ground.normal = normalize(vec3(tilt * slopeGain, sqrt(max(1.0 - dot(tilt, tilt), 0.01))));
    ground.footprint *= pow(abs(dot(ground.normal, view)) + 0.03, -0.4);
    ground.openness = form.z * sqrt(form.z);
    float code = 2.0 * water.x - 1.0;
    ground.depth = 1.2 * code / (1.02 - abs(code));
    ground.river = water.y;
    ground.foam = water.z;
    ground.dryness = water.w;
    return ground;
}

float weightOf(Ground ground, int material)
{
    return ground.weights[material / 4][material % 4];
}

// Each material's colour by its weight, with no texture.
vec3 plainAlbedo(Ground ground, float dryness)
{
    vec3 damp = vec3(0.0);
    vec3 dry = vec3(0.0);
    for (int material = 0; material < 9; ++material) {
        damp += weightOf(ground, material) * dampColours[material];
        dry += weightOf(ground, material) * dryColours[material];
    }
    return mix(damp, dry, clamp(dryness, 0.0, 1.0));
}

// The three largest weights, each with its material's number. They are sorted as one float each: the number is hidden
// below the precision of the weight.
void heaviestOf(Ground ground, out vec3 weights, out vec3 layers)
{
    vec3 keys = vec3(0.0);
    for (int material = 0; material < 9; ++material) {
        float key = floor(1024.0 * weightOf(ground, material)) * 16.0 + float(material);
        keys = vec3(max(keys.x, key), clamp(key, keys.y, keys.x), clamp(key, keys.z, keys.y));
    }
    weights = floor(keys / 16.0);
    layers = keys - 16.0 * weights;
}

// Metres after which a material's texture repeats.
float periodOf(float layer)
{
    return layer == 0.0 ? 3.3 : layer == 1.0 || layer == 7.0 ? 3.6 : layer == 3.0 || layer == 6.0 ? 1.6 : 2.4;
}

struct Look {
    vec3 albedo;
    vec3 normal;
};

#ifdef FINE
// The two heaviest materials with their textures, of which the one that stands higher shows. Coarser textures take over
// as these fade with distance.
Look lookOf(Ground ground)
{
    vec4 grain = noiseAt(ground.world.xy + 0.7 * ground.world.z, 23.0, ground.footprint);
    vec4 patches = noiseAt(ground.world.xy + 0.7 * ground.world.z, 31.0, 0.6);
    vec4 broad = noiseAt(ground.world.xy, 700.0 + 90.0 * cellSize, 12.0 + cellSize);
    vec4 mottle = noiseAt(ground.world.yx - 0.5 * ground.world.z + (14.0 + 2.0 * cellSize) * broad.wx, 271.0, ground.footprint);
    vec3 weights, layers;
    heaviestOf(ground, weights, layers);

    // The finest textures are projected along the one axis that the ground faces most, with a ragged change of axis.
    vec3 facing = abs(ground.normal) * (1.0 + 0.12 * grain.xyz) * vec3(1.0, 1.0, 1.25);
    bool fromAbove = facing.z > max(facing.x, facing.y);
    vec3 across = fromAbove || facing.y > facing.x ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 1.0, 0.0);
    vec3 along = fromAbove ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
    vec2 point = vec2(dot(ground.world, across), dot(ground.world, along));
    vec4 first = unrepeatedAt(layers.x, point, periodOf(layers.x), ground.footprint, 1.3 * patches.x);
    vec4 second = unrepeatedAt(layers.y, point, periodOf(layers.y), ground.footprint, 1.3 * patches.y);

    float share = (weights.y - weights.z) / max(weights.x + weights.y - 2.0 * weights.z, 1.0);
    float ragged = 0.11 * (grain.w + 0.6 * mottle.w) * sign(layers.y - layers.x) + 0.6 * (second.z - first.z);
    share = smoothstep(0.38, 0.62, share + ragged * 4.0 * share * (1.0 - share));
    vec4 texel = mix(first, second, share);

    // Strata follow the height, and bend slowly along the ground.
    float rock = weightOf(ground, 0);
    float bed = ground.world.z + 1.5 * mottle.x + 0.012 * ground.world.x;
    vec4 beds = strata * (rock + 0.35 * weightOf(ground, 1)) *
                noiseAt(vec2(bed, 0.01 * ground.world.y), 60.0 + 12.0 * cellSize, 0.5 * ground.footprint);
    float dryness = ground.dryness + 0.9 * texel.w + 0.11 * grain.y + 0.1 * mottle.y + 0.25 * beds.x;
    vec3 crisp = mix(mix(dampColours[int(layers.x)], dampColours[int(layers.y)], share),
                     mix(dryColours[int(layers.x)], dryColours[int(layers.y)], share), clamp(dryness, -0.1, 1.15));
    vec3 albedo = mix(crisp, plainAlbedo(ground, dryness), smoothstep(0.15, 0.7, ground.footprint / ground.cell));

    // Beyond the last tufts, grass keeps the light and shade of its tussocks.
    float grassy = (weightOf(ground, 3) + weightOf(ground, 4)) * smoothstep(0.004, 0.03, ground.footprint);
    vec4 tussocks = materialAt(canopyLayer, mat2(0.8, 0.6, -0.6, 0.8) * ground.world.xy + 0.25 * patches.zw, 11.0, ground.footprint);
    texel += grassy * (0.3 + 0.1 * patches.w) * vec4(tussocks.xy, tussocks.z - 1.0, 0.0);

    // Rock has crags at every scale, and scree has blocks.
    float stony = mix(step(layers.x, 0.5), step(layers.y, 0.5), share) + 0.3 * weightOf(ground, 1);
    vec3 warped = ground.world + (5.0 + 0.7 * cellSize) * broad.xyz;
    vec4 crags = triplanarAt(rockLayer, warped, ground.normal, 29.0, ground.footprint);
    vec4 buttresses = triplanarAt(rockLayer, warped, ground.normal, 173.0, ground.footprint);
    float coarse = smoothstep(0.02, 0.2, ground.footprint);
    float fine = 0.12 + 0.88 * smoothstep(0.006, 0.04, ground.footprint);
    float rough = 1.0 - 0.8 * (weightOf(ground, 7) + weightOf(ground, 5) + weightOf(ground, 8));
    vec3 gradient = 0.75 * (texel.x * across + texel.y * along) + stony * (1.0 * fine * crags.xyz + 0.8 * coarse * buttresses.xyz) +
                    vec3(rough * (0.05 * grain.xz + 0.06 * coarse * mottle.xz), 0.22 * beds.y);
    float tone = texel.z * mix(1.0, crags.w, stony * fine) * mix(1.0, buttresses.w, stony * coarse) *
                 (1.0 + rough * (0.07 * grain.z + 0.06 * mottle.z) + 0.09 * beds.z);
    // Water and lichen stain the rock in streaks that run down its faces.
    vec4 stains = noiseAt(vec2(0.8 * warped.x + 0.6 * warped.y, 0.16 * ground.world.z), 67.0, ground.footprint);
    float dark = smoothstep(-0.3, 1.6, stains.x + 0.5 * mottle.x) * (1.0 - ground.normal.z * ground.normal.z);
    vec3 stain = mix(vec3(1.0), vec3(0.5, 0.52, 0.55), dark) * (1.0 + vec3(0.08, 0.0, -0.11) * max(0.6 * stains.y + 0.7 * mottle.w, -0.3));
    return Look(albedo * tone * mix(vec3(1.0), stain, min(stony, 1.0)), bumped(ground.normal, gradient));
}
#else
// The blend of the materials' colours, with the texture of the heaviest alone.
Look lookOf(Ground ground)
{
    Look look = Look(plainAlbedo(ground, ground.dryness), ground.normal);
#if NEAR_LEVELS > 0
    vec3 weights, layers;
    heaviestOf(ground, weights, layers);
    vec4 texel = materialAt(layers.x, ground.world.xy, periodOf(layers.x), ground.footprint);
    look = Look(look.albedo * texel.z, bumped(ground.normal, vec3(0.75 * texel.xy, 0.0)));
#endif
    return look;
}
#endif

// Beyond the last trees that are drawn, the ground itself takes on the look of their crowns.
Look withCanopy(Look look, Ground ground, float canopy)
{
    vec4 crowns = materialAt(canopyLayer, ground.world.xy, 150.0, ground.footprint);
#ifdef FINE
    vec4 stands = noiseAt(ground.world.xy, 1100.0, ground.footprint);
    crowns *= vec4(1.0, 1.0, 1.0 + 0.13 * stands.x, 1.0);
    crowns.xy += 0.1 * stands.yz;
#endif
    canopy = smoothstep(0.1, 0.7, canopy * crowns.z);
    return Look(mix(look.albedo, canopyColour * crowns.z * (0.7 + 0.7 * ground.dryness + 0.6 * crowns.w), canopy),
                normalize(mix(look.normal, bumped(ground.normal, vec3(0.8 * crowns.xy, 0.0)), canopy)));
}

#ifdef DRAPED
// From afar the photograph shows as it is. As its pixels grow larger than the screen's, only its broad colour stays.
vec3 withPhotograph(vec3 albedo, Ground ground)
{
    float texel = cellSize * mapCells.x / float(textureSize(photograph, 0).x);
    vec3 shown = textureLod(photograph, ground.place, log2(ground.footprint / texel)).rgb;
    vec3 factor = 2.0 * textureLod(tint, ground.place, 0.0).rgb;
    // A photograph from above has no pixels for a cliff, so that keeps its own texture and some of its own colour.
    float cliff = weightOf(ground, 0) * smoothstep(0.8, 0.55, ground.normal.z);
    return mix(albedo * mix(factor * factor, vec3(0.8), 0.45 * cliff), shown * shown / photographExposure,
               (1.0 - cliff) * smoothstep(0.4, 2.0, ground.footprint / texel));
}
#endif

// How much of a pixel is a river that is too narrow to have a depth. Close up, the edge is made sharp. From afar the share
// is raised, since a river catches the eye even when it is far narrower than a pixel.
float narrowRiverCover(Ground ground)
{
    return mix(smoothstep(0.25, 0.55, ground.river), min(1.5 * ground.river, 1.0), smoothstep(0.2, 0.9, ground.footprint / ground.cell));
}

// Puts any water over the lit ground. Alpha is the share of the result that is a reflection.
vec4 withWater(vec3 lit, Ground ground, vec3 view, float sun)
{
    float narrow = narrowRiverCover(ground);
    float cover = max(smoothstep(0.0, 0.02 + 0.05 * ground.footprint, ground.depth), narrow);
    float depth = max(ground.depth, 0.9 * narrow);
    if (hasOcean) { // it deepens towards the map's edge, to meet the open sea beyond
        vec2 inland = min(ground.place, 1.0 - ground.place);
        float open = smoothstep(0.06, 0.0, min(inland.x, inland.y));
        depth = min(depth * exp(4.0 * open), 60.0);
        sun = max(sun, open);
    }
    Ripples ripples = ripplesAt(ground.position, depth, ground.foam);
    vec3 bed = lit * (1.0 + 0.3 * sun * (ripples.lace - 1.0) * smoothstep(0.0, 0.3, depth));
    vec4 water = waterOver(bed, depth, view, ripples, sun);

    // White water is on rapids, and where waves run up a beach.
    float surf = weightOf(ground, 5) * smoothstep(0.3, 0.0, depth) * (0.35 + 0.3 * sin(45.0 * depth));
    float churn = max(ground.foam, surf);
#ifdef FINE
    // Falling water is drawn out into streaks.
    float streaks = ground.foam * noiseAt(vec2(ground.world.x + ground.world.y, 0.12 * ground.world.z), 9.0, ground.footprint).x;
#else
    float streaks = 0.0;
#endif
    float foam = smoothstep(0.0, 1.2, churn * (0.5 + 0.8 * ripples.lace) - 0.25 * (1.0 - churn) + 0.5 * streaks);
    vec3 white = (0.44 + 0.07 * streaks) * (sunlight() * sun * (0.15 + towardsSun.z) + skylight());
    return mix(vec4(lit, 0.0), mix(water, vec4(white, 0.0), 0.75 * foam), cover);
}

void main()
{
    vec3 view = normalize(ray);
    float range = texelFetch(ranges, ivec2(gl_FragCoord.xy), 0).r;
    Ground ground = groundUnder(view, range);
    float forest = canopyDensity * weightOf(ground, 4);
    float treeless = smoothstep(0.6 * treeRange, 0.95 * treeRange, range + 0.01);
    Look look = withCanopy(lookOf(ground), ground, forest * treeless);
#ifdef DRAPED
    look.albedo = withPhotograph(look.albedo, ground);
#endif
    look.albedo *= 1.0 - 0.5 * max(smoothstep(-0.16, -0.03, ground.depth), ground.foam); // the waterline and spray darken it

    look.albedo = markedIfSteep(look.albedo, length(ground.normal.xy) / (ground.normal.z * exaggeration), 0.3);

    float sun = sunPastTerrain(ground.place);
#if defined(FINE) || NEAR_LEVELS > 0
    sun *= mix(sunPastPlants(ground.position, 1.0 - 0.7 * forest, jitterAt(gl_FragCoord.xy)), 1.0, treeless);
#endif
    // Relief in a texture cannot catch a sun that is behind the slope.
    float direct = max(dot(look.normal, towardsSun), 0.0) * smoothstep(-0.15, 0.05, dot(ground.normal, towardsSun)) * sun;
    // A cheap bounce light: slopes turned away from the sun face sunlit ones, and catch some of their light.
    float bounce = 0.02 + max(-dot(look.normal.xy, towardsSun.xy), 0.0) * 0.04;
    float sky = ground.openness * (0.55 + 0.45 * look.normal.z) * (1.0 - 0.2 * forest * (1.0 - treeless));
    vec4 lit = withWater(look.albedo * (sunlight() * (direct + bounce) + skylight() * sky), ground, view, sun);

    vec4 haze = hazeBefore(ground.position);
    colour = vec4(toDisplay(mix(lit.rgb, haze.rgb, haze.a)), lit.a * (1.0 - haze.a));
}

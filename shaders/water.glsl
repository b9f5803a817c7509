// The surface of the sea, the lakes and the rivers.

uniform vec3 waterColour; // the albedo of deep water

struct Ripples {
    vec3 normal;
    float lace; // a net of bright lines with a mean of 1, for foam and caustics
};

// Deep water has longer waves. A pixel that covers many waves sees their mean, which is level.
Ripples ripplesAt(vec3 position, float depth, float foam)
{
    vec2 point = position.xy + eyeInWorld.xy;
    float range = length(position);
    float footprint = range * pixelAngle * inversesqrt(abs(position.z) / range + 0.02);
#ifdef FINE
    // Bending the waves by broad noise hides their repeat, and gusts roughen the water in patches.
    vec4 gusts = noiseAt(point, 2600.0, 30.0);
    point += 26.0 * gusts.xy + 1.1 * noiseAt(point, 90.0, 1.0).xy;
#endif
    vec4 fine = materialAt(rippleLayer, point, 5.3, footprint);
    vec2 middle = materialAt(rippleLayer, point * vec2(1.0, 0.6), 31.0, footprint).xy;
    vec2 slope = (0.022 + 0.3 * foam) * fine.xy + (0.008 + 0.07 * smoothstep(0.5, 12.0, depth)) * middle;
#ifdef FINE
    vec2 swell = materialAt(rippleLayer, mat2(0.9, 0.2, -0.4, 0.45) * point, 230.0, footprint).xy;
    slope = (slope + 0.04 * smoothstep(3.0, 25.0, depth) * swell) * clamp(1.0 + 0.35 * gusts.w, 0.3, 2.0);
#endif
    return Ripples(normalize(vec3(-slope, 1.0)), fine.z);
}

// Water over a bed whose lit colour is given: absorbed with depth, and mirroring the sky by Fresnel's law. Alpha is the
// share that is mirrored, for reflections.frag.
vec4 waterOver(vec3 bed, float depth, vec3 view, Ripples ripples, float sun)
{
    vec3 light = sunlight() * towardsSun.z * (0.35 + 0.65 * sun) + skylight();
    vec3 through = exp(-depth * vec3(0.95, 0.36, 0.33));
    vec3 body = bed * through + waterColour * light * (1.0 - exp(-0.45 * depth));

    vec3 mirrored = reflect(view, ripples.normal);
    mirrored.z = abs(mirrored.z);
    // Waves show a distant eye their near sides, so open water never becomes a perfect mirror of the horizon.
    float swell = 0.13 * smoothstep(1.0, 12.0, depth);
    float fresnel = 0.025 + 0.9 * pow(max(1.0 - abs(dot(view, ripples.normal)) - swell, 0.0), 5.0);
    vec3 skyward = normalize(mirrored + vec3(0.0, 0.0, swell));
#ifdef FINE
    vec3 sky = cloudySky(skyward, 0.004 + 0.3 * swell);
#else
    vec3 sky = clearSky(skyward);
#endif
    float glitter = 0.5 * pow(max(dot(mirrored, towardsSun), 0.0), 260.0) * sun;
    return vec4(mix(body, sky, fresnel) + sunlight() * glitter, fresnel);
}

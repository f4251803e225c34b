#version 450

in vec3 worldNormal;
in vec2 texCoord;
uniform sampler2D dayMap, nightMap, cloudMap;
uniform vec3 toSun;
uniform float drift;
out vec4 color;

void main() {
    // BEGIN SOLUTION planet
    float sun = dot(normalize(worldNormal), toSun);
    float cloud = texture(cloudMap, texCoord + vec2(drift, 0.0)).r;
    vec3 day = mix(texture(dayMap, texCoord).rgb, vec3(1.0), cloud) * max(sun, 0.0);
    color = vec4(day + texture(nightMap, texCoord).rgb * (1.0 - smoothstep(-0.1, 0.1, sun)), 1.0);
    // STUB
    // color = texture(dayMap, texCoord);
    // END SOLUTION
}

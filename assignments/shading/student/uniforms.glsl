// What main.cpp gives to every shader. Easel adds cameraPosition.
uniform vec3 lightPosition;
uniform vec3 ambientColor;  // k_a
uniform vec3 diffuseColor;  // k_d
uniform vec3 specularColor = vec3(0.8);  // k_s
uniform float shininess;

uniform vec3 inkColor = vec3(0.004), paperColor = vec3(0.9, 0.85, 0.75);
uniform float edge = 0.35;
uniform float bands;
uniform float thickness;

struct Spark {
    vec4 position, velocity;
};

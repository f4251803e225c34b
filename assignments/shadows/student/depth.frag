#version 450

// Depth is written without our help.
void main() {}

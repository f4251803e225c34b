#pragma once

#include <easel/easel.h>

/// From the moon's own coordinates to the world's.
glm::mat4 moonMatrix(float radius, float seconds);

#pragma once

#include <easel/easel.h>

/// From the world to the clip space of a sun that just sees a whole sphere. `direction` is the way its light travels.
glm::mat4 worldToSun(glm::vec3 direction, glm::vec3 center, float radius);

#pragma once

#include <stdexcept>

namespace easel {

/// What Easel throws. The message names the thing, the cause and the remedy; `run` prints it.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace easel

// The one header that a program includes.
#pragma once

#include <easel/app.h>
#include <easel/camera.h>
#include <easel/canvas.h>
#include <easel/clip.h>
#include <easel/controls.h>
#include <easel/error.h>
#include <easel/frame.h>
#include <easel/image.h>
#include <easel/input.h>
#include <easel/light.h>
#include <easel/loading.h>
#include <easel/material.h>
#include <easel/maths.h>
#include <easel/matrix_stack.h>
#include <easel/mesh.h>
#include <easel/multi_shape_object.h>
#include <easel/pipeline.h>
#include <easel/render_target.h>
#include <easel/scene.h>
#include <easel/shaders.h>
#include <easel/shape.h>
#include <easel/sky.h>
#include <easel/storage_buffer.h>
#include <easel/texture.h>

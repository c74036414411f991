/* Steps a model from a simulator in which any pins may move at the same instant. */
#ifndef AFESIM_PINS_H
#define AFESIM_PINS_H

#include <stdint.h>

#include "afesim/part.h"

AFESIM_BEGIN_C

/* Takes `inputs` to `wanted`, cut to each pin's width, in as many steps as the model needs. The
 * clocks go first, the serial one too, so data that moves with an edge is taken at the next. */
void afesim_move_pins(const afesim_part *part, const afesim_module *module, void *state,
                      uint32_t *inputs, const uint32_t *wanted, uint32_t *outputs);

AFESIM_END_C

#endif

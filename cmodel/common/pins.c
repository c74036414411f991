#include "afesim/pins.h"

/* Copies the bits of `mask`, and says whether any moved. */
static bool take(uint32_t *level, uint32_t wanted, uint32_t mask) {
    const uint32_t moved = (*level ^ wanted) & mask;
    *level ^= moved;
    return moved != 0;
}

void afesim_move_pins(const afesim_part *part, const afesim_module *module, void *state,
                      uint32_t *inputs, const uint32_t *wanted, uint32_t *outputs) {
    const afesim_serial_pin *serial = &part->serial->clock;
    bool clocked = take(&inputs[serial->index], wanted[serial->index], 1U << serial->bit);
    for (size_t i = 0; i < module->clock_count; i++) {
        const uint8_t pin = module->clocks[i].input;
        clocked |= take(&inputs[pin], wanted[pin], 1);
    }
    if (clocked) {
        module->model->step(state, inputs, outputs);
    }
    for (size_t pin = 0; pin < module->input_count; pin++) {
        if (take(&inputs[pin], wanted[pin], UINT32_MAX >> (32U - module->inputs[pin].width))) {
            module->model->step(state, inputs, outputs);
        }
    }
}

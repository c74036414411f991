/* The model of addi7004_core: one word a lane a pixel. */
#include "addi7004/explain.h"

void afesim_addi7004_show_link(const addi7004_core *core, uint32_t *restrict outputs) {
    const addi7004_packet *const packet = addi7004_packet_shown(core);
    outputs[ADDI7004_CORE_OUT_DOUBLE_PORT] = packet->format.double_port;
    outputs[ADDI7004_CORE_OUT_TCLK_WORD] = packet->format.tclk_word;
    outputs[ADDI7004_CORE_OUT_TCLK_ON] = packet->format.tclk_on;
    outputs[ADDI7004_CORE_OUT_PIXEL_EDGE] = addi7004_pixel_edge_is_next(core);
    afesim_addi7004_lay_lanes(&packet->format, packet->slot.words,
                              &outputs[ADDI7004_CORE_OUT_LANE0]);
}

static void reset(void *state, const uint32_t *inputs, uint32_t *outputs) {
    afesim_addi7004_core_power_up(state, inputs, outputs);
    afesim_addi7004_show_link(state, outputs);
}

AFESIM_OUT_OF_LINE static void move(addi7004_core *core, const uint32_t *inputs,
                                    uint32_t *outputs) {
    if (afesim_addi7004_core_move(core, inputs, outputs) != ADDI7004_NOTHING) {
        afesim_addi7004_show_link(core, outputs);
    } else {
        outputs[ADDI7004_CORE_OUT_PIXEL_EDGE] = addi7004_pixel_edge_is_next(core);
    }
}

static void step(void *state, const uint32_t *inputs, uint32_t *outputs) {
    if (!addi7004_core_rests(state, inputs, outputs)) {
        move(state, inputs, outputs);
    }
}

const afesim_model afesim_addi7004_core_model = {
    .state_size = sizeof(addi7004_core),
    .reset = reset,
    .step = step,
    .peek = afesim_addi7004_peek,
    .peek_waiting = afesim_addi7004_peek_waiting,
    .explain = afesim_addi7004_explain_core,
};

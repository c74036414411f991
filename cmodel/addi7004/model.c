/* The model of addi7004: the core, the serializer and the sample clocks, tick by tick. */
#include "addi7004/model.h"

#include <string.h>

#include "addi7004/explain.h"
#include "addi7004/sample_clocks.h"

static bool sampling_pins_stay(const addi7004_whole *part, const uint32_t *inputs) {
    return memcmp(&inputs[ADDI7004_IN_SHP_I], part->sampling_pins, sizeof part->sampling_pins) == 0;
}

/* Those that act at once, but for clk64. The others are only read at an edge. */
static bool watched_pins_stay(const addi7004_whole *part, const uint32_t *inputs) {
    const addi7004_core *const core = &part->core;
    return inputs[ADDI7004_IN_CLI] == core->pins[ADDI7004_IN_CLI] &&
           addi7004_reset_and_serial_pins_stay(core, inputs) &&
           AFESIM_LEVEL(inputs, ADDI7004_IN_PEEK_ADDRESS) == core->peek_address &&
           (!core->settings.sampling.follows_pins || sampling_pins_stay(part, inputs));
}

static inline void show_link(const addi7004_serializer *serializer, uint32_t *restrict outputs) {
    outputs[ADDI7004_OUT_DOUT] = addi7004_dout(serializer);
    outputs[ADDI7004_OUT_TCLK] = addi7004_tclk(serializer);
}

static void show_sampling(addi7004_whole *part, const uint32_t *inputs,
                          uint32_t *restrict outputs) {
    const addi7004_serializer *const serializer = &part->serializer;
    const addi7004_sampling_settings *const settings = &part->core.settings.sampling;
    const addi7004_packet_format *const format = &serializer->current.format;
    const bool shp =
        settings->external_clocks
            ? (AFESIM_LEVEL(inputs, ADDI7004_IN_SHP_I) != 0) != settings->invert_shp
            : addi7004_sample_clock(format->running, format->shp_tick, serializer->tick);
    const bool shd =
        settings->external_clocks
            ? (AFESIM_LEVEL(inputs, ADDI7004_IN_SHD_I) != 0) != settings->invert_shd
            : addi7004_sample_clock(format->running, format->shd_tick, serializer->tick);
    outputs[ADDI7004_OUT_SHP_O] = shp;
    outputs[ADDI7004_OUT_SHD_O] = shd;
    outputs[ADDI7004_OUT_DCR_OE] = part->core.settings.monitor && !settings->external_restore;
    outputs[ADDI7004_OUT_DC_RESTORE] =
        addi7004_dc_restore(settings, shp, AFESIM_LEVEL(inputs, ADDI7004_IN_DCR) != 0,
                            outputs[ADDI7004_OUT_BLANKING] != 0);
    part->activity |= outputs[ADDI7004_OUT_DC_RESTORE] | (uint32_t)ADDI7004_SAW_SHP_LOW << shp |
                      (uint32_t)ADDI7004_SAW_SHD_LOW << shd;
}

static void reset(void *state, const uint32_t *inputs, uint32_t *outputs) {
    addi7004_whole *const part = state;
    afesim_addi7004_core_power_up(&part->core, inputs, outputs);
    afesim_addi7004_serializer_reset(&part->serializer);
    part->clk64 = AFESIM_LEVEL(inputs, ADDI7004_IN_CLK64) != 0;
    part->activity = part->last_activity = 0;
    memcpy(part->sampling_pins, &inputs[ADDI7004_IN_SHP_I], sizeof part->sampling_pins);
    show_link(&part->serializer, outputs);
    show_sampling(part, inputs, outputs);
}

AFESIM_OUT_OF_LINE static void busy_tick(addi7004_whole *part, const uint32_t *inputs,
                                         uint32_t *outputs) {
    addi7004_serializer *const serializer = &part->serializer;
    if (AFESIM_LEVEL(inputs, ADDI7004_IN_RSTB) == 0) {
        return;
    }
    addi7004_serializer_tick(serializer, addi7004_packet_to_come(&part->core));
    show_link(serializer, outputs);
    if (addi7004_tick_is_in(serializer->sample_ticks, serializer->tick)) {
        show_sampling(part, inputs, outputs);
    }
}

static inline void follow_clk64(addi7004_whole *part, const uint32_t *inputs, uint32_t *outputs) {
    if (AFESIM_LEVEL(inputs, ADDI7004_IN_CLK64) == 0) {
        part->clk64 = false;
    } else if (!part->clk64) {
        part->clk64 = true;
        if (!addi7004_serializer_coasts(&part->serializer)) {
            busy_tick(part, inputs, outputs);
        }
    }
}

/* A step in which more than clk64 moves. The serializer goes first: it does not see a pixel edge
 * of the same instant. */
AFESIM_OUT_OF_LINE static void move(addi7004_whole *part, const uint32_t *inputs,
                                    uint32_t *outputs) {
    follow_clk64(part, inputs, outputs);
    const addi7004_event event = addi7004_core_rests(&part->core, inputs, outputs)
                                     ? ADDI7004_NOTHING
                                     : afesim_addi7004_core_move(&part->core, inputs, outputs);
    if (event == ADDI7004_PIXEL_EDGE) {
        addi7004_serializer_pixel_edge(&part->serializer);
        part->last_activity = part->activity;
        part->activity = 0;
    } else if (event == ADDI7004_RESET) {
        afesim_addi7004_serializer_reset(&part->serializer);
        show_link(&part->serializer, outputs);
    }
    memcpy(part->sampling_pins, &inputs[ADDI7004_IN_SHP_I], sizeof part->sampling_pins);
    if (event != ADDI7004_NOTHING || part->core.settings.sampling.follows_pins) {
        show_sampling(part, inputs, outputs);
    }
}

static void step(void *state, const uint32_t *inputs, uint32_t *outputs) {
    addi7004_whole *const part = state;
    if (!watched_pins_stay(part, inputs)) {
        move(part, inputs, outputs);
    } else {
        follow_clk64(part, inputs, outputs);
    }
}

const afesim_model afesim_addi7004_model = {
    .state_size = sizeof(addi7004_whole),
    .reset = reset,
    .step = step,
    .peek = afesim_addi7004_peek,
    .peek_waiting = afesim_addi7004_peek_waiting,
    .explain = afesim_addi7004_explain_whole,
};

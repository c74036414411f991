/* The AD9943's golden model: its pins, joined to its blocks. See docs/parts/ad9943.md. */
#include <inttypes.h>
#include <stdio.h>

#include "ad9943/control.h"
#include "ad9943/names.h"
#include "common/edge.h"
#include "common/parallel_path.h"
#include "common/register_note.h"

extern const afesim_part afesim_ad9943;

enum {
    LATENCY = 9
};

typedef struct ad9943 {
    bool dataclk;
    bool sck;
    bool sl;
    bool por_n;
    uint16_t peek_address;
    afesim_ad9943_control control;
    afesim_parallel_path path;
} ad9943;

static afesim_parallel_settings path_settings(const uint16_t *in_force) {
    return (afesim_parallel_settings){
        .clamp_level = afesim_field_get(in_force, AD9943_CLAMPLEVEL),
        .falling_edge = afesim_field_get(in_force, AD9943_DATACLK_POL),
        .clpob_active_high = afesim_field_get(in_force, AD9943_CLP_POL),
        .pblk_active_high = afesim_field_get(in_force, AD9943_PBLK_POL),
        .clamp_enabled = !afesim_field_get(in_force, AD9943_CLAMP_DISABLE),
        .blank_to_clamp_level = afesim_field_get(in_force, AD9943_PBLK_LVL),
        .gray_code = afesim_field_get(in_force, AD9943_GRAY_EN),
        .transparent_latch = afesim_field_get(in_force, AD9943_DOUTLATCH),
        .muted = afesim_field_get(in_force, AD9943_POWER_DOWN),
    };
}

static void enter_reset(ad9943 *part) {
    afesim_ad9943_control_reset(&part->control);
    afesim_parallel_reset(&part->path, LATENCY, path_settings(part->control.in_force.at));
}

/* Of two edges in one step, neither sees what the other does: SCK sees the power-on window as it
 * was, and DATACLK the loaded registers as they were. */
static void run(ad9943 *part, afesim_edge dataclk, afesim_edge sck, afesim_edge sl,
                const uint32_t *inputs) {
    const afesim_parallel_pins pins = {(uint16_t)inputs[AD9943_IN_ADC], inputs[AD9943_IN_CLPOB],
                                       inputs[AD9943_IN_PBLK]};
    if (sck == AFESIM_EDGE_RISING && !part->sl) {
        afesim_ad9943_control_receive(&part->control, inputs[AD9943_IN_SDATA]);
    }
    if (dataclk == AFESIM_EDGE_FALLING) {
        afesim_parallel_fall(&part->path, pins);
    } else if (dataclk == AFESIM_EDGE_RISING) {
        afesim_parallel_rise(&part->path, pins);
        if (afesim_ad9943_control_clock(&part->control)) {
            part->path.settings = path_settings(part->control.in_force.at);
        }
    }
    if (sl == AFESIM_EDGE_RISING) {
        afesim_ad9943_control_load(&part->control);
    }
}

static uint16_t peek(const void *state, uint16_t address) {
    const ad9943 *const part = state;
    return address < AD9943_ADDRESS_COUNT ? part->control.in_force.at[address] : 0;
}

static void show(ad9943 *part, const uint32_t *inputs, uint32_t *outputs) {
    part->peek_address = (uint16_t)inputs[AD9943_IN_PEEK_ADDRESS];
    outputs[AD9943_OUT_READY] = part->control.cycles_to_ready == 0;
    outputs[AD9943_OUT_PEEK_DATA] = peek(part, part->peek_address);
    outputs[AD9943_OUT_CLAMPING] = part->path.clamping;
    outputs[AD9943_OUT_D] = afesim_parallel_data(&part->path);
    outputs[AD9943_OUT_D_OE] = !afesim_field_get(part->control.in_force.at, AD9943_DOUT_OFF);
}

static void reset(void *state, const uint32_t *inputs, uint32_t *outputs) {
    ad9943 *const part = state;
    *part = (ad9943){.dataclk = inputs[AD9943_IN_DATACLK],
                     .sck = inputs[AD9943_IN_SCK],
                     .sl = inputs[AD9943_IN_SL],
                     .por_n = inputs[AD9943_IN_POR_N]};
    enter_reset(part);
    show(part, inputs, outputs);
}

static void step(void *state, const uint32_t *inputs, uint32_t *outputs) {
    ad9943 *const part = state;
    const afesim_edge dataclk = afesim_edge_to(&part->dataclk, inputs[AD9943_IN_DATACLK]);
    const afesim_edge sck = afesim_edge_to(&part->sck, inputs[AD9943_IN_SCK]);
    const afesim_edge sl = afesim_edge_to(&part->sl, inputs[AD9943_IN_SL]);

    if (afesim_edge_to(&part->por_n, inputs[AD9943_IN_POR_N]) == AFESIM_EDGE_FALLING) {
        enter_reset(part);
    } else if (part->por_n) {
        run(part, dataclk, sck, sl, inputs);
    }
    show(part, inputs, outputs);
}

static void explain(const void *state, size_t output, uint8_t bit, afesim_note *note) {
    const ad9943 *const part = state;
    switch ((enum ad9943_output)output) {
    case AD9943_OUT_READY:
        (void)snprintf(note->meaning, sizeof note->meaning,
                       "%" PRIu32 " of the power-on window's %d cycles are left",
                       part->control.cycles_to_ready, AD9943_POWER_ON_CYCLES);
        break;
    case AD9943_OUT_PEEK_DATA:
        afesim_note_register(note, &afesim_ad9943.registers, part->peek_address, bit);
        break;
    case AD9943_OUT_CLAMPING:
        afesim_parallel_explain_clamping(&part->path, note);
        break;
    case AD9943_OUT_D:
        afesim_parallel_explain_data(&part->path, note);
        break;
    case AD9943_OUT_D_OE:
        afesim_note_follows(note, &afesim_ad9943.registers, AD9943_DOUT_OFF);
        break;
    }
}

const afesim_model afesim_ad9943_model = {
    .state_size = sizeof(ad9943),
    .reset = reset,
    .step = step,
    .peek = peek,
    .explain = explain,
};

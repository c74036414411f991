/* The ADDI7100's golden model: its pins, joined to its blocks. See docs/parts/addi7100.md. */
#include "addi7100/control.h"
#include "addi7100/names.h"
#include "common/edge.h"
#include "common/parallel_path.h"
#include "common/register_note.h"

extern const afesim_part afesim_addi7100;

enum {
    LATENCY = 15,
    STARTUP_KEY = 3,
};

typedef struct addi7100 {
    bool dataclk;
    bool sck;
    bool por_n;
    uint16_t peek_address;
    afesim_addi7100_control control;
    afesim_parallel_path path;
    afesim_register_file registers;
} addi7100;

static afesim_parallel_settings path_settings(const uint16_t *in_force) {
    return (afesim_parallel_settings){
        .clamp_level = afesim_field_get(in_force, ADDI7100_CLAMPLEVEL),
        .falling_edge = afesim_field_get(in_force, ADDI7100_DATACLK_POL),
        .clpob_active_high = afesim_field_get(in_force, ADDI7100_CLP_POL),
        .pblk_active_high = afesim_field_get(in_force, ADDI7100_PBLK_POL),
        .clamp_enabled = afesim_field_get(in_force, ADDI7100_CLAMP_EN),
        .blank_to_clamp_level = afesim_field_get(in_force, ADDI7100_PBLK_LVL),
        .gray_code = afesim_field_get(in_force, ADDI7100_GRAY_EN),
        .transparent_latch = afesim_field_get(in_force, ADDI7100_DOUTLATCH),
        .muted = afesim_field_get(in_force, ADDI7100_STANDBY) ||
                 !afesim_field_get(in_force, ADDI7100_OUTCONTROL),
    };
}

static void enter_reset(addi7100 *part) {
    afesim_register_file_reset(&part->registers);
    part->control = (afesim_addi7100_control){0};
    afesim_parallel_reset(&part->path, LATENCY, path_settings(part->registers.in_force));
}

static void run_dataclk(addi7100 *part, afesim_edge edge, const uint32_t *inputs) {
    const afesim_parallel_pins pins = {(uint16_t)inputs[ADDI7100_IN_ADC], inputs[ADDI7100_IN_CLPOB],
                                       inputs[ADDI7100_IN_PBLK]};
    if (edge == AFESIM_EDGE_FALLING) {
        afesim_parallel_fall(&part->path, pins);
    } else if (edge == AFESIM_EDGE_RISING) {
        afesim_parallel_rise(&part->path, pins);
        if (afesim_addi7100_control_clock(&part->control, &part->registers,
                                          inputs[ADDI7100_IN_VD])) {
            part->path.settings = path_settings(part->registers.in_force);
        }
    }
}

static void run_serial_port(addi7100 *part, afesim_edge sck, const uint32_t *inputs) {
    if (inputs[ADDI7100_IN_SL]) {
        afesim_serial_receiver_clear(&part->control.frame);
    } else if (sck == AFESIM_EDGE_RISING) {
        afesim_addi7100_control_receive(&part->control, inputs[ADDI7100_IN_SDATA]);
    }
}

static uint16_t peek(const void *state, uint16_t address) {
    const addi7100 *const part = state;
    return afesim_register_in_force(&part->registers, address);
}

static uint16_t peek_waiting(const void *state, uint16_t address) {
    const addi7100 *const part = state;
    return afesim_register_written(&part->registers, address);
}

static void show(addi7100 *part, const uint32_t *inputs, uint32_t *outputs) {
    const uint16_t *const in_force = part->registers.in_force;
    part->peek_address = (uint16_t)inputs[ADDI7100_IN_PEEK_ADDRESS];
    outputs[ADDI7100_OUT_STARTED] = afesim_field_get(in_force, ADDI7100_STARTUP) == STARTUP_KEY;
    outputs[ADDI7100_OUT_PEEK_DATA] = peek(part, part->peek_address);
    outputs[ADDI7100_OUT_CLAMPING] = part->path.clamping;
    outputs[ADDI7100_OUT_D] = afesim_parallel_data(&part->path);
    outputs[ADDI7100_OUT_D_OE] = !afesim_field_get(in_force, ADDI7100_DOUT_OFF);
}

static void reset(void *state, const uint32_t *inputs, uint32_t *outputs) {
    addi7100 *const part = state;
    *part = (addi7100){.dataclk = inputs[ADDI7100_IN_DATACLK],
                       .sck = inputs[ADDI7100_IN_SCK],
                       .por_n = inputs[ADDI7100_IN_POR_N]};
    afesim_register_file_init(&part->registers, &afesim_addi7100.registers);
    enter_reset(part);
    show(part, inputs, outputs);
}

static void step(void *state, const uint32_t *inputs, uint32_t *outputs) {
    addi7100 *const part = state;
    const afesim_edge dataclk = afesim_edge_to(&part->dataclk, inputs[ADDI7100_IN_DATACLK]);
    const afesim_edge sck = afesim_edge_to(&part->sck, inputs[ADDI7100_IN_SCK]);

    if (afesim_edge_to(&part->por_n, inputs[ADDI7100_IN_POR_N]) == AFESIM_EDGE_FALLING) {
        enter_reset(part);
    } else if (part->por_n) {
        run_dataclk(part, dataclk, inputs); /* first: it must not see what SCK does in this step */
        run_serial_port(part, sck, inputs);
    }
    show(part, inputs, outputs);
}

static void explain(const void *state, size_t output, uint8_t bit, afesim_note *note) {
    const addi7100 *const part = state;
    const afesim_register_map *const map = &afesim_addi7100.registers;
    switch ((enum addi7100_output)output) {
    case ADDI7100_OUT_STARTED:
        afesim_note_follows(note, map, ADDI7100_STARTUP);
        break;
    case ADDI7100_OUT_PEEK_DATA:
        afesim_note_register(note, map, part->peek_address, bit);
        break;
    case ADDI7100_OUT_CLAMPING:
        afesim_parallel_explain_clamping(&part->path, note);
        break;
    case ADDI7100_OUT_D:
        afesim_parallel_explain_data(&part->path, note);
        break;
    case ADDI7100_OUT_D_OE:
        afesim_note_follows(note, map, ADDI7100_DOUT_OFF);
        break;
    }
}

const afesim_model afesim_addi7100_model = {
    .state_size = sizeof(addi7100),
    .reset = reset,
    .step = step,
    .peek = peek,
    .peek_waiting = peek_waiting,
    .explain = explain,
};

/* What both modules have: the part as far as it runs on CLI and SCK. */
#ifndef AFESIM_ADDI7004_CORE_H
#define AFESIM_ADDI7004_CORE_H

#include <string.h>

#include "addi7004/calm.h"
#include "addi7004/link.h"
#include "addi7004/port.h"
#include "addi7004/sequence.h"
#include "afesim/parts/addi7004.h"
#include "base/out_of_line.h"
#include "common/level.h"

typedef enum addi7004_event {
    ADDI7004_NOTHING,
    ADDI7004_NEW_SETTINGS,
    ADDI7004_PIXEL_EDGE, /* perhaps with new settings too */
    ADDI7004_RESET,
} addi7004_event;

/* The state of either model begins with this. */
typedef struct addi7004_core {
    uint32_t pins[ADDI7004_IN_SCK + 1]; /* the inputs whose edges matter, as they last came */
    uint32_t cli_edges;
    uint8_t peek_address;
    addi7004_settings settings;
    addi7004_timing timing;
    addi7004_calm calm;
    addi7004_data_path data;
    addi7004_sequencer sequencer;
    addi7004_packet packets[2]; /* a ring: this cycle's and the next one's */
    addi7004_port port;
} addi7004_core;

/* These two fill the outputs that both modules have. */
void afesim_addi7004_core_power_up(addi7004_core *core, const uint32_t *inputs, uint32_t *outputs);
addi7004_event afesim_addi7004_core_move(addi7004_core *core, const uint32_t *inputs,
                                         uint32_t *outputs);

/* Fills the outputs that only addi7004_core has. */
void afesim_addi7004_show_link(const addi7004_core *core, uint32_t *outputs);

uint16_t afesim_addi7004_peek(const void *state, uint16_t address);
uint16_t afesim_addi7004_peek_waiting(const void *state, uint16_t address);

/* CLI is left out: a wide load of a word that the caller has just stored would stall. */
static inline bool addi7004_reset_and_serial_pins_stay(const addi7004_core *core,
                                                       const uint32_t *inputs) {
    return memcmp(&core->pins[ADDI7004_IN_RSTB], &inputs[ADDI7004_IN_RSTB],
                  (ADDI7004_IN_SCK + 1 - ADDI7004_IN_RSTB) * sizeof *inputs) == 0;
}

/* For a pin of one bit. */
static inline bool addi7004_rises(const addi7004_core *core, const uint32_t *inputs, size_t pin) {
    return afesim_cut(inputs[pin] & ~core->pins[pin], 1) != 0;
}

/* Q23; the divisor is a power of two. */
static inline bool addi7004_pixel_edge_is_next(const addi7004_core *core) {
    return (core->cli_edges & (core->settings.cli_per_pixel - 1U)) == 0;
}

static inline void addi7004_show_peek(addi7004_core *core, const uint32_t *inputs,
                                      uint32_t *outputs) {
    core->peek_address = (uint8_t)AFESIM_LEVEL(inputs, ADDI7004_IN_PEEK_ADDRESS);
    outputs[ADDI7004_OUT_PEEK_DATA] = core->port.registers.in_force[core->peek_address];
}

/* Most steps move only data, or let CLI fall. Such a step needs nothing but this. */
static inline bool addi7004_core_rests(addi7004_core *core, const uint32_t *inputs,
                                       uint32_t *outputs) {
    if (addi7004_rises(core, inputs, ADDI7004_IN_CLI) ||
        !addi7004_reset_and_serial_pins_stay(core, inputs)) {
        return false;
    }
    core->pins[ADDI7004_IN_CLI] = inputs[ADDI7004_IN_CLI];
    addi7004_show_peek(core, inputs, outputs);
    return true;
}

static inline const addi7004_packet *addi7004_packet_shown(const addi7004_core *core) {
    return &core->packets[core->timing.edges % 2];
}

/* The one that the last edge fixed. */
static inline const addi7004_packet *addi7004_packet_to_come(const addi7004_core *core) {
    return &core->packets[(core->timing.edges + ADDI7004_LEAD_PACKED) % 2];
}

#endif

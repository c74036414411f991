#include "addi7004/core.h"

static void take_settings(addi7004_core *core, uint32_t *restrict outputs) {
    addi7004_settings *const settings = &core->settings;
    afesim_addi7004_decode_settings(settings, core->port.registers.in_force);
    addi7004_note_event(&core->calm, &core->timing);
    outputs[ADDI7004_OUT_CLPOB_OE] = settings->monitor && !settings->timing.external_clpob;
    outputs[ADDI7004_OUT_PBLK_OE] = settings->monitor && !settings->timing.external_pblk;
}

static void show_levels(const addi7004_core *core, uint32_t *restrict outputs) {
    const addi7004_settings *const settings = &core->settings;
    outputs[ADDI7004_OUT_CLAMPING] =
        settings->clamp_enabled && !addi7004_clpob_in_use(&core->timing, &settings->timing);
    outputs[ADDI7004_OUT_BLANKING] = addi7004_is_blanking(&core->timing, &settings->timing);
}

static inline void show_count_and_words(const addi7004_core *core, uint32_t *restrict outputs) {
    outputs[ADDI7004_OUT_H_COUNT] =
        addi7004_pixel_aged(&core->timing, ADDI7004_AGE_SHOWN)->at.pixel;
    for (size_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        outputs[ADDI7004_OUT_WORD_A + channel] = addi7004_packet_shown(core)->slot.words[channel];
    }
}

static inline void show_cycle(const addi7004_core *core, uint32_t *restrict outputs) {
    const addi7004_pixel *const pixel = addi7004_pixel_aged(&core->timing, ADDI7004_AGE_SHOWN);
    outputs[ADDI7004_OUT_V_COUNT] = pixel->at.line;
    outputs[ADDI7004_OUT_CLPOB_O] = pixel->clpob;
    outputs[ADDI7004_OUT_PBLK_O] = pixel->pblk;
    outputs[ADDI7004_OUT_IN_SEQUENCE] = addi7004_in_sequence(&addi7004_packet_shown(core)->slot);
    show_count_and_words(core, outputs);
    show_levels(core, outputs);
}

static void reset(addi7004_core *core, uint32_t *outputs) {
    afesim_addi7004_port_reset(&core->port);
    take_settings(core, outputs);
    afesim_addi7004_timing_reset(&core->timing);
    core->calm = (addi7004_calm){0};
    core->cli_edges = 0;
    core->data = (addi7004_data_path){0};
    core->sequencer = (addi7004_sequencer){0};
    core->packets[0] = core->packets[1] = (addi7004_packet){.at.idle = true};
    show_cycle(core, outputs);
}

static inline addi7004_packet *fix_next_packet(addi7004_core *core) {
    const uint32_t cycle = core->timing.edges + ADDI7004_LEAD_PACKED;
    addi7004_packet *const packet = &core->packets[cycle % 2];
    packet->slot = core->data.justified;
    packet->format = core->settings.format;
    packet->at = addi7004_pixel_aged(&core->timing, ADDI7004_AGE_SLOT - ADDI7004_LEAD_PACKED)->at;
    packet->cycle = cycle;
    return packet;
}

/* True if the edge brings a register update. */
static bool pixel_edge(addi7004_core *core, const uint32_t *inputs) {
    const addi7004_settings *const settings = &core->settings;
    const bool was_blanking = addi7004_is_blanking(&core->timing, &settings->timing);
    const addi7004_timing_pins pins = {
        .hd = AFESIM_LEVEL(inputs, ADDI7004_IN_HD) != 0,
        .vd = AFESIM_LEVEL(inputs, ADDI7004_IN_VD) != 0,
        .clpob = AFESIM_LEVEL(inputs, ADDI7004_IN_CLPOB_I) != 0,
        .pblk = AFESIM_LEVEL(inputs, ADDI7004_IN_PBLK_I) != 0,
    };
    const bool update = afesim_addi7004_timing_edge(&core->timing, &settings->timing, &pins);
    addi7004_packet *const packet = fix_next_packet(core);
    afesim_addi7004_sequence_edge(&core->sequencer, &settings->sequence, &core->timing,
                                  &packet->slot);

    const addi7004_pixel *const justified =
        addi7004_pixel_aged(&core->timing, ADDI7004_AGE_SLOT - ADDI7004_LEAD_JUSTIFIED);
    afesim_addi7004_data_edge(&core->data, &settings->data, &inputs[ADDI7004_IN_ADC_A],
                              was_blanking, addi7004_begins_line(justified));
    afesim_addi7004_look_ahead(&core->calm, &core->timing, &settings->timing, inputs);
    return update;
}

/* The registers change last, so that all else sees them as they were before the edge. */
static addi7004_event cli_edge(addi7004_core *core, const uint32_t *inputs, uint32_t *outputs) {
    const bool is_pixel_edge = addi7004_pixel_edge_is_next(core);
    core->cli_edges++;
    const bool update = is_pixel_edge && pixel_edge(core, inputs);
    const bool changed = (update || !addi7004_port_rests(&core->port)) &&
                         afesim_addi7004_port_cli(&core->port, update);
    if (changed) {
        take_settings(core, outputs);
    } else if (!is_pixel_edge) {
        return ADDI7004_NOTHING;
    }
    show_cycle(core, outputs);
    return is_pixel_edge ? ADDI7004_PIXEL_EDGE : ADDI7004_NEW_SETTINGS;
}

void afesim_addi7004_core_power_up(addi7004_core *core, const uint32_t *inputs, uint32_t *outputs) {
    memset(core, 0, sizeof *core);
    afesim_register_file_init(&core->port.registers, &afesim_addi7004.registers);
    memcpy(core->pins, inputs, sizeof core->pins);
    reset(core, outputs);
    addi7004_show_peek(core, inputs, outputs);
}

static addi7004_event follow_pins(addi7004_core *core, const uint32_t *inputs, uint32_t *outputs) {
    if (AFESIM_LEVEL(inputs, ADDI7004_IN_RSTB) == 0) {
        if (AFESIM_LEVEL(core->pins, ADDI7004_IN_RSTB) == 0) {
            return ADDI7004_NOTHING;
        }
        reset(core, outputs);
        return ADDI7004_RESET;
    }

    /* CLI goes first: it does not see what an SCK edge of the same instant does. */
    const addi7004_event event = addi7004_rises(core, inputs, ADDI7004_IN_CLI)
                                     ? cli_edge(core, inputs, outputs)
                                     : ADDI7004_NOTHING;
    if (addi7004_rises(core, inputs, ADDI7004_IN_SL)) {
        afesim_serial_receiver_clear(&core->port.receiver);
    } else if (addi7004_rises(core, inputs, ADDI7004_IN_SCK) &&
               AFESIM_LEVEL(inputs, ADDI7004_IN_SL) == 0) {
        afesim_addi7004_port_sck(&core->port, AFESIM_LEVEL(inputs, ADDI7004_IN_SDATA) != 0);
    }
    return event;
}

AFESIM_OUT_OF_LINE static addi7004_event move(addi7004_core *core, const uint32_t *inputs,
                                              uint32_t *outputs) {
    const addi7004_event event = follow_pins(core, inputs, outputs);
    memcpy(core->pins, inputs, sizeof core->pins);
    addi7004_show_peek(core, inputs, outputs);
    return event;
}

/* Never during reset, in which no edge is counted after the event. */
static bool is_calm_edge(const addi7004_core *core, const uint32_t *inputs) {
    return addi7004_rises(core, inputs, ADDI7004_IN_CLI) &&
           addi7004_reset_and_serial_pins_stay(core, inputs) && addi7004_pixel_edge_is_next(core) &&
           addi7004_port_rests(&core->port) &&
           addi7004_next_edge_is_calm(&core->calm, &core->timing, inputs);
}

/* What `move` comes to at most pixel edges. */
static void calm_edge(addi7004_core *core, const uint32_t *inputs, uint32_t *restrict outputs) {
    const bool blanking = addi7004_is_blanking(&core->timing, &core->settings.timing);
    core->pins[ADDI7004_IN_CLI] = inputs[ADDI7004_IN_CLI];
    core->cli_edges++;
    addi7004_timing_calm_edge(&core->timing);
    fix_next_packet(core);
    show_count_and_words(core, outputs);
    addi7004_show_peek(core, inputs, outputs);
    afesim_addi7004_data_edge(&core->data, &core->settings.data, &inputs[ADDI7004_IN_ADC_A],
                              blanking, false);
}

addi7004_event afesim_addi7004_core_move(addi7004_core *core, const uint32_t *inputs,
                                         uint32_t *outputs) {
    if (!is_calm_edge(core, inputs)) {
        return move(core, inputs, outputs);
    }
    calm_edge(core, inputs, outputs);
    return ADDI7004_PIXEL_EDGE;
}

uint16_t afesim_addi7004_peek(const void *state, uint16_t address) {
    const addi7004_core *const core = state;
    return afesim_register_in_force(&core->port.registers, address);
}

uint16_t afesim_addi7004_peek_waiting(const void *state, uint16_t address) {
    const addi7004_core *const core = state;
    return afesim_register_written(&core->port.registers, address);
}

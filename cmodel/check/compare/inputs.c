/* What is played for an input that the capture lacks or has as X. */
#include "check/compare/comparison.h"

static void set_bit(afesim_bus_levels *inputs, const afesim_serial_pin *pin, uint32_t level) {
    inputs[pin->index].unknown &= ~(1U << pin->bit);
    inputs[pin->index].levels = (inputs[pin->index].levels & ~(1U << pin->bit)) | level << pin->bit;
}

static uint32_t level_of(const afesim_bus_levels *inputs, const afesim_serial_pin *pin) {
    return (inputs[pin->index].levels | inputs[pin->index].unknown) >> pin->bit & 1U;
}

/* As in the framer, an unknown select is inactive and an unknown clock stays. So is the select of a
 * frame whose beginning the capture lacks. */
static void settle_serial_pins(afesim_comparison *comparison, afesim_bus_levels *inputs) {
    const afesim_serial_port *const port = comparison->ports.part->serial;
    const int32_t reset = afesim_input_with_role(comparison->module, AFESIM_ROLE_RESET);
    const bool listens = (port->gate.name == NULL || level_of(inputs, &port->gate) != 0) &&
                         (reset < 0 || inputs[reset].levels != 0);
    const uint32_t select = level_of(inputs, &port->select);
    comparison->in_opening_frame = comparison->in_opening_frame && listens && select == 0;
    set_bit(inputs, &port->select, select | comparison->in_opening_frame);
    inputs[port->clock.index].unknown &= ~(1U << port->clock.bit);
}

void afesim_read_inputs(afesim_comparison *comparison, const afesim_sample *sample,
                        afesim_bus_levels *inputs) {
    for (size_t i = 0; i < comparison->module->input_count; i++) {
        const afesim_input *const pin = &comparison->module->inputs[i];
        const afesim_found_port *const port = &comparison->ports.at[i];
        const uint32_t lacking = afesim_port_mask(comparison->module, i) & ~port->bits;
        const bool is_clock_or_reset =
            pin->role == AFESIM_ROLE_CLOCK || pin->role == AFESIM_ROLE_RESET;
        afesim_bus_levels bus = sample->ports[i];
        comparison->ever_unknown |= comparison->ever_known & (uint32_t)(bus.unknown != 0) << i;
        comparison->ever_known |= (uint32_t)(bus.unknown != port->bits) << i;
        if (port->tied) {
            bus = (afesim_bus_levels){port->level, 0};
        } else if (is_clock_or_reset && (comparison->ever_known >> i & 1U) == 0) {
            bus = (afesim_bus_levels){pin->idle, 0};
        } else if (pin->role == AFESIM_ROLE_SERIAL) {
            bus.levels |= pin->idle & lacking;
        } else {
            bus.unknown |= lacking;
        }
        inputs[i] = bus;
    }
    if (comparison->guesses.tick_clock >= 0) {
        inputs[comparison->guesses.tick_clock] = (afesim_bus_levels){1, 0};
    }
    settle_serial_pins(comparison, inputs);
}

static void hear_word(void *context, const afesim_captured_frame *frame,
                      const afesim_captured_word *word) {
    afesim_comparison *const comparison = context;
    if (word->whole && word->loss == AFESIM_LOSS_NONE && !frame->read) {
        if (!comparison->has_write) {
            comparison->first_write_ps = word->time_ps;
        }
        comparison->has_write = true;
        comparison->last_write = (afesim_sent_word){
            .time_ps = (uint64_t)word->time_ps, .address = word->address, .data = word->data};
    }
}

void afesim_follow_writes(afesim_comparison *comparison, int64_t time_ps) {
    afesim_change change = {.time_ps = time_ps};
    uint32_t present = 0;
    for (afesim_wire wire = 0; wire <= AFESIM_WIRE_RESET; wire++) {
        const afesim_serial_pin pin = afesim_wire_pin(comparison->ports.part, wire);
        if (pin.name != NULL && wire != AFESIM_WIRE_DATA_OUT) {
            present |= 1U << wire;
            change.levels |= (comparison->inputs[pin.index].levels >> pin.bit & 1U) << wire;
            change.unknown |= (comparison->inputs[pin.index].unknown >> pin.bit & 1U) << wire;
        }
    }
    if (comparison->framer.format == NULL) {
        const afesim_frame_listener listener = {.word = hear_word, .context = comparison};
        afesim_framer_init(&comparison->framer, &comparison->ports.part->serial->format, present,
                           &listener);
    }
    afesim_framer_feed(&comparison->framer, &change);
}

/* Reads frames and words back off the serial pins, whichever statements moved them. */
#include "io/run/engine.h"

static bool is_high(const afesim_run *run, const afesim_serial_pin *pin) {
    return afesim_level(run->moment.inputs, afesim_serial_bits(pin)) != 0;
}

static afesim_place sender(const afesim_run *run) {
    const afesim_frame *const frame = run->master.first;
    return frame != NULL ? frame->source.statement->place : afesim_run_place(run);
}

static void watch(afesim_run *run, uint16_t address) {
    const bool too_late = run->due_ps > afesim_slot_time(&run->clocks, AFESIM_SCRIPT_SLOT);
    if (address <= run->pins.peek.mask) {
        afesim_drive_later(run, run->pins.peek, address,
                           afesim_position(run->clocks.edges + too_late, AFESIM_SCRIPT_SLOT));
    }
}

static void take_word(afesim_run *run, const afesim_serial_format *format) {
    afesim_listener *const listener = &run->listener;
    afesim_sent_frame *const frame = &listener->frame;
    if (frame->read || frame->voided || (frame->word_count > 0 && !format->continuous)) {
        return;
    }
    const uint32_t address =
        (frame->address + frame->word_count++) & afesim_width_mask(format->address_bits);
    listener->last_write =
        (afesim_sent_word){run->moment.time_ps, (uint16_t)address, listener->shifted, sender(run)};
    watch(run, (uint16_t)address);
    if (listener->observer.word != NULL) {
        listener->observer.word(listener->observer.context, &listener->last_write);
    }
}

static void take_bit(afesim_run *run, const afesim_serial_format *format, bool bit) {
    afesim_listener *const listener = &run->listener;
    afesim_sent_frame *const frame = &listener->frame;
    const bool in_header = frame->bit_count < format->header_bits;
    const uint32_t width = in_header ? format->header_bits : format->word_bits;
    const uint32_t turn = (frame->bit_count - (in_header ? 0U : format->header_bits)) % width;
    listener->shifted = (uint16_t)((turn == 0 ? 0U : listener->shifted) |
                                   (uint32_t)bit << afesim_bit_in_turn(format, width, turn));
    frame->bit_count++;
    if (turn + 1 == width && in_header) {
        frame->address = (uint16_t)(listener->shifted & afesim_width_mask(format->address_bits));
        frame->read = (listener->shifted & format->read_flag) != 0;
        frame->voided = (listener->shifted & format->test_flag) != 0;
    } else if (turn + 1 == width) {
        take_word(run, format);
    }
}

void afesim_listen(afesim_run *run) {
    afesim_listener *const listener = &run->listener;
    const afesim_serial_port *const port = run->scenario->part->serial;
    const bool in_reset = afesim_level(run->moment.inputs, run->pins.reset) == 0;
    const bool selected = !is_high(run, &port->select);
    const bool in_frame =
        selected && !in_reset && (port->gate.name == NULL || is_high(run, &port->gate));
    const bool clock = is_high(run, &port->clock);
    if (in_reset != listener->in_reset) {
        afesim_frames_forget(&run->master);
    }
    if (in_frame && !listener->in_frame) {
        listener->frame =
            (afesim_sent_frame){.begin_ps = run->moment.time_ps, .place = sender(run)};
    } else if (in_frame && clock && !listener->clock) {
        take_bit(run, &port->format, is_high(run, &port->data_in));
    } else if (!in_frame && listener->in_frame && listener->observer.frame != NULL) {
        listener->frame.end_ps = run->moment.time_ps;
        listener->frame.abandoned = selected;
        listener->observer.frame(listener->observer.context, &listener->frame);
    }
    listener->in_reset = in_reset;
    listener->in_frame = in_frame;
    listener->clock = clock;
}

void afesim_run_observe(afesim_run *run, const afesim_observer *observer) {
    run->listener.observer = *observer;
}

const afesim_sent_word *afesim_run_last_write(const afesim_run *run) {
    return run->listener.last_write.place.file == NULL ? NULL : &run->listener.last_write;
}

#include "ad9943/control.h"

#include <string.h>

#include "ad9943/names.h"
#include "afesim/part.h"

extern const afesim_part afesim_ad9943;

static afesim_ad9943_bank reset_values(void) {
    afesim_ad9943_bank bank;
    for (uint32_t address = 0; address < AD9943_ADDRESS_COUNT; address++) {
        bank.at[address] = afesim_register_reset(&afesim_ad9943.registers, address);
    }
    return bank;
}

void afesim_ad9943_control_reset(afesim_ad9943_control *control) {
    const afesim_ad9943_bank bank = reset_values();
    *control = (afesim_ad9943_control){.cycles_to_ready = AD9943_POWER_ON_CYCLES,
                                       .loaded = bank,
                                       .sampled = bank,
                                       .in_force = bank};
}

void afesim_ad9943_control_receive(afesim_ad9943_control *control, bool bit) {
    static const afesim_serial_format format = AD9943_SERIAL_FORMAT;
    afesim_ad9943_frame *const frame = &control->frame;
    if (!frame->begun) {
        frame->begun = true;
        frame->too_early = control->cycles_to_ready > 0;
        frame->result = control->loaded;
    }
    if (afesim_serial_receive(&frame->receiver, &format, bit) == AFESIM_SERIAL_WORD) {
        const uint16_t address = frame->receiver.address;
        frame->result.at[address] =
            frame->receiver.word & afesim_register_writable_bits(&afesim_ad9943.registers, address);
        frame->resets = frame->resets || afesim_field_get(frame->result.at, AD9943_SW_RESET);
    }
}

void afesim_ad9943_control_load(afesim_ad9943_control *control) {
    const afesim_ad9943_frame *const frame = &control->frame;
    if (frame->begun && !frame->too_early && afesim_serial_is_write(&frame->receiver)) {
        control->loaded = frame->resets ? reset_values() : frame->result;
    }
    control->frame = (afesim_ad9943_frame){0};
}

bool afesim_ad9943_control_clock(afesim_ad9943_control *control) {
    const bool changes =
        memcmp(control->in_force.at, control->sampled.at, sizeof control->in_force.at) != 0;
    control->in_force = control->sampled;
    control->sampled = control->loaded;
    if (control->cycles_to_ready > 0) {
        control->cycles_to_ready--;
    }
    return changes;
}

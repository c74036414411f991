/* The AD9943's field and pin constants, and its serial frame. Freestanding. */
#ifndef AFESIM_AD9943_NAMES_H
#define AFESIM_AD9943_NAMES_H

#include "afesim/field.h"
#include "afesim/serial.h"

enum ad9943_field {
#define AFESIM_FIELD(name, address, msb, lsb, ...)                                                 \
    AD9943_##name = AFESIM_FIELD_ID(address, msb, lsb),
#include "registers.def"
#undef AFESIM_FIELD
};

enum ad9943_input {
#define AFESIM_INPUT(id, ...) AD9943_IN_##id,
#include "ad9943.inputs.def"
#undef AFESIM_INPUT
};

enum ad9943_output {
#define AFESIM_OUTPUT(id, ...) AD9943_OUT_##id,
#include "ad9943.outputs.def"
#undef AFESIM_OUTPUT
};

#define AD9943_SERIAL_FORMAT                                                                       \
    {                                                                                              \
        .header_bits = 4, .address_bits = 3, .word_bits = 12, .test_flag = 0x8, .lsb_first = true, \
        .continuous = true, .commit = AFESIM_COMMIT_ON_DESELECT                                    \
    }

#endif

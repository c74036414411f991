/* The CS7622's field and pin constants, and its serial frame. Freestanding. */
#ifndef AFESIM_CS7622_NAMES_H
#define AFESIM_CS7622_NAMES_H

#include "afesim/field.h"
#include "afesim/serial.h"

enum cs7622_field {
#define AFESIM_FIELD(name, address, msb, lsb, ...)                                                 \
    CS7622_##name = AFESIM_FIELD_ID(address, msb, lsb),
#include "registers.def"
#undef AFESIM_FIELD
};

enum cs7622_input {
#define AFESIM_INPUT(id, ...) CS7622_IN_##id,
#include "cs7622.inputs.def"
#undef AFESIM_INPUT
};

enum cs7622_output {
#define AFESIM_OUTPUT(id, ...) CS7622_OUT_##id,
#include "cs7622.outputs.def"
#undef AFESIM_OUTPUT
};

#define CS7622_SERIAL_FORMAT                                                                       \
    {                                                                                              \
        .header_bits = 8, .address_bits = 7, .word_bits = 8, .read_flag = 0x80,                    \
        .commit = AFESIM_COMMIT_ON_LAST_BIT                                                        \
    }

#endif

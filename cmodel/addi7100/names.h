/* The ADDI7100's field and pin constants, and its serial frame. Freestanding. */
#ifndef AFESIM_ADDI7100_NAMES_H
#define AFESIM_ADDI7100_NAMES_H

#include "afesim/field.h"
#include "afesim/serial.h"

enum addi7100_field {
#define AFESIM_FIELD(name, address, msb, lsb, ...)                                                 \
    ADDI7100_##name = AFESIM_FIELD_ID(address, msb, lsb),
#include "registers.def"
#undef AFESIM_FIELD
};

enum addi7100_input {
#define AFESIM_INPUT(id, ...) ADDI7100_IN_##id,
#include "addi7100.inputs.def"
#undef AFESIM_INPUT
};

enum addi7100_output {
#define AFESIM_OUTPUT(id, ...) ADDI7100_OUT_##id,
#include "addi7100.outputs.def"
#undef AFESIM_OUTPUT
};

#define ADDI7100_SERIAL_FORMAT                                                                     \
    {                                                                                              \
        .header_bits = 8, .address_bits = 8, .word_bits = 16, .lsb_first = true,                   \
        .continuous = true, .commit = AFESIM_COMMIT_ON_LAST_BIT                                    \
    }

#endif

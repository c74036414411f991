/* The ADDI7004's field and pin constants, and its serial frame. Freestanding. */
#ifndef AFESIM_ADDI7004_NAMES_H
#define AFESIM_ADDI7004_NAMES_H

#include "afesim/field.h"
#include "afesim/serial.h"

enum addi7004_field {
#define AFESIM_FIELD(name, address, msb, lsb, ...)                                                 \
    ADDI7004_##name = AFESIM_FIELD_ID(address, msb, lsb),
#include "registers.def"
#undef AFESIM_FIELD
};

/* The core's inputs are the first of these. */
enum addi7004_input {
#define AFESIM_INPUT(id, ...) ADDI7004_IN_##id,
#include "addi7004.inputs.def"
#undef AFESIM_INPUT
};

enum addi7004_core_output {
#define AFESIM_OUTPUT(id, ...) ADDI7004_CORE_OUT_##id,
#include "addi7004_core.outputs.def"
#undef AFESIM_OUTPUT
};

enum addi7004_output {
#define AFESIM_OUTPUT(id, ...) ADDI7004_OUT_##id,
#include "addi7004.outputs.def"
#undef AFESIM_OUTPUT
};

#define ADDI7004_SERIAL_FORMAT                                                                     \
    {                                                                                              \
        .header_bits = 16, .address_bits = 16, .word_bits = 16, .lsb_first = true,                 \
        .continuous = true, .commit = AFESIM_COMMIT_ON_LAST_BIT                                    \
    }

#endif

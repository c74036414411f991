/* The XRD9827's field and pin constants, and its serial frame. Freestanding. */
#ifndef AFESIM_XRD9827_NAMES_H
#define AFESIM_XRD9827_NAMES_H

#include "afesim/field.h"
#include "afesim/serial.h"

enum xrd9827_field {
#define AFESIM_FIELD(name, address, msb, lsb, ...)                                                 \
    XRD9827_##name = AFESIM_FIELD_ID(address, msb, lsb),
#include "registers.def"
#undef AFESIM_FIELD
};

enum xrd9827_input {
#define AFESIM_INPUT(id, ...) XRD9827_IN_##id,
#include "xrd9827.inputs.def"
#undef AFESIM_INPUT
};

enum xrd9827_output {
#define AFESIM_OUTPUT(id, ...) XRD9827_OUT_##id,
#include "xrd9827.outputs.def"
#undef AFESIM_OUTPUT
};

#define XRD9827_SERIAL_FORMAT                                                                      \
    { .header_bits = 3, .address_bits = 3, .word_bits = 8, .commit = AFESIM_COMMIT_ON_DESELECT }

#endif

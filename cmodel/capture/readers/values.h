/* The level or the number in a table's cell. */
#ifndef AFESIM_CAPTURE_READERS_VALUES_H
#define AFESIM_CAPTURE_READERS_VALUES_H

#include "capture/readers/reader.h"

typedef enum afesim_radix {
    AFESIM_RADIX_UNKNOWN = 0,
    AFESIM_RADIX_TEXT = 1, /* or anything else that is no whole number */
    AFESIM_RADIX_BINARY = 2,
    AFESIM_RADIX_OCTAL = 8,
    AFESIM_RADIX_DECIMAL = 10,
    AFESIM_RADIX_HEX = 16,
} afesim_radix;

typedef enum afesim_value_fault {
    AFESIM_VALUE_FINE,
    AFESIM_VALUE_MALFORMED,
    AFESIM_VALUE_TOO_WIDE,
    AFESIM_VALUE_AMBIGUOUS, /* the radix is unknown, and matters */
} afesim_value_fault;

/* Of a single bit: "1", "x", "TRUE", "1.000E+00". */
afesim_logic afesim_cell_level(const char *cell);

/* The only radix in which the cell can be a bus of this width, if there is just one. */
afesim_radix afesim_radix_shown(const char *cell, uint32_t width);

/* The 32 bits from `first` up, of a bus of this width. */
afesim_value_fault afesim_cell_bits(const char *cell, afesim_radix radix, uint32_t width,
                                    uint32_t first, afesim_bus_levels *bits);

#endif

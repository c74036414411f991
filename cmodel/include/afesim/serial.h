/* The five serial protocols, as data. Freestanding. */
#ifndef AFESIM_SERIAL_H
#define AFESIM_SERIAL_H

#include <stdbool.h>
#include <stdint.h>

typedef enum afesim_serial_commit {
    AFESIM_COMMIT_ON_LAST_BIT,
    AFESIM_COMMIT_ON_DESELECT,
} afesim_serial_commit;

/* A frame is a header and then words, taken on rising clock edges while select is low. The header
 * is a number whose low bits are the address. */
typedef struct afesim_serial_format {
    uint8_t header_bits;
    uint8_t address_bits;
    uint8_t word_bits;
    uint16_t read_flag; /* the header bit that asks for a read, as a mask; or 0 */
    uint16_t test_flag; /* the header bit that voids the frame, as a mask; or 0 */
    bool lsb_first;
    bool continuous; /* further words go to the next addresses; otherwise they are ignored */
    afesim_serial_commit commit;
} afesim_serial_format;

typedef struct afesim_serial_pin {
    const char *name; /* as on the data sheet; NULL if the part has no such pin */
    uint8_t index;    /* of the input, or for `data_out` of the output */
    uint8_t bit;
} afesim_serial_pin;

typedef struct afesim_serial_port {
    afesim_serial_format format;
    afesim_serial_pin select;
    afesim_serial_pin clock;
    afesim_serial_pin data_in;
    afesim_serial_pin data_out;
    afesim_serial_pin gate; /* the port listens only while this is high */
    uint32_t clock_hz;      /* a rate that meets the data sheet at the part's own pixel rate */
} afesim_serial_port;

#endif

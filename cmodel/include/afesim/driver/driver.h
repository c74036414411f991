/* What the five firmware drivers share: the user's callbacks, the results, and register access
 * through a shadow. Freestanding. docs/drivers.md is the manual. */
#ifndef AFESIM_DRIVER_DRIVER_H
#define AFESIM_DRIVER_DRIVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "afesim/field.h"
#include "afesim/linkage.h"

AFESIM_BEGIN_C

typedef enum afesim_result {
    AFESIM_DONE = 0,
    AFESIM_BAD_ARGUMENT,    /* nothing was written */
    AFESIM_WRONG_STATE,     /* nothing was written: the call does not suit the part as it is set */
    AFESIM_TRANSFER_FAILED, /* the frames before it were sent; the call may be repeated */
    AFESIM_WRONG_ID,        /* what answered is no CS7622 */
    AFESIM_NOT_TRAINED,     /* the training report says why */
} afesim_result;

typedef enum afesim_sleep {
    AFESIM_STANDBY,  /* the reference stays on */
    AFESIM_SHUTDOWN, /* the lowest power */
} afesim_sleep;

enum {
    AFESIM_TRANSFER_BYTES = 4
};

/* One frame, in two forms: address and data for a master that knows the protocol, and bytes for a
 * plain SPI controller (mode 0, MSB first, select low throughout). */
typedef struct afesim_transfer {
    uint16_t address;
    uint16_t data; /* in a read, the callback stores what came back */
    bool read;
    uint8_t bit_count;  /* the frame's own; the part ignores the zeros that fill up the bytes */
    uint8_t byte_count; /* a read has one more, for afesim_transfer_take_reply */
    uint8_t bytes[AFESIM_TRANSFER_BYTES];
} afesim_transfer;

typedef struct afesim_bus {
    bool (*transfer)(void *context, afesim_transfer *transfer); /* false: the frame was not sent */
    void (*delay_us)(void *context, uint32_t microseconds);     /* at least so long */
    void *context;
} afesim_bus;

/* The `core` of each part's driver. It points into that driver, so a driver is never copied. */
typedef struct afesim_driver {
    afesim_bus bus;
    const struct afesim_driver_part *part;
    uint16_t *shadow; /* by address: the word last written or read, or the reset value */
    uint32_t pixel_hz;
} afesim_driver;

/* A step of afesim_driver_apply. The fields' names are in <part>/names.h. */
typedef struct afesim_setting {
    afesim_field_id field;
    uint32_t value;
} afesim_setting;

enum {
    AFESIM_WAIT_US = 0xFFFF /* in place of a field: wait for `value` microseconds */
};

/* Checks all the settings, then sends them in order. Neighbours in one register share a frame, and
 * its other bits come from the shadow. Test and read-only fields are refused. */
afesim_result afesim_driver_apply(afesim_driver *driver, const afesim_setting *settings,
                                  size_t count);

afesim_result afesim_driver_set(afesim_driver *driver, afesim_field_id field, uint32_t value);

/* From the shadow; 0 for a field that the part lacks. */
uint16_t afesim_driver_get(const afesim_driver *driver, afesim_field_id field);

/* From the part, into `value` and the shadow. Only the CS7622 can be read. */
afesim_result afesim_driver_read(afesim_driver *driver, afesim_field_id field, uint16_t *value);

/* Checks a whole table from `afesim init`, then plays it, a word a frame. */
afesim_result afesim_driver_play(afesim_driver *driver, const uint32_t *table, size_t count);

/* Sets a read's `data` from the `byte_count` bytes that a mode 0 controller received. The part
 * drives each bit on a rising edge, so such a controller gets it one clock late (C2). */
static inline void afesim_transfer_take_reply(afesim_transfer *transfer, const uint8_t *received) {
    transfer->data = (uint8_t)(received[1] << 1U | received[2] >> 7U);
}

const char *afesim_result_text(afesim_result result);

AFESIM_END_C

#endif

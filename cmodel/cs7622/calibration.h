/* The CS7622's gain calibration (C19): it measures each knee at the gains on both sides of it, and
 * sets the offset that makes the two agree. */
#ifndef AFESIM_CS7622_CALIBRATION_H
#define AFESIM_CS7622_CALIBRATION_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/part.h"

/* All zeros is the reset state. */
typedef struct afesim_cs7622_calibration {
    bool running;
    uint16_t step;
    uint8_t knee;  /* 1 to 3 while running, else 0 */
    uint8_t range; /* asked of the front end while running, else 0 */
    int32_t high_gain_sum;
    int32_t low_gain_sum;
} afesim_cs7622_calibration;

/* A falling CK_DATA edge with `code` on the pins. It may clear GAIN_CAL or set a gain offset. */
void afesim_cs7622_calibration_advance(afesim_cs7622_calibration *calibration, uint16_t *registers,
                                       uint16_t code);

void afesim_cs7622_calibration_explain(const afesim_cs7622_calibration *calibration,
                                       afesim_note *note);

#endif

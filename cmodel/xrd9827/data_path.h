/* The XRD9827's latency, and the two parts in which a code crosses the 8-bit bus (X2). */
#ifndef AFESIM_XRD9827_DATA_PATH_H
#define AFESIM_XRD9827_DATA_PATH_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/part.h"
#include "xrd9827/colours.h"

enum {
    XRD9827_HISTORY = 32 /* samples remembered: more than the longer latency */
};

typedef struct afesim_xrd9827_sample {
    uint16_t code;
    afesim_xrd9827_colour colour;
} afesim_xrd9827_sample;

/* All zeros is the reset state. */
typedef struct afesim_xrd9827_data_path {
    afesim_xrd9827_sample history[XRD9827_HISTORY];
    uint8_t newest;
    bool lower_part;
} afesim_xrd9827_data_path;

/* The two ADCCLK edges. */
void afesim_xrd9827_data_path_fall(afesim_xrd9827_data_path *path, afesim_xrd9827_sample sample);
void afesim_xrd9827_data_path_rise(afesim_xrd9827_data_path *path);

/* The level of the bus, whether or not it is driven. */
uint8_t afesim_xrd9827_bus(const afesim_xrd9827_data_path *path, const uint16_t *registers);

void afesim_xrd9827_bus_explain(const afesim_xrd9827_data_path *path, const uint16_t *registers,
                                afesim_note *note);

#endif

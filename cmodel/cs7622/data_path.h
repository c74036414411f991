/* The CS7622's pipeline, from the converter to DOUT. */
#ifndef AFESIM_CS7622_DATA_PATH_H
#define AFESIM_CS7622_DATA_PATH_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/part.h"
#include "cs7622/compander.h"

typedef struct afesim_cs7622_sample {
    uint16_t code;
    uint8_t range;
    bool clamp;
} afesim_cs7622_sample;

/* A sample on its way out. It keeps what each stage made of it, so that it can be explained. */
typedef struct afesim_cs7622_pixel {
    uint16_t code;
    uint16_t value;
    uint16_t output;
    uint8_t range;
    uint8_t segment;
    afesim_cs7622_format format;
    bool muted;
} afesim_cs7622_pixel;

/* All zeros is the reset state. */
typedef struct afesim_cs7622_data_path {
    afesim_cs7622_sample sampled;
    afesim_cs7622_pixel adjusted;
    afesim_cs7622_pixel formatted;
    afesim_cs7622_pixel output;
} afesim_cs7622_data_path;

/* A falling CK_DATA edge. With `muted`, 0 enters the output stage (C14). */
void afesim_cs7622_data_path_advance(afesim_cs7622_data_path *path, const uint16_t *registers,
                                     afesim_cs7622_sample pins, bool muted);

void afesim_cs7622_pixel_explain(const afesim_cs7622_pixel *pixel, afesim_note *note);

#endif

/* The data path of the ADDI7100 and the AD9943: sampling, blanking, Gray code and the output latch.
 * See docs/parts/addi7100.md. */
#ifndef AFESIM_COMMON_PARALLEL_PATH_H
#define AFESIM_COMMON_PARALLEL_PATH_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/part.h"

enum {
    AFESIM_PARALLEL_HISTORY = 16 /* samples remembered; enough for a latency of 3 to 17 */
};

/* What a part's registers in force ask of the path. */
typedef struct afesim_parallel_settings {
    uint16_t clamp_level; /* in quarters of an LSB */
    bool falling_edge;
    bool clpob_active_high;
    bool pblk_active_high;
    bool clamp_enabled;
    bool blank_to_clamp_level;
    bool gray_code;
    bool transparent_latch;
    bool muted; /* the data pins are held at 0 */
} afesim_parallel_settings;

typedef struct afesim_parallel_pins {
    uint16_t adc;
    bool clpob;
    bool pblk;
} afesim_parallel_pins;

typedef struct afesim_parallel_sample {
    uint16_t code;
    bool blanked;
} afesim_parallel_sample;

typedef struct afesim_parallel_result {
    afesim_parallel_sample sample;
    uint16_t value;
    bool gray_coded;
} afesim_parallel_result;

typedef struct afesim_parallel_path {
    afesim_parallel_settings settings; /* the part keeps these up to date */
    bool clamping;
    uint8_t latency;
    uint8_t newest; /* index into `history` */
    afesim_parallel_pins at_rise;
    afesim_parallel_pins at_fall;
    afesim_parallel_sample history[AFESIM_PARALLEL_HISTORY];
    afesim_parallel_result made;
    afesim_parallel_result early; /* half a cycle before the nominal latency */
    afesim_parallel_result on_time;
    afesim_parallel_result late; /* half a cycle after it */
} afesim_parallel_path;

void afesim_parallel_reset(afesim_parallel_path *path, uint8_t latency,
                           afesim_parallel_settings settings);

/* The two DATACLK edges. Call them before changing `settings` at the same edge. */
void afesim_parallel_rise(afesim_parallel_path *path, afesim_parallel_pins pins);
void afesim_parallel_fall(afesim_parallel_path *path, afesim_parallel_pins pins);

/* The level of the data pins. */
uint16_t afesim_parallel_data(const afesim_parallel_path *path);

void afesim_parallel_explain_data(const afesim_parallel_path *path, afesim_note *note);
void afesim_parallel_explain_clamping(const afesim_parallel_path *path, afesim_note *note);

#endif

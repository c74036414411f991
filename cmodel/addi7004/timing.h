/* The timing core. A pixel enters at every edge, and over the next four it learns where it lies,
 * what CLPOB and PBLK do there, and whether it calls for a sequence. */
#ifndef AFESIM_ADDI7004_TIMING_H
#define AFESIM_ADDI7004_TIMING_H

#include "addi7004/settings.h"

/* A pixel's age is the number of edges since the one at which it entered. */
enum {
    ADDI7004_AGE_COUNTED = 1,
    ADDI7004_AGE_PLACED = 2,
    ADDI7004_AGE_TOGGLED = 3,
    ADDI7004_AGE_JUDGED = 4,
    ADDI7004_AGE_SHOWN = 6, /* Q3 */
    ADDI7004_AGE_SLOT = 14, /* Q10 */
    ADDI7004_PIXELS_KEPT = 16,
};

enum {
    ADDI7004_LAST_PIXEL = 65535, /* Q5 */
    ADDI7004_LAST_LINE = 8191,   /* Q7 */
};

/* Q17 */
enum {
    ADDI7004_STATUS_CLPOB = 0x04,
    ADDI7004_STATUS_PBLK = 0x08,
    ADDI7004_STATUS_HD = 0x10,
    ADDI7004_STATUS_VD = 0x20,
};

typedef struct addi7004_timing_pins {
    bool hd;
    bool vd;
    bool clpob;
    bool pblk;
} addi7004_timing_pins;

/* A sample of HD or VD. Like every level here it is active low. */
typedef struct addi7004_sync {
    bool level;
    bool edge;
} addi7004_sync;

typedef struct addi7004_position {
    uint16_t line;
    uint16_t pixel;
    bool idle;
} addi7004_position;

typedef struct addi7004_pixel {
    addi7004_sync hd;
    addi7004_sync vd;
    addi7004_position at;
    uint8_t region;
    uint8_t mask; /* 1 to 3, or 0 for none */
    bool clpob;
    bool pblk;
    bool clpob_pin;
    bool pblk_pin;
    bool hit;
    bool trigger;
    uint8_t status;
} addi7004_pixel;

/* CLPOB or PBLK on its way along a line. */
typedef struct addi7004_pulse {
    bool level;
    bool armed[ADDI7004_TOGGLES];
} addi7004_pulse;

typedef struct addi7004_timing {
    addi7004_pixel pixels[ADDI7004_PIXELS_KEPT]; /* a ring */
    uint32_t edges;
    addi7004_timing_pins pins; /* at the last edge */
    addi7004_sync last_hd;
    addi7004_sync last_vd;
    bool field_is_due;
    bool line_had_hit;
    addi7004_pulse clpob;
    addi7004_pulse pblk;
} addi7004_timing;

void afesim_addi7004_timing_reset(addi7004_timing *timing);

/* A pixel edge. True if it brings a register update. */
bool afesim_addi7004_timing_edge(addi7004_timing *timing, const addi7004_timing_settings *settings,
                                 const addi7004_timing_pins *pins);

static inline const addi7004_pixel *addi7004_pixel_aged(const addi7004_timing *timing,
                                                        uint32_t age) {
    return &timing->pixels[(timing->edges - age) % ADDI7004_PIXELS_KEPT];
}

static inline addi7004_pixel *addi7004_pixel_to_fill(addi7004_timing *timing, uint32_t age) {
    return &timing->pixels[(timing->edges - age) % ADDI7004_PIXELS_KEPT];
}

static inline uint16_t addi7004_count_up(uint16_t count, uint16_t last) {
    return count < last ? (uint16_t)(count + 1U) : last;
}

/* A calm pixel edge (see calm.h). The pixels in the ring differ only in their H counts, so the one
 * that leaves serves as the one that enters. */
static inline void addi7004_timing_calm_edge(addi7004_timing *timing) {
    const addi7004_position *const before = &addi7004_pixel_aged(timing, ADDI7004_AGE_COUNTED)->at;
    timing->edges++;
    addi7004_pixel_to_fill(timing, ADDI7004_AGE_COUNTED)->at.pixel =
        before->idle ? 0 : addi7004_count_up(before->pixel, ADDI7004_LAST_PIXEL);
}

static inline bool addi7004_begins_line(const addi7004_pixel *pixel) {
    return pixel->hd.edge && !pixel->at.idle;
}

/* Q8 */
static inline uint8_t addi7004_region_of(const addi7004_timing_settings *settings, uint16_t line) {
    uint8_t region = 0;
    while (region < ADDI7004_REGIONS - 1 && line > settings->region_ends[region]) {
        region++;
    }
    return region;
}

static inline bool addi7004_clpob_in_use(const addi7004_timing *timing,
                                         const addi7004_timing_settings *settings) {
    return settings->external_clpob ? timing->pins.clpob
                                    : addi7004_pixel_aged(timing, ADDI7004_AGE_SHOWN)->clpob;
}

static inline bool addi7004_is_blanking(const addi7004_timing *timing,
                                        const addi7004_timing_settings *settings) {
    return !(settings->external_pblk ? timing->pins.pblk
                                     : addi7004_pixel_aged(timing, ADDI7004_AGE_SHOWN)->pblk);
}

#endif

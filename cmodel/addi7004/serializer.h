/* The serializer: sends packets bit by bit, on the grid of 64 ticks a pixel (Q12, Q30). */
#ifndef AFESIM_ADDI7004_SERIALIZER_H
#define AFESIM_ADDI7004_SERIALIZER_H

#include "addi7004/link.h"

enum {
    ADDI7004_HANDOVER_TICK = 3, /* when the serializer learns of a pixel edge */
    ADDI7004_NO_HANDOVER = AFESIM_TICKS_PER_CYCLE,
};

typedef struct addi7004_serializer {
    uint32_t tick;
    uint32_t began;    /* the tick at which the packet being sent had age 0 */
    uint32_t handover; /* the tick that a handover will replace, or ADDI7004_NO_HANDOVER */

    /* A bit for each tick at which these may move. They only spare work. */
    uint64_t packet_ticks;
    uint64_t sample_ticks; /* SHP and SHD */
    uint64_t busy_ticks;   /* either of those, a lane or TCLK */

    uint32_t lanes[ADDI7004_LANES]; /* of the packet being sent */
    addi7004_packet next;
    addi7004_packet current;
    addi7004_packet previous;
    addi7004_packet sent;
} addi7004_serializer;

void afesim_addi7004_serializer_reset(addi7004_serializer *serializer);

/* The rest of a tick in `packet_ticks`. `fixed` is the packet that the last pixel edge fixed. */
void afesim_addi7004_move_packets(addi7004_serializer *serializer, const addi7004_packet *fixed);

static inline uint64_t addi7004_tick_bit(uint32_t tick) {
    return UINT64_C(1) << tick % AFESIM_TICKS_PER_CYCLE;
}

static inline bool addi7004_tick_is_in(uint64_t ticks, uint32_t tick) {
    return (ticks >> tick % AFESIM_TICKS_PER_CYCLE & 1U) != 0;
}

/* A rising edge of clk64. */
static inline void addi7004_serializer_tick(addi7004_serializer *serializer,
                                            const addi7004_packet *fixed) {
    serializer->tick = (serializer->tick + 1U) % AFESIM_TICKS_PER_CYCLE;
    if (addi7004_tick_is_in(serializer->packet_ticks, serializer->tick)) {
        afesim_addi7004_move_packets(serializer, fixed);
    }
}

/* Most ticks move neither the link nor a sample clock. If the next is one, this takes it. */
static inline bool addi7004_serializer_coasts(addi7004_serializer *serializer) {
    const uint32_t tick = (serializer->tick + 1U) % AFESIM_TICKS_PER_CYCLE;
    if (addi7004_tick_is_in(serializer->busy_ticks, tick)) {
        return false;
    }
    serializer->tick = tick;
    return true;
}

/* Call this after the tick that comes with the pixel edge. */
static inline void addi7004_serializer_pixel_edge(addi7004_serializer *serializer) {
    serializer->handover = (serializer->tick + ADDI7004_HANDOVER_TICK) % AFESIM_TICKS_PER_CYCLE;
    serializer->packet_ticks |= addi7004_tick_bit(serializer->handover);
    serializer->busy_ticks |= serializer->packet_ticks;
}

/* Of the packet being sent, in ticks. */
static inline uint32_t addi7004_age(const addi7004_serializer *serializer) {
    return (serializer->tick - serializer->began) % AFESIM_TICKS_PER_CYCLE;
}

/* How many cycles after its own a word begins: -1, 0 or 1. It follows its sample (Q27). */
static inline int32_t addi7004_word_lag(const addi7004_packet_format *format) {
    return (format->first_tick < format->shd_tick) - (format->shd_tick >= ADDI7004_EARLY_SHDLOC);
}

/* The bit of a lane's word that is out at this age: a bit lasts 4 ticks, or 8 in double port. */
static inline uint32_t addi7004_bit_at(const addi7004_packet_format *format, uint32_t age) {
    return 15U - (age % AFESIM_TICKS_PER_CYCLE >> (format->double_port ? 3U : 2U));
}

static inline uint32_t addi7004_tclk_bit_at(const addi7004_packet_format *format, uint32_t age) {
    return addi7004_bit_at(format, age - format->tclk_delay);
}

static inline uint32_t addi7004_dout(const addi7004_serializer *serializer) {
    static const uint32_t pins[ADDI7004_LANES] = {1, 2, 4, 8, 16, 32, 64, 128};
    const uint32_t bit = 1U << addi7004_bit_at(&serializer->sent.format, addi7004_age(serializer));
    uint32_t levels = 0;
    for (size_t lane = 0; lane < ADDI7004_LANES; lane++) {
        levels |= serializer->lanes[lane] & bit ? pins[lane] : 0;
    }
    return levels;
}

static inline uint32_t addi7004_tclk(const addi7004_serializer *serializer) {
    const addi7004_packet_format *const format = &serializer->sent.format;
    const uint32_t bit = addi7004_tclk_bit_at(format, addi7004_age(serializer));
    return (format->tclk_word >> bit & 1U) * format->tclk_on;
}

#endif

/* The ADDI7004's link over a board's wires: each edge takes its lane's flight time, give or take an
 * evenly spread jitter. A receiver takes the lanes at both edges of TCLK0 as it arrives. */
#ifndef AFESIM_SYSTEMC_LVDS_CHANNEL_H
#define AFESIM_SYSTEMC_LVDS_CHANNEL_H

#include "systemc/board.h"

enum {
    LVDS_LANES = 8,
    LVDS_BITS_IN_FLIGHT = 64
};

typedef struct lvds_path {
    uint32_t flight_ps;
    uint32_t jitter_ps; /* the most, either way; below half the shortest pulse */
} lvds_path;

typedef struct lvds_paths {
    lvds_path lanes[LVDS_LANES];
    lvds_path tclk;
} lvds_paths;

/* Set the first two members and zero the rest. */
typedef struct lvds_channel {
    board *board;
    const lvds_paths *paths;

    uint64_t bits;               /* received on each lane */
    uint64_t errors[LVDS_LANES]; /* bits other than the one that left with that TCLK edge */

    uint64_t random;
    uint64_t edges_sent;
    uint32_t sent[LVDS_BITS_IN_FLIGHT];
    uint32_t levels_sent; /* the lanes, then TCLK */
    uint32_t tclk_received;
} lvds_channel;

/* Call it from the board's listener. */
void lvds_channel_update(lvds_channel *channel);

/* Brings the wires low, as a new channel expects them. */
void lvds_channel_close(const lvds_channel *channel);

#endif

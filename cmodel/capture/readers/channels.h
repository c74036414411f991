/* A capture's channels as the readers know them, and the bits of them that are watched. */
#ifndef AFESIM_CAPTURE_READERS_CHANNELS_H
#define AFESIM_CAPTURE_READERS_CHANNELS_H

#include "afesim/capture.h"
#include "base/input_files.h"

enum {
    AFESIM_MAX_PROBES = 16, /* the slots that come in an afesim_change */
    AFESIM_BUS_SLOTS = 32,  /* those of bus n follow from (n + 1) times this */
    AFESIM_MAX_BUSES = 64,
    AFESIM_ASSUMED_SAMPLE_PS = 10000, /* for a capture that has no times */
};

typedef struct afesim_channel {
    const char *name; /* this and the range are as in afesim_channel_info */
    const char *code; /* channels with the same code are one signal; NULL if the format has none */
    uint32_t place;   /* where the format keeps it: a column, or a bit of the sample */
    int32_t left;
    int32_t right;
} afesim_channel;

typedef struct afesim_probe {
    size_t channel;
    uint32_t bit; /* 0 is a bus's rightmost */
} afesim_probe;

/* As in afesim_change. */
typedef struct afesim_bus_levels {
    uint32_t levels;
    uint32_t unknown;
} afesim_bus_levels;

const afesim_channel *afesim_capture_channels(const afesim_capture *capture);

/* How many bits are watched, or -1 once reading has begun and no more can be. */
int32_t afesim_capture_probe_count(const afesim_capture *capture);

/* Watches a bit in a slot that is free, before the first change is read. */
void afesim_capture_probe(afesim_capture *capture, uint32_t slot, afesim_probe probe);

/* In a sampler's file, an x in one of these slots, a bit each, is a break in the record. */
void afesim_capture_set_framing(afesim_capture *capture, uint32_t slots);

static inline uint32_t afesim_bus_slot(size_t bus, uint32_t bit) {
    return (uint32_t)(bus + 1) * AFESIM_BUS_SLOTS + bit;
}

/* The buses as of the last change. A bus that moves makes a change too. */
const afesim_bus_levels *afesim_capture_buses(const afesim_capture *capture);

/* Whether the times are a simulator's own, as far as the file says, and not a sampler's. */
bool afesim_capture_is_exact(const afesim_capture *capture);

/* Adds the file that it is read from, if it has one. */
bool afesim_capture_add_input(const afesim_capture *capture, afesim_input_files *inputs,
                              afesim_error *error);

static inline uint32_t afesim_channel_width(const afesim_channel *channel) {
    const int32_t span = channel->left - channel->right;
    return (uint32_t)(span < 0 ? -span : span) + 1;
}

#endif

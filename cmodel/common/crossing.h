/* The flag crossing and the write crossing of docs/parts/conventions.md. All zero bytes is their
 * reset state. When both clocks rise in one step, call the main clock's side first: it sees the
 * flag as it was before that step. */
#ifndef AFESIM_COMMON_CROSSING_H
#define AFESIM_COMMON_CROSSING_H

#include <stdbool.h>
#include <stdint.h>

enum {
    AFESIM_CROSSING_TAKE_EDGE = 3,
    AFESIM_CROSSING_LAND_EDGE = 4,
};

typedef struct afesim_flag_crossing {
    bool flag;
    bool sample;
    uint8_t changes; /* bit k: the main clock's last edge was edge k + 1 of a change */
} afesim_flag_crossing;

static inline void afesim_flag_flip(afesim_flag_crossing *crossing) {
    crossing->flag = !crossing->flag;
}

/* Whether the main clock's last edge was edge 1, 2, 3 or 4 of a change. */
static inline bool afesim_flag_at_edge(const afesim_flag_crossing *crossing, uint32_t edge) {
    return (crossing->changes >> (edge - 1U) & 1U) != 0;
}

/* An edge of the main clock. True on the edge on which a write would land. */
static inline bool afesim_flag_clock(afesim_flag_crossing *crossing) {
    const uint32_t changed = crossing->flag != crossing->sample;
    const uint32_t kept = (1U << AFESIM_CROSSING_LAND_EDGE) - 1U;
    crossing->changes = (uint8_t)(((uint32_t)crossing->changes << 1U | changed) & kept);
    crossing->sample = crossing->flag;
    return afesim_flag_at_edge(crossing, AFESIM_CROSSING_LAND_EDGE);
}

/* Nothing is on its way, so further edges of the main clock change nothing. */
static inline bool afesim_flag_is_quiet(const afesim_flag_crossing *crossing) {
    return crossing->changes == 0 && crossing->flag == crossing->sample;
}

typedef struct afesim_write {
    uint16_t address;
    uint16_t data;
} afesim_write;

typedef struct afesim_write_crossing {
    afesim_flag_crossing flag;
    afesim_write held;
    afesim_write taken;
} afesim_write_crossing;

/* The serial clock's side, at a word's last bit. */
static inline void afesim_write_send(afesim_write_crossing *crossing, uint16_t address,
                                     uint16_t data) {
    crossing->held = (afesim_write){address, data};
    afesim_flag_flip(&crossing->flag);
}

/* An edge of the main clock. True if a word lands on it; only then is `landing` set. */
static inline bool afesim_write_clock(afesim_write_crossing *crossing, afesim_write *landing) {
    const bool lands = afesim_flag_clock(&crossing->flag);
    if (lands) {
        *landing = crossing->taken;
    }
    if (afesim_flag_at_edge(&crossing->flag, AFESIM_CROSSING_TAKE_EDGE)) {
        crossing->taken = crossing->held;
    }
    return lands;
}

#endif

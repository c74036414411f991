/* Finds the edges in a pin's levels. */
#ifndef AFESIM_COMMON_EDGE_H
#define AFESIM_COMMON_EDGE_H

#include <stdbool.h>

typedef enum afesim_edge {
    AFESIM_EDGE_NONE,
    AFESIM_EDGE_RISING,
    AFESIM_EDGE_FALLING,
} afesim_edge;

/* Moves the remembered level `last` to `now`, and says what edge that makes. */
static inline afesim_edge afesim_edge_to(bool *last, bool now) {
    if (*last == now) {
        return AFESIM_EDGE_NONE;
    }
    *last = now;
    return now ? AFESIM_EDGE_RISING : AFESIM_EDGE_FALLING;
}

#endif

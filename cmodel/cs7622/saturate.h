/* Every result in the CS7622 stops at the ends of its range (C4). */
#ifndef AFESIM_CS7622_SATURATE_H
#define AFESIM_CS7622_SATURATE_H

#include <stdint.h>

static inline int32_t afesim_cs7622_saturate(int32_t value, int32_t lowest, int32_t highest) {
    if (value < lowest) {
        return lowest;
    }
    return value > highest ? highest : value;
}

#endif

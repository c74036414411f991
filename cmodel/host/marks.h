/* What travels beside a sample while a parallel part converts it. */
#ifndef AFESIM_HOST_MARKS_H
#define AFESIM_HOST_MARKS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    AFESIM_MARKS_KEPT = 32
};

typedef struct afesim_marks {
    bool active;
    bool frame_start;
    bool line_end;
    uint8_t colour;
} afesim_marks;

typedef struct afesim_mark_delay {
    afesim_marks ring[AFESIM_MARKS_KEPT];
    uint32_t newest;
} afesim_mark_delay;

/* Takes `marks`, and gives those taken `age` calls ago. */
static inline afesim_marks afesim_marks_due(afesim_mark_delay *delay, afesim_marks marks,
                                            uint32_t age) {
    delay->ring[++delay->newest % AFESIM_MARKS_KEPT] = marks;
    return delay->ring[(delay->newest - age) % AFESIM_MARKS_KEPT];
}

#endif

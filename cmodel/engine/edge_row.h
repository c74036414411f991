/* Steps that each move one clock and nothing else, which is nearly all of them at tick level. The
 * engine hands such a row to a design's adaptor, whose loop needs no call to drive and compare. */
#ifndef AFESIM_ENGINE_EDGE_ROW_H
#define AFESIM_ENGINE_EDGE_ROW_H

#include <stddef.h>
#include <stdint.h>

typedef struct afesim_edge {
    uint8_t input;
    uint8_t level;
} afesim_edge;

typedef struct afesim_edge_row {
    const afesim_edge *edges;
    size_t count;
    void (*step_model)(void *state, const uint32_t *inputs, uint32_t *outputs);
    void *model_state;
    uint32_t *inputs;
    uint32_t *outputs;
} afesim_edge_row;

#endif

/* A Verilated module as C sees it. `afesim_adapt` in sim.mk builds one from a top and its two lists
 * of pins; arrays of pins are in the order of those lists. */
#ifndef AFESIM_LOCKSTEP_RTL_H
#define AFESIM_LOCKSTEP_RTL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "afesim/linkage.h"

AFESIM_BEGIN_C

typedef struct afesim_rtl afesim_rtl;
struct afesim_edge_row;

/* A variable inside the simulation: a little-endian number of `size` bytes. */
typedef struct afesim_rtl_variable {
    void *data; /* NULL if there is no such variable */
    size_t size;
} afesim_rtl_variable;

typedef struct afesim_rtl_design {
    const char *name; /* of the top module */

    /* Powers up with the pins at `inputs`, and every register at a value that `seed` picks. An
     * input port that the list leaves out is 0. */
    afesim_rtl *(*create)(uint64_t seed, const uint32_t *inputs);

    /* Also closes the trace. */
    void (*destroy)(afesim_rtl *rtl);

    /* Sets the inputs, evaluates, and gets the outputs. */
    void (*step)(afesim_rtl *rtl, const uint32_t *inputs, uint32_t *outputs);

    /* The same, but only says whether the outputs are `expected`. */
    bool (*step_matches)(afesim_rtl *rtl, const uint32_t *inputs, const uint32_t *expected);

    /* The same again, for a step in which only inputs of the role CLOCK have moved. */
    bool (*clock_matches)(afesim_rtl *rtl, const uint32_t *inputs, const uint32_t *expected);

    void (*read)(const afesim_rtl *rtl, uint32_t *outputs);

    /* Begins an FST file, at any time but only once. */
    bool (*trace_open)(afesim_rtl *rtl, const char *path);

    /* Records the signals as the last step left them. Times must grow. */
    void (*trace_dump)(afesim_rtl *rtl, uint64_t time_ps);

    /* A public variable of an instance in the top, such as a probe, or with "" of the top itself;
     * with no `instance`, an input port, which is how to drive one that the list leaves out. */
    afesim_rtl_variable (*variable)(afesim_rtl *rtl, const char *instance, const char *name);

    /* Only evaluates, with the ports as the last step or a write to a `variable` left them. */
    void (*evaluate)(afesim_rtl *rtl);

    struct afesim_rtl_design *next; /* the registry's */

    /* For each edge in turn, steps the model and does what `clock_matches` does. Stops after the
     * first mismatch, and gives how many steps matched. May be NULL. */
    size_t (*row_matches)(afesim_rtl *rtl, const struct afesim_edge_row *row);
} afesim_rtl_design;

/* Each adaptor that is linked in registers itself before main. */
void afesim_rtl_register(afesim_rtl_design *design);

/* NULL if this program was linked without that module. */
const afesim_rtl_design *afesim_rtl_find(const char *name);

AFESIM_END_C

#endif

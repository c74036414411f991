/* All of the CS7622 that a software reset resets, and the order in which its blocks act on a
 * falling CK_DATA edge. */
#ifndef AFESIM_CS7622_CORE_H
#define AFESIM_CS7622_CORE_H

#include <stdint.h>

#include "common/crossing.h"
#include "common/register_file.h"
#include "cs7622/black_loop.h"
#include "cs7622/calibration.h"
#include "cs7622/data_path.h"

typedef struct afesim_cs7622_core {
    uint8_t reset_edges; /* of a software reset, so far */
    afesim_cs7622_data_path path;
    afesim_cs7622_black_loop loop;
    afesim_cs7622_calibration calibration;
    afesim_register_file registers; /* nothing waits in this part: only `in_force` counts */
} afesim_cs7622_core;

/* `registers` must have been given its table. */
void afesim_cs7622_core_reset(afesim_cs7622_core *core);

/* `word` is the word that lands on this edge, or NULL. */
void afesim_cs7622_core_clock(afesim_cs7622_core *core, afesim_cs7622_sample pins,
                              const afesim_write *word);

#endif

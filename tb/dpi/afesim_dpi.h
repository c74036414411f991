/* A part's C model as DPI-C sees it; afesim_dpi.sv imports these. They need nothing of the
 * simulator. Those that give text give "" when all is well, and otherwise what is wrong. */
#ifndef AFESIM_DPI_H
#define AFESIM_DPI_H

#include <stdint.h>

#include "afesim/linkage.h"

AFESIM_BEGIN_C

/* Powers a module up with its pins idle. On failure `*model` is NULL. */
const char *afesim_dpi_open(const char *module, void **model);
void afesim_dpi_close(void *model);

/* The level reaches the model at the next step. */
const char *afesim_dpi_stage(void *model, const char *pin, uint32_t level);
void afesim_dpi_step(void *model);

const char *afesim_dpi_get(void *model, const char *pin, uint32_t *level);
const char *afesim_dpi_peek(void *model, const char *field, uint32_t *value);

AFESIM_END_C

#endif

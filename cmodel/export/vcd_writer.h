/* The lines of a VCD file, in picoseconds. Signals are numbered from 0. */
#ifndef AFESIM_EXPORT_VCD_WRITER_H
#define AFESIM_EXPORT_VCD_WRITER_H

#include <stdio.h>

#include "capture/readers/channels.h"

/* Opens the scope as well. */
void afesim_vcd_begin(FILE *out, const char *scope);
void afesim_vcd_declare(FILE *out, const char *name, uint32_t width, size_t signal);
void afesim_vcd_put(FILE *out, afesim_bus_levels value, uint32_t width, size_t signal);

#endif

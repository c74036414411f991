/* Writes the GTKWave save file that goes with a trace. */
#ifndef AFESIM_LOCKSTEP_VIEW_H
#define AFESIM_LOCKSTEP_VIEW_H

#include "lockstep/trace.h"

/* The verdict's rows, with the marker and the zoom on the failure, and then the module's saved view
 * from the folder `views`. A module that has none gets a row for each pin. */
bool afesim_view_write(const char *path, const char *views, const afesim_module *module,
                       const afesim_trace_span *span, afesim_error *error);

#endif

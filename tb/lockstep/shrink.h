/* Makes a short scenario from a random one that has shown a mismatch. */
#ifndef AFESIM_LOCKSTEP_SHRINK_H
#define AFESIM_LOCKSTEP_SHRINK_H

#include "lockstep/test_run.h"

/* Writes OUTPUT/random/PART/random_SEED_short.scn and says so in the result. That file makes the
 * same output of the same module differ first, and is valid to its end, so it passes once the fault
 * is mended. A request to stop ends the search with the shortest so far. */
void afesim_shrink(const afesim_test *test, const char *output, afesim_result *result);

#endif

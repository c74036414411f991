/* The text of options such as --pins and --set: KEY=VALUE,... */
#ifndef AFESIM_BASE_PAIR_LIST_H
#define AFESIM_BASE_PAIR_LIST_H

#include <stdbool.h>

#include "afesim/error.h"

#define AFESIM_PINS_USAGE "--pins takes PIN=CHANNEL"

/* `key` and `typed`, its value, are trimmed, and last only for the call. */
typedef bool afesim_pair_taker(void *context, const char *key, char *typed, afesim_error *error);

/* Hands each pair to `take`, up to the first that is refused or malformed. The error for a
 * malformed one begins with `usage`. */
bool afesim_take_pairs(const char *list, const char *usage, afesim_pair_taker *take, void *context,
                       afesim_error *error);

#endif

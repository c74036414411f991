#include "base/pair_list.h"

#include <stdlib.h>
#include <string.h>

#include "base/spelling.h"

static bool take_item(char *item, const char *usage, afesim_pair_taker *take, void *context,
                      afesim_error *error) {
    char *const sign = strchr(item, '=');
    if (sign == NULL) {
        return afesim_fail(error, "%s,..., not '%.80s'", usage, item);
    }
    *sign = '\0';
    return take(context, afesim_trim(item), afesim_trim(sign + 1), error);
}

bool afesim_take_pairs(const char *list, const char *usage, afesim_pair_taker *take, void *context,
                       afesim_error *error) {
    char *const copy = strdup(list);
    bool fine = copy != NULL || afesim_fail(error, "out of memory");
    char *rest = NULL;
    for (char *item = fine ? strtok_r(copy, ",", &rest) : NULL; fine && item != NULL;
         item = strtok_r(NULL, ",", &rest)) {
        fine = take_item(item, usage, take, context, error);
    }
    free(copy);
    return fine;
}

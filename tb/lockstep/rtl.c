#include "lockstep/rtl.h"

#include <string.h>

static afesim_rtl_design *designs;

void afesim_rtl_register(afesim_rtl_design *design) {
    design->next = designs;
    designs = design;
}

const afesim_rtl_design *afesim_rtl_find(const char *name) {
    const afesim_rtl_design *design = designs;
    while (design != NULL && strcmp(design->name, name) != 0) {
        design = design->next;
    }
    return design;
}

/* What each output is showing, in words, for failure messages. */
#ifndef AFESIM_ADDI7004_EXPLAIN_H
#define AFESIM_ADDI7004_EXPLAIN_H

#include "addi7004/core.h"

void afesim_addi7004_explain_core(const void *state, size_t output, uint8_t bit, afesim_note *note);
void afesim_addi7004_explain_whole(const void *state, size_t output, uint8_t bit,
                                   afesim_note *note);

#endif

/* Text that grows in a fixed buffer: cut when that is full, and always safe to print. */
#ifndef AFESIM_LOCKSTEP_TEXT_H
#define AFESIM_LOCKSTEP_TEXT_H

#include "afesim/linkage.h"

enum {
    AFESIM_TEXT_SIZE = 8192
};

typedef struct afesim_text {
    char bytes[AFESIM_TEXT_SIZE];
} afesim_text;

/* Control characters become '?', except a newline that ends `format`. */
void afesim_text_add(afesim_text *text, const char *format, ...) AFESIM_PRINTF(2, 3);

/* Adds one word for a shell, in quotes if it needs them. */
void afesim_text_add_word(afesim_text *text, const char *word);

#endif

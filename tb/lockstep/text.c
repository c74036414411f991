#include "lockstep/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "afesim/error.h"

void afesim_text_add(afesim_text *text, const char *format, ...) {
    char piece[AFESIM_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);

    afesim_error safe;
    (void)afesim_fail(&safe, "%s", piece);
    if (format[strlen(format) - 1] == '\n') {
        safe.message[strlen(safe.message) - 1] = '\n';
    }
    const size_t used = strlen(text->bytes);
    (void)snprintf(text->bytes + used, sizeof text->bytes - used, "%s", safe.message);
}

void afesim_text_add_word(afesim_text *text, const char *word) {
    const char *const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    if (word[strspn(word, plain)] == '\0') {
        afesim_text_add(text, "%s", word);
        return;
    }
    afesim_text_add(text, "'");
    for (size_t run = strcspn(word, "'"); word[run] != '\0'; run = strcspn(word, "'")) {
        afesim_text_add(text, "%.*s'\\''", (int)run, word);
        word += run + 1;
    }
    afesim_text_add(text, "%s'", word);
}

/* A part's registers, each with a written value and a value in force. Plain bytes, so it can be
 * part of a model's state. Read a field with afesim_field_get(file->in_force, FIELD). Strobes are
 * stored like any other bit: the part clears them. */
#ifndef AFESIM_COMMON_REGISTER_FILE_H
#define AFESIM_COMMON_REGISTER_FILE_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/registers.h"

typedef struct afesim_register_file {
    uint16_t in_force[AFESIM_ADDRESS_COUNT];
    uint16_t written[AFESIM_ADDRESS_COUNT];
    uint16_t reset[AFESIM_ADDRESS_COUNT];
    uint16_t writable[AFESIM_ADDRESS_COUNT];
} afesim_register_file;

/* Reads the table and resets. */
void afesim_register_file_init(afesim_register_file *file, const afesim_register_map *map);

/* Returns both values of every register to reset. */
void afesim_register_file_reset(afesim_register_file *file);

/* Sets the written value, and unless the word `waits` also the value in force. Bits and addresses
 * that the table lacks or marks read-only are not stored. */
void afesim_register_file_write(afesim_register_file *file, uint32_t address, uint16_t data,
                                bool waits);

/* Puts every written value in force. True if that changed anything. */
bool afesim_register_file_update(afesim_register_file *file);

/* These give 0 for an undefined address. */
static inline uint16_t afesim_register_in_force(const afesim_register_file *file,
                                                uint32_t address) {
    return address < AFESIM_ADDRESS_COUNT ? file->in_force[address] : 0;
}

static inline uint16_t afesim_register_written(const afesim_register_file *file, uint32_t address) {
    return address < AFESIM_ADDRESS_COUNT ? file->written[address] : 0;
}

#endif

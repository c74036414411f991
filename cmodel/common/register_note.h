/* Names a register bit in a model's note. */
#ifndef AFESIM_COMMON_REGISTER_NOTE_H
#define AFESIM_COMMON_REGISTER_NOTE_H

#include <stdint.h>

#include "afesim/part.h"

/* Sets the note's meaning to, for example, "VGAGAIN in register 0x03". */
void afesim_note_register(afesim_note *note, const afesim_register_map *map, uint32_t address,
                          uint8_t bit);

/* The same for the field that an output follows: "follows DOUT_OFF in register 0x01". */
void afesim_note_follows(afesim_note *note, const afesim_register_map *map, afesim_field_id field);

#endif

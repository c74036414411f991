#include "common/register_note.h"

#include <stdio.h>

static const char *name_of_bit(const afesim_register_map *map, uint32_t address, uint32_t bit) {
    for (size_t i = 0; i < map->field_count; i++) {
        const afesim_field_id id = map->fields[i].id;
        if (afesim_field_address(id) == address && afesim_field_lsb(id) <= bit &&
            bit <= afesim_field_msb(id)) {
            return map->fields[i].name;
        }
    }
    return "an undefined bit";
}

void afesim_note_register(afesim_note *note, const afesim_register_map *map, uint32_t address,
                          uint8_t bit) {
    (void)snprintf(note->meaning, sizeof note->meaning, "%s in register 0x%02x",
                   name_of_bit(map, address, bit), (unsigned)address);
}

void afesim_note_follows(afesim_note *note, const afesim_register_map *map, afesim_field_id field) {
    const uint16_t address = afesim_field_address(field);
    (void)snprintf(note->meaning, sizeof note->meaning, "follows %s in register 0x%02x",
                   name_of_bit(map, address, afesim_field_lsb(field)), address);
}

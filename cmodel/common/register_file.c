#include "common/register_file.h"

#include <string.h>

void afesim_register_file_init(afesim_register_file *file, const afesim_register_map *map) {
    memset(file, 0, sizeof *file);
    for (size_t i = 0; i < map->field_count; i++) {
        const uint16_t address = afesim_field_address(map->fields[i].id);
        file->reset[address] = afesim_register_reset(map, address);
        file->writable[address] = afesim_register_writable_bits(map, address);
    }
    afesim_register_file_reset(file);
}

void afesim_register_file_reset(afesim_register_file *file) {
    memcpy(file->written, file->reset, sizeof file->written);
    memcpy(file->in_force, file->reset, sizeof file->in_force);
}

void afesim_register_file_write(afesim_register_file *file, uint32_t address, uint16_t data,
                                bool waits) {
    if (address >= AFESIM_ADDRESS_COUNT) {
        return;
    }
    const uint32_t writable = file->writable[address];
    file->written[address] = (uint16_t)((data & writable) | (file->written[address] & ~writable));
    if (!waits) {
        file->in_force[address] = file->written[address];
    }
}

bool afesim_register_file_update(afesim_register_file *file) {
    const bool changes = memcmp(file->in_force, file->written, sizeof file->in_force) != 0;
    memcpy(file->in_force, file->written, sizeof file->in_force);
    return changes;
}

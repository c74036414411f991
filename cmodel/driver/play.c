/* Plays an init table. */
#include "driver/core.h"

static bool is_playable(const afesim_serial_format *format, uint32_t entry) {
    const afesim_entry_kind kind = afesim_entry_kind_of(entry);
    if (kind != AFESIM_ENTRY_WRITE && kind != AFESIM_ENTRY_WRITE_MORE) {
        return kind == AFESIM_ENTRY_WAIT;
    }
    return (uint32_t)afesim_entry_address(entry) >> format->address_bits == 0 &&
           (uint32_t)afesim_entry_data(entry) >> format->word_bits == 0;
}

static bool is_whole(const afesim_driver_part *part, const uint32_t *table, size_t count) {
    if (table == NULL || count < 2 || table[0] != afesim_header_entry(part->table_part)) {
        return false;
    }
    size_t next = 1;
    while (next < count && is_playable(&part->format, table[next])) {
        next++;
    }
    return next == count - 1 && table[next] == afesim_entry(AFESIM_ENTRY_END, 0);
}

afesim_result afesim_driver_play(afesim_driver *driver, const uint32_t *table, size_t count) {
    afesim_result result = is_whole(driver->part, table, count) ? AFESIM_DONE : AFESIM_BAD_ARGUMENT;
    for (size_t i = 1; i + 1 < count && result == AFESIM_DONE; i++) {
        if (afesim_entry_kind_of(table[i]) == AFESIM_ENTRY_WAIT) {
            afesim_driver_wait(driver, afesim_entry_operand(table[i]));
        } else {
            result = afesim_driver_send(driver, afesim_entry_address(table[i]),
                                        afesim_entry_data(table[i]));
        }
    }
    return result;
}

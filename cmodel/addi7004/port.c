#include "addi7004/port.h"

/* Table 26: the register that says, a bit an address, whether a row of 16 acts at once. */
static const afesim_field_id update_controls[] = {
    [0x0] = ADDI7004_AFE_UPDT_SCK0,  [0x1] = ADDI7004_AFE_UPDT_SCK1,
    [0x3] = ADDI7004_MISC_UPDT_SCK,  [0x9] = ADDI7004_TGCORE_UPDT_SCK,
    [0xA] = ADDI7004_LVDS_UPDT_SCK0, [0xB] = ADDI7004_LVDS_UPDT_SCK1,
    [0xC] = ADDI7004_LVDS_UPDT_SCK2,
};

/* Q18 */
static bool waits_for_vd(const uint16_t *registers, uint16_t address) {
    if (address >= 0x50 && address <= 0x8F) {
        return afesim_field_get(registers, ADDI7004_CLPOB_UPDT_SCK) == 0;
    }
    const uint32_t row = address / 16U;
    if (row >= AFESIM_COUNT(update_controls) || update_controls[row] == 0) {
        return false;
    }
    return (afesim_field_get(registers, update_controls[row]) & 1U << (address % 16U)) == 0;
}

void afesim_addi7004_port_reset(addi7004_port *port) {
    afesim_serial_receiver_clear(&port->receiver);
    port->crossing = (afesim_write_crossing){0};
    afesim_register_file_reset(&port->registers);
}

void afesim_addi7004_port_sck(addi7004_port *port, bool sdata) {
    static const afesim_serial_format format = ADDI7004_SERIAL_FORMAT;
    if (afesim_serial_receive(&port->receiver, &format, sdata) == AFESIM_SERIAL_WORD) {
        afesim_write_send(&port->crossing, port->receiver.address, port->receiver.word);
    }
}

bool afesim_addi7004_port_cli(addi7004_port *port, bool update) {
    afesim_register_file *const registers = &port->registers;
    afesim_write word = {0};
    const bool lands = afesim_write_clock(&port->crossing, &word);
    if (afesim_field_get(registers->in_force, ADDI7004_SW_RESET) != 0) {
        afesim_register_file_reset(registers); /* Q26 */
        return true;
    }

    /* Q25: the update comes first, so a word that waits just misses it. */
    const bool updated = update && afesim_register_file_update(registers);
    if (lands) {
        const bool waits = waits_for_vd(registers->in_force, word.address);
        afesim_register_file_write(registers, word.address, word.data, waits);
    }
    return updated || lands;
}

#include "addi7100/control.h"

#include "addi7100/names.h"

void afesim_addi7100_control_receive(afesim_addi7100_control *control, bool bit) {
    static const afesim_serial_format format = ADDI7100_SERIAL_FORMAT;
    if (afesim_serial_receive(&control->frame, &format, bit) == AFESIM_SERIAL_WORD) {
        afesim_write_send(&control->writes, control->frame.address, control->frame.word);
    }
}

/* True two edges after the one that first saw VD at its active level (S8). */
static bool update_is_due(afesim_addi7100_control *control, const uint16_t *in_force, bool vd) {
    const bool active = afesim_field_get(in_force, ADDI7100_VD_POL);
    const bool due = control->vd[1] == active && control->vd[2] != active;
    control->vd[2] = control->vd[1];
    control->vd[1] = control->vd[0];
    control->vd[0] = vd;
    return due;
}

static bool waits_for_vd(const uint16_t *in_force, uint32_t address) {
    const uint32_t first = afesim_field_address(ADDI7100_CDSGAIN);
    const uint32_t last = afesim_field_address(ADDI7100_CLAMPLEVEL);
    const uint32_t waiting = afesim_field_get(in_force, ADDI7100_REG_UPDATE);
    return address >= first && address <= last && (waiting >> (address - first) & 1U) != 0;
}

bool afesim_addi7100_control_clock(afesim_addi7100_control *control,
                                   afesim_register_file *registers, bool vd) {
    afesim_write word = {0};
    const bool lands = afesim_write_clock(&control->writes, &word);
    const bool updates = update_is_due(control, registers->in_force, vd);

    if (afesim_field_get(registers->in_force, ADDI7100_SW_RST)) {
        afesim_register_file_reset(registers);
        return true;
    }
    if (updates) {
        (void)afesim_register_file_update(registers);
    }
    if (lands) {
        afesim_register_file_write(registers, word.address, word.data,
                                   waits_for_vd(registers->in_force, word.address));
    }
    return updates || lands;
}

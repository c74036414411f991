/* The ADDI7100's analog half. */
#include "addi7100/names.h"
#include "common/cds_chain.h"

/* Table 3, as S30 and S33 read it. */
static const afesim_chain_design design = {
    .cds = {{-2.95, 1.4}, {0, 1.0}, {3.25, 0.7}, {5.7, 0.5}},
    .vga_db = 5.4,
    .vga_db_per_code = 0.0358,
    .noise = 0.746,
    .noise_vga_code = 15,
    .min_black_volts = -0.1,
    .max_black_volts = 0.2,
    .max_code = 4095,
    .clamp_lag = 2,
};

static afesim_chain_settings settings_of(const afesim_steering *steering) {
    return (afesim_chain_settings){
        .clamp_level = afesim_in_force(steering, ADDI7100_CLAMPLEVEL) / 4.0,
        .cds_gain = afesim_in_force(steering, ADDI7100_CDSGAIN) % AFESIM_CDS_GAINS,
        .vga_gain = afesim_in_force(steering, ADDI7100_VGAGAIN),
        .powered = afesim_in_force(steering, ADDI7100_STANDBY) == 0,
        .loop_on = afesim_in_force(steering, ADDI7100_CLAMP_EN),
        .fast_clamp = afesim_in_force(steering, ADDI7100_FASTCLAMP),
        .fast_update = afesim_in_force(steering, ADDI7100_FASTUPDATE)};
}

static void convert(void *state, const afesim_steering *steering, const afesim_volts *volts,
                    uint32_t *inputs) {
    const afesim_chain_settings settings = settings_of(steering);
    inputs[ADDI7100_IN_ADC] =
        afesim_chain_convert(state, &design, &settings, volts->reference - volts->data,
                             steering->outputs[ADDI7100_OUT_CLAMPING]);
}

static afesim_analog_transfer transfer(const void *state, const afesim_steering *steering,
                                       uint8_t channel) {
    (void)channel;
    const afesim_chain_settings settings = settings_of(steering);
    return afesim_chain_transfer(state, &design, &settings);
}

const afesim_analog_model afesim_addi7100_analog = {sizeof(afesim_chain), 1, afesim_chain_reset,
                                                    convert, transfer};

afesim_quantity_of afesim_addi7100_quantity;
afesim_quantity afesim_addi7100_quantity(afesim_field_id field, const uint16_t *registers) {
    const uint16_t code = afesim_field_get(registers, field);
    if (field == ADDI7100_VGAGAIN) {
        return (afesim_quantity){afesim_chain_vga_db(&design, code), "dB"};
    }
    return (afesim_quantity){code / 4.0, field == ADDI7100_CLAMPLEVEL ? "LSB" : NULL};
}

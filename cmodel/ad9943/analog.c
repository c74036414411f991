/* The AD9943's analog half. Its CDS has one gain and its clamp one speed. */
#include "ad9943/names.h"
#include "common/cds_chain.h"

/* System Specifications, as S6, S32 and S33 read them. */
static const afesim_chain_design design = {
    .cds = {{0, 1.0}},
    .vga_db = 5.3,
    .vga_db_per_code = 0.035,
    .noise = 0.295,
    .noise_vga_code = 20,
    .min_black_volts = -0.1,
    .max_black_volts = 0.1,
    .max_code = 1023,
    .clamp_lag = 2,
};

static afesim_chain_settings settings_of(const afesim_steering *steering) {
    return (afesim_chain_settings){.clamp_level =
                                       afesim_in_force(steering, AD9943_CLAMPLEVEL) / 4.0,
                                   .vga_gain = afesim_in_force(steering, AD9943_VGAGAIN),
                                   .powered = afesim_in_force(steering, AD9943_POWER_DOWN) == 0,
                                   .loop_on = afesim_in_force(steering, AD9943_CLAMP_DISABLE) == 0};
}

static void convert(void *state, const afesim_steering *steering, const afesim_volts *volts,
                    uint32_t *inputs) {
    const afesim_chain_settings settings = settings_of(steering);
    inputs[AD9943_IN_ADC] =
        afesim_chain_convert(state, &design, &settings, volts->reference - volts->data,
                             steering->outputs[AD9943_OUT_CLAMPING]);
}

static afesim_analog_transfer transfer(const void *state, const afesim_steering *steering,
                                       uint8_t channel) {
    (void)channel;
    const afesim_chain_settings settings = settings_of(steering);
    return afesim_chain_transfer(state, &design, &settings);
}

const afesim_analog_model afesim_ad9943_analog = {sizeof(afesim_chain), 1, afesim_chain_reset,
                                                  convert, transfer};

afesim_quantity_of afesim_ad9943_quantity;
afesim_quantity afesim_ad9943_quantity(afesim_field_id field, const uint16_t *registers) {
    const uint16_t code = afesim_field_get(registers, field);
    if (field == AD9943_VGAGAIN) {
        return (afesim_quantity){afesim_chain_vga_db(&design, code), "dB"};
    }
    return (afesim_quantity){code / 4.0, field == AD9943_CLAMPLEVEL ? "LSB" : NULL};
}

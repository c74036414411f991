#include "addi7004/settings.h"

#include "afesim/parts/addi7004.h"

static const afesim_field_id standby_fields[ADDI7004_CHANNELS] = {
    ADDI7004_STANDBY_A, ADDI7004_STANDBY_B, ADDI7004_STANDBY_C, ADDI7004_STANDBY_D};

static bool is_set(const uint16_t *registers, afesim_field_id field) {
    return afesim_field_get(registers, field) != 0;
}

static uint8_t get_byte(const uint16_t *registers, afesim_field_id field) {
    return (uint8_t)afesim_field_get(registers, field);
}

static bool get_bit(const uint16_t *registers, afesim_field_id field, uint32_t bit) {
    return (afesim_field_get(registers, field) & 1U << bit) != 0;
}

/* The like field, so many addresses further on. */
static uint16_t get_after(const uint16_t *registers, afesim_field_id field, uint32_t addresses) {
    return afesim_field_get(registers + addresses, field);
}

/* A row of one-bit fields that begins with this one. */
static uint8_t get_flags(const uint16_t *registers, afesim_field_id first, uint32_t count) {
    const uint32_t word = registers[afesim_field_address(first)];
    return (uint8_t)(word >> afesim_field_lsb(first) & ((1U << count) - 1U));
}

/* Q24 */
static bool is_running(const uint16_t *registers) {
    bool powered = false;
    for (uint32_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        powered = powered || afesim_field_get(registers, standby_fields[channel]) < 2;
    }
    return powered && is_set(registers, ADDI7004_TGCORE_RSTB);
}

static void decode_clpob(addi7004_timing_settings *timing, const uint16_t *registers) {
    for (uint32_t region = 0; region < ADDI7004_REGIONS - 1; region++) {
        timing->region_ends[region] = get_after(registers, ADDI7004_RCP0, region);
    }
    for (uint32_t region = 0; region < ADDI7004_REGIONS; region++) {
        addi7004_pulse_shape *const shape = &timing->clpob[region];
        shape->start_level = get_bit(registers, ADDI7004_INT_CLPOB_POL, region);
        for (uint32_t k = 0; k < ADDI7004_TOGGLES; k++) {
            const uint16_t position =
                get_after(registers, ADDI7004_CLPOB_TOG1_REG0, ADDI7004_TOGGLES * region + k);
            shape->toggles[k] = position == 0 ? ADDI7004_NEVER : position; /* Q6 */
        }
    }
}

static void decode_pblk(addi7004_timing_settings *timing, const uint16_t *registers) {
    const uint32_t pattern = afesim_field_get(registers, ADDI7004_PBLKPAT);
    timing->pblk.start_level = get_bit(registers, ADDI7004_INT_PBLK_POL, 0);
    for (uint32_t k = 0; k < ADDI7004_TOGGLES; k++) {
        timing->pblk.toggles[k] =
            get_after(registers, ADDI7004_PBLK0_TOG1, ADDI7004_TOGGLES * pattern + k);
    }
    for (uint32_t mask = 0; mask < ADDI7004_MASKS; mask++) {
        timing->masks[mask] = (addi7004_mask){
            .start = get_after(registers, ADDI7004_PBLKMASK_START1, 2 * mask),
            .end = get_after(registers, ADDI7004_PBLKMASK_END1, 2 * mask),
            .level = get_bit(registers, ADDI7004_INT_PBLK_POL, mask + 1),
        };
        if (timing->masks[mask].start < timing->masks[mask].end) {
            timing->mask_count = (uint8_t)(mask + 1);
        }
    }
}

static addi7004_timing_settings decode_timing(const uint16_t *registers) {
    addi7004_timing_settings timing = {
        .running = is_running(registers),
        .invert_hd = is_set(registers, ADDI7004_POL_HD),
        .invert_vd = is_set(registers, ADDI7004_POL_VD),
        .late_sample = afesim_field_get(registers, ADDI7004_SHPLOC) >= ADDI7004_LATE_SHPLOC,
        .updates_allowed = !is_set(registers, ADDI7004_PREVENTUPDATE),
        .update_line = afesim_field_get(registers, ADDI7004_VDUPDATE),
        .external_clpob = is_set(registers, ADDI7004_EXT_CLPOB),
        .external_pblk = is_set(registers, ADDI7004_EXT_PBLK),
        .hit_position = is_set(registers, ADDI7004_SYNC_CW_EN)
                            ? afesim_field_get(registers, ADDI7004_SYNC_START_LOC)
                            : ADDI7004_NEVER,
        .rising_triggers = get_byte(registers, ADDI7004_SYNC_RISING_EN),
        .falling_triggers = get_byte(registers, ADDI7004_SYNC_FALLING_EN),
    };
    decode_clpob(&timing, registers);
    decode_pblk(&timing, registers);
    return timing;
}

/* Q21: the lowest type bit that is set decides. */
static addi7004_test_kind decode_test_kind(const uint16_t *registers, uint32_t channel) {
    static const addi7004_test_kind by_type_bit[] = {ADDI7004_PATTERN_PRBS, ADDI7004_PATTERN_SHIFT,
                                                     ADDI7004_PATTERN_RAMP};
    if (get_after(registers, ADDI7004_LVDS_TEST_EN_A, 2 * channel) != 1) {
        return ADDI7004_PATTERN_OFF;
    }
    const uint32_t type = get_after(registers, ADDI7004_LVDS_TEST_TYPE_A, 2 * channel);
    for (uint32_t bit = 0; bit < AFESIM_COUNT(by_type_bit); bit++) {
        if (type >> bit & 1U) {
            return by_type_bit[bit];
        }
    }
    return ADDI7004_PATTERN_FIXED;
}

static addi7004_data_settings decode_data(const uint16_t *registers) {
    addi7004_data_settings data = {
        .lowest_code = is_set(registers, ADDI7004_CLIP_ZS) ? 1 : 0,
        .highest_code =
            is_set(registers, ADDI7004_CLIP_FS) ? ADDI7004_FULL_SCALE - 1 : ADDI7004_FULL_SCALE,
        .scale = is_set(registers, ADDI7004_ZEROMSB) ? 1 : 4,
    };
    for (uint32_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        if (is_set(registers, ADDI7004_PBLK_LVL)) {
            data.blank_levels[channel] = get_after(registers, ADDI7004_CLAMPLEVEL_A, channel);
        }
        data.test_kinds[channel] = decode_test_kind(registers, channel);
        data.test_patterns[channel] = get_after(registers, ADDI7004_TEST_PATTERN_A, 2 * channel);
        if (data.test_kinds[channel] != ADDI7004_PATTERN_OFF) {
            data.tested |= (uint8_t)(1U << channel);
        }
    }
    return data;
}

static addi7004_sequence_settings decode_sequence(const uint16_t *registers) {
    const uint8_t sync_words = get_byte(registers, ADDI7004_NUM_SYNC_WORD);
    addi7004_sequence_settings sequence = {
        .shape.sync_words = sync_words,
        .shape.length = (uint8_t)(sync_words + get_byte(registers, ADDI7004_CTRL_WORD_EN)),
        .shape.ends_before_hit = is_set(registers, ADDI7004_SYNC_ALIGN),
    };
    for (uint32_t k = 0; k < ADDI7004_SYNC_WORDS; k++) {
        sequence.sync_words[k] = get_after(registers, ADDI7004_SYNC_WORD0, k);
    }
    return sequence;
}

/* Q13, Table 19 */
static uint8_t decode_lanes_on(const uint16_t *registers) {
    static const uint8_t used_by_tx_ctrl[] = {0x55, 0xFF, 0xAA, 0xFF};
    if (!is_running(registers) || !is_set(registers, ADDI7004_OUT_CONTROL)) {
        return 0;
    }
    uint32_t off = get_flags(registers, ADDI7004_DOUT0_PDN, ADDI7004_LANES);
    for (uint32_t channel = 0; channel < ADDI7004_CHANNELS; channel++) {
        if (is_set(registers, standby_fields[channel])) {
            off |= 3U << (2 * channel);
        }
    }
    return (uint8_t)(used_by_tx_ctrl[afesim_field_get(registers, ADDI7004_TX_CTRL)] & ~off);
}

/* Q12, Q36. In double port a lane has one half of the word. Reversing the word swaps its bytes too,
 * but they stay on their lanes. */
static void decode_lane_halves(addi7004_packet_format *format, const uint16_t *registers) {
    const bool low_byte_is_odd = get_bit(registers, ADDI7004_TX_CTRL, 1);
    const bool lower_half_is_odd = low_byte_is_odd != format->lsb_first;
    for (uint32_t lane = 0; lane < ADDI7004_LANES; lane++) {
        const bool has_lower_half = format->double_port && (lane % 2 == 1) == lower_half_is_odd;
        const uint16_t scale = has_lower_half ? 256 : 1;
        format->lane_scales[lane] = (uint32_t)format->lanes_on >> lane & 1U ? scale : 0;
    }
    format->lane_bits = format->double_port ? 0xFF00 : 0xFFFF;
}

static addi7004_packet_format decode_format(const uint16_t *registers) {
    addi7004_packet_format format = {
        .tclk_delay = get_byte(registers, ADDI7004_TCLK_DEL),
        .lanes_on = decode_lanes_on(registers),
        .first_tick = get_byte(registers, ADDI7004_DOUTPHASEP),
        .shp_tick = get_byte(registers, ADDI7004_SHPLOC),
        .shd_tick = get_byte(registers, ADDI7004_SHDLOC),
        .double_port = get_bit(registers, ADDI7004_TX_CTRL, 0),
        .lsb_first = is_set(registers, ADDI7004_LSB_ALIGN),
        .running = is_running(registers),
    };
    decode_lane_halves(&format, registers);
    if (format.running) {
        const uint16_t levels = is_set(registers, ADDI7004_TCLK_MODE)
                                    ? afesim_field_get(registers, ADDI7004_TCLK_PATTERN)
                                    : 0xAAAA;
        format.tclk_word = levels & format.lane_bits;
        format.tclk_on = get_flags(registers, ADDI7004_TCLK0_PDN, 2) ^ 3U;
    }
    return format;
}

static addi7004_sampling_settings decode_sampling(const uint16_t *registers) {
    const bool restores =
        is_set(registers, ADDI7004_DCREST_EN_P) || is_set(registers, ADDI7004_DCREST_EN_M);
    return (addi7004_sampling_settings){
        .external_clocks = is_set(registers, ADDI7004_EXT_SHPD),
        .invert_shp = is_set(registers, ADDI7004_POL_SHP),
        .invert_shd = is_set(registers, ADDI7004_POL_SHD),
        .external_restore = is_set(registers, ADDI7004_DCREXT),
        .gate_restore = is_set(registers, ADDI7004_DCREXTMODE),
        .invert_restore = is_set(registers, ADDI7004_DCREXTPOL),
        .bypass_in_blanking = is_set(registers, ADDI7004_DC_BYPASS),
        .restored_channels =
            restores ? get_flags(registers, ADDI7004_DCREST_EN_A, ADDI7004_CHANNELS) : 0,
        .follows_pins = is_set(registers, ADDI7004_EXT_SHPD) || is_set(registers, ADDI7004_DCREXT),
    };
}

void afesim_addi7004_decode_settings(addi7004_settings *settings, const uint16_t *registers) {
    static const uint8_t cli_per_pixel[] = {1, 2, 4, 4};
    *settings = (addi7004_settings){
        .cli_per_pixel = cli_per_pixel[afesim_field_get(registers, ADDI7004_CLI_DIVIDE)],
        .clamp_enabled = is_set(registers, ADDI7004_CLAMPENABLE),
        .monitor = is_set(registers, ADDI7004_MONITOR_INT_CLK),
        .timing = decode_timing(registers),
        .data = decode_data(registers),
        .sequence = decode_sequence(registers),
        .format = decode_format(registers),
        .sampling = decode_sampling(registers),
    };
}

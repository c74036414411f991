/* What the registers in force mean, worked out once whenever they change. */
#ifndef AFESIM_ADDI7004_SETTINGS_H
#define AFESIM_ADDI7004_SETTINGS_H

#include <stdbool.h>
#include <stdint.h>

#include "afesim/addi7004.h"

enum {
    ADDI7004_CHANNELS = AFESIM_ADDI7004_CHANNELS,
    ADDI7004_LANES = 2 * ADDI7004_CHANNELS,
    ADDI7004_REGIONS = 8,
    ADDI7004_MASKS = 3,
    ADDI7004_TOGGLES = 2,
    ADDI7004_SYNC_WORDS = 7,
    ADDI7004_FULL_SCALE = 0x3FFF,
    ADDI7004_NEVER = -1, /* a position that no pixel has */
};

/* Where the phase settings shift a pixel. No step between legal settings crosses one (Q27). */
enum {
    ADDI7004_LATE_SHPLOC = 44,  /* from here up, HD and VD are taken a pixel later */
    ADDI7004_EARLY_SHDLOC = 24, /* from here up, SHD comes before its sample's edge */
};

/* One line of CLPOB or PBLK. */
typedef struct addi7004_pulse_shape {
    bool start_level;
    int32_t toggles[ADDI7004_TOGGLES];
} addi7004_pulse_shape;

typedef struct addi7004_mask {
    uint16_t start;
    uint16_t end; /* the first line after it */
    bool level;
} addi7004_mask;

typedef struct addi7004_timing_settings {
    bool running;
    bool invert_hd;
    bool invert_vd;
    bool late_sample; /* the eighth-edge case */
    bool updates_allowed;
    uint16_t update_line;
    uint16_t region_ends[ADDI7004_REGIONS - 1];
    addi7004_pulse_shape clpob[ADDI7004_REGIONS];
    addi7004_pulse_shape pblk;
    addi7004_mask masks[ADDI7004_MASKS];
    uint8_t mask_count; /* any further ones cover no line */
    bool external_clpob;
    bool external_pblk;
    int32_t hit_position;
    uint8_t rising_triggers;
    uint8_t falling_triggers;
} addi7004_timing_settings;

typedef enum addi7004_test_kind {
    ADDI7004_PATTERN_OFF,
    ADDI7004_PATTERN_FIXED,
    ADDI7004_PATTERN_PRBS,
    ADDI7004_PATTERN_SHIFT,
    ADDI7004_PATTERN_RAMP,
} addi7004_test_kind;

typedef struct addi7004_data_settings {
    uint16_t blank_levels[ADDI7004_CHANNELS];
    int16_t lowest_code; /* signed, because every vector unit has a signed minimum and maximum */
    int16_t highest_code;
    uint16_t scale; /* 4 puts the two spare zeros below the code, 1 above */
    uint8_t tested; /* a bit for each channel that sends its test word */
    addi7004_test_kind test_kinds[ADDI7004_CHANNELS];
    uint16_t test_patterns[ADDI7004_CHANNELS];
} addi7004_data_settings;

typedef struct addi7004_sequence_shape {
    uint8_t sync_words;
    uint8_t length; /* with the control word */
    bool ends_before_hit;
} addi7004_sequence_shape;

typedef struct addi7004_sequence_settings {
    addi7004_sequence_shape shape;
    uint16_t sync_words[ADDI7004_SYNC_WORDS];
} addi7004_sequence_settings;

/* The settings that travel with a packet. */
typedef struct addi7004_packet_format {
    uint16_t lane_scales[ADDI7004_LANES]; /* 1; or 256 to lift a word's lower half; or 0 for off */
    uint16_t lane_bits;                   /* those that are sent */
    uint16_t tclk_word;
    uint8_t tclk_on;
    uint8_t tclk_delay;
    uint8_t lanes_on;
    uint8_t first_tick;
    uint8_t shp_tick;
    uint8_t shd_tick;
    bool double_port;
    bool lsb_first;
    bool running;
} addi7004_packet_format;

typedef struct addi7004_sampling_settings {
    bool external_clocks;
    bool invert_shp;
    bool invert_shd;
    bool external_restore;
    bool gate_restore;
    bool invert_restore;
    bool bypass_in_blanking;
    uint8_t restored_channels;
    bool follows_pins; /* SHP, SHD or DCR */
} addi7004_sampling_settings;

typedef struct addi7004_settings {
    uint8_t cli_per_pixel;
    bool clamp_enabled;
    bool monitor;
    addi7004_timing_settings timing;
    addi7004_data_settings data;
    addi7004_sequence_settings sequence;
    addi7004_packet_format format;
    addi7004_sampling_settings sampling;
} addi7004_settings;

/* `registers` is indexed by address. */
void afesim_addi7004_decode_settings(addi7004_settings *settings, const uint16_t *registers);

#endif

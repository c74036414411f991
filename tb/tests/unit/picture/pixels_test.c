/* Made-up captures of the link: the codes come back, and each fault is named. */
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "afesim/image.h"
#include "tests/runner/test.h"
#include "tests/unit/picture/link_maker.h"

enum {
    ALL_CHANNELS = 0xF
};

static uint32_t wrong_codes(afesim_pixels *pixels, const made_link *link, uint32_t channels) {
    uint32_t wrong = 0;
    for (uint32_t y = 0; y < MADE_LINES; y++) {
        afesim_pixel_line line;
        afesim_error error;
        if (!afesim_pixels_line(pixels, y, &line, &error) || line.length != MADE_LENGTH) {
            return UINT32_MAX;
        }
        for (uint32_t i = 0; i < MADE_LENGTH * AFESIM_LINK_CHANNELS; i++) {
            const uint32_t channel = i % AFESIM_LINK_CHANNELS;
            wrong += (channels >> channel & 1U) != 0 &&
                     line.codes[i / AFESIM_LINK_CHANNELS][channel] !=
                         made_code(link->scene, channel, y, i / AFESIM_LINK_CHANNELS);
        }
    }
    return wrong;
}

/* `fault` is the one that the report must name, or NULL for none. */
static void check_link(const made_link *link, const afesim_link_format *stated, uint32_t channels,
                       const char *fault) {
    afesim_pixels *const pixels = made_pixels(link, stated);
    const afesim_link_format *const format = &link->format;
    test_case("form %d, scene %d, TX_CTRL %u, LSB_ALIGN %d, ZEROMSB %d, offset %u: %.850s",
              link->form, link->scene, format->port_mode, format->lsb_first,
              format->right_justified, link->offset, made_report(pixels));
    CHECK_EQUAL(channels == 0 ? 0 : wrong_codes(pixels, link, channels), 0);
    CHECK_EQUAL(afesim_pixels_figures(pixels)->faults, fault != NULL);
    CHECK_CONTAINS(made_report(pixels), fault != NULL ? fault : "PASS");
    afesim_pixels_free(pixels);
}

static void check_stated_and_found(const made_link *link, uint32_t channels, const char *fault) {
    check_link(link, &link->format, channels, fault);
    check_link(link, NULL, channels, fault);
}

TEST(every_port_mode_bit_order_offset_and_form_gives_the_codes) {
    for (uint32_t i = 0; i < 16 * MADE_FORMS; i++) {
        made_link link = made_usual_link(i % 4, i / 16);
        link.format.lsb_first = i / 4 % 2;
        link.format.right_justified = i / 8 % 2;
        const uint32_t offsets = link.form == MADE_WORDS ? 1U : 16U >> (i % 2);
        for (link.offset = 0; link.offset < offsets; link.offset++) {
            link.scene = (link.offset + i / 4) % SCENES;
            check_link(&link, (link.offset / SCENES + i / 16) % 2 ? &link.format : NULL,
                       ALL_CHANNELS, NULL);
        }
    }
}

TEST(sync_words_of_any_number_are_found) {
    static const afesim_link_format formats[] = {
        {.sync_count = 1, .sync_words = {0xF1C7}, .control_word = true},
        {.sync_count = 2, .sync_words = {0xF1C7, 0x0B39}},
        {.sync_count = 3, .sync_words = {0xFFFF, 0x0000, 0xFFFF}, .control_word = true},
        {.sync_count = 4, .sync_words = {0xFFFF, 0x0000, 0x0000, 0x8000}},
        {.sync_count = 2, .sync_words = {0xFFFC, 0x0000}, .control_word = true},
        {.sync_count = 7,
         .sync_words = {0xA001, 2, 0x5003, 4, 0xE005, 6, 0x7007},
         .control_word = true},
    };
    for (uint32_t i = 0; i < 4 * AFESIM_COUNT(formats); i++) {
        made_link link = {.format = formats[i / 4], .form = MADE_LANES, .offset = 3};
        link.format.port_mode = i % 4;
        link.format.lsb_first = i % 4 > 1;
        check_stated_and_found(&link, ALL_CHANNELS, NULL);
    }
}

TEST(each_lane_may_have_its_own_offset) {
    for (uint32_t i = 0; i < 16; i++) {
        made_link link = made_usual_link(i % 4, MADE_LANES);
        link.scene = i / 4;
        for (uint32_t lane = 0; lane < AFESIM_LINK_LANES; lane++) {
            link.late[lane] = (uint8_t)((lane * 5 + i) % 8);
        }
        check_link(&link, &link.format, ALL_CHANNELS, NULL);
        link.scene = SCENE_SMOOTH;
        check_link(&link, NULL, ALL_CHANNELS, NULL);
    }
}

TEST(a_dead_lane_a_swapped_pair_and_exchanged_lanes_are_named) {
    for (uint32_t i = 0; i < 2 * 2 * SCENES; i++) {
        made_link sound = made_usual_link(i % 2, i / 2 % 2);
        sound.scene = i / 4;
        sound.offset = i % 7;
        made_link link = sound;
        link.dead = 0x01;
        check_stated_and_found(&link, 0xE, "dead lane: lane 0, of channel A");
        link = sound;
        link.inverted = 0x10;
        check_stated_and_found(&link, ALL_CHANNELS, "swapped pair: lane 4 is inverted");
        link = sound;
        link.exchanged[0] = 2;
        link.exchanged[1] = 3;
        check_stated_and_found(&link, ALL_CHANNELS, "exchanged lanes: lanes 2 and 3");
        link.exchanged[1] = 7;
        check_stated_and_found(&link, ALL_CHANNELS, "exchanged lanes: lanes 2 and 7");
    }
}

TEST(exchanged_low_bytes_show_in_the_carries) {
    made_link link = made_usual_link(1, MADE_LANES);
    link.scene = SCENE_RAMP;
    link.exchanged[1] = 4;
    check_stated_and_found(&link, 0xA, "exchanged lanes: lanes 0 and 4, or lanes 1 and 5");
}

TEST(settings_that_the_wires_contradict_are_named) {
    for (uint32_t i = 0; i < 4 * 2; i++) {
        made_link link = made_usual_link(i % 4, MADE_BITS);
        if (i >= 4) { /* the same both ways round */
            link.format.sync_words[0] = link.format.sync_words[2] = 0xFFFF;
            link.format.sync_words[1] = 0;
        }
        afesim_link_format stated = link.format;
        stated.lsb_first = true;
        check_link(&link, &stated, ALL_CHANNELS, "wrong bit order: the words come MSB first");
        stated = link.format;
        stated.port_mode ^= 2U;
        check_link(&link, &stated, ALL_CHANNELS, "or each channel's two lanes are exchanged");
        stated.port_mode ^= 3U;
        check_link(&link, &stated, ALL_CHANNELS, "wrong port mode");
        stated = link.format;
        stated.right_justified = true;
        check_link(&link, &stated, ALL_CHANNELS, "wrong justification");
        stated = link.format;
        stated.sync_words[1] = 0x1235;
        check_link(&link, &stated, ALL_CHANNELS, "wrong sync words: the link has sync words 0xF");
    }
}

static made_link with_test_words(uint8_t port_mode, bool has_sequence) {
    made_link link = made_usual_link(port_mode, MADE_LANES);
    link.format.sync_count *= has_sequence;
    link.format.control_word = has_sequence;
    link.offset = 5;
    for (uint32_t i = 0; i < AFESIM_LINK_CHANNELS; i++) {
        link.format.tests[i] = AFESIM_LINK_FIXED;
        link.format.test_words[i] = (uint16_t)(0xB2D4 + 0x0B13 * i);
    }
    return link;
}

TEST(a_test_pattern_shows_errors_and_channels_that_are_exchanged) {
    for (uint32_t i = 0; i < 4; i++) {
        made_link link = with_test_words(i % 2, i / 2);
        check_link(&link, &link.format, 0, NULL);
        link.wrong_bit = 1283;
        check_link(&link, &link.format, 0, "bit errors: lane 2 has 1 in");
        link.format.tests[1] = AFESIM_LINK_RAMP;
        check_link(&link, &link.format, 0, "bit errors: lane 2 has 1 in");
        link = with_test_words(i % 2, i / 2);
        link.exchanged[1] = 6;
        check_link(&link, &link.format, 0, "exchanged lanes: lanes 0 and 6");
        link = with_test_words(i % 2, i / 2);
        link.dead = 0x40;
        check_link(&link, &link.format, 0, "dead lane: lane 6");
    }
}

TEST(a_lost_bit_is_a_lost_lock_and_an_error_in_a_sync_word_is_not) {
    made_link link = made_usual_link(1, MADE_BITS);
    link.wrong_bit = 8 * (MADE_LEAD + 2 * 44) + 3;
    check_stated_and_found(&link, ALL_CHANNELS, "bit errors: lane 2 has 1 in 120 bits");
    link.wrong_bit = 0;
    link.lost_bit = 8 * (MADE_LEAD + 3 * 44 + 20);
    check_link(&link, &link.format, 0, "lost lock: the word boundary moved at 1 of");
}

static uint16_t without_bit_4(uint16_t code) {
    return code & 0x3FEFU;
}

static uint16_t with_bits_1_and_8_exchanged(uint16_t code) {
    return (uint16_t)((code & 0x3EFDU) | (code & 2U) << 7U | (code >> 7U & 2U));
}

static uint16_t mirrored_and_steep(uint16_t code) {
    const uint32_t light = code % 200U / 5 * 59;
    return (uint16_t)(code / 1000 % 2 == 0 ? 3000 + light : 12000 - light);
}

/* Steep slopes that mirror each other, as two taps see them, wrap their low bytes in step. */
TEST(mirrored_slopes_are_no_fault) {
    made_link link = made_usual_link(1, MADE_LANES);
    link.scene = SCENE_RAMP;
    link.spoil = mirrored_and_steep;
    check_link(&link, &link.format, 0, NULL);
}

TEST(stuck_and_exchanged_bits_are_named) {
    made_link link = made_usual_link(1, MADE_WORDS);
    link.spoil = without_bit_4;
    afesim_pixels *pixels = made_pixels(&link, &link.format);
    CHECK_CONTAINS(made_report(pixels), "stuck bit: bit 4 of a is always 0");
    afesim_pixels_free(pixels);
    link.spoil = with_bits_1_and_8_exchanged;
    pixels = made_pixels(&link, &link.format);
    CHECK_CONTAINS(made_report(pixels), "exchanged bits: bits 1 and 8 of a");
    afesim_pixels_free(pixels);
}

static uint16_t overdriven(uint16_t code) {
    return code > 900 ? 0x3FFF : code;
}

/* Five equally likely codes have an rms of the root of 2. */
TEST(the_figures_are_the_scenes) {
    made_link link = made_usual_link(1, MADE_LANES);
    link.spoil = overdriven;
    afesim_pixels *const pixels = made_pixels(&link, NULL);
    const afesim_pixel_figures *const figures = afesim_pixels_figures(pixels);
    uint32_t clipped = 0;
    for (uint32_t i = 0; i < MADE_LINES * MADE_LENGTH; i++) {
        clipped += made_code(SCENE_SMOOTH, 0, i / MADE_LENGTH, i % MADE_LENGTH) > 900;
    }
    CHECK_EQUAL(figures->channels[0].clipped_high, clipped);
    CHECK_EQUAL(figures->channels[0].black > 491.5 && figures->channels[0].black < 492.5, true);
    CHECK_EQUAL(figures->channels[0].noise > 1.2 && figures->channels[0].noise < 1.6, true);
    CHECK_CONTAINS(made_report(pixels), "4 whole, 1 cut short; 1 field begun");
    CHECK_CONTAINS(made_report(pixels), "4 of 40 pixels after the sequence");
    CHECK_CONTAINS(made_report(pixels), "4 of 0xD32C (HD), 1 of 0xF30C (VD HD)");
    CHECK_CONTAINS(made_report(pixels), "black 0..15 (the darkest)");
    afesim_pixels_free(pixels);
}

/* Sequences begin at samples 21, 65, 109, 153 and 197, so the window's end cuts line 1. */
TEST(no_line_spans_a_break) {
    made_link link = made_usual_link(1, MADE_LANES);
    link.window = 110;
    afesim_pixels *const pixels = made_pixels(&link, NULL);
    afesim_pixel_line line;
    afesim_error error;
    CHECK_EQUAL(afesim_pixels_line(pixels, 1, &line, &error), true);
    CHECK_EQUAL(line.whole, false);
    CHECK_EQUAL(line.length, 40);
    CHECK_EQUAL(afesim_pixels_line(pixels, 2, &line, &error), true);
    CHECK_EQUAL(line.codes[20][3], made_code(SCENE_SMOOTH, 3, 3, 20));
    CHECK_EQUAL(afesim_pixels_line(pixels, 4, &line, &error), false);
    CHECK_CONTAINS(made_report(pixels), "2 whole, 2 cut short; 1 field begun; 1 break");
    afesim_pixels_free(pixels);
}

/* The capture ends with its only sequence. */
TEST(part_of_a_line_is_given_when_no_line_starts) {
    made_link link = made_usual_link(1, MADE_LANES);
    link.samples = MADE_LEAD + 4;
    afesim_pixels *const pixels = made_pixels(&link, &link.format);
    afesim_pixel_line line;
    afesim_error error;
    CHECK_EQUAL(afesim_pixels_line(pixels, 0, &line, &error), true);
    CHECK_EQUAL(line.length, MADE_LEAD);
    CHECK_EQUAL(line.codes[0][1], made_code(SCENE_SMOOTH, 1, 99, MADE_LENGTH - MADE_LEAD));
    afesim_pixels_free(pixels);
}

TEST(a_triggered_sequence_does_not_split_a_line) {
    made_link link = made_usual_link(0, MADE_BITS);
    link.second_sequence = true;
    afesim_pixels *const pixels = made_pixels(&link, NULL);
    CHECK_EQUAL(wrong_codes(pixels, &link, 1), 4 * MADE_LINES);
    CHECK_CONTAINS(made_report(pixels), "a line has 2 sequences");
    afesim_pixels_free(pixels);
}

TEST(with_no_sequence_the_codes_themselves_give_the_boundary) {
    for (uint32_t i = 0; i < 8; i++) {
        const made_link link = {
            .format = {.port_mode = i % 4, .lsb_first = i / 4}, .form = MADE_LANES, .offset = i};
        afesim_pixels *const pixels = made_pixels(&link, NULL);
        afesim_pixel_line line;
        afesim_error error;
        test_case("%u: %.900s", i, made_report(pixels));
        CHECK_EQUAL(afesim_pixels_line(pixels, 0, &line, &error), true);
        CHECK_EQUAL(line.codes[MADE_LEAD + 30 - (i > 0)][2], made_code(SCENE_SMOOTH, 2, 0, 30));
        CHECK_EQUAL(afesim_pixels_figures(pixels)->faults, 0);
        afesim_pixels_free(pixels);
    }
}

/* These take SCENE_RANDOM's codes for their noise. */
static uint16_t saturated(uint16_t code) {
    return code | 0x3FFFU;
}

static uint16_t near_zero(uint16_t code) {
    return code % 7U;
}

static uint16_t noisy_black(uint16_t code) {
    return (uint16_t)(540 + code % 13U + code / 13U % 13U + code / 169U % 13U);
}

static uint16_t about_a_carry(uint16_t code) {
    return (uint16_t)(509 + code % 6U);
}

TEST(with_no_sequence_a_steady_scene_is_no_fault_and_a_dead_lane_is) {
    uint16_t (*const scenes[])(uint16_t) = {saturated, near_zero, noisy_black};
    made_link link = {.format = {.port_mode = 1}, .form = MADE_LANES, .scene = SCENE_RANDOM};
    for (uint32_t i = 0; i < 3 * AFESIM_COUNT(scenes); i++) {
        link.spoil = scenes[i / 3];
        link.offset = 3 * (i % 3);
        check_stated_and_found(&link, 0, NULL);
    }
    afesim_pixels *const pixels = made_pixels(&link, &link.format);
    CHECK_CONTAINS(made_report(pixels), "channel A varies too little to show where its words");
    afesim_pixels_free(pixels);
    link = (made_link){.format = {.port_mode = 1}, .form = MADE_LANES, .dead = 0x04};
    check_link(&link, &link.format, 0, "dead lane: lane 2");
    link.dead = 0x08;
    link.scene = SCENE_RAMP;
    check_link(&link, &link.format, 0, "dead lane: lane 3");
}

TEST(exchanged_low_bytes_show_where_both_channels_hover_about_a_carry) {
    made_link link = made_usual_link(1, MADE_LANES);
    link.scene = SCENE_RANDOM;
    link.spoil = about_a_carry;
    check_link(&link, &link.format, 0, NULL);
    link.exchanged[1] = 2;
    check_link(&link, &link.format, 0, "exchanged lanes: lanes 0 and 2, or lanes 1 and 3");
}

/* SCENE_RAMP's codes are odd in every second pixel. */
static uint16_t two_colours(uint16_t code) {
    return (uint16_t)(492 + 64 * (code % 2U) + code / 10U * 7 % 5);
}

TEST(a_flat_field_under_a_colour_mosaic_is_no_fault) {
    made_link link = made_usual_link(1, MADE_LANES);
    link.scene = SCENE_RAMP;
    link.spoil = two_colours;
    check_stated_and_found(&link, 0, NULL);
}

static uint16_t steady_but_for_blanking(uint16_t code) {
    return code % 200U / 5 < 8 ? 1 : 500;
}

TEST(with_no_noise_the_black_columns_still_keep_off_the_blanked_ones) {
    made_link link = made_usual_link(1, MADE_WORDS);
    link.scene = SCENE_RAMP;
    link.spoil = steady_but_for_blanking;
    afesim_pixels *const pixels = made_pixels(&link, &link.format);
    CHECK_CONTAINS(made_report(pixels), "black 8..23 (the darkest)");
    afesim_pixels_free(pixels);
}

static afesim_image take_file(const char *folder, const char *name) {
    char path[PATH_MAX];
    afesim_image image;
    afesim_error error;
    (void)snprintf(path, sizeof path, "%s/%s.png", folder, name);
    if (!afesim_image_load(&image, path, &error) || unlink(path) != 0) {
        test_stop("%s is missing", path);
    }
    return image;
}

/* The field is lines 1 to 4, and light grows along each. So the taps are brightest where they meet.
 */
TEST(the_files_hold_the_codes_and_the_taps_meet_in_the_middle) {
    char folder[] = "/tmp/afesim-pixels-XXXXXX";
    CU_ASSERT_FATAL(mkdtemp(folder) != NULL);
    const made_link link = made_usual_link(3, MADE_LANES);
    afesim_pixels *const pixels = made_pixels(&link, NULL);
    const char *to_see = NULL;
    afesim_error error;
    CHECK_EQUAL(afesim_pixels_save(pixels, "", &to_see, &error), false);
    CHECK_EQUAL(afesim_pixels_save(pixels, folder, &to_see, &error), true);
    afesim_pixels_free(pixels);
    for (uint32_t channel = 0; channel < AFESIM_LINK_CHANNELS; channel++) {
        afesim_image raw = take_file(folder, (const char[]){(char)('a' + channel), '\0'});
        for (uint32_t i = 0; i < MADE_LINES * MADE_LENGTH; i++) {
            CHECK_EQUAL(raw.samples[i],
                        4 * made_code(SCENE_SMOOTH, channel, i / MADE_LENGTH, i % MADE_LENGTH));
        }
        afesim_image_free(&raw);
    }
    afesim_image view = take_file(folder, "picture");
    CHECK_EQUAL(view.width, 2 * MADE_LENGTH);
    CHECK_EQUAL(view.height, 2 * 3); /* line 4 is dark */
    CHECK_EQUAL(*afesim_image_at(&view, MADE_LENGTH, 3), AFESIM_WHITE);
    CHECK_EQUAL(*afesim_image_at(&view, 0, 0) < AFESIM_WHITE / 100, true);
    CHECK_EQUAL(*afesim_image_at(&view, view.width - 1, 5) < AFESIM_WHITE / 100, true);
    afesim_image_free(&view);
    view = take_file(folder, "line");
    afesim_image_free(&view);
    CHECK_EQUAL(rmdir(folder), 0);
}

TEST(a_format_out_of_range_is_refused) {
    afesim_error error;
    CHECK_EQUAL(afesim_link_decoder_new(&(afesim_link_format){.sync_count = 8}, NULL, NULL, NULL,
                                        &error) == NULL,
                true);
    CHECK_CONTAINS(error.message, "out of range");
    CHECK_EQUAL(afesim_pixels_read(NULL, NULL, NULL, &error) == NULL, true);
    CHECK_CONTAINS(error.message, "no part");
}

#include "tests/unit/engine/playback.h"

#define A "part addi7004\n"
#define D "part ad9943\n" /* 25 MHz: a cycle is 40,000 ps, and cycle 0 begins at 40,000 */

TEST(a_run_opens_with_reset_and_closes_with_every_address) {
    const playback *const played = play(D "wait 2");
    CHECK_EQUAL(change_of(played, "por_n", 1, 0).time_ps, played->steps[1].time_ps);
    CHECK_EQUAL(change_of(played, "por_n", 1, 1).time_ps, played->steps[2].time_ps);
    CHECK_EQUAL(change_of(played, "dataclk", 1, 0).time_ps, 40000);
    CHECK_EQUAL(change_of(played, "dataclk", 1, 0).cycle, 0);
    CHECK_EQUAL(change_of(played, "dataclk", 1, 3).time_ps, 100000);
    CHECK_EQUAL(change_of(played, "dataclk", 1, 3).cycle, 1);
    CHECK_EQUAL(change_of(played, "dataclk", 1, 3).tick, 32);
    CHECK_EQUAL(change_of(played, "peek_address", 7, 6).value, 7);
    CHECK_EQUAL(played->step_count, 1 + 2 + 4 + 7);
    CU_ASSERT_PTR_NULL(afesim_run_last_write(played->run));
    CU_ASSERT_PTR_NOT_NULL(afesim_run_model_state(played->run));
}

TEST(the_rate_is_exact_and_changes_at_the_next_edge) {
    const playback *const played = play(A "wait 7199\nclock 1 MHz\nwait 2");
    CHECK_EQUAL(change_of(played, "cli", 1, 2).time_ps, 27777);
    CHECK_EQUAL(change_of(played, "cli", 1, 14398).time_ps, 100000000);
    CHECK_EQUAL(change_of(played, "cli", 1, 14400).time_ps, 101000000);
    CHECK_EQUAL(afesim_run_clock_hz(played->run), 1000000);
}

TEST(the_clock_can_be_multiplied_and_stopped) {
    const playback *played = play(A "clock times 4\nwait 2");
    CHECK_EQUAL(change_of(played, "cli", 1, 7).tick, 56);
    CHECK_EQUAL(change_of(played, "cli", 1, 8).cycle, 1);
    played = play(D "wait 1\nclock stop\nwait 3\nclock start\nwait 1");
    CHECK_EQUAL(change_of(played, "dataclk", 1, 2).time_ps, 200000);
    CHECK_EQUAL(change_of(played, "dataclk", 1, 2).cycle, 4);
}

TEST(set_comes_before_an_edge_or_after_a_tick) {
    const playback *const played =
        play(D "set adc 1\nset adc 2 at 2\nset adc 3 at 2 tick 8\nwait 3");
    CHECK_EQUAL(change_of(played, "adc", 3, 0).time_ps, 35156);
    CHECK_EQUAL(change_of(played, "adc", 3, 1).time_ps, 115156);
    CHECK_EQUAL(change_of(played, "adc", 3, 2).time_ps, 125156);
    CHECK_EQUAL(change_of(played, "adc", 3, 2).tick, 8);
}

TEST(a_feed_may_begin_anywhere_in_a_batch_of_values) {
    check_passes(D "feed pblk list 0 1 1\nexpect pblk 0 1 1 at 0..2549\nrepeat $n from 1 to 34\n"
                   "feed adc ramp $n\nexpect adc ramp $n at 0..74\nwait 75\nend",
                 UINT64_C(2) * 34 * 75);
}

TEST(feeds_give_a_value_an_edge) {
    check_passes(D "feed adc ramp 1 step -1\nexpect adc 1 0 1023 at 0\nset adc 7 at 3\n"
                   "expect adc 7 at 3..4\nwait 5",
                 5);
    check_passes(D "feed adc ramp 1022\nexpect adc ramp 1022 at 0..3\nwait 4", 4);
    check_passes(D "feed adc list 4 5 6\nexpect adc 4 5 6 at 0..6\nwait 7\nfeed adc constant 9\n"
                   "expect adc 9",
                 8);
    check_passes(D "feed sck list 1 0\nfeed sl list 0 1\nfeed adc[2] list 1 0\n"
                   "expect sck 1 0 at 0..3\nexpect adc 4 0 at 0..3\nwait 4",
                 8);
    check_passes(D "feed pblk pulse from 60 to 4\nexpect pblk 0\n"
                   "expect pblk bits 1000_0000_0000_0001 at 0 every 4\nwait 2\nset pblk 0\n"
                   "expect pblk 0 at 0..1\nwait 2",
                 19);
}

static uint32_t first_noise(const char *text, uint64_t seed, const char *pin) {
    return change_of(playback_finish(playback_open(text, NULL, seed)), pin, 0x3FFF, 0).value;
}

TEST(noise_follows_its_seed_and_its_pin) {
    const uint32_t value = first_noise(A "feed adc noise\nwait 1", 7, "adc_a");
    CHECK_EQUAL(first_noise(A "feed adc_a noise seed 7\nwait 1", 1, "adc_a"), value);
    CU_ASSERT(first_noise(A "feed adc noise\nwait 1", 8, "adc_a") != value);
    CU_ASSERT(first_noise(A "feed adc noise\nwait 1", 7, "adc_b") != value);
    check_passes(D "feed adc noise from 256 to 511\nexpect adc[8] 1 at 0..99\nwait 100", 100);
}

TEST(pulses_lines_and_fields_invert_their_pins) {
    check_passes(A "pulse hd 2\nexpect hd 0 0 0 1 at 0\nwait 1\npulse hd 2\nwait 3", 4);
    check_passes(A "pulse hd 2\nset hd 0\nexpect hd 0 at 0..3\nwait 4", 4);
    check_passes(A "set hd 0\nexpect hd 1 1 0 at 0..5\nlines 2 length 3 width 2", 6);
    check_passes(A "expect hd 0 1 at 0..7\nexpect vd 0 1 1 1 at 0..7\nfields 2 lines 2 length 2",
                 16);
    check_passes(A "expect hd 0 1 1 0 1 0 1 at 0\nstart lines 1 length 3\nlines 0 length 9\n"
                   "lines 2 length 2",
                 7);
    CHECK_EQUAL(afesim_run_cycles(play(D "fields 2 lines 3 length 5")->run), 30);
}

TEST(repeats_count_both_ways_and_nest) {
    check_passes(D "repeat $a from 3 to 1\nrepeat $a\nexpect adc 0\nend\nend\nrepeat 0\n"
                   "expect adc 1\nend",
                 6);
    check_passes(D "repeat $n from 0 to 9\nexpect adc $n at $n\nend\nfeed adc ramp 0\nwait 10", 10);
    CHECK_EQUAL(afesim_run_cycles(play(D "repeat $n from 1 to 2\nwait $n us\nend")->run), 75);
}

/* This phase puts the fall of select on an edge of clk64, which the core lacks. */
TEST(both_modules_see_the_same_stimulus) {
    static const char text[] =
        A "feed adc noise\nfeed shp_i pulse from 1 to 9\nsck 31.25 MHz phase "
          "163 ps\nstart lines 9 length 7\nwrite 0xA9 0x1234\nwait 3";
    static const char *const pins[] = {"cli", "sl", "sck", "sdata", "hd", "adc_c"};
    pin_change core[AFESIM_COUNT(pins)][64];
    const playback *played = play(text);
    for (size_t i = 0; i < AFESIM_COUNT(pins) * 64; i++) {
        core[i / 64][i % 64] = change_of(played, pins[i / 64], 0x3FFF, i % 64);
    }
    played = playback_finish(playback_open(text, "addi7004", 1));
    for (size_t i = 0; i < AFESIM_COUNT(pins) * 64; i++) {
        const pin_change whole = change_of(played, pins[i / 64], 0x3FFF, i % 64);
        CHECK_EQUAL(whole.time_ps, core[i / 64][i % 64].time_ps);
        CHECK_EQUAL(whole.value, core[i / 64][i % 64].value);
    }
}

TEST(an_unmet_expectation_explains_itself) {
    check_stops(A "wait 5\nrepeat 1\nrepeat $n from 2 to 2\nexpect word_b 171 at $n tick 9\nend\n"
                  "end\nwait 9",
                AFESIM_RUN_UNMET,
                "t.scn:5: with $n = 2, in turn 1, at 2 tick 9 (cycle 7 of the run): word_b is 0 in "
                "the model, expected 171 (0xAB); ");
    check_stops(D "expect adc[3] 1", AFESIM_RUN_UNMET,
                "now (before the run's first cycle): adc[3] is 0 in the model, expected 1");
    check_stops(D "expect register CLAMPLEVEL 1", AFESIM_RUN_UNMET,
                "register 0x02's CLAMPLEVEL is 128 (0x80)");
    check_stops("part cs7622\nwrite PD_ADC 1\nexpect registers reset", AFESIM_RUN_UNMET,
                "register 0x01 (wrong in PD_ADC) is 2");
}

TEST(registers_are_read_in_no_cycles) {
    const playback *const played = play(A "expect registers reset");
    CHECK_EQUAL(afesim_run_expectations_met(played->run), 256);
    CHECK_EQUAL(afesim_run_cycles(played->run), 0);
}

TEST(some_mistakes_show_only_while_running) {
    static const char *const mistakes[][2] = {
        {D "expect adc 0 at 9\nexpect adc 0 at 5\nwait 5", "t.scn:3: the run ends before this st"},
        {D "set adc 0 at 1", "t.scn:2: the run ends before this statement"},
        {D "start write 1 2", "t.scn:2: the run ends before this frame is sent"},
        {A "repeat $n from 1 to 4\nclock times $n\nend", "t.scn:3: with $n = 3, the clock runs"},
        {D "repeat 4000000000\nset adc 0 at 9\nend", "things are noted for later"},
        {D "repeat 100\nstart write 0 0 extra 1000000\nend", "fill their 64 MiB"},
        {D "repeat 4000000000\nend\nwait 1", "no time has passed"},
        {D "start fields 4000000000 lines 4000000000 length 9", "outlast the picosecond clock"},
        {D "repeat 2\nclock 1 Hz\nwait 5000000\nend", "t.scn:4: in turn 2, the run would outlast"},
    };
    for (size_t i = 0; i < AFESIM_COUNT(mistakes); i++) {
        check_stops(mistakes[i][0], AFESIM_RUN_MISTAKE, mistakes[i][1]);
    }
}

static void sample_the_time(void *context, const afesim_moment *moment, uint32_t *inputs) {
    const afesim_module *const module = context;
    inputs[afesim_input_find(module, "adc")] = 1024 + (uint32_t)(moment->time_ps / 40000);
    inputs[afesim_input_find(module, "pblk")] = 0;
}

TEST(a_sampler_drives_the_sample_pins_alone) {
    playback *const played =
        playback_open(D "feed adc noise\nexpect adc 1 2 3 at 1\nwait 9\nexpect pblk 1", NULL, 1);
    afesim_run_set_sampler(played->run, sample_the_time, (void *)played->module);
    CHECK_EQUAL(afesim_run_expectations_met(playback_finish(played)->run), 4);
    CHECK_EQUAL(afesim_run_place(played->run).line, 5);
}

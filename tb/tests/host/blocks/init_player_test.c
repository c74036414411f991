#include "tests/host/random_pins.h"

enum {
    ADDRESSES = 65536
};

static uint32_t table[ADDRESSES];

static dut *open_player(const uint32_t *entries, size_t count) {
    static dut *player;
    if (this_test.steps == 0) {
        player = dut_open(&afesim_host_init_player);
    }
    for (size_t i = 0; i < ADDRESSES; i++) {
        table[i] = i < count ? entries[i] : 0;
    }
    dut_reset(player);
    player->in[PLAYER_IN_START] = 1;
    player->in[PLAYER_IN_CMD_READY] = 1;
    return player;
}

/* The word shows one edge after its address, as a ROM's does. */
static void cycle(dut *player) {
    const uint32_t word = table[player->out[PLAYER_OUT_TABLE_ADDRESS]];
    dut_clock(player, 1);
    player->in[PLAYER_IN_TABLE_WORD] = word;
    dut_step(player);
}

static uint32_t edges_until(dut *player, size_t output, uint32_t level) {
    uint32_t edges = 0;
    do {
        cycle(player);
    } while (++edges < 400000 && player->out[output] != level);
    return edges;
}

static void expect_write(dut *player, uint32_t edges, uint32_t address, uint32_t data, bool more) {
    CHECK_EQUAL(edges_until(player, PLAYER_OUT_CMD_VALID, 1), edges);
    CHECK_EQUAL(player->out[PLAYER_OUT_CMD_ADDRESS], address);
    CHECK_EQUAL(player->out[PLAYER_OUT_CMD_DATA], data);
    CHECK_EQUAL(player->out[PLAYER_OUT_CMD_MORE], more);
}

TEST(player_runs_the_example_table) {
    static const uint32_t example[] = {0xAF010000, 0x01300001, 0x030001F4,
                                       0x02A9FFFF, 0x01AA0000, 0x0F000000};
    dut *const player = open_player(example, AFESIM_COUNT(example));
    player->in[PLAYER_IN_CYCLES_PER_US] = 72;
    for (uint32_t run = 0; run < 2; run++) {
        expect_write(player, 5, 0x30, 0x0001, false);
        expect_write(player, 3 + 500 * 72 + 3, 0xA9, 0xFFFF, true);
        expect_write(player, 3, 0xAA, 0x0000, false);
        CHECK_EQUAL(edges_until(player, PLAYER_OUT_DONE, 1), 4);
        dut_clock(player, 9);
        CHECK_EQUAL(player->out[PLAYER_OUT_BUSY], 0); /* `start` must rise again */
        player->in[PLAYER_IN_START] = 0;
        cycle(player);
        player->in[PLAYER_IN_START] = 1;
    }
}

TEST(player_waits_from_the_end_of_the_frame) {
    static const uint32_t entries[] = {0xAF010000, 0x03000002, 0x0F000000};
    dut *const player = open_player(entries, AFESIM_COUNT(entries));
    player->in[PLAYER_IN_CYCLES_PER_US] = 0;
    player->in[PLAYER_IN_MASTER_BUSY] = 1;
    for (uint32_t i = 0; i < 3000; i++) {
        cycle(player);
    }
    player->in[PLAYER_IN_MASTER_BUSY] = 0;
    CHECK_EQUAL(edges_until(player, PLAYER_OUT_TABLE_ADDRESS, 2), 2 * 1024 + 1);
}

TEST(player_counts_all_24_bits_of_a_wait) {
    static const uint32_t entries[] = {0xAF010000, 0x03FFFFFF};
    dut *const player = open_player(entries, AFESIM_COUNT(entries));
    for (uint32_t i = 0; i < 5; i++) {
        cycle(player);
    }
    CHECK_EQUAL(dut_clock_until(player, PLAYER_OUT_TABLE_ADDRESS, 2, 0x1100000), 0xFFFFFF + 1);
    CHECK_EQUAL(edges_until(player, PLAYER_OUT_ERROR, 1), 2);
}

TEST(player_waits_for_each_power_of_two) {
    for (uint32_t bit = 0; bit < 17; bit++) {
        test_case("a wait of 2^%u us", bit);
        const uint32_t wait = (1U << bit) + 1;
        const uint32_t entries[] = {0xAF010000, 0x03000000 | wait};
        dut *const player = open_player(entries, AFESIM_COUNT(entries));
        for (uint32_t i = 0; i < 5; i++) {
            cycle(player);
        }
        CHECK_EQUAL(dut_clock_until(player, PLAYER_OUT_TABLE_ADDRESS, 2, 2 * wait + 2), wait + 1);
    }
}

/* A count that takes its steps in a wrong order may still reach a round number in time. */
TEST(player_waits_right_at_every_clock_rate_and_for_odd_times) {
    static const uint32_t entries[] = {0xAF010000, 0x03000002};
    dut *const player = open_player(entries, AFESIM_COUNT(entries));
    for (uint32_t i = 1; i < 1024 + 64; i++) {
        const uint32_t rate = i < 1024 ? i : 1;
        const uint32_t wait = i < 1024 ? 2 : test_between(0, 2U << i % 16);
        test_case("%u us at %u MHz", wait, rate);
        table[1] = 0x03000000 | wait;
        player->in[PLAYER_IN_CYCLES_PER_US] = rate;
        dut_reset(player);
        for (uint32_t edge = 0; edge < 5; edge++) {
            cycle(player);
        }
        CHECK_EQUAL(dut_clock_until(player, PLAYER_OUT_TABLE_ADDRESS, 2, 1U << 17U),
                    wait * rate + 1);
    }
}

TEST(player_stops_at_a_bad_entry) {
    static const struct {
        uint32_t entries[3];
        uint32_t bad;
    } cases[] = {
        {{0}, 0},                                  /* no table */
        {{0xAF010001}, 0},                         /* another part */
        {{0xAF020000}, 0},                         /* another version */
        {{0x01000000}, 0},                         /* no header */
        {{0xAF010000, 0x01000000}, 2},             /* cut off */
        {{0xAF010000, 0xAF010000}, 1},             /* a second header */
        {{0xAF010000, 0x02000000, 0x03000000}, 2}, /* a wait in an open frame */
        {{0xAF010000, 0x02000000, 0x0F000000}, 2}, /* the end in an open frame */
    };
    for (size_t i = 0; i < AFESIM_COUNT(cases); i++) {
        test_case("table %zu", i);
        dut *const player = open_player(cases[i].entries, 3);
        cycle(player);
        (void)edges_until(player, PLAYER_OUT_BUSY, 0);
        CHECK_EQUAL(player->out[PLAYER_OUT_ERROR], 1);
        CHECK_EQUAL(player->out[PLAYER_OUT_DONE], 0);
        CHECK_EQUAL(player->out[PLAYER_OUT_TABLE_ADDRESS], cases[i].bad);
    }
}

TEST(player_runs_a_table_of_65536_entries) {
    dut *const player = open_player(NULL, 0);
    for (uint32_t i = 0; i < ADDRESSES; i++) {
        table[i] = 0x01000000 | test_between(0, 0xFFFFFF);
    }
    table[0] = 0xAF010000;
    table[ADDRESSES - 1] = 0x0F000000;
    CHECK_EQUAL(edges_until(player, PLAYER_OUT_DONE, 1), 3 * ADDRESSES);
}

static uint32_t random_entry(const dut *player) {
    static const uint32_t kinds[] = {0x01, 0x01, 0x01, 0x01, 0x02, 0x03, 0x03, 0x0F};
    const uint32_t kind = kinds[test_between(0, AFESIM_COUNT(kinds) - 1)];
    uint32_t entry = kind << 24U | (kind == 0x03 ? test_between(0, 3) : random_level(24));
    if (player->out[PLAYER_OUT_TABLE_ADDRESS] == 0) {
        entry = 0xAF010000 + player->in[PLAYER_IN_PART];
    }
    return test_one_in(10) ? entry ^ 1U << test_between(0, 31) : entry;
}

RANDOM_TEST(init_player, player_random) {
    static const pin_odds odds[AFESIM_MAX_PINS] = {
        [PLAYER_IN_START] = {3},
        [PLAYER_IN_PART] = {200},
        [PLAYER_IN_CMD_READY] = {2},
        [PLAYER_IN_MASTER_BUSY] = {3},
    };
    dut *const player = dut_open(&afesim_host_init_player);
    uint32_t address = 0;
    for (uint32_t i = 0; i < 300000; i++) {
        const bool moved = player->out[PLAYER_OUT_TABLE_ADDRESS] != address;
        address = player->out[PLAYER_OUT_TABLE_ADDRESS];
        if (moved || !player->out[PLAYER_OUT_BUSY]) {
            player->in[PLAYER_IN_TABLE_WORD] = random_entry(player);
            player->in[PLAYER_IN_CYCLES_PER_US] =
                test_one_in(100) ? random_level(10) : test_between(1, 4);
        }
        clock_with_random_pins(player, odds, 1, 600);
    }
}

TEST(rom_shows_its_file_and_then_zeros) {
    static const uint32_t entries[] = {0xAF010000, 0xFFFFFFFF, 0x00000000, 0x12345678, 0x0F000000};
    dut *const rom = dut_open_rom("tb/tests/host/blocks");
    for (uint32_t i = 0; i <= ADDRESSES; i++) {
        const uint32_t address = i % ADDRESSES;
        const uint32_t before = rom->out[ROM_OUT_WORD];
        dut_set(rom, ROM_IN_ADDRESS, address);
        CHECK_EQUAL(rom->out[ROM_OUT_WORD], before);
        dut_edge(rom);
        CHECK_EQUAL(rom->out[ROM_OUT_WORD], address < AFESIM_COUNT(entries) ? entries[address] : 0);
    }
}

RANDOM_TEST(init_rom, rom_random) {
    dut *const rom = dut_open_rom("tb/tests/host/blocks");
    for (uint32_t i = 0; i < 20000; i++) {
        rom->in[ROM_IN_ADDRESS] = test_one_in(2) ? test_between(0, 7) : random_level(16);
        dut_clock(rom, test_between(0, 2));
    }
}

/* What makes a random ADDI7004 scenario interesting. */
#include "random/script.h"

static const random_rule rules[] = {
    {"STANDBY_", RULE_USUALLY, 0},       {"OUT_CONTROL", RULE_USUALLY, 1},
    {"TGCORE_RSTB", RULE_USUALLY, 1},    {"_PDN", RULE_USUALLY, 0},
    {"PREVENTUPDATE", RULE_USUALLY, 0},  {"VDUPDATE", RULE_UP_TO, 1},
    {"CLI_DIVIDE", RULE_DIVIDER, 0},     {"CLPOB_UPDT_SCK", RULE_UP_TO, 1},
    {"_UPDT_SCK", RULE_USUALLY, 0xFFFF}, {"_TOG", RULE_PIXEL, 0},
    {"SYNC_START_LOC", RULE_PIXEL, 0},   {"RCP", RULE_LINE, 0},
    {"PBLKMASK_", RULE_LINE, 0},
};

/* The timing registers come after the wake-up, so that they are written into a running part. */
static const random_block blocks[] = {
    {0x1B, 0x1C, 100}, {0x00, 0x05, 100}, {0x31, 0x38, 100}, {0xDA, 0xDA, 70},
    {0xA0, 0xA4, 100}, {0xA8, 0xBD, 90},  {0x50, 0x66, 90},  {0x6F, 0x7A, 90},
    {0x91, 0x91, 70},  {0x9A, 0x9A, 70},  {0x10, 0x13, 40},
};

/* Regions in rising order, so that the later ones are reached too. */
static void order_regions(random_script *script) {
    uint32_t line = 0;
    afesim_random_say(script, "write RCP0");
    for (uint32_t region = 0; region < 7; region++) {
        afesim_random_say(script, " %" PRIu32, line);
        line += draw(script, 0, 1 + script->field_lines / 8);
    }
    afesim_random_say(script, "\n");
}

static void make_registers_wait(random_script *script) {
    static const char *const controls[] = {"AFE_UPDT_SCK0",   "AFE_UPDT_SCK1",  "MISC_UPDT_SCK",
                                           "TGCORE_UPDT_SCK", "LVDS_UPDT_SCK0", "LVDS_UPDT_SCK1",
                                           "LVDS_UPDT_SCK2"};
    static const uint32_t first_address[] = {0x00, 0x10, 0x31, 0x90, 0xA0, 0xB0, 0xC0};
    const uint32_t group = draw(script, 0, AFESIM_COUNT(controls) - 1);
    afesim_random_say(script, "write %s 0x%" PRIX32 "\n", controls[group], draw(script, 0, 0xFFFF));
    const uint32_t address = first_address[group] + draw(script, 0, 15);
    const uint32_t word = afesim_random_word(script, address);
    afesim_random_say(script, "write 0x%02" PRIX32 " 0x%" PRIX32 "\n", address, word);
}

static void special_move(random_script *script) {
    const uint32_t kind = draw(script, 0, 9);
    if (kind < 2) {
        order_regions(script);
    } else if (kind < 5) {
        make_registers_wait(script);
    } else if (kind < 6) {
        afesim_random_say(script, "write VDUPDATE %" PRIu32 "\n",
                          draw(script, 0, script->field_lines));
    } else if (kind < 7) {
        afesim_random_say(script, "write TGCORE_RSTB 0\nwrite TGCORE_RSTB 1\n");
    } else if (kind < 8) {
        afesim_random_say(script, "write 0x00 0x%" PRIX32 "\nwrite 0x00 0\n",
                          draw(script, 0, 0xFF) | 0x2AU);
    } else {
        afesim_random_say(script, "write 0xA8 %" PRIu32 "\n", draw(script, 0, 15));
    }
    script->cycles += 32 / script->clock_times; /* each of these sends a frame or more */
}

const random_profile afesim_random_addi7004 = {
    .part = "addi7004",
    .rules = rules,
    .rule_count = AFESIM_COUNT(rules),
    .blocks = blocks,
    .block_count = AFESIM_COUNT(blocks),
    .special_move = special_move,
};

/* Works out the terms of docs/maintainers/receiver-cycles.md from what an edge sees. */
#include "host/lvds_words.h"

static uint32_t share_of(uint32_t lane, const uint32_t *in) {
    static const uint16_t shares[4][2] = {
        {0xFFFF, 0}, {0x00FF, 0xFF00}, {0, 0xFFFF}, {0xFF00, 0x00FF}};
    return in[WORDS_IN_CHANNELS] >> lane / 2 & 1U ? shares[in[WORDS_IN_TX_CTRL]][lane % 2] : 0;
}

static void see_lanes(lvds_seen *seen) {
    const lvds_checks *const checks = &seen->was.checks;
    const uint32_t compared = checks->duty == LVDS_CONTROL ? 0xC3C3 : 0xFFFF;
    for (uint32_t lane = 0; lane < LVDS_LANES; lane++) {
        const uint8_t bit = (uint8_t)(1U << lane);
        const uint32_t share = share_of(lane, seen->in);
        if (share != 0) {
            seen->in_use |= bit;
        }
        if ((seen->used[lane / 2] ^ checks->expected) & share & compared) {
            seen->differing |= bit;
        }
        if (!(checks->failed & bit) && checks->ones & share && checks->zeros & share) {
            seen->passing |= bit;
        }
    }
    seen->missing = seen->in_use & (uint8_t)~seen->passing;
}

static void see_control_word(lvds_seen *seen) {
    uint32_t any = 0;
    uint32_t all = 0xFFFF;
    for (uint32_t channel = 0; channel < LVDS_CHANNELS; channel++) {
        if (seen->in[WORDS_IN_CHANNELS] >> channel & 1U) {
            any |= seen->used[channel];
            all &= seen->used[channel];
        }
    }
    const uint32_t bits = any & 0x3CU;
    const uint32_t wanted = (bits ^ 0xFFU) << 8U | bits;
    seen->control_bits = (uint8_t)bits;
    seen->control_good = seen->in[WORDS_IN_CHANNELS] == 0 || (any == wanted && all == wanted);
}

static void see_search(lvds_seen *seen) {
    const lvds_search *const search = &seen->was.search;
    const uint32_t flags = lvds_is_double(seen->in) ? search->flags[0] | search->flags[1]
                                                    : search->flags[0] & search->flags[1];
    seen->hit = lvds_last_flag(flags, seen->in);
    seen->wraps = seen->was.following
                      ? seen->was.lines.start
                      : (uint16_t)(search->position + 1) == seen->in[WORDS_IN_LINE_LENGTH];
}

void afesim_lvds_see(lvds_seen *seen, const afesim_lvds_words *self, const uint32_t *in) {
    const lvds_registers *const registers = &self->registers;
    *seen = (lvds_seen){.in = in, .was = *registers, .step = in[WORDS_IN_RAW_VALID]};
    for (size_t i = 0; i < LVDS_CHANNELS; i++) {
        const lvds_channel *const channel = &registers->channels[i];
        seen->used[i] = registers->following ? channel->late : channel->word;
    }
    seen->will_follow = self->parameters.irregular_lines && !in[WORDS_IN_MANUAL];
    seen->held = registers->watch.stopped || in[WORDS_IN_MANUAL] ||
                 seen->will_follow != registers->following;
    seen->idle = seen->held || registers->lock.state == LVDS_HUNT;
    const lvds_duty duty = seen->step && !seen->idle ? registers->checks.duty : LVDS_NONE;
    seen->verdict = duty == LVDS_VERDICT;
    seen->control_step = duty == LVDS_CONTROL && in[WORDS_IN_CONTROL_WORD];
    see_search(seen);
    see_lanes(seen);
    see_control_word(seen);
}

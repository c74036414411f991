#include "addi7004/explain.h"

#include <stdarg.h>
#include <stdio.h>

#include "addi7004/model.h"
#include "base/text.h"

/* Adds one more phrase to the meaning. */
AFESIM_PRINTF(2, 3) static void say(afesim_note *note, const char *format, ...) {
    AFESIM_APPEND(note->meaning, "%s", note->meaning[0] != '\0' ? ", " : "");
    va_list arguments;
    va_start(arguments, format);
    afesim_append_list(note->meaning, sizeof note->meaning, format, arguments);
    va_end(arguments);
}

static void locate(afesim_note *note, addi7004_position at) {
    (void)snprintf(note->position, sizeof note->position,
                   at.idle ? "idle pixel" : "line %u, pixel %u", at.line, at.pixel);
}

static void say_channel(afesim_note *note, size_t channel) {
    say(note, "channel %c", (char)('A' + channel));
}

static void say_content(afesim_note *note, const addi7004_slot *slot, size_t channel) {
    if (slot->tested >> channel & 1U) {
        say(note, "test pattern");
    } else if (slot->content == ADDI7004_CARRIES_SYNC_WORD) {
        say(note, "sync word %u", slot->sync_index);
    } else if (slot->content == ADDI7004_CARRIES_CONTROL_WORD) {
        say(note, "control word");
    } else {
        say(note, slot->content == ADDI7004_CARRIES_PIXEL ? "pixel data" : "blanked pixel");
    }
}

static void explain_register(const addi7004_core *core, uint8_t bit, afesim_note *note) {
    const afesim_register_map *const map = &afesim_addi7004.registers;
    const uint16_t *const in_force = core->port.registers.in_force;
    const uint16_t written = core->port.registers.written[core->peek_address];
    const char *name = "an undefined bit";
    for (size_t i = 0; i < map->field_count; i++) {
        const afesim_field_id id = map->fields[i].id;
        if (afesim_field_address(id) == core->peek_address && bit >= afesim_field_lsb(id) &&
            bit <= afesim_field_msb(id)) {
            name = map->fields[i].name;
        }
    }
    say(note, "%s in register 0x%02x", name, core->peek_address);
    if (written != in_force[core->peek_address]) {
        say(note, "0x%04x waits for VD", written);
    }
}

static void explain_pblk(const addi7004_core *core, const addi7004_pixel *pixel,
                         afesim_note *note) {
    if (pixel->mask != 0) {
        say(note, "mask %u", pixel->mask);
    } else {
        say(note, "pattern %u", afesim_field_get(core->port.registers.in_force, ADDI7004_PBLKPAT));
    }
}

static void explain_timing(const addi7004_core *core, size_t output, afesim_note *note) {
    const addi7004_timing_settings *const settings = &core->settings.timing;
    const addi7004_pixel *const pixel = addi7004_pixel_aged(&core->timing, ADDI7004_AGE_SHOWN);
    if (output == ADDI7004_OUT_CLPOB_OE || output == ADDI7004_OUT_PBLK_OE) {
        say(note, "MONITOR_INT_CLK is %u", core->settings.monitor);
    } else if (output == ADDI7004_OUT_CLAMPING && settings->external_clpob) {
        say(note, "from the CLPOB pin");
    } else if (output == ADDI7004_OUT_BLANKING && settings->external_pblk) {
        say(note, "from the PBLK pin");
    } else if (pixel->at.idle) {
        say(note, settings->running ? "waiting for HD" : "the timing core is not running");
    } else if (output == ADDI7004_OUT_CLPOB_O || output == ADDI7004_OUT_CLAMPING) {
        say(note, "region %u", pixel->region);
    } else if (output == ADDI7004_OUT_PBLK_O || output == ADDI7004_OUT_BLANKING) {
        explain_pblk(core, pixel, note);
    }
}

static void explain_word(const addi7004_packet *packet, size_t output, afesim_note *note) {
    locate(note, packet->at);
    if (output != ADDI7004_OUT_IN_SEQUENCE) {
        say_channel(note, output - ADDI7004_OUT_WORD_A);
        say_content(note, &packet->slot, output - ADDI7004_OUT_WORD_A);
    } else if (addi7004_in_sequence(&packet->slot)) {
        say_content(note, &packet->slot, 0);
    } else {
        say(note, "no sequence");
    }
}

static void explain_shared(const addi7004_core *core, size_t output, uint8_t bit,
                           afesim_note *note) {
    locate(note, addi7004_pixel_aged(&core->timing, ADDI7004_AGE_SHOWN)->at);
    if (output == ADDI7004_OUT_PEEK_DATA) {
        explain_register(core, bit, note);
    } else if (output < ADDI7004_OUT_IN_SEQUENCE) {
        explain_timing(core, output, note);
    } else {
        explain_word(addi7004_packet_shown(core), output, note);
    }
}

static void explain_lane(const addi7004_packet *packet, uint32_t lane, uint32_t lane_bit,
                         afesim_note *note) {
    const uint32_t channel = lane / 2;
    const int32_t word_bit = afesim_addi7004_word_bit(&packet->format, lane, lane_bit);
    locate(note, packet->at);
    say_channel(note, channel);
    note->source = (int16_t)(ADDI7004_OUT_WORD_A + channel);
    if (word_bit >= 0) {
        say(note, "bit %d of the word", word_bit);
        say_content(note, &packet->slot, channel);
    } else if (packet->format.lanes_on >> lane & 1U) {
        say(note, "a bit that double port does not use");
    } else {
        say(note, "lane %u is off", lane);
    }
}

static void explain_format(const addi7004_packet *packet, afesim_note *note) {
    locate(note, packet->at);
    say(note, packet->format.double_port ? "double port" : "single port");
    if (!packet->format.running) {
        say(note, "the timing core is not running");
    }
}

void afesim_addi7004_explain_core(const void *state, size_t output, uint8_t bit,
                                  afesim_note *note) {
    const addi7004_core *const core = state;
    if (output < ADDI7004_CORE_OUT_LANE0) {
        explain_shared(core, output, bit, note);
    } else if (output <= ADDI7004_CORE_OUT_LANE7) {
        explain_lane(addi7004_packet_shown(core), (uint32_t)(output - ADDI7004_CORE_OUT_LANE0), bit,
                     note);
    } else if (output == ADDI7004_CORE_OUT_PIXEL_EDGE) {
        say(note, "%u CLI edges a pixel", core->settings.cli_per_pixel);
    } else {
        explain_format(addi7004_packet_shown(core), note);
    }
}

static void explain_dout(const addi7004_whole *part, uint32_t lane, afesim_note *note) {
    const addi7004_packet *const sent = &part->serializer.sent;
    explain_lane(sent, lane, addi7004_bit_at(&sent->format, addi7004_age(&part->serializer)), note);
    /* The phase settings may put a word on the lanes before word_x shows it, or after (Q27). */
    const int32_t age = (int32_t)(addi7004_packet_shown(&part->core)->cycle - sent->cycle);
    if (age != 0 && sent->format.running) {
        const char *const earlier = age == 1 ? "the last" : "an earlier";
        say(note, "%s cycle's word 0x%04x", age < 0 ? "the next" : earlier,
            sent->slot.words[lane / 2]);
        note->source = -1;
    }
}

static void explain_sampling(const addi7004_whole *part, size_t output, uint8_t bit,
                             afesim_note *note) {
    const addi7004_sampling_settings *const settings = &part->core.settings.sampling;
    const addi7004_packet_format *const format = &part->serializer.current.format;
    const bool is_shp = output == ADDI7004_OUT_SHP_O;
    locate(note, addi7004_pixel_aged(&part->core.timing, ADDI7004_AGE_SHOWN)->at);
    if (output == ADDI7004_OUT_DCR_OE) {
        say(note, "MONITOR_INT_CLK is %u", part->core.settings.monitor);
    } else if (output == ADDI7004_OUT_DC_RESTORE) {
        say_channel(note, bit % ADDI7004_CHANNELS);
        say(note, settings->external_restore ? "from the DCR pin" : "from SHP");
    } else if (settings->external_clocks) {
        say(note, "from the %s pin", is_shp ? "SHP" : "SHD");
    } else if (!format->running) {
        say(note, "the timing core is not running");
    } else {
        say(note, "samples at tick %u", is_shp ? format->shp_tick : format->shd_tick);
    }
}

void afesim_addi7004_explain_whole(const void *state, size_t output, uint8_t bit,
                                   afesim_note *note) {
    const addi7004_whole *const part = state;
    const addi7004_packet *const sent = &part->serializer.sent;
    if (output < ADDI7004_OUT_DOUT) {
        explain_shared(&part->core, output, bit, note);
    } else if (output == ADDI7004_OUT_DOUT) {
        explain_dout(part, bit % ADDI7004_LANES, note);
    } else if (output == ADDI7004_OUT_TCLK) {
        explain_format(sent, note);
        say(note, "bit %u of the TCLK word, delayed by %u ticks",
            addi7004_tclk_bit_at(&sent->format, addi7004_age(&part->serializer)),
            sent->format.tclk_delay);
    } else {
        explain_sampling(part, output, bit, note);
    }
}

#include "check/mismatch_text.h"

#include <inttypes.h>
#include <string.h>

uint8_t afesim_lowest_bit(uint32_t bits) {
    uint8_t bit = 0;
    while (bits != 0 && (bits >> bit & 1U) == 0) {
        bit++;
    }
    return bit;
}

afesim_note afesim_sides_note(const afesim_sides *sides, size_t output, uint8_t bit) {
    afesim_note note = {.source = -1};
    if (sides->module->model->explain != NULL) {
        sides->module->model->explain(sides->state, output, bit, &note);
    }
    const char *const after_line = strstr(note.position, ", ");
    if (sides->line_is_guessed && after_line != NULL) {
        memmove(note.position, after_line + 2, strlen(after_line + 2) + 1);
    }
    return note;
}

/* In hex; with unknown bits in binary, and `mark` for each of them. */
static void add_value(afesim_text *text, afesim_bus_levels value, uint32_t width, char mark) {
    if (value.unknown == 0) {
        afesim_text_add(text, "%s%0*" PRIx32, width < 4 ? "" : "0x", (int)(width + 3) / 4,
                        value.levels);
        return;
    }
    afesim_text_add(text, "%s", width > 1 ? "0b" : "");
    for (uint32_t bit = width; bit-- > 0;) {
        afesim_text_add(text, "%c",
                        (value.unknown >> bit & 1U) != 0 ? mark : "01"[value.levels >> bit & 1U]);
    }
}

static void add_aside(afesim_text *text, const char *aside) {
    if (aside[0] != '\0') {
        afesim_text_add(text, " (%s)", aside);
    }
}

static bool is_compared(const afesim_sides *sides, size_t output) {
    return (sides->absent >> output & 1U) == 0;
}

static bool differs(const afesim_sides *sides, size_t output) {
    return is_compared(sides, output) &&
           afesim_wrong_bits(sides->model[output], sides->actual[output]) != 0;
}

static void add_both_sides(afesim_text *text, const afesim_sides *sides, size_t output) {
    const afesim_output *const pin = &sides->module->outputs[output];
    afesim_text_add(text, "%s: ", pin->name);
    if (is_compared(sides, output)) {
        afesim_text_add(text, "%s ", sides->other);
        add_value(text, sides->actual[output], pin->width, 'x');
        afesim_text_add(text, ", ");
    }
    afesim_text_add(text, "model ");
    add_value(text, sides->model[output], pin->width, '?');
}

void afesim_explain_moment(afesim_text *text, const afesim_sides *sides, const afesim_note *note) {
    afesim_text_add(text, "  cycle %" PRIu64, sides->cycle);
    add_aside(text, note->position);
    afesim_text_add(text, ", tick %u: ", sides->tick);
}

void afesim_explain_circumstances(afesim_text *text, const afesim_sides *sides, size_t output) {
    const int32_t reset = afesim_input_with_role(sides->module, AFESIM_ROLE_RESET);
    const int32_t peek = afesim_input_with_role(sides->module, AFESIM_ROLE_PEEK);
    if (reset >= 0 && sides->inputs[reset] == 0) {
        afesim_text_add(text, "  %s is low: look for a register that it does not reset\n",
                        sides->module->inputs[reset].name);
    }
    if (peek >= 0 &&
        afesim_output_with_role(sides->module, AFESIM_ROLE_PEEK_DATA) == (int32_t)output) {
        afesim_text_add(text, "  peek_address is 0x%02" PRIx32 "\n", sides->inputs[peek]);
    }
}

static void add_source(afesim_text *text, const afesim_sides *sides, size_t source) {
    afesim_text_add(text, "  made from ");
    add_both_sides(text, sides, source);
    add_aside(text, afesim_sides_note(sides, source, 0).meaning);
    const bool right = is_compared(sides, source) && !differs(sides, source);
    afesim_text_add(text, "%s\n", right ? "; that is right, so the fault comes after it" : "");
}

static void add_other_pins(afesim_text *text, const afesim_sides *sides, size_t first) {
    size_t count = 0;
    for (size_t i = first + 1; i < sides->module->output_count; i++) {
        if (differs(sides, i)) {
            afesim_text_add(text, "%s%s", count++ == 0 ? "  also differing: " : ", ",
                            sides->module->outputs[i].name);
        }
    }
    if (count > 0) {
        afesim_text_add(text, "\n");
    }
}

void afesim_explain_difference(afesim_text *text, const afesim_sides *sides, size_t output) {
    const afesim_output *const pin = &sides->module->outputs[output];
    const afesim_bus_levels actual = sides->actual[output];
    const uint8_t bit = afesim_lowest_bit(afesim_wrong_bits(sides->model[output], actual));
    const afesim_note note = afesim_sides_note(sides, output, bit);

    afesim_explain_moment(text, sides, &note);
    afesim_text_add(text, "%s", pin->name);
    if (pin->width > 1) {
        afesim_text_add(text, "[%u]", bit);
    }
    afesim_text_add(text, " is %c in the %s, %" PRIu32 " in the model\n",
                    (actual.unknown >> bit & 1U) != 0 ? 'x' : "01"[actual.levels >> bit & 1U],
                    sides -> other, sides -> model[output].levels >> bit & 1U);
    afesim_text_add(text, "  ");
    add_both_sides(text, sides, output);
    add_aside(text, note.meaning);
    afesim_text_add(text, "\n");
    if (note.source >= 0 && (size_t)note.source < sides->module->output_count) {
        add_source(text, sides, (size_t)note.source);
    }
    add_other_pins(text, sides, output);
}

void afesim_explain_word(afesim_text *text, const afesim_part *part, const afesim_sent_word *word) {
    size_t count = 0;
    for (size_t i = 0; i < part->registers.field_count; i++) {
        const afesim_field *const field = &part->registers.fields[i];
        const uint16_t value = afesim_field_extract(field->id, word->data);
        const bool untouched = field->kind == AFESIM_FIELD_TEST && value == field->reset;
        if (afesim_field_address(field->id) == word->address && !untouched) {
            afesim_text_add(text, "%s%s = ", count++ == 0 ? "" : ", ", field->name);
            add_value(text, (afesim_bus_levels){value, 0},
                      1U + afesim_field_msb(field->id) - afesim_field_lsb(field->id), 'x');
        }
    }
    if (count == 0) {
        afesim_text_add(text, "address 0x%02x = 0x%04x", word->address, word->data);
    }
}

void afesim_explain_write(afesim_text *text, const afesim_part *part, const afesim_sides *sides,
                          const afesim_sent_word *word, const char *when) {
    if (word == NULL) {
        afesim_text_add(text, "  last write: none\n");
        return;
    }
    afesim_text_add(text, "  last write: ");
    afesim_explain_word(text, part, word);
    const afesim_model *const model = sides->module->model;
    const bool waits =
        model->peek_waiting != NULL && model->peek_waiting(sides->state, word->address) !=
                                           model->peek(sides->state, word->address);
    afesim_text_add(text, " (%s)%s\n", when, waits ? ", which still waits for VD" : "");
}

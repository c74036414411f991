#include "capture/readers/values.h"

#include <string.h>

#include "base/decimal.h"
#include "base/names.h"
#include "base/spelling.h"

enum {
    WORD_BITS = 32,
    MAX_DECIMAL_WORDS = 256, /* twice an ILA's widest probe */
    NO_DIGIT = 16,
};

afesim_logic afesim_cell_level(const char *cell) {
    if (cell[0] == '\0' || cell[1] == '\0') {
        return afesim_logic_of(cell[0]);
    }
    if (afesim_same_name(cell, "true") || afesim_same_name(cell, "high")) {
        return AFESIM_LOGIC_HIGH;
    }
    if (afesim_same_name(cell, "false") || afesim_same_name(cell, "low")) {
        return AFESIM_LOGIC_LOW;
    }
    const bool prefixed = cell[0] == '0' && (cell[1] == 'x' || cell[1] == 'b');
    afesim_decimal number = {0};
    const char *const rest = afesim_read_decimal(prefixed ? cell + 2 : cell, &number);
    if (rest == NULL || *rest != '\0' || number.digits == 0) {
        return rest != NULL && *rest == '\0' ? AFESIM_LOGIC_LOW : AFESIM_LOGIC_INVALID;
    }
    for (; number.digits % 10 == 0; number.digits /= 10) {
        number.exponent++;
    }
    return number.digits == 1 && number.exponent == 0 && !number.negative ? AFESIM_LOGIC_HIGH
                                                                          : AFESIM_LOGIC_INVALID;
}

static uint32_t digit_value(char letter) {
    const char upper = afesim_upper(letter);
    if (afesim_is_digit(letter)) {
        return (uint32_t)(letter - '0');
    }
    return upper >= 'A' && upper <= 'F' ? (uint32_t)(upper - 'A') + 10 : NO_DIGIT;
}

static bool is_unknown(char letter) {
    return afesim_logic_of(letter) == AFESIM_LOGIC_UNKNOWN;
}

typedef struct digits {
    const char *text;
    size_t count;
    afesim_radix radix;
} digits;

/* "0x1F", "1Fh" and "0b101" name their own radix, unless they could be plain digits. */
static digits digits_of(const char *cell, afesim_radix radix, uint32_t width) {
    const size_t length = strlen(cell);
    const bool has_prefix = length > 2 && cell[0] == '0';
    const bool as_binary =
        (radix == AFESIM_RADIX_BINARY || length == width) && cell[strspn(cell, "01xXzZHL")] == '\0';
    if (has_prefix && cell[1] == 'x' && !as_binary) {
        return (digits){cell + 2, length - 2, AFESIM_RADIX_HEX};
    }
    if (has_prefix && cell[1] == 'b' && length > (width + 3) / 4) {
        return (digits){cell + 2, length - 2, AFESIM_RADIX_BINARY};
    }
    if (length > 1 && afesim_upper(cell[length - 1]) == 'H' && !as_binary) {
        return (digits){cell, length - 1, AFESIM_RADIX_HEX};
    }
    return (digits){cell, length, radix};
}

afesim_radix afesim_radix_shown(const char *cell, uint32_t width) {
    const size_t length = strlen(cell);
    const size_t hex_length = (width + 3) / 4;
    if (digits_of(cell, AFESIM_RADIX_UNKNOWN, width).radix != AFESIM_RADIX_UNKNOWN) {
        return AFESIM_RADIX_UNKNOWN;
    }
    if (cell[0] == '-' && afesim_is_digit(cell[1])) {
        return AFESIM_RADIX_DECIMAL;
    }
    if (cell[strspn(cell, "0123456789abcdefABCDEFxXzZ")] != '\0' ||
        cell[strspn(cell, "xXzZ")] == '\0') {
        return AFESIM_RADIX_UNKNOWN;
    }
    if (strpbrk(cell, "abcdefABCDEF") != NULL) {
        return AFESIM_RADIX_HEX;
    }
    const bool padded = length > 1 && cell[0] == '0';
    if (cell[strspn(cell, "01xXzZ")] == '\0' && length > hex_length) {
        return length == width || length > (width + 2) / 3 ? AFESIM_RADIX_BINARY
                                                           : AFESIM_RADIX_UNKNOWN;
    }
    const bool passes_hex = length > hex_length || (length == hex_length && width % 4 != 0 &&
                                                    digit_value(cell[0]) >> width % 4 != 0);
    if (passes_hex) {
        return padded || is_unknown(cell[0]) ? AFESIM_RADIX_UNKNOWN : AFESIM_RADIX_DECIMAL;
    }
    return padded && length == hex_length ? AFESIM_RADIX_HEX : AFESIM_RADIX_UNKNOWN;
}

static uint32_t shifted(uint32_t value, int64_t places) {
    if (places <= -WORD_BITS || places >= WORD_BITS) {
        return 0;
    }
    return places < 0 ? value >> (uint32_t)-places : value << (uint32_t)places;
}

/* In a radix that is a power of two. Leading zeros may have been lost. */
static afesim_value_fault read_digits(digits number, uint32_t width, uint32_t first,
                                      afesim_bus_levels *bits) {
    const uint32_t radix = number.radix;
    const int64_t digit_bits = radix == AFESIM_RADIX_BINARY ? 1 : 2 + radix / 8;
    for (size_t i = 0; i < number.count; i++) {
        const int64_t place = (int64_t)(number.count - 1 - i) * digit_bits;
        const afesim_logic level = afesim_logic_of(number.text[i]);
        const uint32_t value = radix == AFESIM_RADIX_BINARY && level <= AFESIM_LOGIC_HIGH
                                   ? (uint32_t)level
                                   : digit_value(number.text[i]);
        if (level == AFESIM_LOGIC_UNKNOWN) {
            bits->unknown |= shifted(radix - 1, place - first);
        } else if (value >= radix) {
            return AFESIM_VALUE_MALFORMED;
        } else if ((place >= width ? value : shifted(value, place - width)) != 0) {
            return AFESIM_VALUE_TOO_WIDE;
        } else {
            bits->levels |= shifted(value, place - first);
        }
    }
    return AFESIM_VALUE_FINE;
}

static afesim_value_fault read_decimal(const char *text, uint32_t width, uint32_t first,
                                       afesim_bus_levels *bits) {
    const bool negative = *text == '-';
    const size_t top = width / WORD_BITS;
    uint32_t words[MAX_DECIMAL_WORDS + 2];
    text += negative || *text == '+';
    if (!afesim_is_digit(*text) || top > MAX_DECIMAL_WORDS) {
        return AFESIM_VALUE_MALFORMED;
    }
    memset(words, 0, (top + 2) * sizeof *words);
    for (; afesim_is_digit(*text); text++) {
        uint64_t carry = (uint64_t)(*text - '0');
        for (size_t i = 0; i <= top; i++, carry >>= WORD_BITS) {
            carry += (uint64_t)words[i] * 10;
            words[i] = (uint32_t)carry;
        }
        if (carry != 0 || words[top] >> width % WORD_BITS != 0) {
            return AFESIM_VALUE_TOO_WIDE;
        }
    }
    bool carries = true;
    for (size_t i = 0; negative && i <= top; i++) {
        words[i] = ~words[i] + carries;
        carries = carries && words[i] == 0;
    }
    const uint32_t *const low = &words[first / WORD_BITS];
    bits->levels = (uint32_t)(((uint64_t)low[1] << WORD_BITS | low[0]) >> first % WORD_BITS);
    /* A spreadsheet may have made 12.00 of 12. */
    text += *text == '.' || *text == ',' ? 1 + strspn(text + 1, "0") : 0;
    return *text == '\0' ? AFESIM_VALUE_FINE : AFESIM_VALUE_MALFORMED;
}

afesim_value_fault afesim_cell_bits(const char *cell, afesim_radix radix, uint32_t width,
                                    uint32_t first, afesim_bus_levels *bits) {
    *bits = (afesim_bus_levels){0, 0};
    if (radix == AFESIM_RADIX_TEXT || *cell == '\0') {
        return AFESIM_VALUE_MALFORMED;
    }
    if (is_unknown(*cell) && cell[strspn(cell, "xXzZuU")] == '\0') {
        bits->unknown = UINT32_MAX;
        return AFESIM_VALUE_FINE;
    }
    digits number = digits_of(cell, radix, width);
    if (number.radix == AFESIM_RADIX_DECIMAL) {
        return read_decimal(cell, width, first, bits);
    }
    if (number.radix != AFESIM_RADIX_UNKNOWN) {
        return read_digits(number, width, first, bits);
    }
    number.radix = AFESIM_RADIX_HEX;
    const afesim_value_fault fault = read_digits(number, width, first, bits);
    return fault == AFESIM_VALUE_MALFORMED || strspn(cell, "0") + 1 >= number.count
               ? fault
               : AFESIM_VALUE_AMBIGUOUS;
}

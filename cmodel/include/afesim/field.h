/* A register field as one constant that holds its address and bit range. Freestanding. */
#ifndef AFESIM_FIELD_H
#define AFESIM_FIELD_H

#include <stdint.h>

typedef uint16_t afesim_field_id;

#define AFESIM_FIELD_ID(address, msb, lsb) ((address)*256 + (msb)*16 + (lsb))

static inline uint16_t afesim_field_address(afesim_field_id field) {
    return (uint16_t)(field / 256U);
}

static inline uint16_t afesim_field_msb(afesim_field_id field) {
    return (uint16_t)(field / 16U % 16U);
}

static inline uint16_t afesim_field_lsb(afesim_field_id field) {
    return (uint16_t)(field % 16U);
}

static inline uint16_t afesim_field_max(afesim_field_id field) {
    return (uint16_t)((2U << (afesim_field_msb(field) - afesim_field_lsb(field))) - 1U);
}

static inline uint16_t afesim_field_mask(afesim_field_id field) {
    return (uint16_t)(afesim_field_max(field) << afesim_field_lsb(field));
}

/* The field's value within its register's word. */
static inline uint16_t afesim_field_extract(afesim_field_id field, uint16_t word) {
    return (uint16_t)((word & afesim_field_mask(field)) >> afesim_field_lsb(field));
}

/* `word` with the field replaced by `value`, cut to the field's width. */
static inline uint16_t afesim_field_insert(afesim_field_id field, uint16_t word, uint16_t value) {
    const uint32_t mask = afesim_field_mask(field);
    return (uint16_t)((word & ~mask) | (((uint32_t)value << afesim_field_lsb(field)) & mask));
}

/* The field's value in a register file that is indexed by address. */
static inline uint16_t afesim_field_get(const uint16_t *registers, afesim_field_id field) {
    return afesim_field_extract(field, registers[afesim_field_address(field)]);
}

#endif

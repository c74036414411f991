/* A packet is all that the LVDS link sends in one cycle. This lays it on the lanes (Q12, Q13). */
#ifndef AFESIM_ADDI7004_LINK_H
#define AFESIM_ADDI7004_LINK_H

#include "addi7004/data_path.h"
#include "addi7004/timing.h"

/* All zero bytes is a link that is off. */
typedef struct addi7004_packet {
    addi7004_slot slot;
    addi7004_packet_format format;
    addi7004_position at; /* of the pixel whose slot this is; only for explanations */
    uint32_t cycle;       /* likewise */
} addi7004_packet;

/* Each lane's bits of the channels' words, with the first to be sent in bit 15. */
void afesim_addi7004_lay_lanes(const addi7004_packet_format *format, const uint16_t *words,
                               uint32_t *lanes);

/* Which bit of its channel's word a lane has in bit `lane_bit`; -1 if it has none there. */
int32_t afesim_addi7004_word_bit(const addi7004_packet_format *format, uint32_t lane,
                                 uint32_t lane_bit);

#endif

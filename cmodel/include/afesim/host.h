/* The C references of the blocks in rtl/host/, written from docs/host/. Each stands behind the same
 * interface as a part's module, without `peek` and `explain`. host/names.h numbers the pins. */
#ifndef AFESIM_HOST_H
#define AFESIM_HOST_H

#include "afesim/part.h"

AFESIM_BEGIN_C

enum {
    AFESIM_INIT_ROM_DEPTH = 256,      /* the RTL's default DEPTH */
    AFESIM_RECEIVER_FIFO_BEATS = 256, /* at the RTL's default FIFO_BITS */
};

extern const afesim_module afesim_host_serial_master;
extern const afesim_module afesim_host_init_player;
extern const afesim_module afesim_host_init_rom;
extern const afesim_module afesim_host_clock_source;
extern const afesim_module afesim_host_sync_source;
extern const afesim_module afesim_host_parallel_capture;
extern const afesim_module afesim_host_xrd9827_capture;
extern const afesim_module afesim_host_lvds_capture;
extern const afesim_module afesim_host_lvds_words;
extern const afesim_module afesim_host_addi7004_receiver;

/* Stands for the ROM's FILE. The model's `reset` leaves the ROM blank, so call this after it. */
void afesim_init_rom_load(void *state, const uint32_t *entries, size_t count);

AFESIM_END_C

#endif

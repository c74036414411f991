/* The two halves of afesim_addi7004_set_sync that training needs by themselves. */
#ifndef AFESIM_DRIVER_ADDI7004_SYNC_H
#define AFESIM_DRIVER_ADDI7004_SYNC_H

#include "afesim/driver/addi7004.h"

bool afesim_addi7004_sync_is_valid(const afesim_addi7004_sync *sync);
afesim_result afesim_addi7004_stop_sync(afesim_addi7004_driver *driver);

#endif

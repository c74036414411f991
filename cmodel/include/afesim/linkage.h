/* Gives the public headers C linkage when C++ includes them. */
#ifndef AFESIM_LINKAGE_H
#define AFESIM_LINKAGE_H

#ifdef __cplusplus
#define AFESIM_BEGIN_C extern "C" {
#define AFESIM_END_C }
#else
#define AFESIM_BEGIN_C
#define AFESIM_END_C
#endif

#if defined(__GNUC__)
#define AFESIM_PRINTF(format_index, first_index)                                                   \
    __attribute__((format(printf, format_index, first_index)))
#else
#define AFESIM_PRINTF(format_index, first_index)
#endif

#define AFESIM_COUNT(array) (sizeof(array) / sizeof((array)[0]))

#endif

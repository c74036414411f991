#ifndef AFESIM_VERSION_H
#define AFESIM_VERSION_H

#define AFESIM_VERSION "0.1.0"

#endif

/* The demo's files. */
#ifndef AFESIM_IO_DEMO_PICTURES_H
#define AFESIM_IO_DEMO_PICTURES_H

#include "io/demo/shot.h"

/* <name>_raw16.png, <name>_view.png and <name>_black.png. */
bool afesim_save_shot(const afesim_shot *shot, const char *folder, afesim_error *error);

/* side_by_side.png, of two shots of one scene. */
bool afesim_save_pair(const afesim_shot *shots, const char *folder, afesim_error *error);

#endif

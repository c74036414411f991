#ifndef AFESIM_CLI_COMMANDS_H
#define AFESIM_CLI_COMMANDS_H

#include "afesim/error.h"

/* argv[0] is the command's own name. */
#define AFESIM_COMMAND(name, summary) afesim_status afesim_##name##_command(int argc, char **argv);
#include "cli/commands.def"
#undef AFESIM_COMMAND

#endif

#!/bin/sh
# tb/examples/own_firmware as a user runs it: a copy, from a path with a space.
. tb/tests/checks.sh
. tb/tests/users/users_make.sh

tree="$scratch/the kit"
copy="$scratch/my firmware"
link_tree "$tree"
cp -RL tb/examples/own_firmware "$copy"
firmware() { users_make "$copy" AFESIM_DIR="$tree" AFESIM_RTL_OPT=-O1; }

exits 0 firmware
says "locked: TCLK_DEL"
says "a picture of 4 lines, with columns 8 to 39"
says "camera: fine"
says "rules: 0 errors, 0 warnings"
lacks %Warning
lacks sync-never-sent

# The driver accepts a short CLPOB pulse, but the live checker's warning fails the run.
sed -i 's/{42, 64}/{42, 50}/' "$copy/firmware.c"
exits 2 firmware
says "camera: fine"
says "rules: 0 errors, 1 warning"

finish

#!/bin/sh
# The examples as a user runs them: one where it is, and one as a copy. Every path has a space.
. tb/tests/checks.sh
. tb/tests/users/users_make.sh

tree="$scratch/the kit"
copy="$scratch/my receiver"
link_tree "$tree"
cp -RL tb/examples/own_receiver "$copy"

for example in dpi_bench own_firmware own_receiver own_timing_core; do
    exits 2 "$MAKE" -C "$tree/tb/examples/$example" AFESIM_DIR="$copy"
    says "my receiver has no sim.mk: set AFESIM_DIR"
done

exits 0 users_make "$copy" AFESIM_DIR="$tree"
says "PASS: all 4096 codes came back"
lacks %Warning

sed -i 's/{upper, db}/{db, upper}/' "$copy/my_receiver.v"
exits 2 users_make "$copy" AFESIM_DIR="$tree"
says "FAIL: pixel 1 is 0x553, not 0x4d5"
check "a failure leaves a trace that loads" fst2vcd -o /dev/null "$copy/build/own_receiver.fst"

exits 2 users_make "$copy" AFESIM_DIR="$tree" BUILD="$copy/build"
says "has a space"

core="$scratch/my core"
cp -RL tb/examples/own_timing_core "$core"
# The manual's first command gives this example's map.
map=$(sed -n "s/.*MAP='\(clk=cli .*\)'$/\1/p" docs/own-design.md)
check "the manual's MAP is the example's" grep -qxF "MAP = $map" "$core/Makefile"
exits 0 users_make "$core" AFESIM_DIR="$tree"
says "compared: pixel=h_count, line=v_count"
says "PASS addi7004/random"
says " 0 failed"
lacks %Warning

exits 0 users_make "$tree/tb/examples/dpi_bench"
says "PASS: the RTL equals the C model in 500 random pixels"
lacks %Warning

ulimit -c 0
exits 134 "$tree/tb/examples/dpi_bench/build/verilator/dpi_bench/bench" +skip_write
says "in the RTL"
lacks PASS

finish

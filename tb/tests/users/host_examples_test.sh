#!/bin/sh
# The three ADDI7004 hosts: as shipped in their place, and changed in a copy. Every path has a space.
# Needs MAKE, OUR_BUILD and SCRATCH.
. tb/tests/checks.sh
unset MAKEFLAGS AFESIM COCOTB_CONFIG PLUSARGS

tree="$scratch/the kit"
mkdir -p "$tree/tb/examples" "$tree/build"
cp -RL tb/examples/*_host "$tree/tb/examples"
our_build=$(cd "$OUR_BUILD" && pwd)
ln -s "$our_build/bin" "$our_build/venv" "$tree/build"

# in_place STATUS EXAMPLE
in_place() {
    exits "$1" "$MAKE" -s -C "$tree/tb/examples/$2"
}

# edited STATUS EXAMPLE SED-SCRIPT
edited() {
    copy="$scratch/my $2"
    rm -rf "$copy"
    cp -RL "tb/examples/$2" "$copy"
    sed -i "$3" "$copy"/*.*
    exits "$1" "$MAKE" -s -C "$copy" AFESIM="$tree/build/bin/afesim" COCOTB_CONFIG="$tree/build/venv/bin/cocotb-config"
}

# mistake_and_fix EXAMPLE SED-SCRIPT
mistake_and_fix() {
    in_place 2 "$1"
    says "[reference-wait]"
    says "FAIL ADDI7004 rules: 1 error, 0 warnings"
    says "the host breaks the data sheet's rules"

    edited 0 "$1" "$2"
    says "PASS ADDI7004 rules"
    says "received 3 sync sequences and 192 pixels of the ramp"
}

mistake_and_fix verilog_host 's/#500; /#500_000; /'
mistake_and_fix cocotb_host 's/Timer(500, "ns")/Timer(500, "us")/'

# Without cocotb, or with one that does not load, the board must not run for ever.
exits 2 timeout 20 "$MAKE" -s -C "$tree/tb/examples/cocotb_host" COCOTB_CONFIG=no-such-tool
says "cannot run no-such-tool: install cocotb"
exits 2 timeout 20 "$MAKE" -s -C "$tree/tb/examples/cocotb_host" COCOTB_CONFIG=echo
says "no cocotb test has set host_runs"

# The receiver can fail too.
edited 2 verilog_host "s/\.SOURCE(\"ramp\")/.SOURCE(\"adc\")/"
says "column 1 is 0"

in_place 0 vhdl_host
says "PASS ADDI7004 rules"
edited 2 vhdl_host '/write(.*PREVENTUPDATE/d'
says "[update-prevented]"

finish

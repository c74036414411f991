#!/bin/sh
# `make bench-chip`: chip_bench.v under Icarus, on addi7004_chip with its checker and on addi7004 with
# clk64. Needs AFESIM and SCRATCH. docs/maintainers/performance.md gives the method.
set -eu
TARGET=10
cpu=$(taskset -cp $$ | sed 's/.*[ ,-]//')
mkdir -p "$SCRATCH"

# compile NAME TOOL MODULE [OPTION]
compile() {
    name=$1 option=${4:-}
    eval "set -- $("$AFESIM" flags --for "$2" "$3")"
    iverilog -g2005 -s chip_bench -o "$SCRATCH/$name.vvp" ${option:+"$option"} "$@" tb/measure/benchmarks/chip_bench.v
    : >"$SCRATCH/$name.times"
}

run() {
    taskset -c "$cpu" /usr/bin/time -f '%U %S' -a -o "$SCRATCH/$1.times" vvp -n "$SCRATCH/$1.vvp" >"$SCRATCH/$1.log"
}

refuse() {
    cat "$SCRATCH/chip.log" "$SCRATCH/clk64.log" >&2
    echo "bench-chip: $1" >&2
    exit 1
}

compile chip icarus addi7004_chip
compile clk64 files addi7004 -DWITH_CLK64

# The two share a CPU, and the chip runs again while the other's one run lasts. So they take turns of
# milliseconds, and whatever else the machine does slows them alike.
run clk64 &
broken=0
until [ -s "$SCRATCH/clk64.times" ] || [ $broken -ne 0 ]; do run chip || broken=1; done
wait $! && [ $broken -eq 0 ] || refuse 'a run failed'

sum=$(grep '^sum [0-9a-f]*$' "$SCRATCH/clk64.log") || refuse 'addi7004 sent no lines'
grep -qx "$sum" "$SCRATCH/chip.log" || refuse 'the two sent different bits'
grep -q '0 errors' "$SCRATCH/chip.log" || refuse 'the checker was off, or found an error'

awk -v target=$TARGET '
    { side = FILENAME == ARGV[1]; seconds[side] += $1 + $2; runs[side]++ }
    END {
        chip = seconds[1] / runs[1]
        printf "Power-up and ten lines under Icarus: addi7004 with clk64 %.1f s, addi7004_chip with its checker %.1f s\n",
            seconds[0], chip
        met = seconds[0] >= target * chip
        printf "%-52s %8.1f %8d  %s\n", "the chip against clk64", seconds[0] / chip, target, met ? "met" : "MISSED"
        exit !met
    }' "$SCRATCH/chip.times" "$SCRATCH/clk64.times"

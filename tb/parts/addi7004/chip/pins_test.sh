#!/bin/sh
# addi7004_chip against the model. Table 7 gives tCLIDLY as 12.5 ns, and Table 6 tSKEW2 as 30 ps.
# The model's ticks and the chip's are each rounded, so they may be 2 ps apart.
part=addi7004
. tb/tests/chip/pins.sh
here=tb/parts/addi7004/chip

link_follows() {
    follows 'dout_' 12500 2
    follows 'tclk_' 12530 2
}

board ''
play vectors/addi7004/vectors_link.addi7004.mem
link_follows
check 'SHP, SHD and DC restore follow their pins at once, or the ticks' delays_are 'sh|dc_' 0 12502

play $here/phases.scn
link_follows
follows 'shp|shd' 12500 2
check 'a delay that is a tick out passes' eval '! delays_are dout_ 12715 12719'

for scenario in rested rested_divider; do
    play $here/$scenario.scn
    follows 'dout_' 12500 2
done
the_rest_is_slow

for scenario in divided stopped; do
    play $here/$scenario.scn
    link_follows
    follows 'shp|shd' 12500 2
done

play $here/monitor.scn
link_follows
follows 'clpob' 12500
follows 'pblk' 12500

# Two words at the slower rate are sent too fast, and those of one old period at the faster are lost.
# Each span ends inside the first bit that is right again.
take $here/changed.scn
blind=$(awk '{ time += $1; cli = substr($2, 1, 1) }
    cli == 1 && was == 0 {
        if (period == 20000 && time - rose == 100000) print rose - 100, rose + 201000
        if (period == 100000 && time - rose == 20000) print rose - 100, rose + 101000
        period = time - rose; rose = time
    }
    { was = cli }' "$scratch/stimulus" | xargs)
blind_delay=12500
run
link_follows
blind=''
compare
check 'wrong words pass' eval '! delays_are dout_p 0 1000000'

# The other delays, and the faults. Lane 2 is dead; lane 5 and TCLK1 have their legs exchanged.
board ".T_CLIDLY_PS(40000),.TCLK_SKEW_PS(-400),.PAIR_SKEW_PS(25),.SKEW_PS({-16'sd900,96'd0,16'sd2500}),
    .DEAD_LANES(8'h04),.SWAPPED_LANES(8'h20),.SWAPPED_TCLKS(2'b10)"
play $here/stopped.scn
for pin in 'dout_p 2' 'dout_p 5' 'tclk_p 1'; do
    check "a fault on $pin passes" eval "! delays_are '$pin' 0 1000000"
done
rewire 's/(dout_p ..)(.)(..).(.. dout_n ..)(.)(..)./\1\5\30\4\2\61/; s/(tclk_p )(.)(. tclk_n )(.)/\1\4\3\2/'
follows 'dout_p [1-6]' 40000 2
follows 'dout_n [1-6]' 40025 2
follows 'dout_p 0' 42500 2
follows 'dout_p 7' 39100 2
follows 'tclk_p' 39600 2

board '.JITTER_PS(200)'
play $here/stopped.scn
jitters 'dout_' 12500 200
jitters 'tclk_' 12530 200
cp "$scratch/chip" "$scratch/seed_1"
check 'the two TCLKs have the same jitter' grep -q 'tclk_p 01' "$scratch/chip"
run
check 'a seed does not repeat' cmp -s "$scratch/chip" "$scratch/seed_1"
board '.JITTER_PS(200),.SEED(2)'
run
jitters 'dout_' 12500 200
check 'another seed changes nothing' eval '! cmp -s "$scratch/chip" "$scratch/seed_1"'

finish

# The data lanes are low and both TCLKs run.
expect dout 0 at 1..2
expect tclk 0b11 at 1..2 tick 0
expect tclk 0b00 at 1..2 tick 8
expect lane0 0 at 1..2
expect lane7 0 at 1..2
expect tclk_on 0b11 at 1..2
expect tclk_word 0xAA00 at 1..2
wait 3

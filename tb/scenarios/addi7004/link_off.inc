# The data lanes and both TCLKs are low.
expect dout 0 at 1..2
expect tclk 0 at 1..2
expect lane6 0 at 1..2
expect tclk_on 0 at 1..2
expect tclk_word 0 at 1..2
wait 3

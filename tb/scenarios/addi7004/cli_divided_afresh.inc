# The part and its pins as a run finds them, but with CLI divided by four.
feed adc constant 0
wait 1
reset
write CLI_DIVIDE 2

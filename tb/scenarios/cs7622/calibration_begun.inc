# With SCLK at 5 MHz. Afterwards, edge j ends step j.
start write GAIN_CAL 1
wait 69

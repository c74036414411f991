# Double port with every data bit high, so that `dout` shows which lanes are alive.
write TX_CTRL 1
write 0xB0 1 0xFFFF 1 0xFFFF 1 0xFFFF 1 0xFFFF
wait 4

# After a VD all the ones are in force. The pulse is wide, since CLI_DIVIDE may be 1 by now.
pulse vd 4
wait 12
expect register 0x00 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
expect register 0x31 1 1 1 1 1 1 0 0 1 1 1 1
expect register 0x90 1 1 1 1 1 1 1 1 1 1 1 1
expect register 0xA0 1 1 1 0 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1

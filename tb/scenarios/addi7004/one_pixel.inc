# One pixel among zeros, sampled at edge 0 and so sent in cycle 23. Each word is its code times 4.
set adc_a 0x2CB5 at 0  # word 0xB2D4
set adc_a 0 at 1
set adc_b 0x079A at 0  # word 0x1E68
set adc_b 0 at 1
set adc_c 0x317C at 0  # word 0xC5F0
set adc_c 0 at 1
set adc_d 0x1CE7 at 0  # word 0x739C
set adc_d 0 at 1
expect dout 0 at 22 tick 63
expect dout 0 at 24 tick 0

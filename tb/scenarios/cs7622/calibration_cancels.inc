# H has $code 62 times and L 31 times, which cancel. One more sample leaves H - 2 L at 31, and then at
# 32, so an error of 1 either way changes the rounding.
include calibration_begun.inc
set adc $code
set adc 31 at 110
set adc 0 at 111
set adc $code at 209
wait 248
expect register GAIN_OFFSET1 0
include calibration_begun.inc
set adc $code
set adc 32 at 110
set adc 0 at 111
set adc $code at 209
wait 248
expect register GAIN_OFFSET1 1

write $address 0xFF
read $address expect 0
include reset_values.inc
write $address 0
include reset_values.inc

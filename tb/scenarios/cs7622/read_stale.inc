# Register $address, which holds 0, goes to all ones and back. Each read shows the value from before.
write $address 0xFF
clock stop
read $address expect 0
clock start
wait 5
write $address 0
clock stop
read $address expect 0xFF
clock start
wait 5

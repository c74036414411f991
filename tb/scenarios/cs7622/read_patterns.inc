# After all ones, these give every two bits of register $address both of their unequal values.
read $address expect 0xFF
expect register $address 0xFF
write $address 0x55
read $address expect 0x55
expect register $address 0x55
write $address 0xAA
read $address expect 0xAA
expect register $address 0xAA
write $address 0x33
read $address expect 0x33
expect register $address 0x33
write $address 0xCC
read $address expect 0xCC
expect register $address 0xCC
write $address 0x0F
read $address expect 0x0F
expect register $address 0x0F
write $address 0xF0
read $address expect 0xF0
expect register $address 0xF0

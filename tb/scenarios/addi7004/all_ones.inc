# 0xFFFF to every address but SW_RESET. The update controls go first, so nothing waits for VD.
repeat $address from 0xD0 to 0xFF
  write $address 0xFFFF
end
repeat $address from 0x31 to 0xCF
  write $address 0xFFFF
end
repeat $address from 0x00 to 0x2F
  write $address 0xFFFF
end
wait 8

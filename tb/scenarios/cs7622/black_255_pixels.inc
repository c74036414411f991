# 255 updates of one pixel each, $gap cycles apart.
repeat 255
  pulse clamp 1
  wait $gap
end

# Table I's defaults for every address but 2 and 3, which the serial tests write.
expect register 0 0 0
expect register 4 0 0 0 0

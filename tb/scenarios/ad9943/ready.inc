# Writes count only after the power-on window.
wait 1 ms
expect ready 1

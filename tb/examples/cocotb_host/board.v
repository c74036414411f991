// The chip and its oscillator, which would be slow in Python. host.py drives the other pins.
`timescale 1ns / 1ps

module board;
    reg cli = 1'b0, sl = 1'b1, sck = 1'b0, sdata = 1'b0, hd = 1'b1, vd = 1'b1;
    wire [7:0] dout;
    wire [1:0] tclk;
    wire lane0 = dout[0], tclk0 = tclk[0];

    always #50 cli = !cli;  // 10 MHz

    // Icarus goes on if cocotb fails to load, and the oscillator would then run for ever.
    reg host_runs = 1'b0;
    initial #1 if (!host_runs) $fatal(1, "no cocotb test has set host_runs");

    addi7004_chip #(.SOURCE("ramp")) afe (
        .cli(cli), .sl(sl), .sck(sck), .sdata(sdata), .hd(hd), .vd(vd), .dout_p(dout), .tclk_p(tclk)
    );
endmodule

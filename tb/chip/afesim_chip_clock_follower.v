// Stands for a chip's delay-locked loop: it takes the coming period to be the shorter of the last two,
// so that a pause in the clock is not mistaken for its rate.
`ifndef AFESIM_CHIP_CLOCK_FOLLOWER_V  // several file lists name this file
`define AFESIM_CHIP_CLOCK_FOLLOWER_V
`include "afesim_chip_begin.vh"
module afesim_chip_clock_follower (
    input  wire        clk,
    input  wire        enable,
    output reg         settled = 1'b0,  // changes at each enabled edge, after the registers on that edge
    output reg  [63:0] period = 64'd0   // in ps, by $realtobits
);
    `AFESIM_PICOSECONDS

    // verilator lint_off SYNCASYNCNET
    reg begun = 1'b0;
    // verilator lint_on SYNCASYNCNET

    // Memories of one word, which Icarus reads several times as fast as a variable.
    real now[0:0], edge_at[0:0], newer[0:0], older[0:0];

    // verilator lint_off BLKSEQ
    always @(posedge clk)
        if (enable) begin
            now[0] = $realtime;
            if (now[0] - edge_at[0] != older[0] || newer[0] != older[0]) begin
                older[0] = newer[0];
                newer[0] = now[0] - edge_at[0];
                period = $realtobits(newer[0] < older[0] ? newer[0] : older[0]);
            end
            edge_at[0] = now[0];
            begun <= !begun;
        end
    // verilator lint_on BLKSEQ

    always @(posedge begun or negedge begun) settled <= begun;
endmodule
`include "afesim_chip_end.vh"
`endif

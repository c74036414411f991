// Made by `afesim run --vectors`. Plays +vectors=FILE into addi7100.
`timescale 1ps / 1ps

module addi7100_replay;
    wire [91:0] stimulus, response;

    afesim_vector_player #(
        .MODULE("addi7100"), .PIN_COUNT(15), .PIN_BITS(92),
        .PINS({  // name, width, kind, idle level
            128'd0 | "dataclk", 8'd1, 4'd2, 32'h0,
            128'd0 | "por_n", 8'd1, 4'd1, 32'h1,
            128'd0 | "sl", 8'd1, 4'd1, 32'h1,
            128'd0 | "sck", 8'd1, 4'd1, 32'h0,
            128'd0 | "sdata", 8'd1, 4'd1, 32'h0,
            128'd0 | "vd", 8'd1, 4'd1, 32'h1,
            128'd0 | "clpob", 8'd1, 4'd1, 32'h1,
            128'd0 | "pblk", 8'd1, 4'd1, 32'h1,
            128'd0 | "adc", 8'd12, 4'd1, 32'h0,
            128'd0 | "peek_address", 8'd8, 4'd1, 32'h0,
            128'd0 | "started", 8'd1, 4'd3, 32'h0,
            128'd0 | "peek_data", 8'd16, 4'd3, 32'h0,
            128'd0 | "clamping", 8'd1, 4'd3, 32'h0,
            128'd0 | "d", 8'd12, 4'd3, 32'h0,
            128'd0 | "d_oe", 8'd1, 4'd3, 32'h0
        })
    ) player (.stimulus(stimulus), .response(response));

    addi7100 dut (
        .dataclk(stimulus[88:88]),
        .por_n(stimulus[84:84]),
        .sl(stimulus[80:80]),
        .sck(stimulus[76:76]),
        .sdata(stimulus[72:72]),
        .vd(stimulus[68:68]),
        .clpob(stimulus[64:64]),
        .pblk(stimulus[60:60]),
        .adc(stimulus[59:48]),
        .peek_address(stimulus[47:40]),
        .started(response[36:36]),
        .peek_data(response[35:20]),
        .clamping(response[16:16]),
        .d(response[15:4]),
        .d_oe(response[0:0])
    );
endmodule

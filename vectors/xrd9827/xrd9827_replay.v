// Made by `afesim run --vectors`. Plays +vectors=FILE into xrd9827.
`timescale 1ps / 1ps

module xrd9827_replay;
    wire [87:0] stimulus, response;

    afesim_vector_player #(
        .MODULE("xrd9827"), .PIN_COUNT(15), .PIN_BITS(88),
        .PINS({  // name, width, kind, idle level
            128'd0 | "adcclk", 8'd1, 4'd2, 32'h1,
            128'd0 | "por_n", 8'd1, 4'd1, 32'h1,
            128'd0 | "synch", 8'd1, 4'd1, 32'h0,
            128'd0 | "clamp", 8'd1, 4'd1, 32'h0,
            128'd0 | "db_i", 8'd8, 4'd1, 32'h80,
            128'd0 | "adc", 8'd12, 4'd1, 32'h0,
            128'd0 | "peek_address", 8'd3, 4'd1, 32'h0,
            128'd0 | "peek_data", 8'd8, 4'd3, 32'h0,
            128'd0 | "colour", 8'd2, 4'd3, 32'h0,
            128'd0 | "mux", 8'd2, 4'd3, 32'h0,
            128'd0 | "gain", 8'd6, 4'd3, 32'h0,
            128'd0 | "offset", 8'd8, 4'd3, 32'h0,
            128'd0 | "clamping", 8'd1, 4'd3, 32'h0,
            128'd0 | "db_o", 8'd8, 4'd3, 32'h0,
            128'd0 | "db_oe", 8'd1, 4'd3, 32'h0
        })
    ) player (.stimulus(stimulus), .response(response));

    xrd9827 dut (
        .adcclk(stimulus[84:84]),
        .por_n(stimulus[80:80]),
        .synch(stimulus[76:76]),
        .clamp(stimulus[72:72]),
        .db_i(stimulus[71:64]),
        .adc(stimulus[63:52]),
        .peek_address(stimulus[50:48]),
        .peek_data(response[47:40]),
        .colour(response[37:36]),
        .mux(response[33:32]),
        .gain(response[29:24]),
        .offset(response[23:16]),
        .clamping(response[12:12]),
        .db_o(response[11:4]),
        .db_oe(response[0:0])
    );
endmodule

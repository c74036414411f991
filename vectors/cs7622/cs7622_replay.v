// Made by `afesim run --vectors`. Plays +vectors=FILE into cs7622.
`timescale 1ps / 1ps

module cs7622_replay;
    wire [111:0] stimulus, response;

    afesim_vector_player #(
        .MODULE("cs7622"), .PIN_COUNT(19), .PIN_BITS(112),
        .PINS({  // name, width, kind, idle level
            128'd0 | "ck_ft", 8'd1, 4'd2, 32'h0,
            128'd0 | "ck_data", 8'd1, 4'd1, 32'h1,
            128'd0 | "rst_n", 8'd1, 4'd1, 32'h1,
            128'd0 | "sen", 8'd1, 4'd1, 32'h1,
            128'd0 | "sclk", 8'd1, 4'd1, 32'h0,
            128'd0 | "sdati", 8'd1, 4'd1, 32'h0,
            128'd0 | "clamp", 8'd1, 4'd1, 32'h0,
            128'd0 | "adc", 8'd10, 4'd1, 32'h0,
            128'd0 | "adc_range", 8'd2, 4'd1, 32'h0,
            128'd0 | "peek_address", 8'd7, 4'd1, 32'h0,
            128'd0 | "calibrating", 8'd1, 4'd3, 32'h0,
            128'd0 | "cal_knee", 8'd2, 4'd3, 32'h0,
            128'd0 | "cal_range", 8'd2, 4'd3, 32'h0,
            128'd0 | "black_dac", 8'd9, 4'd3, 32'h0,
            128'd0 | "peek_data", 8'd8, 4'd3, 32'h0,
            128'd0 | "sdato", 8'd1, 4'd3, 32'h0,
            128'd0 | "sdato_oe", 8'd1, 4'd3, 32'h0,
            128'd0 | "dout", 8'd13, 4'd3, 32'h0,
            128'd0 | "clko", 8'd1, 4'd3, 32'h0
        })
    ) player (.stimulus(stimulus), .response(response));

    cs7622 dut (
        .ck_ft(stimulus[108:108]),
        .ck_data(stimulus[104:104]),
        .rst_n(stimulus[100:100]),
        .sen(stimulus[96:96]),
        .sclk(stimulus[92:92]),
        .sdati(stimulus[88:88]),
        .clamp(stimulus[84:84]),
        .adc(stimulus[81:72]),
        .adc_range(stimulus[69:68]),
        .peek_address(stimulus[66:60]),
        .calibrating(response[56:56]),
        .cal_knee(response[53:52]),
        .cal_range(response[49:48]),
        .black_dac(response[44:36]),
        .peek_data(response[35:28]),
        .sdato(response[24:24]),
        .sdato_oe(response[20:20]),
        .dout(response[16:4]),
        .clko(response[0:0])
    );
endmodule

// The part, at its reset settings, wired to the receiver. `adc` is the converter's code.
module board (
    input  wire        adcclk,
    input  wire        por_n,
    input  wire [11:0] adc,
    output wire [11:0] pixel
);
    wire [7:0] db;

    // verilator lint_off PINMISSING
    // The receiver needs no other output.
    xrd9827 part (
        .adcclk      (adcclk),
        .por_n       (por_n),
        .synch       (1'b0),
        .clamp       (1'b0),
        .db_i        (8'h80),
        .adc         (adc),
        .peek_address(3'd0),
        .db_o        (db)
    );
    // verilator lint_on PINMISSING

    my_receiver receiver (
        .adcclk(adcclk),
        .db    (db[7:2]),
        .pixel (pixel)
    );
endmodule

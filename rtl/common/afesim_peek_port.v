// The peek port of docs/parts/conventions.md: one register, without delay, from
// a vector that holds all of them in address order, with zeros in the gaps.
// In a four-state simulator an unconnected address reads 0 rather than X.
module afesim_peek_port #(
    parameter integer ADDRESS_BITS = 8,
    parameter integer WORD_BITS = 16
) (
    input  wire [(WORD_BITS<<ADDRESS_BITS)-1:0] registers,
    input  wire [             ADDRESS_BITS-1:0] address,
    output wire [                WORD_BITS-1:0] data
);
    wire parity = ^address;
    wire driven = parity === 1'b0 || parity === 1'b1;

    assign data = driven ? registers[address*WORD_BITS+:WORD_BITS] : {WORD_BITS{1'b0}};
endmodule

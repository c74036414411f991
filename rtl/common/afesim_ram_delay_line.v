// The same delay as afesim_delay_line, kept in block RAM: what enabled edge n
// samples is on `out` from enabled edge n+DEPTH-1. DEPTH is 3 or more.
// After reset it gives zeros until the first sample comes through.
`ifndef AFESIM_RAM_DELAY_LINE_V  // several file lists name this file
`define AFESIM_RAM_DELAY_LINE_V
/* verilator lint_save */ /* verilator lint_off TIMESCALEMOD */  // no delays, so any timescale will do
module afesim_ram_delay_line #(
    parameter integer WIDTH = 1,
    parameter integer DEPTH = 3
) (
    input  wire             clk,
    input  wire             rst_n,
    input  wire             enable,
    input  wire [WIDTH-1:0] in,
    output reg  [WIDTH-1:0] out
);
    // The read register and `out` are two of the stages.
    localparam integer RAM_STAGES = DEPTH - 2;
    localparam integer ADDRESS_BITS = $clog2(RAM_STAGES + 1);
    localparam [ADDRESS_BITS-1:0] ZERO = 0, ONE = 1;

    // One edge never reads the word that it writes, so no bypass is needed.
    (* no_rw_check *) reg [WIDTH-1:0] ram[0:(1<<ADDRESS_BITS)-1];
    reg [WIDTH-1:0] read_q;
    reg [ADDRESS_BITS-1:0] write_address_q;
    reg filled_q;  // RAM has no reset: until this is set, read_q is stale

    wire [ADDRESS_BITS-1:0] read_address = write_address_q - RAM_STAGES[ADDRESS_BITS-1:0];

    // The address moves only at an enabled edge, so that edge's write is the one that stays.
    always @(posedge clk) begin
        ram[write_address_q] <= in;
        if (enable) read_q <= ram[read_address];
    end

    always @(posedge clk or negedge rst_n) begin
        if (!rst_n) begin
            write_address_q <= ZERO;
            filled_q <= 1'b0;
            out <= {WIDTH{1'b0}};
        end else if (enable) begin
            write_address_q <= write_address_q + ONE;
            filled_q <= filled_q || read_address == ZERO;
            out <= filled_q ? read_q : {WIDTH{1'b0}};
        end
    end
endmodule
/* verilator lint_restore */
`endif

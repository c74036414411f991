// Turns a part's words into AXI4-Stream video in which every line ends with tlast, also one that
// is cut. To that end each pixel waits in front of the FIFO until what follows it is known.
`ifndef AFESIM_LINE_STREAM_V  // several file lists name this file
`define AFESIM_LINE_STREAM_V
/* verilator lint_save */ /* verilator lint_off TIMESCALEMOD */  // no delays, so any timescale will do
module afesim_line_stream #(
    parameter integer WIDTH = 1,
    parameter integer FIFO_BITS = 8
) (
    input  wire             clk,
    input  wire             rst_n,
    input  wire             enable,

    // A word and its marks
    input  wire             word_valid,
    input  wire [WIDTH-1:0] word,
    input  wire             active,
    input  wire             frame_start,
    input  wire             line_end,

    output wire             m_axis_tvalid,
    input  wire             m_axis_tready,
    output wire [WIDTH-1:0] m_axis_tdata,
    output wire             m_axis_tuser,
    output wire             m_axis_tlast,

    input  wire             clear,
    output reg              overflow
);
    reg [WIDTH-1:0] pixel_q;
    reg held_q, first_q, last_q;
    reg streaming_q;  // this field is whole so far

    wire full, unused_last_place;
    wire wanted = word_valid && active && enable && (frame_start || streaming_q);
    wire leaves = held_q && !full && (last_q || wanted);
    wire kept = wanted && (!held_q || leaves);
    wire lost = wanted && !kept;

    always @(posedge clk or negedge rst_n) begin
        if (!rst_n) begin
            pixel_q <= {WIDTH{1'b0}};
            held_q <= 1'b0;
            first_q <= 1'b0;
            last_q <= 1'b0;
            streaming_q <= 1'b0;
            overflow <= 1'b0;
        end else begin
            held_q   <= kept || (held_q && !leaves);
            overflow <= !clear && (overflow || lost);
            if (kept) begin
                pixel_q <= word;
                first_q <= frame_start;
                last_q <= line_end;
                streaming_q <= 1'b1;
            end else if (lost || !enable) begin
                last_q <= 1'b1;
                streaming_q <= 1'b0;
            end else if (word_valid && !active) begin
                last_q <= 1'b1;
            end
        end
    end

    afesim_stream_fifo #(
        .WIDTH       (WIDTH + 2),
        .ADDRESS_BITS(FIFO_BITS)
    ) fifo (
        .clk       (clk),
        .rst_n     (rst_n),
        .write     (leaves),
        .in        ({first_q, last_q || frame_start, pixel_q}),
        .full      (full),
        .last_place(unused_last_place),
        .ready     (m_axis_tready),
        .valid     (m_axis_tvalid),
        .out       ({m_axis_tuser, m_axis_tlast, m_axis_tdata})
    );
endmodule
/* verilator lint_restore */
`endif

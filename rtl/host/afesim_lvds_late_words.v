// Holds the words back until their line's start is known: the *late word* in
// docs/maintainers/receiver-cycles.md. So a short line can end before the next one's sync words.
/* verilator lint_save */ /* verilator lint_off TIMESCALEMOD */  // no delays, so any timescale will do
module afesim_lvds_late_words (
    input  wire        clk,
    input  wire        rst_n,
    input  wire        step,  // `words` moves on
    input  wire [ 2:0] sync_count,
    input  wire [63:0] words,
    output reg  [63:0] late_words  // sync_count + 4 steps behind
);
    reg [63:0] history[0:15];
    reg [3:0] newest_q;
    reg filled_q;  // the RAM's unknown start is overwritten

    wire [3:0] wanted = newest_q - {1'b0, sync_count} - 4'd3;

    // The address moves only at a step, so that edge's write is the one that stays.
    always @(posedge clk) history[newest_q] <= words;

    always @(posedge clk or negedge rst_n) begin
        if (!rst_n) begin
            newest_q <= 4'd0;
            filled_q <= 1'b0;
            late_words <= 64'd0;
        end else if (step) begin
            newest_q <= newest_q + 4'd1;
            if (&newest_q) filled_q <= 1'b1;
            if (filled_q) late_words <= history[wanted];
        end
    end
endmodule
/* verilator lint_restore */

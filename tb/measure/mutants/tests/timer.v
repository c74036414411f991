// A timer of 1000 edges with its mutants, for mutate_test.sh. The prover looks up a module's reset
// pin by its name, so this takes a part's.
module ad9943 #(
    parameter integer DELAY = 2  // a long one gives it too many flip-flops to visit every state
) (
    input  wire        dataclk,
    input  wire        por_n,
    input  wire        data,
    input  wire [15:0] mutant,
    output reg         ready,
    output wire        last_data
);
    reg [9:0] edges_q;
    reg [9:0] inverted;
    always @* begin
        case (mutant)
            16'd1:   inverted = 10'h004;  // these two count in another order, and end in time
            16'd2:   inverted = 10'h100;
            16'd3:   inverted = {edges_q == 10'd900, 9'd0};  // this one goes wrong late, and 4 ends an edge early
            default: inverted = 10'h000;
        endcase
    end
    wire [9:0] edges = edges_q ^ inverted;

    always @(posedge dataclk or negedge por_n)
        if (!por_n) begin
            edges_q <= 10'd0;
            ready   <= 1'b0;
        end else if (!ready) begin
            edges_q <= edges + 10'd1;
            ready   <= edges == (mutant == 16'd4 ? 10'd998 : 10'd999);
        end

    reg [DELAY-1:0] delay_q;
    always @(posedge dataclk) delay_q <= {delay_q[DELAY-2:0], data};
    assign last_data = delay_q[DELAY-1] && edges == 10'd999;
endmodule

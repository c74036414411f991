// An init table in block RAM: each edge puts the entry at `address` on `word`. Entries past
// the file's end or DEPTH are 0, at which afesim_init_player stops with an error. No reset.
module afesim_init_rom #(
    parameter FILE = "",
    parameter integer DEPTH = 256  // 2 to 65,536
) (
    input  wire        clk,
    input  wire [15:0] address,
    output wire [31:0] word
);
    localparam integer ADDRESS_BITS = $clog2(DEPTH);

    reg [31:0] entries[0:DEPTH-1];
    reg [31:0] entry_q;
    reg inside_q;

    integer i;
    initial begin
        for (i = 0; i < DEPTH; i = i + 1) entries[i] = 32'd0;
        if (FILE != "") $readmemh(FILE, entries);
    end

    always @(posedge clk) begin
        entry_q  <= entries[address[ADDRESS_BITS-1:0]];
        inside_q <= {16'd0, address} < DEPTH;
    end

    assign word = inside_q ? entry_q : 32'd0;
endmodule

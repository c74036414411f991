// Every register's written value and its value in force (Q18, Q25, Q26).
// A vector holds all 256 addresses, 16 bits each; synthesis keeps only the bits
// that exist and that something reads.
/* verilator lint_save */ /* verilator lint_off TIMESCALEMOD */  // no delays, so any timescale will do
module addi7004_register_file (
    input  wire          cli,
    input  wire          rstb,

    // A word from the serial port
    input  wire          write,
    input  wire [   7:0] address,
    input  wire [  15:0] data,

    input  wire          update,   // puts every written value in force
    output reg  [4095:0] in_force,
    output wire          changing  // the coming edge may change `in_force`
);
    `include "addi7004_registers.vh"

    // verilator coverage_off
    // It runs at elaboration, where nothing is counted.
    function [4095:0] whole_table(input of_reset_values);
        integer at;
        for (at = 0; at < 256; at = at + 1)
            whole_table[16*at+:16] = of_reset_values ? reset_value(at[7:0]) : writable_bits(at[7:0]);
    endfunction
    // verilator coverage_on

    localparam [4095:0] RESET_VALUES = whole_table(1'b1), WRITABLE = whole_table(1'b0);

    reg [4095:0] written_q;

    wire sw_reset = in_force[SW_RESET_AT];

    assign changing = sw_reset || write || update;

    // A bit an address: 1 if a word is being written, and there would not wait for an update (Table 26).
    reg [255:0] at_once;
    always @* begin
        if (!write) at_once = 256'd0;
        else at_once = {
            {48{1'b1}},  // the update controls themselves, and all above them
            in_force[LVDS_UPDT_SCK2_AT+:16],
            in_force[LVDS_UPDT_SCK1_AT+:16],
            in_force[LVDS_UPDT_SCK0_AT+:16],
            in_force[TGCORE_UPDT_SCK_AT+:16],
            {64{in_force[CLPOB_UPDT_SCK_AT]}},
            16'd0,  // no registers
            in_force[MISC_UPDT_SCK_AT+:16],
            16'd0,  // no registers
            in_force[AFE_UPDT_SCK1_AT+:16],
            in_force[AFE_UPDT_SCK0_AT+:16]
        };
    end

    // The software reset is a write to every address: it then costs no logic in each bit.
    function [15:0] new_value(input integer at);
        new_value = sw_reset ? RESET_VALUES[16*at+:16] : data & WRITABLE[16*at+:16];
    endfunction

    integer a;
    always @(posedge cli or negedge rstb) begin
        if (!rstb) begin
`ifdef __ICARUS__  // which builds the whole constant anew for each word taken from it, at each edge in reset
            written_q <= RESET_VALUES;
            in_force  <= RESET_VALUES;
`else
            // Word by word: given a wide constant that begins with zeros, Verilator 5.006
            // leaves those bits unset and writes past the end of the vector.
            for (a = 0; a < 256; a = a + 1) begin
                written_q[16*a+:16] <= RESET_VALUES[16*a+:16];
                in_force[16*a+:16]  <= RESET_VALUES[16*a+:16];
            end
`endif
        end else if (changing) begin  // spares a simulator the loop
            for (a = 0; a < 256; a = a + 1) begin
                if (sw_reset || (address == a[7:0] && at_once[a]))
                    in_force[16*a+:16] <= new_value(a);
                else if (update && a[7:0] < AFE_UPDT_SCK0_ADDRESS)
                    in_force[16*a+:16] <= written_q[16*a+:16];
                if (sw_reset || (write && address == a[7:0])) written_q[16*a+:16] <= new_value(a);
            end
        end
    end
endmodule
/* verilator lint_restore */

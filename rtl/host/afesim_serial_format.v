// Each part's frame format: which bit of an address or a word goes out in a slot, the time of one bit.
// A header is the address, with zeros above it. A readable part's read bit is the first of those.
/* verilator lint_save */ /* verilator lint_off TIMESCALEMOD */  // no delays, so any timescale will do
module afesim_serial_format (
    input  wire [ 2:0] part,

    // The place in the frame
    input  wire        in_header,
    input  wire [ 3:0] slot,       // from 0 in the header, and again in each word

    // What to send
    input  wire        read,
    input  wire [ 7:0] address,
    input  wire [15:0] data,

    // This slot
    output wire        level,
    output wire        last_slot,  // of the header, or of the word

    // What the part's port can do
    output wire        continuous,  // further words may follow in a frame
    output wire        readable,
    output wire        shared_bus,  // the port borrows the data bus, under SYNCH
    output reg         known        // some part has this number; if not, ignore the other outputs
);
    localparam LSB_FIRST = 1'b0, MSB_FIRST = 1'b1, NO = 1'b0, YES = 1'b1;

    // A part's facts are constants, so nearly all of this becomes wiring. Lengths are 1 to 16.
    // verilator lint_off UNUSEDSIGNAL
    function [30:0] row(input integer header_bits, input integer address_bits, input integer word_bits,
                        input order, input is_continuous, input is_readable, input shares_bus);
        integer k;
        reg [15:0] header_value, header_by_slot;
        reg [3:0] bit_of_word;
        begin
            header_value = {8'd0, address} & ~(16'hFFFF << address_bits);
            header_value = header_value | {15'd0, read && is_readable} << address_bits;
            header_by_slot = header_value;
            bit_of_word = slot;
            // MSB first counts down, by a table: a subtraction would cost a carry chain.
            for (k = 0; k < 16; k = k + 1) begin
                if (order == MSB_FIRST) begin
                    if (k < header_bits) header_by_slot[k] = header_value[header_bits-1-k];
                    if (k < word_bits && slot == k[3:0]) bit_of_word = word_bits[3:0] - 4'd1 - k[3:0];
                end
            end
            row = {header_by_slot, bit_of_word, header_bits[3:0] - 4'd1, word_bits[3:0] - 4'd1,
                   is_continuous, is_readable, shares_bus};
        end
    endfunction
    // verilator lint_on UNUSEDSIGNAL

    reg [30:0] chosen;
    always @(part or slot or read or address) begin  // @* would miss what the function reads
        known = 1'b1;
        case (part)
            // Bits of the header, the address and a word; their order; continuous; readable; shared bus.
            // Start of the parts' rows.
            3'd0: chosen = row(16, 16, 16, LSB_FIRST, YES, NO, NO);  // addi7004
            3'd1: chosen = row(8, 8, 16, LSB_FIRST, YES, NO, NO);  // addi7100
            3'd2: chosen = row(4, 3, 12, LSB_FIRST, YES, NO, NO);  // ad9943
            3'd3: chosen = row(8, 7, 8, MSB_FIRST, NO, YES, NO);  // cs7622
            3'd4: chosen = row(3, 3, 8, MSB_FIRST, NO, NO, YES);  // xrd9827
            // End of the parts' rows.
            default: begin
                known  = 1'b0;
                chosen = row(3, 3, 8, MSB_FIRST, NO, NO, YES);  // never sent; cheaper than zeros
            end
        endcase
    end

    wire [15:0] header;  // first bit lowest
    wire [3:0] data_bit, last_of_header, last_of_word;
    assign {header, data_bit, last_of_header, last_of_word, continuous, readable, shared_bus} = chosen;

    assign level     = in_header ? header[slot] : data[data_bit];
    assign last_slot = slot == (in_header ? last_of_header : last_of_word);
endmodule
/* verilator lint_restore */

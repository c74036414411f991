// Made by `make registers` from cmodel/xrd9827/registers.def. Do not edit.
// Include it inside a module. FIELD_AT is the field's first bit in a vector
// that holds every register, 8 bits each, in address order.

// A module uses only some of the fields.
// verilator lint_off UNUSEDPARAM
localparam [7:0] RED_GAIN_ADDRESS = 8'h00;
localparam integer RED_GAIN_LSB = 2, RED_GAIN_WIDTH = 6, RED_GAIN_AT = 2;
localparam [7:0] RED_OFFSET_ADDRESS = 8'h01;
localparam integer RED_OFFSET_LSB = 0, RED_OFFSET_WIDTH = 8, RED_OFFSET_AT = 8;
localparam [7:0] GRN_GAIN_ADDRESS = 8'h02;
localparam integer GRN_GAIN_LSB = 2, GRN_GAIN_WIDTH = 6, GRN_GAIN_AT = 18;
localparam [7:0] GRN_OFFSET_ADDRESS = 8'h03;
localparam integer GRN_OFFSET_LSB = 0, GRN_OFFSET_WIDTH = 8, GRN_OFFSET_AT = 24;
localparam [7:0] BLU_GAIN_ADDRESS = 8'h04;
localparam integer BLU_GAIN_LSB = 2, BLU_GAIN_WIDTH = 6, BLU_GAIN_AT = 34;
localparam [7:0] BLU_OFFSET_ADDRESS = 8'h05;
localparam integer BLU_OFFSET_LSB = 0, BLU_OFFSET_WIDTH = 8, BLU_OFFSET_AT = 40;
localparam [7:0] SIGNAL_CONFIG_ADDRESS = 8'h06;
localparam integer SIGNAL_CONFIG_LSB = 0, SIGNAL_CONFIG_WIDTH = 2, SIGNAL_CONFIG_AT = 48;
localparam [7:0] SIGNAL_POLARITY_ADDRESS = 8'h06;
localparam integer SIGNAL_POLARITY_LSB = 2, SIGNAL_POLARITY_WIDTH = 1, SIGNAL_POLARITY_AT = 50;
localparam [7:0] AC_COUPLED_ADDRESS = 8'h06;
localparam integer AC_COUPLED_LSB = 3, AC_COUPLED_WIDTH = 1, AC_COUPLED_AT = 51;
localparam [7:0] EXT_DC_REFERENCE_ADDRESS = 8'h06;
localparam integer EXT_DC_REFERENCE_LSB = 4, EXT_DC_REFERENCE_WIDTH = 1, EXT_DC_REFERENCE_AT = 52;
localparam [7:0] EXT_VRT_ADDRESS = 8'h06;
localparam integer EXT_VRT_LSB = 5, EXT_VRT_WIDTH = 1, EXT_VRT_AT = 53;
localparam [7:0] DIGITAL_RESET_ADDRESS = 8'h06;
localparam integer DIGITAL_RESET_LSB = 6, DIGITAL_RESET_WIDTH = 1, DIGITAL_RESET_AT = 54;
localparam [7:0] POWER_DOWN_ADDRESS = 8'h06;
localparam integer POWER_DOWN_LSB = 7, POWER_DOWN_WIDTH = 1, POWER_DOWN_AT = 55;
localparam [7:0] CIS_REFERENCE_ADDRESS = 8'h07;
localparam integer CIS_REFERENCE_LSB = 4, CIS_REFERENCE_WIDTH = 1, CIS_REFERENCE_AT = 60;
localparam [7:0] OFFSET_RANGE_ADDRESS = 8'h07;
localparam integer OFFSET_RANGE_LSB = 5, OFFSET_RANGE_WIDTH = 1, OFFSET_RANGE_AT = 61;
localparam [7:0] OUTPUT_DISABLE_ADDRESS = 8'h07;
localparam integer OUTPUT_DISABLE_LSB = 6, OUTPUT_DISABLE_WIDTH = 1, OUTPUT_DISABLE_AT = 62;
localparam [7:0] BUS_FORMAT_ADDRESS = 8'h07;
localparam integer BUS_FORMAT_LSB = 7, BUS_FORMAT_WIDTH = 1, BUS_FORMAT_AT = 63;
// verilator lint_on UNUSEDPARAM

// A parent module may include this file too.
// verilator lint_off VARHIDDEN
function [7:0] writable_bits(input [7:0] at);
    case (at)
        8'h00: writable_bits = 8'hFC;
        8'h01: writable_bits = 8'hFF;
        8'h02: writable_bits = 8'hFC;
        8'h03: writable_bits = 8'hFF;
        8'h04: writable_bits = 8'hFC;
        8'h05: writable_bits = 8'hFF;
        8'h06: writable_bits = 8'hFF;
        8'h07: writable_bits = 8'hFF;
        default: writable_bits = 8'h0;
    endcase
endfunction

function [7:0] reset_value(input [7:0] at);
    case (at)
        8'h01: reset_value = 8'h40;
        8'h03: reset_value = 8'h40;
        8'h05: reset_value = 8'h40;
        default: reset_value = 8'h0;
    endcase
endfunction
// verilator lint_on VARHIDDEN

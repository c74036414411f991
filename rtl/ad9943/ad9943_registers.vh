// Made by `make registers` from cmodel/ad9943/registers.def. Do not edit.
// Include it inside a module. FIELD_AT is the field's first bit in a vector
// that holds every register, 12 bits each, in address order.

// A module uses only some of the fields.
// verilator lint_off UNUSEDPARAM
localparam [7:0] SW_RESET_ADDRESS = 8'h00;
localparam integer SW_RESET_LSB = 0, SW_RESET_WIDTH = 1, SW_RESET_AT = 0;
localparam [7:0] POWER_DOWN_ADDRESS = 8'h00;
localparam integer POWER_DOWN_LSB = 1, POWER_DOWN_WIDTH = 2, POWER_DOWN_AT = 1;
localparam [7:0] CLAMP_DISABLE_ADDRESS = 8'h00;
localparam integer CLAMP_DISABLE_LSB = 3, CLAMP_DISABLE_WIDTH = 1, CLAMP_DISABLE_AT = 3;
localparam [7:0] PBLK_LVL_ADDRESS = 8'h00;
localparam integer PBLK_LVL_LSB = 6, PBLK_LVL_WIDTH = 1, PBLK_LVL_AT = 6;
localparam [7:0] SHPD_POL_ADDRESS = 8'h01;
localparam integer SHPD_POL_LSB = 0, SHPD_POL_WIDTH = 1, SHPD_POL_AT = 12;
localparam [7:0] DATACLK_POL_ADDRESS = 8'h01;
localparam integer DATACLK_POL_LSB = 1, DATACLK_POL_WIDTH = 1, DATACLK_POL_AT = 13;
localparam [7:0] CLP_POL_ADDRESS = 8'h01;
localparam integer CLP_POL_LSB = 2, CLP_POL_WIDTH = 1, CLP_POL_AT = 14;
localparam [7:0] PBLK_POL_ADDRESS = 8'h01;
localparam integer PBLK_POL_LSB = 3, PBLK_POL_WIDTH = 1, PBLK_POL_AT = 15;
localparam [7:0] DOUT_OFF_ADDRESS = 8'h01;
localparam integer DOUT_OFF_LSB = 4, DOUT_OFF_WIDTH = 1, DOUT_OFF_AT = 16;
localparam [7:0] DOUTLATCH_ADDRESS = 8'h01;
localparam integer DOUTLATCH_LSB = 5, DOUTLATCH_WIDTH = 1, DOUTLATCH_AT = 17;
localparam [7:0] GRAY_EN_ADDRESS = 8'h01;
localparam integer GRAY_EN_LSB = 6, GRAY_EN_WIDTH = 1, GRAY_EN_AT = 18;
localparam [7:0] CLAMPLEVEL_ADDRESS = 8'h02;
localparam integer CLAMPLEVEL_LSB = 0, CLAMPLEVEL_WIDTH = 8, CLAMPLEVEL_AT = 24;
localparam [7:0] VGAGAIN_ADDRESS = 8'h03;
localparam integer VGAGAIN_LSB = 0, VGAGAIN_WIDTH = 10, VGAGAIN_AT = 36;
// verilator lint_on UNUSEDPARAM

// A parent module may include this file too.
// verilator lint_off VARHIDDEN
function [11:0] writable_bits(input [7:0] at);
    case (at)
        8'h00: writable_bits = 12'hFFF;
        8'h01: writable_bits = 12'hFFF;
        8'h02: writable_bits = 12'hFF;
        8'h03: writable_bits = 12'h3FF;
        default: writable_bits = 12'h0;
    endcase
endfunction

function [11:0] reset_value(input [7:0] at);
    case (at)
        8'h02: reset_value = 12'h80;
        default: reset_value = 12'h0;
    endcase
endfunction
// verilator lint_on VARHIDDEN

// Made by `make registers` from cmodel/addi7100/registers.def. Do not edit.
// Include it inside a module. FIELD_AT is the field's first bit in a vector
// that holds every register, 16 bits each, in address order.

// A module uses only some of the fields.
// verilator lint_off UNUSEDPARAM
localparam [7:0] STANDBY_ADDRESS = 8'h00;
localparam integer STANDBY_LSB = 0, STANDBY_WIDTH = 2, STANDBY_AT = 0;
localparam [7:0] CLAMP_EN_ADDRESS = 8'h00;
localparam integer CLAMP_EN_LSB = 2, CLAMP_EN_WIDTH = 1, CLAMP_EN_AT = 2;
localparam [7:0] FASTCLAMP_ADDRESS = 8'h00;
localparam integer FASTCLAMP_LSB = 3, FASTCLAMP_WIDTH = 1, FASTCLAMP_AT = 3;
localparam [7:0] FASTUPDATE_ADDRESS = 8'h00;
localparam integer FASTUPDATE_LSB = 4, FASTUPDATE_WIDTH = 1, FASTUPDATE_AT = 4;
localparam [7:0] PBLK_LVL_ADDRESS = 8'h00;
localparam integer PBLK_LVL_LSB = 5, PBLK_LVL_WIDTH = 1, PBLK_LVL_AT = 5;
localparam [7:0] DCBYP_ADDRESS = 8'h00;
localparam integer DCBYP_LSB = 6, DCBYP_WIDTH = 1, DCBYP_AT = 6;
localparam [7:0] SHPD_POL_ADDRESS = 8'h01;
localparam integer SHPD_POL_LSB = 0, SHPD_POL_WIDTH = 1, SHPD_POL_AT = 16;
localparam [7:0] DATACLK_POL_ADDRESS = 8'h01;
localparam integer DATACLK_POL_LSB = 1, DATACLK_POL_WIDTH = 1, DATACLK_POL_AT = 17;
localparam [7:0] CLP_POL_ADDRESS = 8'h01;
localparam integer CLP_POL_LSB = 2, CLP_POL_WIDTH = 1, CLP_POL_AT = 18;
localparam [7:0] PBLK_POL_ADDRESS = 8'h01;
localparam integer PBLK_POL_LSB = 3, PBLK_POL_WIDTH = 1, PBLK_POL_AT = 19;
localparam [7:0] DOUT_OFF_ADDRESS = 8'h01;
localparam integer DOUT_OFF_LSB = 4, DOUT_OFF_WIDTH = 1, DOUT_OFF_AT = 20;
localparam [7:0] DOUTLATCH_ADDRESS = 8'h01;
localparam integer DOUTLATCH_LSB = 5, DOUTLATCH_WIDTH = 1, DOUTLATCH_AT = 21;
localparam [7:0] GRAY_EN_ADDRESS = 8'h01;
localparam integer GRAY_EN_LSB = 6, GRAY_EN_WIDTH = 1, GRAY_EN_AT = 22;
localparam [7:0] CDSGAIN_ADDRESS = 8'h02;
localparam integer CDSGAIN_LSB = 0, CDSGAIN_WIDTH = 3, CDSGAIN_AT = 32;
localparam [7:0] VGAGAIN_ADDRESS = 8'h03;
localparam integer VGAGAIN_LSB = 0, VGAGAIN_WIDTH = 10, VGAGAIN_AT = 48;
localparam [7:0] CLAMPLEVEL_ADDRESS = 8'h04;
localparam integer CLAMPLEVEL_LSB = 0, CLAMPLEVEL_WIDTH = 11, CLAMPLEVEL_AT = 64;
localparam [7:0] STARTUP_ADDRESS = 8'h05;
localparam integer STARTUP_LSB = 0, STARTUP_WIDTH = 2, STARTUP_AT = 80;
localparam [7:0] SW_RST_ADDRESS = 8'h0B;
localparam integer SW_RST_LSB = 0, SW_RST_WIDTH = 1, SW_RST_AT = 176;
localparam [7:0] OUTCONTROL_ADDRESS = 8'h0C;
localparam integer OUTCONTROL_LSB = 0, OUTCONTROL_WIDTH = 1, OUTCONTROL_AT = 192;
localparam [7:0] VD_POL_ADDRESS = 8'h0D;
localparam integer VD_POL_LSB = 0, VD_POL_WIDTH = 1, VD_POL_AT = 208;
localparam [7:0] REG_UPDATE_ADDRESS = 8'h0E;
localparam integer REG_UPDATE_LSB = 0, REG_UPDATE_WIDTH = 7, REG_UPDATE_AT = 224;
// verilator lint_on UNUSEDPARAM

// A parent module may include this file too.
// verilator lint_off VARHIDDEN
function [15:0] writable_bits(input [7:0] at);
    case (at)
        8'h00: writable_bits = 16'h7FF;
        8'h01: writable_bits = 16'h7F;
        8'h02: writable_bits = 16'h7;
        8'h03: writable_bits = 16'h3FF;
        8'h04: writable_bits = 16'h7FF;
        8'h05: writable_bits = 16'hF;
        8'h06: writable_bits = 16'h3F;
        8'h07: writable_bits = 16'h1;
        8'h08: writable_bits = 16'hFFF;
        8'h09: writable_bits = 16'hFFF;
        8'h0A: writable_bits = 16'h1;
        8'h0B: writable_bits = 16'h1;
        8'h0C: writable_bits = 16'h1;
        8'h0D: writable_bits = 16'h1;
        8'h0E: writable_bits = 16'h7F;
        8'hFF: writable_bits = 16'h1;
        default: writable_bits = 16'h0;
    endcase
endfunction

function [15:0] reset_value(input [7:0] at);
    case (at)
        8'h00: reset_value = 16'h504;
        8'h02: reset_value = 16'h1;
        8'h03: reset_value = 16'hF;
        8'h04: reset_value = 16'h1EC;
        8'h06: reset_value = 16'h6;
        8'h08: reset_value = 16'hFFF;
        8'h09: reset_value = 16'hFFF;
        8'h0C: reset_value = 16'h1;
        default: reset_value = 16'h0;
    endcase
endfunction
// verilator lint_on VARHIDDEN

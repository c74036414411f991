// Made by `make registers` from cmodel/cs7622/registers.def. Do not edit.
// Include it inside a module. FIELD_AT is the field's first bit in a vector
// that holds every register, 8 bits each, in address order.

// A module uses only some of the fields.
// verilator lint_off UNUSEDPARAM
localparam [7:0] SFT_RST_ADDRESS = 8'h00;
localparam integer SFT_RST_LSB = 0, SFT_RST_WIDTH = 1, SFT_RST_AT = 0;
localparam [7:0] PD_REF_ADDRESS = 8'h01;
localparam integer PD_REF_LSB = 0, PD_REF_WIDTH = 1, PD_REF_AT = 8;
localparam [7:0] PD_ADC_ADDRESS = 8'h01;
localparam integer PD_ADC_LSB = 1, PD_ADC_WIDTH = 1, PD_ADC_AT = 9;
localparam [7:0] PD_VGA_ADDRESS = 8'h01;
localparam integer PD_VGA_LSB = 2, PD_VGA_WIDTH = 1, PD_VGA_AT = 10;
localparam [7:0] OFF_RANGE_ADDRESS = 8'h04;
localparam integer OFF_RANGE_LSB = 0, OFF_RANGE_WIDTH = 1, OFF_RANGE_AT = 32;
localparam [7:0] BLK_DIS_ADDRESS = 8'h04;
localparam integer BLK_DIS_LSB = 1, BLK_DIS_WIDTH = 1, BLK_DIS_AT = 33;
localparam [7:0] BITS_OUT_ADDRESS = 8'h04;
localparam integer BITS_OUT_LSB = 2, BITS_OUT_WIDTH = 2, BITS_OUT_AT = 34;
localparam [7:0] LOW_RES_ADDRESS = 8'h04;
localparam integer LOW_RES_LSB = 4, LOW_RES_WIDTH = 1, LOW_RES_AT = 36;
localparam [7:0] DOUT_EDGE_ADDRESS = 8'h04;
localparam integer DOUT_EDGE_LSB = 5, DOUT_EDGE_WIDTH = 1, DOUT_EDGE_AT = 37;
localparam [7:0] GAIN_CAL_ADDRESS = 8'h05;
localparam integer GAIN_CAL_LSB = 0, GAIN_CAL_WIDTH = 1, GAIN_CAL_AT = 40;
localparam [7:0] FS_LVL_ADDRESS = 8'h05;
localparam integer FS_LVL_LSB = 1, FS_LVL_WIDTH = 3, FS_LVL_AT = 41;
localparam [7:0] ACCUMULATOR_LSB_ADDRESS = 8'h0B;
localparam integer ACCUMULATOR_LSB_LSB = 0, ACCUMULATOR_LSB_WIDTH = 8, ACCUMULATOR_LSB_AT = 88;
localparam [7:0] ACCUMULATOR_MSB_ADDRESS = 8'h0C;
localparam integer ACCUMULATOR_MSB_LSB = 0, ACCUMULATOR_MSB_WIDTH = 1, ACCUMULATOR_MSB_AT = 96;
localparam [7:0] BLK_CLP_L_ADDRESS = 8'h0D;
localparam integer BLK_CLP_L_LSB = 0, BLK_CLP_L_WIDTH = 6, BLK_CLP_L_AT = 104;
localparam [7:0] BLK_GAIN_ADDRESS = 8'h0D;
localparam integer BLK_GAIN_LSB = 6, BLK_GAIN_WIDTH = 2, BLK_GAIN_AT = 110;
localparam [7:0] GAIN_OFFSET1_ADDRESS = 8'h0E;
localparam integer GAIN_OFFSET1_LSB = 0, GAIN_OFFSET1_WIDTH = 8, GAIN_OFFSET1_AT = 112;
localparam [7:0] GAIN_OFFSET2_ADDRESS = 8'h0F;
localparam integer GAIN_OFFSET2_LSB = 0, GAIN_OFFSET2_WIDTH = 8, GAIN_OFFSET2_AT = 120;
localparam [7:0] GAIN_OFFSET3_ADDRESS = 8'h10;
localparam integer GAIN_OFFSET3_LSB = 0, GAIN_OFFSET3_WIDTH = 8, GAIN_OFFSET3_AT = 128;
localparam [7:0] FIXED_GAIN_ADDRESS = 8'h14;
localparam integer FIXED_GAIN_LSB = 3, FIXED_GAIN_WIDTH = 3, FIXED_GAIN_AT = 163;
localparam [7:0] SLOPE4_MSB_ADDRESS = 8'h15;
localparam integer SLOPE4_MSB_LSB = 0, SLOPE4_MSB_WIDTH = 1, SLOPE4_MSB_AT = 168;
localparam [7:0] SLOPE3_MSB_ADDRESS = 8'h15;
localparam integer SLOPE3_MSB_LSB = 1, SLOPE3_MSB_WIDTH = 1, SLOPE3_MSB_AT = 169;
localparam [7:0] SLOPE2_MSB_ADDRESS = 8'h15;
localparam integer SLOPE2_MSB_LSB = 2, SLOPE2_MSB_WIDTH = 1, SLOPE2_MSB_AT = 170;
localparam [7:0] SLOPE1_MSB_ADDRESS = 8'h15;
localparam integer SLOPE1_MSB_LSB = 3, SLOPE1_MSB_WIDTH = 1, SLOPE1_MSB_AT = 171;
localparam [7:0] COMP_LINEAR_ADDRESS = 8'h15;
localparam integer COMP_LINEAR_LSB = 4, COMP_LINEAR_WIDTH = 1, COMP_LINEAR_AT = 172;
localparam [7:0] SLOPE1_LSB_ADDRESS = 8'h16;
localparam integer SLOPE1_LSB_LSB = 0, SLOPE1_LSB_WIDTH = 8, SLOPE1_LSB_AT = 176;
localparam [7:0] SLOPE2_LSB_ADDRESS = 8'h17;
localparam integer SLOPE2_LSB_LSB = 0, SLOPE2_LSB_WIDTH = 8, SLOPE2_LSB_AT = 184;
localparam [7:0] SLOPE3_LSB_ADDRESS = 8'h18;
localparam integer SLOPE3_LSB_LSB = 0, SLOPE3_LSB_WIDTH = 8, SLOPE3_LSB_AT = 192;
localparam [7:0] SLOPE4_LSB_ADDRESS = 8'h19;
localparam integer SLOPE4_LSB_LSB = 0, SLOPE4_LSB_WIDTH = 8, SLOPE4_LSB_AT = 200;
localparam [7:0] OFFSET1_ADDRESS = 8'h1A;
localparam integer OFFSET1_LSB = 0, OFFSET1_WIDTH = 8, OFFSET1_AT = 208;
localparam [7:0] OFFSET4_MSB_ADDRESS = 8'h1B;
localparam integer OFFSET4_MSB_LSB = 0, OFFSET4_MSB_WIDTH = 2, OFFSET4_MSB_AT = 216;
localparam [7:0] OFFSET3_MSB_ADDRESS = 8'h1B;
localparam integer OFFSET3_MSB_LSB = 2, OFFSET3_MSB_WIDTH = 2, OFFSET3_MSB_AT = 218;
localparam [7:0] OFFSET2_MSB_ADDRESS = 8'h1B;
localparam integer OFFSET2_MSB_LSB = 4, OFFSET2_MSB_WIDTH = 2, OFFSET2_MSB_AT = 220;
localparam [7:0] OFFSET2_LSB_ADDRESS = 8'h1C;
localparam integer OFFSET2_LSB_LSB = 0, OFFSET2_LSB_WIDTH = 8, OFFSET2_LSB_AT = 224;
localparam [7:0] OFFSET3_LSB_ADDRESS = 8'h1D;
localparam integer OFFSET3_LSB_LSB = 0, OFFSET3_LSB_WIDTH = 8, OFFSET3_LSB_AT = 232;
localparam [7:0] OFFSET4_LSB_ADDRESS = 8'h1E;
localparam integer OFFSET4_LSB_LSB = 0, OFFSET4_LSB_WIDTH = 8, OFFSET4_LSB_AT = 240;
localparam [7:0] X1_MSB_ADDRESS = 8'h1F;
localparam integer X1_MSB_LSB = 0, X1_MSB_WIDTH = 5, X1_MSB_AT = 248;
localparam [7:0] X1_LSB_ADDRESS = 8'h20;
localparam integer X1_LSB_LSB = 0, X1_LSB_WIDTH = 8, X1_LSB_AT = 256;
localparam [7:0] X2_MSB_ADDRESS = 8'h21;
localparam integer X2_MSB_LSB = 0, X2_MSB_WIDTH = 5, X2_MSB_AT = 264;
localparam [7:0] X2_LSB_ADDRESS = 8'h22;
localparam integer X2_LSB_LSB = 0, X2_LSB_WIDTH = 8, X2_LSB_AT = 272;
localparam [7:0] X3_MSB_ADDRESS = 8'h23;
localparam integer X3_MSB_LSB = 0, X3_MSB_WIDTH = 5, X3_MSB_AT = 280;
localparam [7:0] X3_LSB_ADDRESS = 8'h24;
localparam integer X3_LSB_LSB = 0, X3_LSB_WIDTH = 8, X3_LSB_AT = 288;
localparam [7:0] DEVICE_ID_ADDRESS = 8'h25;
localparam integer DEVICE_ID_LSB = 0, DEVICE_ID_WIDTH = 8, DEVICE_ID_AT = 296;
localparam [7:0] REV_CODE_ADDRESS = 8'h26;
localparam integer REV_CODE_LSB = 0, REV_CODE_WIDTH = 8, REV_CODE_AT = 304;
// verilator lint_on UNUSEDPARAM

// A parent module may include this file too.
// verilator lint_off VARHIDDEN
function [7:0] writable_bits(input [7:0] at);
    case (at)
        8'h00: writable_bits = 8'h1;
        8'h01: writable_bits = 8'h7;
        8'h02: writable_bits = 8'hFF;
        8'h03: writable_bits = 8'hFF;
        8'h04: writable_bits = 8'h3F;
        8'h05: writable_bits = 8'hF;
        8'h0B: writable_bits = 8'hFF;
        8'h0C: writable_bits = 8'h1;
        8'h0D: writable_bits = 8'hFF;
        8'h0E: writable_bits = 8'hFF;
        8'h0F: writable_bits = 8'hFF;
        8'h10: writable_bits = 8'hFF;
        8'h14: writable_bits = 8'h38;
        8'h15: writable_bits = 8'h1F;
        8'h16: writable_bits = 8'hFF;
        8'h17: writable_bits = 8'hFF;
        8'h18: writable_bits = 8'hFF;
        8'h19: writable_bits = 8'hFF;
        8'h1A: writable_bits = 8'hFF;
        8'h1B: writable_bits = 8'h3F;
        8'h1C: writable_bits = 8'hFF;
        8'h1D: writable_bits = 8'hFF;
        8'h1E: writable_bits = 8'hFF;
        8'h1F: writable_bits = 8'h1F;
        8'h20: writable_bits = 8'hFF;
        8'h21: writable_bits = 8'h1F;
        8'h22: writable_bits = 8'hFF;
        8'h23: writable_bits = 8'h1F;
        8'h24: writable_bits = 8'hFF;
        default: writable_bits = 8'h0;
    endcase
endfunction

function [7:0] reset_value(input [7:0] at);
    case (at)
        8'h04: reset_value = 8'hA;
        8'h05: reset_value = 8'h4;
        8'h0C: reset_value = 8'h1;
        8'h0D: reset_value = 8'h2A;
        8'h15: reset_value = 8'h10;
        8'h16: reset_value = 8'hB2;
        8'h17: reset_value = 8'h60;
        8'h18: reset_value = 8'h20;
        8'h19: reset_value = 8'h7;
        8'h1A: reset_value = 8'h8;
        8'h1B: reset_value = 8'hB;
        8'h1C: reset_value = 8'hBF;
        8'h1D: reset_value = 8'h5;
        8'h1E: reset_value = 8'h20;
        8'h1F: reset_value = 8'h3;
        8'h20: reset_value = 8'h20;
        8'h21: reset_value = 8'h5;
        8'h22: reset_value = 8'h18;
        8'h23: reset_value = 8'hB;
        8'h24: reset_value = 8'h58;
        8'h25: reset_value = 8'hCC;
        default: reset_value = 8'h0;
    endcase
endfunction
// verilator lint_on VARHIDDEN

// The ADDI7004 as on a board: its pins, its delays, and nothing to set up. See docs/chip.md.
`include "afesim_chip_begin.vh"
module addi7004_chip #(
    // The sheet's delays
    parameter integer T_CLIDLY_PS = 12500,  // CLI to tick 0 (Table 7)
    parameter integer TCLK_SKEW_PS = 30,    // TCLK after DOUT: tSKEW2 (Table 6)
    parameter integer PAIR_SKEW_PS = 0,     // each _n after its _p
    parameter SAMPLE_CLOCKS = 0,            // work out the internal SHP and SHD, which have no pins

    // The board's faults
    parameter [8*16-1:0] SKEW_PS = 0,  // signed, 16 bits a lane, lane 0 lowest
    parameter integer JITTER_PS = 0,
    parameter integer SEED = 1,
    parameter DEAD_LANES = 0,
    parameter SWAPPED_LANES = 0,
    parameter DEAD_TCLKS = 0,
    parameter SWAPPED_TCLKS = 0,

    // The pixels
    parameter SOURCE = "adc",
    parameter SOURCE_FILE = "",
    parameter integer SOURCE_COLUMNS = 0,

    // Your sensor, for the live checker and an image: its geometry, or a scenario that has it
    parameter SENSOR = "",

    // Or else an image's sensor; -1 leaves its own
    parameter integer DUMMY_COLUMNS = -1,
    parameter integer FRONT_BLACK_COLUMNS = -1,
    parameter integer BACK_BLACK_COLUMNS = -1,
    parameter integer TOP_BLACK_LINES = -1,
    parameter integer BOTTOM_BLACK_LINES = -1,
    parameter AC_COUPLED = 1,

    // The live checker
    parameter LOG_WRITES = 0,
    parameter STOP_ON_ERROR = 0,
    parameter WAIVE = ""
) (
    input  wire        cli,
`ifdef VERILATOR  // which has no Z by which to tell an open pin
    input  tri1        rstb,
`else
    input  wire        rstb,
`endif

    // The serial port
    input  wire        sl,
    input  wire        sck,
    input  wire        sdata,

    // Timing pins
    input  wire        hd,
    input  wire        vd,
    input  wire        shp,
    input  wire        shd,
    input  wire        dcr,
    inout  wire        clpob,
    inout  wire        pblk,

    // The converters' codes
    input  wire [13:0] adc_a,
    input  wire [13:0] adc_b,
    input  wire [13:0] adc_c,
    input  wire [13:0] adc_d,

    // The LVDS pairs
    output wire [ 7:0] dout_p,
    output wire [ 7:0] dout_n,
    output wire [ 1:0] tclk_p,
    output wire [ 1:0] tclk_n
);
    `AFESIM_PICOSECONDS
    /* verilator inline_module */  // or 5.006 fails on the tri1
    `include "addi7004_registers.vh"

    afesim_chip_range #(.NAME("T_CLIDLY_PS"), .VALUE(T_CLIDLY_PS)) cli_delay ();

    // verilator lint_off WIDTH
    localparam integer LANES_DEAD = DEAD_LANES, LANES_SWAPPED = SWAPPED_LANES;
    localparam integer TCLKS_DEAD = DEAD_TCLKS, TCLKS_SWAPPED = SWAPPED_TCLKS;
    // verilator lint_on WIDTH
    afesim_chip_range #(.NAME("DEAD_LANES"), .VALUE(LANES_DEAD), .HIGHEST(255)) dead_lanes ();
    afesim_chip_range #(.NAME("SWAPPED_LANES"), .VALUE(LANES_SWAPPED), .HIGHEST(255)) swapped_lanes ();
    afesim_chip_range #(.NAME("DEAD_TCLKS"), .VALUE(TCLKS_DEAD), .HIGHEST(3)) dead_tclks ();
    afesim_chip_range #(.NAME("SWAPPED_TCLKS"), .VALUE(TCLKS_SWAPPED), .HIGHEST(3)) swapped_tclks ();

    // An input that is open or unknown rests at its idle level.
    wire powered;
    afesim_chip_power_on power_on (.over(powered));
    wire reset_n = powered && rstb !== 1'b0;
    wire sl_level = sl !== 1'b0, sck_level = sck === 1'b1, sdata_level = sdata === 1'b1;
    wire hd_level = hd !== 1'b0, vd_level = vd !== 1'b0, clpob_i = clpob !== 1'b0, pblk_i = pblk !== 1'b0;

    wire core_clock, pixel_edge, clpob_o, pblk_o, clpob_oe, pblk_oe;
    wire [55:0] codes;
    wire [168:0] packet;
    // verilator lint_off UNUSEDSIGNAL
    wire [10:0] pin_settings;
    wire [15:0] polarities, h_count, word_a, word_b, word_c, word_d;
    // verilator lint_on UNUSEDSIGNAL

    // verilator lint_off PINCONNECTEMPTY
    addi7004_core core (
        .cli(core_clock), .rstb(reset_n), .sl(sl_level), .sck(sck_level), .sdata(sdata_level),
        .hd(hd_level), .vd(vd_level), .clpob_i(clpob_i), .pblk_i(pblk_i),
        .adc_a(codes[13:0]), .adc_b(codes[27:14]), .adc_c(codes[41:28]), .adc_d(codes[55:42]),
        .peek_address(POL_HD_ADDRESS), .peek_data(polarities),
        .clpob_o(clpob_o), .pblk_o(pblk_o), .clpob_oe(clpob_oe), .pblk_oe(pblk_oe),
        .pixel_edge(pixel_edge), .frame(packet), .pin_settings(pin_settings),
        .h_count(h_count), .word_a(word_a), .word_b(word_b), .word_c(word_c), .word_d(word_d),
        .v_count(), .clamping(), .blanking(), .in_sequence(), .double_port(), .tclk_word(), .tclk_on(),
        .lane0(), .lane1(), .lane2(), .lane3(), .lane4(), .lane5(), .lane6(), .lane7()
    );
    // verilator lint_on PINCONNECTEMPTY

`ifdef __ICARUS__
    // Icarus is spared the edges that would change nothing, as in the waits of power-up. All that the core
    // holds is in a pipeline that its inputs flush, or in a counter that shows in `h_count` or the words.
    // The one exception is the divider's count of edges. SL and SDATA act only through SCK.
    localparam [8:0] FLUSH_EDGES = 9'd256;  // 64 pixels at the largest CLI_DIVIDE: twice the longest path
    reg [8:0] edges_left[0:0];  // a memory is faster than a variable
    reg gated_cli = 1'b0;
    assign core_clock = gated_cli;

    always begin
        edges_left[0] = FLUSH_EDGES;
        @(reset_n, sck_level, hd_level, vd_level, clpob_i, pblk_i, codes, h_count, word_a, word_b, word_c, word_d);
    end

    always @(negedge cli) gated_cli = 1'b0;
    always @(posedge cli) begin
        if (edges_left[0] == 9'd0) #0;  // an input may be changing too
        if (edges_left[0] != 9'd0) begin
            edges_left[0] = edges_left[0] - 9'd1;
            gated_cli = 1'b0;  // a rise through X is two edges
            gated_cli = 1'b1;
        end else if (reset_n) core.clock_divider.edge_number_q <= core.clock_divider.edge_number_q + 2'd1;
    end
`else
    assign core_clock = cli;
`endif

    reg hd_q = 1'b1, vd_q = 1'b1;
    always @(posedge cli) if (pixel_edge) {hd_q, vd_q} <= {hd_level, vd_level};
    wire line_start = hd_level != hd_q && hd_level == polarities[POL_HD_LSB];
    wire field_start = vd_level != vd_q && vd_level == polarities[POL_VD_LSB];

    wire [55:0] image;
    afesim_chip_pixels #(
        .SOURCE(SOURCE), .SOURCE_FILE(SOURCE_FILE), .SOURCE_COLUMNS(SOURCE_COLUMNS), .BITS(14), .CHANNELS(4)
    ) pixels (
        .clk(cli), .enable(pixel_edge && reset_n),
        .line_start(line_start), .field_start(field_start),
        .adc({adc_d, adc_c, adc_b, adc_a}), .image(image), .codes(codes)
    );

    wire unused_restart;  // a pin begins the lines
    afesim_chip_scene #(
        .PART("addi7004"), .COUNT(9), .BITS(56), .SEED(SEED), .AC_COUPLED(AC_COUPLED), .SENSOR(SENSOR),
        .SOURCE(SOURCE), .SOURCE_FILE(SOURCE_FILE), .SOURCE_COLUMNS(SOURCE_COLUMNS), .DUMMY_COLUMNS(DUMMY_COLUMNS),
        .FRONT_BLACK_COLUMNS(FRONT_BLACK_COLUMNS), .BACK_BLACK_COLUMNS(BACK_BLACK_COLUMNS),
        .TOP_BLACK_LINES(TOP_BLACK_LINES), .BOTTOM_BLACK_LINES(BOTTOM_BLACK_LINES)
    ) scene (
        .pins({cli, reset_n, sl_level, sck_level, sdata_level, hd_level, vd_level, clpob_i, pblk_i}),
        .line_start(line_start), .field_start(field_start), .window_over(1'b1), .codes(image),
        .restart_q(unused_restart)
    );

    wire settled;
    wire [63:0] period;
    afesim_chip_clock_follower clock_follower (
        .clk(cli), .enable(pixel_edge), .settled(settled), .period(period)
    );

    addi7004_chip_link #(
        .T_CLIDLY_PS(T_CLIDLY_PS), .TCLK_SKEW_PS(TCLK_SKEW_PS), .PAIR_SKEW_PS(PAIR_SKEW_PS),
        .SKEW_PS(SKEW_PS), .JITTER_PS(JITTER_PS), .SEED(SEED),
        .DEAD({TCLKS_DEAD[1:0], LANES_DEAD[7:0]}), .SWAPPED({TCLKS_SWAPPED[1:0], LANES_SWAPPED[7:0]})
    ) link (
        .rstb(reset_n), .settled(settled), .period(period), .packet(packet),
        .dout_p(dout_p), .dout_n(dout_n), .tclk_p(tclk_p), .tclk_n(tclk_n)
    );

    generate
        if (SAMPLE_CLOCKS != 0) begin : analog
            addi7004_chip_sampler #(.T_CLIDLY_PS(T_CLIDLY_PS)) sampler (
                .rstb(reset_n), .settled(settled), .period(period), .phases(packet[168:156]),
                .pin_settings(pin_settings), .shp(shp === 1'b1), .shd(shd === 1'b1), .dcr(dcr === 1'b1)
            );
        end
    endgenerate

    wire clpob_level, pblk_level, clpob_driven, pblk_driven;
    afesim_chip_delay #(.WIDTH(4), .DELAY_PS(T_CLIDLY_PS)) monitor_delay (
        .in ({clpob_o, pblk_o, clpob_oe, pblk_oe}),
        .out({clpob_level, pblk_level, clpob_driven, pblk_driven})
    );
    assign clpob = clpob_driven ? clpob_level : 1'bz;
    assign pblk = pblk_driven ? pblk_level : 1'bz;

    // For the bench
    // verilator lint_off UNUSEDSIGNAL
    wire [31:0] errors, warnings;
    // verilator lint_on UNUSEDSIGNAL

    afesim_chip_monitor #(
        .PART("addi7004"), .PINS("CLI RSTB SL SCK SDATA HD VD SHP SHD DCR CLPOB PBLK"), .COUNT(12),
        .LOG_WRITES(LOG_WRITES), .STOP_ON_ERROR(STOP_ON_ERROR), .WAIVE(WAIVE), .SENSOR(SENSOR)
    ) monitor (
        .pins({cli, rstb, sl, sck, sdata, hd, vd, shp, shd, dcr, clpob, pblk}), .errors(errors), .warnings(warnings)
    );
endmodule
`include "afesim_chip_end.vh"

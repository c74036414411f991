// The serializer of docs/parts/addi7004.md without a tick clock. At a pixel edge all that decides
// that cycle's word is known, so each of its bits is scheduled then.
`include "afesim_chip_begin.vh"
module addi7004_chip_serializer #(
    parameter integer DOUT_DELAY_PS = 0,
    parameter integer TCLK_DELAY_PS = 0
) (
    input  wire         rstb,
    input  wire         settled,  // these two from afesim_chip_clock_follower
    input  wire [ 63:0] period,
    input  wire [168:0] next,     // the packet fixed at this edge: see addi7004_link
    output wire [  7:0] dout,
    output wire [  1:0] tclk
);
    `AFESIM_PICOSECONDS
    /* verilator no_inline_module */

    // Places in a packet
    localparam integer RUNNING = 168, SHDLOC = 156, DOUTPHASEP = 150;
    localparam integer TCLK_DELAY = 147, DOUBLE_PORT = 146, TCLK_ON = 144, TCLK_WORD = 128, LANES = 0;

    localparam [1:0] NEXT = 2'd0, CURRENT = 2'd1, PREVIOUS = 2'd2;
    localparam [5:0] FIRST_EARLY_SHD = 6'd24;

    // What is used at every pixel is in memories, most of one word: Icarus reads those several times as
    // fast as a variable.
    reg [168:0] packets[NEXT:PREVIOUS], sent[0:0];
    reg [5:0] phase[0:0], shd_location[0:0];
    real now[0:0], steady_tick[0:0], busy_until[0:0];  // in ps

    // The timetable: when a word's bits go, in ps from its pixel edge. It is kept until it would differ.
    reg [33:0] settings[0:0], planned_settings[0:0];
    real tick[0:0], bit_time[0:0], start[0:0], finish[0:0];
    reg [5:0] dout_count[0:0], tclk_count[0:0];
    time dout_at[0:63], tclk_at[0:63];
    reg [1:0] tclk_levels[0:63];

    // The tasks' own
    reg [5:0] n[0:0];
    real at[0:0];
    reg [15:0] levels[0:0];
    reg [127:0] lanes[0:0];
    reg [63:0] square[0:0];

    reg [7:0] dout_level = 8'd0;
    reg [1:0] tclk_level = 2'd0;
    reg quiet = 1'b1;  // every pin will be low when the scheduled bits have gone

    // Scheduled bits cannot be called back, so reset hides them until the link runs again.
    reg on = 1'b0;
    wire dout_shown, tclk_shown;
    afesim_chip_delay #(.DELAY_PS(DOUT_DELAY_PS)) dout_gate (.in(on), .out(dout_shown));
    afesim_chip_delay #(.DELAY_PS(TCLK_DELAY_PS)) tclk_gate (.in(on), .out(tclk_shown));
    assign dout = dout_shown ? dout_level : 8'd0;
    assign tclk = tclk_shown ? tclk_level : 2'd0;

    // verilator lint_off BLKSEQ
    // verilator lint_off REALCVT
    always @(period) steady_tick[0] = $bitstoreal(period) / 64.0;

    task plan_dout;
        begin
            n[0] = 6'd0;
            at[0] = DOUT_DELAY_PS + start[0];
            while (at[0] < DOUT_DELAY_PS + finish[0] - 0.5 * tick[0]) begin
                dout_at[n[0]] = at[0];
                n[0] = n[0] + 6'd1;
                at[0] = at[0] + bit_time[0];
            end
            dout_count[0] = n[0];
        end
    endtask

    // With TCLK_DEL the word begins in one of TCLK's last levels.
    task plan_tclk;
        begin
            levels[0] = sent[0][DOUBLE_PORT] ? {2{sent[0][TCLK_WORD+8+:8]}} : sent[0][TCLK_WORD+:16];
            at[0] = TCLK_DELAY_PS + start[0] + sent[0][TCLK_DELAY+:3] * tick[0];
            while (at[0] > TCLK_DELAY_PS + start[0] + 0.5 * tick[0]) begin
                levels[0] = {levels[0][0], levels[0][15:1]};
                at[0] = at[0] - bit_time[0];
            end
            n[0] = 6'd0;
            while (at[0] < TCLK_DELAY_PS + finish[0] - 0.5 * tick[0]) begin
                tclk_at[n[0]] = n[0] == 6'd0 ? TCLK_DELAY_PS + start[0] : at[0];
                tclk_levels[n[0]] = levels[0][15] ? sent[0][TCLK_ON+:2] : 2'd0;
                levels[0] = {levels[0][14:0], levels[0][15]};
                n[0] = n[0] + 6'd1;
                at[0] = at[0] + bit_time[0];
            end
            tclk_count[0] = n[0];
        end
    endtask

    // A word lasts until the next begins. After the clock has sped up, it has to wait for the bits
    // that were scheduled at the old rate, and is shortened or lost.
    task plan;
        reg [6:0] ticks;
        begin
            planned_settings[0] = settings[0];
            ticks = {1'b1, packets[NEXT][DOUTPHASEP+:6]} - {1'b0, phase[0]};
            tick[0] = steady_tick[0];
            start[0] = phase[0] * tick[0];
            finish[0] = start[0] + ticks * tick[0];
            if (now[0] + start[0] < busy_until[0]) begin
                start[0] = busy_until[0] - now[0];
                tick[0] = (finish[0] - start[0]) / ticks;
            end
            if (tick[0] >= 2.0) begin
                bit_time[0] = (sent[0][DOUBLE_PORT] ? 8.0 : 4.0) * tick[0];
                plan_dout;
                plan_tclk;
            end
        end
    endtask

    // From each lane's high byte, makes `square` eight levels of DOUT, the first highest. Swapping blocks of
    // 1, 2 and 4 bits across the diagonal is much faster than picking the 64 bits one by one.
    task transpose_lanes;
        begin
            square[0] = {
                lanes[0][127:120], lanes[0][111:104], lanes[0][95:88], lanes[0][79:72],
                lanes[0][63:56], lanes[0][47:40], lanes[0][31:24], lanes[0][15:8]
            };
            square[0] = square[0] & 64'hAA55AA55AA55AA55 |
                square[0] << 7 & 64'h5500550055005500 | square[0] >> 7 & 64'h00AA00AA00AA00AA;
            square[0] = square[0] & 64'hCCCC3333CCCC3333 |
                square[0] << 14 & 64'h3333000033330000 | square[0] >> 14 & 64'h0000CCCC0000CCCC;
            square[0] = square[0] & 64'hF0F0F0F00F0F0F0F |
                square[0] << 28 & 64'h0F0F0F0F00000000 | square[0] >> 28 & 64'h00000000F0F0F0F0;
        end
    endtask

    // A word that lasts more than 64 ticks begins again.
    task schedule;
        begin
            n[0] = 6'd0;
            while (n[0] != dout_count[0]) begin
                if (n[0][2:0] == 3'd0) begin
                    lanes[0] = sent[0][LANES+:128] << (n[0][3] && !sent[0][DOUBLE_PORT] ? 8 : 0);
                    transpose_lanes;
                end
                dout_level <= #(dout_at[n[0]]) square[0][63:56];
                square[0] = square[0] << 8;
                n[0] = n[0] + 6'd1;
            end
            n[0] = 6'd0;
            while (n[0] != tclk_count[0]) begin
                tclk_level <= #(tclk_at[n[0]]) tclk_levels[n[0]];
                n[0] = n[0] + 6'd1;
            end
        end
    endtask

    task send;
        begin
            now[0] = $realtime;
            settings[0] = {packets[NEXT][DOUTPHASEP+:6], phase[0], sent[0][DOUTPHASEP-1:TCLK_WORD]};
            if (settings[0] !== planned_settings[0] || tick[0] != steady_tick[0] ||
                now[0] + start[0] < busy_until[0]) plan;
            if (tick[0] >= 2.0) begin
                schedule;
                busy_until[0] = now[0] + finish[0] - tick[0] + 2.0;
                quiet = sent[0][TCLK_ON+:2] == 2'd0 && sent[0][LANES+:128] == 128'd0;
            end
        end
    endtask

    always @(posedge settled or negedge settled or negedge rstb)
        if (!rstb) begin
            on = 1'b0;
            packets[NEXT] = 169'd0;
            packets[CURRENT] = 169'd0;
        end else begin
            packets[PREVIOUS] = packets[CURRENT];
            packets[CURRENT] = packets[NEXT];
            packets[NEXT] = next;
            phase[0] = packets[CURRENT][DOUTPHASEP+:6];
            shd_location[0] = packets[CURRENT][SHDLOC+:6];
            sent[0] = packets[{1'b0, shd_location[0] < FIRST_EARLY_SHD} + {1'b0, phase[0] < shd_location[0]}];
            if (!quiet || sent[0][TCLK_ON+:2] != 2'd0 || sent[0][LANES+:128] != 128'd0) send;
            if (packets[NEXT][RUNNING]) on = 1'b1;
        end
    // verilator lint_on REALCVT
    // verilator lint_on BLKSEQ
endmodule
`include "afesim_chip_end.vh"

// afesim_camera for axi_test.py, which drives its buses and sets the clocks. In place of the part and a PHY,
// each line brings the usual sync sequence, and then its own field, line and pixel numbers.
`timescale 1ps / 1ps
module axi_bench;
    integer clk_half_ps = 6945, bus_half_ps = 5000, sink_half_ps = 5000;
    reg clk_runs = 1'b1, clk = 1'b0, s_axil_aclk = 1'b0, m_axis_aclk = 1'b0;
    always #(clk_half_ps) clk = clk ^ clk_runs;
    always #(bus_half_ps) s_axil_aclk = !s_axil_aclk;
    always #(sink_half_ps) m_axis_aclk = !m_axis_aclk;

    // Icarus goes on if cocotb fails to load, and the clocks would then run for ever.
    reg test_runs = 1'b0;
    initial #1 if (!test_runs) $fatal(1, "no cocotb test has set test_runs");

    reg rst_n = 1'b0, s_axil_aresetn = 1'b0, m_axis_aresetn = 1'b0;
    reg s_axil_awvalid, s_axil_wvalid, s_axil_bready, s_axil_arvalid, s_axil_rready, m_axis_tready;
    reg [2:0] s_axil_awprot, s_axil_arprot;
    reg [3:0] s_axil_wstrb;
    reg [7:0] s_axil_awaddr, s_axil_araddr;
    reg [31:0] s_axil_wdata;
    wire s_axil_awready, s_axil_wready, s_axil_bvalid, s_axil_arready, s_axil_rvalid;
    wire m_axis_tvalid, m_axis_tuser, m_axis_tlast;
    wire [1:0] s_axil_bresp, s_axil_rresp;
    wire [31:0] s_axil_rdata;
    wire [63:0] m_axis_tdata;

    wire rstb, sl, sck, sdata, hd, vd, phy_cli_enable, phy_restart, link_up, fault;
    wire [1:0] phy_tx_ctrl;
    wire [15:0] pixel, line;
    wire [63:0] phy_delays;

    reg [15:0] field = 16'd0;
    always @(negedge vd) field <= field + 16'd1;

    wire [7:0] status = {2'b00, line != 16'd0, 5'b01100};
    wire [63:0] words = pixel == 16'd0 ? {4{16'hF1C7}} :
                        pixel == 16'd1 ? {4{16'h0B39}} :
                        pixel == 16'd2 ? {4{16'hA563}} :
                        pixel == 16'd3 ? {4{~status, status}} : {~pixel, field, line, pixel};

    afesim_camera #(
        .TX_CTRL(2'd0), .FIFO_BITS(5), .BUS_TIMEOUT(128), .SLAVE_ERRORS(1'b1)
    ) camera (
        .phy_ready(1'b1), .phy_last_tap(8'd0), .phy_tap_ps(8'd0), .phy_raw_valid(1'b1),
        .phy_raw_ab(words[31:0]), .phy_raw_cd(words[63:32]), .external_hd(1'b1), .external_vd(1'b1), .*
    );

    // cocotbext-axi takes what it is given, so the rule that an offer stands is checked here.
    reg [2:0] b_q = 3'd0;
    reg [34:0] r_q = 35'd0;
    reg [66:0] t_q = 67'd0;
    wire [2:0] b = {s_axil_bresp, s_axil_bvalid};
    wire [34:0] r = {s_axil_rdata, s_axil_rresp, s_axil_rvalid};
    wire [66:0] t = {m_axis_tdata, m_axis_tuser, m_axis_tlast, m_axis_tvalid};
    integer offers_broken = 0;

    always @(posedge s_axil_aclk) begin
        if (s_axil_aresetn && ((b_q[0] && b !== b_q) || (r_q[0] && r !== r_q))) offers_broken = offers_broken + 1;
        b_q <= s_axil_aresetn && !s_axil_bready ? b : 3'd0;
        r_q <= s_axil_aresetn && !s_axil_rready ? r : 35'd0;
    end

    always @(posedge m_axis_aclk) begin
        if (m_axis_aresetn && t_q[0] && t !== t_q) offers_broken = offers_broken + 1;
        t_q <= m_axis_aresetn && !m_axis_tready ? t : 67'd0;
    end
endmodule

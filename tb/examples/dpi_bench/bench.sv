// The ADDI7100's C model as a scoreboard: it gets the same pins as the RTL, and the data pins of the
// two are compared in every pixel. With +skip_write the model misses a write, and the bench fails.
module bench;
    import afesim_dpi::*;

    localparam int Pixels = 500;
    localparam int HalfPixelPs = 11111;

    logic dataclk = 0, por_n = 1, sl = 1, sck = 0, sdata = 0;
    logic [11:0] adc = 0;
    wire [11:0] d;
    afesim_model model;

    // verilator lint_off PINMISSING
    // The other outputs are not compared here.
    addi7100 part (.dataclk, .por_n, .sl, .sck, .sdata, .vd(1'b1), .clpob(1'b1), .pblk(1'b1), .adc,
                   .peek_address(8'd0), .d);
    // verilator lint_on PINMISSING

    task automatic pixel(logic [11:0] code);
        adc = code;
        model.set("adc", 32'(adc));
        repeat (2) begin
            #HalfPixelPs dataclk = !dataclk;
            model.set("dataclk", 32'(dataclk));
        end
        #1 if (32'(d) != model.get("d")) $fatal(1, "d is %h in the RTL, %h in the model", d, 12'(model.get("d")));
    endtask

    task automatic write(logic [7:0] address, logic [15:0] data, bit tell_model);
        logic [23:0] frame = {data, address};
        #HalfPixelPs sl = 0;
        model.set("sl", 32'(!tell_model));
        for (int i = 0; i < 24; i++) begin
            sdata = frame[i];
            model.set("sdata", 32'(sdata));
            repeat (2) begin
                pixel(0);
                sck = !sck;
                model.set("sck", 32'(sck));
            end
        end
        #HalfPixelPs sl = 1;
        model.set("sl", 1);
    endtask

    initial begin
        model = new("addi7100");
        #1 por_n = 0;
        #1 por_n = 1;
        write(8'h05, 16'h0003, 1);  // STARTUP
        write(8'h01, 16'h0040, !$test$plusargs("skip_write"));  // GRAY_EN
        repeat (Pixels) pixel(12'($urandom));

        // The data sheet's latency is 15, and the Gray code of 0x800 is 0xC00.
        pixel(12'h800);
        repeat (15) pixel(0);
        if (model.get("d") != 'hC00 || model.peek("GRAY_EN") != 1) $fatal(1, "no Gray code after 15 pixels");
        $display("PASS: the RTL equals the C model in %0d random pixels", Pixels);
        model.close();
        $finish;
    end
endmodule

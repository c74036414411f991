// Stands for your design: it joins the XRD9827's two 6-bit halves into a pixel. The upper half is on
// the bus while ADCCLK is low, and the lower while it is high.
module my_receiver (
    input  wire        adcclk,
    input  wire [ 7:2] db,
    output reg  [11:0] pixel
);
    reg [5:0] upper;

    always @(posedge adcclk) upper <= db;
    always @(negedge adcclk) pixel <= {upper, db};
endmodule

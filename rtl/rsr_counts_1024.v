// Module rsr_counts_1024: a rsr resampler, from pfresample 0.2.0.
// This file is yours, to use under any terms. To make it again:
//
//   pfresample generate --method rsr --particles 1024 --outputs 1024 --weight-bits 16 --state-bits 0 --output counts --rng internal --random-bits 16 --seed 1 --lanes 1 --banks 2 --device generic --bus stream --name rsr_counts_1024 -o .
//
// Resampling time: at most 1046 clocks.
//
//   clk                   the clock
//   rst                   synchronous reset, active high
//   s_axis_tdata          particles
//   s_axis_tvalid         a particle is offered
//   s_axis_tready         the core takes a particle
//   s_axis_tlast          the frame's last beat
//   m_axis_tdata          counts
//   m_axis_tvalid         a result is offered
//   m_axis_tready         the receiver takes a result
//   m_axis_tlast          the frame's last beat
//   m_axis_tuser          flags, all valid with the last beat
//
// Fields of s_axis_tdata:
//   [15:0]                weight
//
// Fields of m_axis_tdata:
//   [10:0]                count

// This file sets no timescale, and has no delay that would need one.
// verilator lint_off TIMESCALEMOD

// The core behind AXI4-Stream ports.
module rsr_counts_1024 (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET rst" *)
  input  wire        clk,
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
  input  wire        rst,
  input  wire [15:0] s_axis_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire        s_axis_tlast,
  output wire [15:0] m_axis_tdata,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire        m_axis_tlast,
  output wire [7:0]  m_axis_tuser
);
  wire [10:0] core_o_count;
  wire [1:0] core_o_flags;

  rsr_counts_1024_resampler core (
    .clk(clk),
    .rst(rst),
    .i_weight(s_axis_tdata),
    .i_last(s_axis_tlast),
    .i_valid(s_axis_tvalid),
    .i_ready(s_axis_tready),
    .o_count(core_o_count),
    .o_last(m_axis_tlast),
    .o_flags(core_o_flags),
    .o_valid(m_axis_tvalid),
    .o_ready(m_axis_tready)
  );

  assign m_axis_tdata = {5'd0, core_o_count};
  assign m_axis_tuser = {6'd0, core_o_flags};
endmodule

// verilator lint_off DECLFILENAME

// The resampler behind its ports: the intake, the features, the method and the outlet.
module rsr_counts_1024_resampler (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] i_weight,
  input  wire        i_last,
  input  wire        i_valid,
  output wire        i_ready,
  output wire [10:0] o_count,
  output wire        o_last,
  output wire [1:0]  o_flags,
  output wire        o_valid,
  input  wire        o_ready
);
  reg retired = 1'b0;
  reg frame_complete_s1 = 1'b0;
  reg [10:0] beats = 11'd0;
  reg all_zero = 1'b0;

  wire intake_o_valid;
  wire [9:0] intake_o_position;
  wire intake_o_last;
  wire intake_o_bank;
  wire intake_o_no_tlast;
  wire [15:0] intake_o_weight;
  wire [25:0] running_sum_sums;
  wire frame_taken;
  wire frame_o_bank;
  wire [9:0] frame_o_last_beat;
  wire frame_o_no_tlast;
  wire [25:0] frame_o_total;
  wire frame_busy;
  wire method_o_valid;
  wire method_o_last;
  wire [10:0] method_o_count;
  wire outlet_i_ready;
  wire [11:0] outlet_o_payload;

  rsr_counts_1024_intake intake (
    .clk(clk),
    .rst(rst),
    .i_weight(i_weight),
    .i_last(i_last),
    .i_valid(i_valid),
    .i_ready(i_ready),
    .taken(frame_taken),
    .retired(retired),
    .o_valid(intake_o_valid),
    .o_position(intake_o_position),
    .o_last(intake_o_last),
    .o_bank(intake_o_bank),
    .o_no_tlast(intake_o_no_tlast),
    .o_weight(intake_o_weight)
  );

  rsr_counts_1024_running_sum running_sum (
    .clk(clk),
    .rst(rst),
    .valid(intake_o_valid),
    .clear(frame_taken),
    .weights(intake_o_weight),
    .sums(running_sum_sums)
  );

  rsr_counts_1024_frame_register frame (
    .clk(clk),
    .rst(rst),
    .i_bank(intake_o_bank),
    .i_last_beat(intake_o_position),
    .i_no_tlast(intake_o_no_tlast),
    .i_total(running_sum_sums),
    .complete(frame_complete_s1),
    .taken(frame_taken),
    .o_bank(frame_o_bank),
    .o_last_beat(frame_o_last_beat),
    .o_no_tlast(frame_o_no_tlast),
    .o_total(frame_o_total),
    .busy(frame_busy),
    .done(retired)
  );

  rsr_counts_1024_rsr method (
    .clk(clk),
    .rst(rst),
    .loading_valid(intake_o_valid),
    .loading_position(intake_o_position),
    .loading_bank(intake_o_bank),
    .loading_weight(intake_o_weight),
    .facts_bank(frame_o_bank),
    .facts_last_beat(frame_o_last_beat),
    .facts_total(frame_o_total),
    .facts_size(beats),
    .facts_all_zero(all_zero),
    .running(frame_busy),
    .retired(retired),
    .o_valid(method_o_valid),
    .o_advance(outlet_i_ready),
    .o_last(method_o_last),
    .o_count(method_o_count)
  );

  rsr_counts_1024_skid_outlet outlet (
    .clk(clk),
    .rst(rst),
    .i_payload({method_o_last, method_o_count}),
    .i_valid(method_o_valid),
    .i_ready(outlet_i_ready),
    .o_payload(outlet_o_payload),
    .o_valid(o_valid),
    .o_ready(o_ready)
  );

  always @(posedge clk) begin
    if (rst) begin
      retired <= 1'b0;
      frame_complete_s1 <= 1'b0;
    end else begin
      retired <= o_valid && o_ready && outlet_o_payload[11];
      frame_complete_s1 <= intake_o_valid && intake_o_last;
    end
  end

  always @(posedge clk) begin
    beats <= {1'b0, frame_o_last_beat} + 11'd1;
    all_zero <= frame_o_total == 26'd0;
  end

  assign o_count = outlet_o_payload[10:0];
  assign o_last = outlet_o_payload[11];
  assign o_flags = {frame_o_no_tlast, all_zero};
endmodule

// Cuts the input stream into frames, numbers each frame's beats, and assigns it a RAM bank. It
// stalls the input while no bank is free.
// Latency here: 1 clock.
module rsr_counts_1024_intake (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] i_weight,
  input  wire        i_last,
  input  wire        i_valid,
  output reg         i_ready = 1'b0,
  input  wire        taken,
  input  wire        retired,
  output reg         o_valid = 1'b0,
  output wire [9:0]  o_position,
  output reg         o_last = 1'b1,
  output reg         o_bank = 1'b0,
  output wire        o_no_tlast,
  output wire [15:0] o_weight
);
  reg [1:0] occupied = 2'd0;
  reg pending = 1'b0;
  reg [9:0] beat_position = 10'd0;
  reg beat_no_tlast = 1'b0;
  reg [15:0] beat_weight = 16'd0;

  wire accept = i_valid && i_ready;
  wire ends = i_last || (!o_last && beat_position == 10'd1022);

  always @(posedge clk) begin
    if (rst) begin
      i_ready <= 1'b0;
      o_valid <= 1'b0;
      o_bank <= 1'b0;
      occupied <= 2'd0;
      pending <= 1'b0;
    end else begin
      i_ready <= !(accept && ends) && !pending && occupied != 2'd2;
      o_valid <= accept;
      o_bank <= o_bank ^ taken;
      occupied <= occupied + {1'b0, (o_valid && o_last)} - {1'b0, retired};
      pending <= (accept && ends) || (pending && !taken);
    end
  end

  always @(posedge clk) begin
    if (rst) o_last <= 1'b1;
    else if (accept) o_last <= ends;
  end

  always @(posedge clk) begin
    if (accept) begin
      beat_position <= o_last ? 10'd0 : (beat_position + 10'd1);
      beat_no_tlast <= !i_last;
    end
  end

  always @(posedge clk) begin
    beat_weight <= i_weight;
  end

  assign o_position = beat_position;
  assign o_no_tlast = beat_no_tlast;
  assign o_weight = beat_weight;
endmodule

// Accumulates a frame's weights, and gives the cumulative sum at each particle.
// Latency here: 1 clock.
module rsr_counts_1024_running_sum (
  input  wire        clk,
  input  wire        rst,
  input  wire        valid,
  input  wire        clear,
  input  wire [15:0] weights,
  output wire [25:0] sums
);
  reg [25:0] total = 26'd0;

  always @(posedge clk) begin
    if (rst || clear) total <= 26'd0;
    else if (valid) total <= total + {10'd0, weights};
  end

  assign sums = total;
endmodule

// Registers what is known of a whole frame, such as its length and total weight, from the end of
// its input until it has been processed.
// Latency here: 1 clock.
module rsr_counts_1024_frame_register (
  input  wire        clk,
  input  wire        rst,
  input  wire        i_bank,
  input  wire [9:0]  i_last_beat,
  input  wire        i_no_tlast,
  input  wire [25:0] i_total,
  input  wire        complete,
  output wire        taken,
  output wire        o_bank,
  output wire [9:0]  o_last_beat,
  output wire        o_no_tlast,
  output wire [25:0] o_total,
  output reg         busy = 1'b0,
  input  wire        done
);
  reg waiting = 1'b0;
  reg kept_bank = 1'b0;
  reg [9:0] kept_last_beat = 10'd0;
  reg kept_no_tlast = 1'b0;
  reg [25:0] kept_total = 26'd0;

  always @(posedge clk) begin
    if (rst) begin
      busy <= 1'b0;
      waiting <= 1'b0;
    end else begin
      busy <= taken || (busy && !done);
      waiting <= (waiting || complete) && busy;
    end
  end

  always @(posedge clk) begin
    if (taken) begin
      kept_bank <= i_bank;
      kept_last_beat <= i_last_beat;
      kept_no_tlast <= i_no_tlast;
      kept_total <= i_total;
    end
  end

  assign taken = (waiting || complete) && !busy;
  assign o_bank = kept_bank;
  assign o_last_beat = kept_last_beat;
  assign o_no_tlast = kept_no_tlast;
  assign o_total = kept_total;
endmodule

// Residual systematic resampling: counts each particle's copies in one pass, with a divider in
// place of a search. The survivors are those of systematic resampling.
// Latency here: 19 clocks.
module rsr_counts_1024_rsr (
  input  wire        clk,
  input  wire        rst,
  input  wire        loading_valid,
  input  wire [9:0]  loading_position,
  input  wire        loading_bank,
  input  wire [15:0] loading_weight,
  input  wire        facts_bank,
  input  wire [9:0]  facts_last_beat,
  input  wire [25:0] facts_total,
  input  wire [10:0] facts_size,
  input  wire        facts_all_zero,
  input  wire        running,
  input  wire        retired,
  output wire        o_valid,
  input  wire        o_advance,
  output wire        o_last,
  output wire [10:0] o_count
);
  reg [9:0] particle_position = 10'd0;
  reg particle_finished = 1'b0;
  reg [25:0] divisor = 26'd0;
  reg particle_valid_s1 = 1'b0;
  reg particle_valid_s2 = 1'b0;
  reg particle_valid_s3 = 1'b0;
  reg particle_valid_s4 = 1'b0;
  reg particle_valid_s5 = 1'b0;
  reg particle_valid_s6 = 1'b0;
  reg particle_valid_s7 = 1'b0;
  reg particle_valid_s8 = 1'b0;
  reg particle_valid_s9 = 1'b0;
  reg particle_valid_s10 = 1'b0;
  reg particle_valid_s11 = 1'b0;
  reg particle_valid_s12 = 1'b0;
  reg particle_valid_s13 = 1'b0;
  reg extra = 1'b0;
  reg [10:0] quota_s14 = 11'd0;
  reg [10:0] quota_s15 = 11'd0;
  reg [10:0] quota_s16 = 11'd0;
  reg [10:0] quota_s17 = 11'd0;
  reg [10:0] count = 11'd0;
  reg particle_valid_s14 = 1'b0;
  reg particle_valid_s15 = 1'b0;
  reg particle_valid_s16 = 1'b0;
  reg particle_valid_s17 = 1'b0;
  reg particle_valid_s18 = 1'b0;
  reg particle_valid_s19 = 1'b0;
  reg particle_last_s1 = 1'b0;
  reg particle_last_s2 = 1'b0;
  reg particle_last_s3 = 1'b0;
  reg particle_last_s4 = 1'b0;
  reg particle_last_s5 = 1'b0;
  reg particle_last_s6 = 1'b0;
  reg particle_last_s7 = 1'b0;
  reg particle_last_s8 = 1'b0;
  reg particle_last_s9 = 1'b0;
  reg particle_last_s10 = 1'b0;
  reg particle_last_s11 = 1'b0;
  reg particle_last_s12 = 1'b0;
  reg particle_last_s13 = 1'b0;
  reg particle_last_s14 = 1'b0;
  reg particle_last_s15 = 1'b0;
  reg particle_last_s16 = 1'b0;
  reg particle_last_s17 = 1'b0;
  reg particle_last_s18 = 1'b0;
  reg particle_last_s19 = 1'b0;

  wire [15:0] generator_o_payload;
  wire words_i_ready;
  wire [15:0] words_o_payload;
  wire particle_go;
  wire systematic_copy_extra;
  wire [15:0] weights_ram_read_data;
  wire [10:0] quota_divider_quotient;
  wire [25:0] quota_divider_remainder;
  wire [41:16] offset_multiplier_product;
  wire [10:0] even_divider_quotient;
  wire [9:0] even_divider_remainder;

  wire between_frames = !running;
  wire particle_position_enable = o_advance && particle_go && !particle_finished && !between_frames;

  rsr_counts_1024_ram weights_ram (
    .clk(clk),
    .advance(o_advance),
    .write_enable(loading_valid),
    .write_address({loading_position, loading_bank}),
    .write_data(loading_weight),
    .read_address({particle_position, facts_bank}),
    .read_data(weights_ram_read_data)
  );

  rsr_counts_1024_divider_quota quota_divider (
    .clk(clk),
    .advance(o_advance),
    .dividend(weights_ram_read_data),
    .divisor(divisor),
    .quotient(quota_divider_quotient),
    .remainder(quota_divider_remainder)
  );

  rsr_counts_1024_trivium generator (
    .clk(clk),
    .rst(rst),
    .o_payload(generator_o_payload),
    .o_ready(words_i_ready)
  );

  rsr_counts_1024_skid_words words (
    .clk(clk),
    .rst(rst),
    .i_payload(generator_o_payload),
    .i_ready(words_i_ready),
    .o_payload(words_o_payload),
    .o_valid(particle_go),
    .o_ready(retired)
  );

  rsr_counts_1024_multiplier offset_multiplier (
    .clk(clk),
    .left(facts_total),
    .right(words_o_payload),
    .product(offset_multiplier_product)
  );

  rsr_counts_1024_systematic_copy systematic_copy (
    .clk(clk),
    .rst(rst),
    .advance(o_advance),
    .valid(particle_valid_s13),
    .remainder(quota_divider_remainder),
    .total(divisor),
    .offset(offset_multiplier_product),
    .extra(systematic_copy_extra),
    .between_frames(between_frames)
  );

  rsr_counts_1024_divider_even even_divider (
    .clk(clk),
    .divisor(facts_size),
    .quotient(even_divider_quotient),
    .remainder(even_divider_remainder)
  );

  rsr_counts_1024_even_counts even_counts (
    .clk(clk),
    .rst(rst),
    .advance(o_advance),
    .valid(particle_valid_s18),
    .special(facts_all_zero),
    .last_beat(facts_last_beat),
    .each(even_divider_quotient),
    .odd(even_divider_remainder),
    .found(count),
    .count(o_count),
    .between_frames(between_frames)
  );

  always @(posedge clk) begin
    if (rst || between_frames) particle_position <= 10'd0;
    else if (particle_position_enable) particle_position <= particle_position + 10'd1;
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      particle_finished <= 1'b0;
    end else if (particle_position_enable && particle_position == facts_last_beat) begin
      particle_finished <= 1'b1;
    end
  end

  always @(posedge clk) begin
    divisor <= {facts_total[25:1], (facts_total[0] || facts_total == 26'd0)};
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      particle_valid_s1 <= 1'b0;
      particle_valid_s2 <= 1'b0;
      particle_valid_s3 <= 1'b0;
      particle_valid_s4 <= 1'b0;
      particle_valid_s5 <= 1'b0;
      particle_valid_s6 <= 1'b0;
      particle_valid_s7 <= 1'b0;
      particle_valid_s8 <= 1'b0;
      particle_valid_s9 <= 1'b0;
      particle_valid_s10 <= 1'b0;
      particle_valid_s11 <= 1'b0;
      particle_valid_s12 <= 1'b0;
      particle_valid_s13 <= 1'b0;
      particle_valid_s14 <= 1'b0;
      particle_valid_s15 <= 1'b0;
      particle_valid_s16 <= 1'b0;
      particle_valid_s17 <= 1'b0;
      particle_valid_s18 <= 1'b0;
      particle_valid_s19 <= 1'b0;
    end else if (o_advance) begin
      particle_valid_s1 <= particle_go && !particle_finished && !between_frames;
      particle_valid_s2 <= particle_valid_s1;
      particle_valid_s3 <= particle_valid_s2;
      particle_valid_s4 <= particle_valid_s3;
      particle_valid_s5 <= particle_valid_s4;
      particle_valid_s6 <= particle_valid_s5;
      particle_valid_s7 <= particle_valid_s6;
      particle_valid_s8 <= particle_valid_s7;
      particle_valid_s9 <= particle_valid_s8;
      particle_valid_s10 <= particle_valid_s9;
      particle_valid_s11 <= particle_valid_s10;
      particle_valid_s12 <= particle_valid_s11;
      particle_valid_s13 <= particle_valid_s12;
      particle_valid_s14 <= particle_valid_s13;
      particle_valid_s15 <= particle_valid_s14;
      particle_valid_s16 <= particle_valid_s15;
      particle_valid_s17 <= particle_valid_s16;
      particle_valid_s18 <= particle_valid_s17;
      particle_valid_s19 <= particle_valid_s18;
    end
  end

  always @(posedge clk) begin
    if (o_advance) begin
      extra <= systematic_copy_extra;
      quota_s14 <= quota_divider_quotient;
      quota_s15 <= quota_s14;
      quota_s16 <= quota_s15;
      quota_s17 <= quota_s16;
      count <= quota_s17 + {10'd0, extra};
      particle_last_s1 <= particle_position == facts_last_beat;
      particle_last_s2 <= particle_last_s1;
      particle_last_s3 <= particle_last_s2;
      particle_last_s4 <= particle_last_s3;
      particle_last_s5 <= particle_last_s4;
      particle_last_s6 <= particle_last_s5;
      particle_last_s7 <= particle_last_s6;
      particle_last_s8 <= particle_last_s7;
      particle_last_s9 <= particle_last_s8;
      particle_last_s10 <= particle_last_s9;
      particle_last_s11 <= particle_last_s10;
      particle_last_s12 <= particle_last_s11;
      particle_last_s13 <= particle_last_s12;
      particle_last_s14 <= particle_last_s13;
      particle_last_s15 <= particle_last_s14;
      particle_last_s16 <= particle_last_s15;
      particle_last_s17 <= particle_last_s16;
      particle_last_s18 <= particle_last_s17;
      particle_last_s19 <= particle_last_s18;
    end
  end

  assign o_valid = particle_valid_s19;
  assign o_last = particle_last_s19;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module rsr_counts_1024_ram (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [10:0] write_address,
  input  wire [15:0] write_data,
  input  wire [10:0] read_address,
  output wire [15:0] read_data
);
  reg [15:0] words_read_s2 = 16'd0;
  (* no_rw_check = 1 *) reg [15:0] words [0:2047] /* synthesis ramstyle = "no_rw_check" */;
  reg [15:0] words_read;

  always @(posedge clk) begin
    if (advance) words_read_s2 <= words_read;
  end

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (advance) words_read <= words[read_address];
  end

  assign read_data = words_read_s2;
endmodule

// A pipelined restoring divider of unsigned numbers, with a stage for each quotient bit.
// Latency here: 11 clocks.
module rsr_counts_1024_divider_quota (
  input  wire         clk,
  input  wire         advance,
  input  wire [25:10] dividend,
  input  wire [25:0]  divisor,
  output wire [10:0]  quotient,
  output wire [25:0]  remainder
);
  reg [25:0] remainder_bit10 = 26'd0;
  reg digits_bit10 = 1'b0;
  reg [25:0] remainder_bit9 = 26'd0;
  reg [1:0] digits_bit9 = 2'd0;
  reg [25:0] remainder_bit8 = 26'd0;
  reg [2:0] digits_bit8 = 3'd0;
  reg [25:0] remainder_bit7 = 26'd0;
  reg [3:0] digits_bit7 = 4'd0;
  reg [25:0] remainder_bit6 = 26'd0;
  reg [4:0] digits_bit6 = 5'd0;
  reg [25:0] remainder_bit5 = 26'd0;
  reg [5:0] digits_bit5 = 6'd0;
  reg [25:0] remainder_bit4 = 26'd0;
  reg [6:0] digits_bit4 = 7'd0;
  reg [25:0] remainder_bit3 = 26'd0;
  reg [7:0] digits_bit3 = 8'd0;
  reg [25:0] remainder_bit2 = 26'd0;
  reg [8:0] digits_bit2 = 9'd0;
  reg [25:0] remainder_bit1 = 26'd0;
  reg [9:0] digits_bit1 = 10'd0;
  reg [25:0] remainder_bit0 = 26'd0;
  reg [10:0] digits_bit0 = 11'd0;

  wire [27:0] remainder_bit10_difference = {12'd0, dividend} - {2'd0, divisor};
  wire [27:0] remainder_bit9_difference = {1'b0, remainder_bit10, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit8_difference = {1'b0, remainder_bit9, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit7_difference = {1'b0, remainder_bit8, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit6_difference = {1'b0, remainder_bit7, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit5_difference = {1'b0, remainder_bit6, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit4_difference = {1'b0, remainder_bit5, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit3_difference = {1'b0, remainder_bit4, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit2_difference = {1'b0, remainder_bit3, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit1_difference = {1'b0, remainder_bit2, 1'b0} - {2'd0, divisor};
  wire [27:0] remainder_bit0_difference = {1'b0, remainder_bit1, 1'b0} - {2'd0, divisor};

  always @(posedge clk) begin
    if (advance) begin
      remainder_bit10 <= remainder_bit10_difference[27] ? {10'd0, dividend}
          : remainder_bit10_difference[25:0];
      digits_bit10 <= !remainder_bit10_difference[27];
      remainder_bit9 <= remainder_bit9_difference[27] ? {remainder_bit10[24:0], 1'b0}
          : remainder_bit9_difference[25:0];
      digits_bit9 <= {digits_bit10, !remainder_bit9_difference[27]};
      remainder_bit8 <= remainder_bit8_difference[27] ? {remainder_bit9[24:0], 1'b0}
          : remainder_bit8_difference[25:0];
      digits_bit8 <= {digits_bit9, !remainder_bit8_difference[27]};
      remainder_bit7 <= remainder_bit7_difference[27] ? {remainder_bit8[24:0], 1'b0}
          : remainder_bit7_difference[25:0];
      digits_bit7 <= {digits_bit8, !remainder_bit7_difference[27]};
      remainder_bit6 <= remainder_bit6_difference[27] ? {remainder_bit7[24:0], 1'b0}
          : remainder_bit6_difference[25:0];
      digits_bit6 <= {digits_bit7, !remainder_bit6_difference[27]};
      remainder_bit5 <= remainder_bit5_difference[27] ? {remainder_bit6[24:0], 1'b0}
          : remainder_bit5_difference[25:0];
      digits_bit5 <= {digits_bit6, !remainder_bit5_difference[27]};
      remainder_bit4 <= remainder_bit4_difference[27] ? {remainder_bit5[24:0], 1'b0}
          : remainder_bit4_difference[25:0];
      digits_bit4 <= {digits_bit5, !remainder_bit4_difference[27]};
      remainder_bit3 <= remainder_bit3_difference[27] ? {remainder_bit4[24:0], 1'b0}
          : remainder_bit3_difference[25:0];
      digits_bit3 <= {digits_bit4, !remainder_bit3_difference[27]};
      remainder_bit2 <= remainder_bit2_difference[27] ? {remainder_bit3[24:0], 1'b0}
          : remainder_bit2_difference[25:0];
      digits_bit2 <= {digits_bit3, !remainder_bit2_difference[27]};
      remainder_bit1 <= remainder_bit1_difference[27] ? {remainder_bit2[24:0], 1'b0}
          : remainder_bit1_difference[25:0];
      digits_bit1 <= {digits_bit2, !remainder_bit1_difference[27]};
      remainder_bit0 <= remainder_bit0_difference[27] ? {remainder_bit1[24:0], 1'b0}
          : remainder_bit0_difference[25:0];
      digits_bit0 <= {digits_bit1, !remainder_bit0_difference[27]};
    end
  end

  assign quotient = digits_bit0;
  assign remainder = remainder_bit0;

  wire unused = &{1'b0, remainder_bit10_difference[26], remainder_bit9_difference[26],
      remainder_bit8_difference[26], remainder_bit7_difference[26], remainder_bit6_difference[26],
      remainder_bit5_difference[26], remainder_bit4_difference[26], remainder_bit3_difference[26],
      remainder_bit2_difference[26], remainder_bit1_difference[26], remainder_bit0_difference[26]};
endmodule

// A pseudo-random number generator: the keystream of the Trivium cipher.
// Latency here: 0 clocks.
module rsr_counts_1024_trivium (
  input  wire        clk,
  input  wire        rst,
  output wire [15:0] o_payload,
  input  wire        o_ready
);
  reg [92:0] a = 93'h125b588ced0e7372bc2883ba;
  reg [83:0] b = 84'hb6674cf7c9840a3a7b8e2;
  reg [110:0] c = 111'h7e5429772dd96ec1334ca1159384;

  wire [15:0] c_out_after0 = c[15:0] ^ c[60:45];
  wire [92:0] a_after16 = {(c_out_after0 ^ (c[16:1] & c[17:2]) ^ a[39:24]), a[92:16]};
  wire [15:0] a_out_after0 = a[15:0] ^ a[42:27];
  wire [83:0] b_after16 = {(a_out_after0 ^ (a[16:1] & a[17:2]) ^ b[21:6]), b[83:16]};
  wire [15:0] b_out_after0 = b[15:0] ^ b[30:15];
  wire [110:0] c_after16 = {(b_out_after0 ^ (b[16:1] & b[17:2]) ^ c[39:24]), c[110:16]};

  always @(posedge clk) begin
    if (rst) begin
      a <= 93'h125b588ced0e7372bc2883ba;
      b <= 84'hb6674cf7c9840a3a7b8e2;
      c <= 111'h7e5429772dd96ec1334ca1159384;
    end else if (o_ready) begin
      a <= a_after16;
      b <= b_after16;
      c <= c_after16;
    end
  end

  assign o_payload = a_out_after0 ^ b_out_after0 ^ c_out_after0;
endmodule

// A skid buffer: it puts a register on a stream's data, valid and ready.
// Latency here: 1 clock.
module rsr_counts_1024_skid_words (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] i_payload,
  output reg         i_ready = 1'b0,
  output wire [15:0] o_payload,
  output reg         o_valid = 1'b0,
  input  wire        o_ready
);
  reg [15:0] head = 16'd0;
  reg [15:0] spare = 16'd0;
  reg spare_valid = 1'b0;

  wire waiting = spare_valid || i_ready;

  always @(posedge clk) begin
    if (rst) i_ready <= 1'b0;
    else if (o_ready || !o_valid) i_ready <= 1'b1;
    else i_ready <= !waiting;
  end

  always @(posedge clk) begin
    if (rst) o_valid <= 1'b0;
    else if (o_ready || !o_valid) o_valid <= waiting;
  end

  always @(posedge clk) begin
    if (o_ready || !o_valid) head <= spare_valid ? spare : i_payload;
  end

  always @(posedge clk) begin
    if (i_ready) spare <= i_payload;
  end

  always @(posedge clk) begin
    if (rst || o_ready || !o_valid) spare_valid <= 1'b0;
    else spare_valid <= waiting;
  end

  assign o_payload = head;
endmodule

// A pipelined multiplier, made of partial products that each fit one DSP block.
// Latency here: 3 clocks.
module rsr_counts_1024_multiplier (
  input  wire         clk,
  input  wire [25:0]  left,
  input  wire [15:0]  right,
  output wire [41:16] product
);
  reg [25:0] left_operand = 26'd0;
  reg [15:0] right_operand = 16'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [33:0] part_0_by_0 = 34'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [23:0] part_18_by_0 = 24'd0;
  reg [41:16] sum_0_18 = 26'd0;

  always @(posedge clk) begin
    left_operand <= left;
    right_operand <= right;
    part_0_by_0 <= left_operand[17:0] * right_operand;
    part_18_by_0 <= left_operand[25:18] * right_operand;
    sum_0_18 <= {({8'd0, part_0_by_0[33:18]} + part_18_by_0), part_0_by_0[17:16]};
  end

  assign product = sum_0_18;

  wire unused = &{1'b0, part_0_by_0[15:0]};
endmodule

// Decides which particles get one more copy. It accumulates their remainders modulo total, and
// raises extra each time that the sum passes offset.
// Latency here: 3 clocks.
module rsr_counts_1024_systematic_copy (
  input  wire        clk,
  input  wire        rst,
  input  wire        advance,
  input  wire        valid,
  input  wire [25:0] remainder,
  input  wire [25:0] total,
  input  wire [25:0] offset,
  output wire        extra,
  input  wire        between_frames
);
  reg [25:0] lack = 26'd0;
  reg valid_s1 = 1'b0;
  reg [25:0] remainder_s1 = 26'd0;
  reg [26:0] phase = 27'd0;
  reg past_offset = 1'b0;
  reg phase_s3 = 1'b0;
  reg valid_s2 = 1'b0;
  reg valid_s3 = 1'b0;
  reg was_past_offset = 1'b0;

  wire [26:0] phase_difference = {1'b0, phase[25:0]} - {1'b0, lack};

  always @(posedge clk) begin
    if (advance) begin
      lack <= total - remainder;
      remainder_s1 <= remainder;
      past_offset <= phase[25:0] > offset;
      phase_s3 <= phase[26];
    end
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      valid_s1 <= 1'b0;
      valid_s2 <= 1'b0;
      valid_s3 <= 1'b0;
    end else if (advance) begin
      valid_s1 <= valid;
      valid_s2 <= valid_s1;
      valid_s3 <= valid_s2;
    end
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      phase <= 27'd0;
    end else if (advance && valid_s1) begin
      phase <= phase_difference[26] ? {1'b0, (phase[25:0] + remainder_s1)}
          : {1'b1, phase_difference[25:0]};
    end
  end

  always @(posedge clk) begin
    if (rst || between_frames) was_past_offset <= 1'b0;
    else if (advance && valid_s3) was_past_offset <= past_offset;
  end

  assign extra = phase_s3 ^ past_offset ^ was_past_offset;
endmodule

// A pipelined restoring divider of unsigned numbers, with a stage for each quotient bit.
// Latency here: 11 clocks.
module rsr_counts_1024_divider_even (
  input  wire        clk,
  input  wire [10:0] divisor,
  output wire [10:0] quotient,
  output wire [9:0]  remainder
);
  reg [10:0] remainder_bit10 = 11'd0;
  reg digits_bit10 = 1'b0;
  reg [10:0] remainder_bit9 = 11'd0;
  reg [1:0] digits_bit9 = 2'd0;
  reg [10:0] remainder_bit8 = 11'd0;
  reg [2:0] digits_bit8 = 3'd0;
  reg [10:0] remainder_bit7 = 11'd0;
  reg [3:0] digits_bit7 = 4'd0;
  reg [10:0] remainder_bit6 = 11'd0;
  reg [4:0] digits_bit6 = 5'd0;
  reg [10:0] remainder_bit5 = 11'd0;
  reg [5:0] digits_bit5 = 6'd0;
  reg [10:0] remainder_bit4 = 11'd0;
  reg [6:0] digits_bit4 = 7'd0;
  reg [10:0] remainder_bit3 = 11'd0;
  reg [7:0] digits_bit3 = 8'd0;
  reg [10:0] remainder_bit2 = 11'd0;
  reg [8:0] digits_bit2 = 9'd0;
  reg [10:0] remainder_bit1 = 11'd0;
  reg [9:0] digits_bit1 = 10'd0;
  reg [9:0] remainder_bit0 = 10'd0;
  reg [10:0] digits_bit0 = 11'd0;

  wire [12:0] remainder_bit10_difference = 13'd1 - {2'd0, divisor};
  wire [12:0] remainder_bit9_difference = {1'b0, remainder_bit10, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit8_difference = {1'b0, remainder_bit9, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit7_difference = {1'b0, remainder_bit8, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit6_difference = {1'b0, remainder_bit7, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit5_difference = {1'b0, remainder_bit6, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit4_difference = {1'b0, remainder_bit5, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit3_difference = {1'b0, remainder_bit4, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit2_difference = {1'b0, remainder_bit3, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit1_difference = {1'b0, remainder_bit2, 1'b0} - {2'd0, divisor};
  wire [12:0] remainder_bit0_difference = {1'b0, remainder_bit1, 1'b0} - {2'd0, divisor};

  always @(posedge clk) begin
    remainder_bit10 <= remainder_bit10_difference[12] ? 11'd1 : remainder_bit10_difference[10:0];
    digits_bit10 <= !remainder_bit10_difference[12];
    remainder_bit9 <= remainder_bit9_difference[12] ? {remainder_bit10[9:0], 1'b0}
        : remainder_bit9_difference[10:0];
    digits_bit9 <= {digits_bit10, !remainder_bit9_difference[12]};
    remainder_bit8 <= remainder_bit8_difference[12] ? {remainder_bit9[9:0], 1'b0}
        : remainder_bit8_difference[10:0];
    digits_bit8 <= {digits_bit9, !remainder_bit8_difference[12]};
    remainder_bit7 <= remainder_bit7_difference[12] ? {remainder_bit8[9:0], 1'b0}
        : remainder_bit7_difference[10:0];
    digits_bit7 <= {digits_bit8, !remainder_bit7_difference[12]};
    remainder_bit6 <= remainder_bit6_difference[12] ? {remainder_bit7[9:0], 1'b0}
        : remainder_bit6_difference[10:0];
    digits_bit6 <= {digits_bit7, !remainder_bit6_difference[12]};
    remainder_bit5 <= remainder_bit5_difference[12] ? {remainder_bit6[9:0], 1'b0}
        : remainder_bit5_difference[10:0];
    digits_bit5 <= {digits_bit6, !remainder_bit5_difference[12]};
    remainder_bit4 <= remainder_bit4_difference[12] ? {remainder_bit5[9:0], 1'b0}
        : remainder_bit4_difference[10:0];
    digits_bit4 <= {digits_bit5, !remainder_bit4_difference[12]};
    remainder_bit3 <= remainder_bit3_difference[12] ? {remainder_bit4[9:0], 1'b0}
        : remainder_bit3_difference[10:0];
    digits_bit3 <= {digits_bit4, !remainder_bit3_difference[12]};
    remainder_bit2 <= remainder_bit2_difference[12] ? {remainder_bit3[9:0], 1'b0}
        : remainder_bit2_difference[10:0];
    digits_bit2 <= {digits_bit3, !remainder_bit2_difference[12]};
    remainder_bit1 <= remainder_bit1_difference[12] ? {remainder_bit2[9:0], 1'b0}
        : remainder_bit1_difference[10:0];
    digits_bit1 <= {digits_bit2, !remainder_bit1_difference[12]};
    remainder_bit0 <= remainder_bit0_difference[12] ? {remainder_bit1[8:0], 1'b0}
        : remainder_bit0_difference[9:0];
    digits_bit0 <= {digits_bit1, !remainder_bit0_difference[12]};
  end

  assign quotient = digits_bit0;
  assign remainder = remainder_bit0;

  wire unused = &{1'b0, remainder_bit10_difference[11], remainder_bit9_difference[11],
      remainder_bit8_difference[11], remainder_bit7_difference[11], remainder_bit6_difference[11],
      remainder_bit5_difference[11], remainder_bit4_difference[11], remainder_bit3_difference[11],
      remainder_bit2_difference[11], remainder_bit1_difference[11],
      remainder_bit0_difference[11:10]};
endmodule

// Gives each count its particle's index. For a frame that is not resampled, such as one whose
// weights are all zero, it also spreads the copies evenly over the particles.
// Latency here: 1 clock.
module rsr_counts_1024_even_counts (
  input  wire        clk,
  input  wire        rst,
  input  wire        advance,
  input  wire        valid,
  input  wire        special,
  input  wire [9:0]  last_beat,
  input  wire [10:0] each,
  input  wire [9:0]  odd,
  input  wire [10:0] found,
  output wire [10:0] count,
  input  wire        between_frames
);
  reg [9:0] turn = 10'd0;
  reg [10:0] more = 11'd0;
  reg early_lane0 = 1'b0;
  reg [10:0] found_s1 = 11'd0;

  always @(posedge clk) begin
    if (rst || between_frames) turn <= 10'd0;
    else if (advance && valid) turn <= turn == last_beat ? 10'd0 : (turn + 10'd1);
  end

  always @(posedge clk) begin
    more <= each + 11'd1;
  end

  always @(posedge clk) begin
    if (advance) begin
      early_lane0 <= turn < odd;
      found_s1 <= found;
    end
  end

  assign count = special ? (early_lane0 ? more : each) : found_s1;
endmodule

// A skid buffer: it puts a register on a stream's data, valid and ready.
// Latency here: 1 clock.
module rsr_counts_1024_skid_outlet (
  input  wire        clk,
  input  wire        rst,
  input  wire [11:0] i_payload,
  input  wire        i_valid,
  output reg         i_ready = 1'b0,
  output wire [11:0] o_payload,
  output reg         o_valid = 1'b0,
  input  wire        o_ready
);
  reg [11:0] head = 12'd0;
  reg [11:0] spare = 12'd0;
  reg spare_valid = 1'b0;

  wire waiting = spare_valid || (i_valid && i_ready);

  always @(posedge clk) begin
    if (rst) i_ready <= 1'b0;
    else if (o_ready || !o_valid) i_ready <= 1'b1;
    else i_ready <= !waiting;
  end

  always @(posedge clk) begin
    if (rst) o_valid <= 1'b0;
    else if (o_ready || !o_valid) o_valid <= waiting;
  end

  always @(posedge clk) begin
    if (o_ready || !o_valid) head <= spare_valid ? spare : i_payload;
  end

  always @(posedge clk) begin
    if (i_ready) spare <= i_payload;
  end

  always @(posedge clk) begin
    if (rst || o_ready || !o_valid) spare_valid <= 1'b0;
    else spare_valid <= waiting;
  end

  assign o_payload = head;
endmodule

// verilator lint_on DECLFILENAME
// verilator lint_on TIMESCALEMOD

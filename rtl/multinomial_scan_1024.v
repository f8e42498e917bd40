// Module multinomial_scan_1024: a multinomial resampler, from pfresample 0.2.0.
// This file is yours, to use under any terms. To make it again:
//
//   pfresample generate --method multinomial --particles 1024 --outputs 1024 --weight-bits 16 --state-bits 0 --output indices --rng internal --random-bits 24 --seed 1 --engine scan --lanes 1 --banks 2 --device generic --bus stream --name multinomial_scan_1024 --prefetch 5 --cumsum fly -o .
//
// Resampling time: at most 2061 clocks.
//
//   clk                   the clock
//   rst                   synchronous reset, active high
//   s_axis_tdata          particles
//   s_axis_tvalid         a particle is offered
//   s_axis_tready         the core takes a particle
//   s_axis_tlast          the frame's last beat
//   m_axis_tdata          indices
//   m_axis_tvalid         a result is offered
//   m_axis_tready         the receiver takes a result
//   m_axis_tlast          the frame's last beat
//   m_axis_tuser          flags, all valid with the last beat
//
// Fields of s_axis_tdata:
//   [15:0]                weight
//
// Fields of m_axis_tdata:
//   [9:0]                 index

// This file sets no timescale, and has no delay that would need one.
// verilator lint_off TIMESCALEMOD

// The core behind AXI4-Stream ports.
module multinomial_scan_1024 (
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
  wire [9:0] core_o_index;
  wire [1:0] core_o_flags;

  multinomial_scan_1024_resampler core (
    .clk(clk),
    .rst(rst),
    .i_weight(s_axis_tdata),
    .i_last(s_axis_tlast),
    .i_valid(s_axis_tvalid),
    .i_ready(s_axis_tready),
    .o_index(core_o_index),
    .o_last(m_axis_tlast),
    .o_flags(core_o_flags),
    .o_valid(m_axis_tvalid),
    .o_ready(m_axis_tready)
  );

  assign m_axis_tdata = {6'd0, core_o_index};
  assign m_axis_tuser = {6'd0, core_o_flags};
endmodule

// verilator lint_off DECLFILENAME

// The resampler behind its ports: the intake, the features, the method and the outlet.
module multinomial_scan_1024_resampler (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] i_weight,
  input  wire        i_last,
  input  wire        i_valid,
  output wire        i_ready,
  output wire [9:0]  o_index,
  output wire        o_last,
  output wire [1:0]  o_flags,
  output wire        o_valid,
  input  wire        o_ready
);
  reg retired = 1'b0;
  reg frame_complete_s1 = 1'b0;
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
  wire [9:0] method_o_index;
  wire outlet_i_ready;
  wire [10:0] outlet_o_payload;

  multinomial_scan_1024_intake intake (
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

  multinomial_scan_1024_running_sum running_sum (
    .clk(clk),
    .rst(rst),
    .valid(intake_o_valid),
    .clear(frame_taken),
    .weights(intake_o_weight),
    .sums(running_sum_sums)
  );

  multinomial_scan_1024_frame_register frame (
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

  multinomial_scan_1024_multinomial method (
    .clk(clk),
    .rst(rst),
    .loading_valid(intake_o_valid),
    .loading_position(intake_o_position),
    .loading_bank(intake_o_bank),
    .loading_weight(intake_o_weight),
    .facts_bank(frame_o_bank),
    .facts_last_beat(frame_o_last_beat),
    .facts_total(frame_o_total),
    .facts_all_zero(all_zero),
    .running(frame_busy),
    .retired(retired),
    .o_valid(method_o_valid),
    .o_advance(outlet_i_ready),
    .o_last(method_o_last),
    .o_index(method_o_index)
  );

  multinomial_scan_1024_skid_core_outlet outlet (
    .clk(clk),
    .rst(rst),
    .i_payload({method_o_last, method_o_index}),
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
      retired <= o_valid && o_ready && outlet_o_payload[10];
      frame_complete_s1 <= intake_o_valid && intake_o_last;
    end
  end

  always @(posedge clk) begin
    all_zero <= frame_o_total == 26'd0;
  end

  assign o_index = outlet_o_payload[9:0];
  assign o_last = outlet_o_payload[10];
  assign o_flags = {frame_o_no_tlast, all_zero};
endmodule

// Cuts the input stream into frames, numbers each frame's beats, and assigns it a RAM bank. It
// stalls the input while no bank is free.
// Latency here: 1 clock.
module multinomial_scan_1024_intake (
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
module multinomial_scan_1024_running_sum (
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
module multinomial_scan_1024_frame_register (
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

// Multinomial resampling: M sorted random points, from sums of exponential variates.
// Latency here: 9 clocks.
module multinomial_scan_1024_multinomial (
  input  wire        clk,
  input  wire        rst,
  input  wire        loading_valid,
  input  wire [9:0]  loading_position,
  input  wire        loading_bank,
  input  wire [15:0] loading_weight,
  input  wire        facts_bank,
  input  wire [9:0]  facts_last_beat,
  input  wire [25:0] facts_total,
  input  wire        facts_all_zero,
  input  wire        running,
  input  wire        retired,
  output wire        o_valid,
  input  wire        o_advance,
  output wire        o_last,
  output wire [9:0]  o_index
);
  reg [9:0] place_position = 10'd0;
  reg place_finished = 1'b0;
  reg [9:0] fetch_position = 10'd0;
  reg fetch_finished = 1'b0;
  reg fetch_valid_s1 = 1'b0;
  reg fetch_valid_s2 = 1'b0;
  reg fetch_valid_s3 = 1'b0;
  reg fetch_valid_s4 = 1'b0;
  reg fetch_valid_s5 = 1'b0;
  reg fetch_last_s1 = 1'b0;
  reg fetch_last_s2 = 1'b0;
  reg fetch_last_s3 = 1'b0;
  reg fetch_last_s4 = 1'b0;
  reg fetch_last_s5 = 1'b0;
  reg place_valid_s1 = 1'b0;
  reg place_valid_s2 = 1'b0;
  reg place_valid_s3 = 1'b0;
  reg place_valid_s4 = 1'b0;
  reg place_last_s1 = 1'b0;
  reg place_last_s2 = 1'b0;
  reg place_last_s3 = 1'b0;
  reg place_last_s4 = 1'b0;

  wire spacings_lead_ready;
  wire spacings_trail_ready;
  wire [32:0] spacings_span;
  wire place_go;
  wire [21:0] spacings_o_payload;
  wire place_supplied;
  wire [21:0] lead_o_payload;
  wire lead_o_valid;
  wire [21:0] trail_o_payload;
  wire trail_o_valid;
  wire fetch_advance;
  wire place_advance;
  wire [9:0] scan_o_index;
  wire [47:0] step_multiplier_product;
  wire [15:0] weights_ram_read_data;
  wire [48:0] gain_multiplier_product;

  wire between_frames = !running;
  wire place_valid_s1_next = place_go && !place_finished && !between_frames && place_supplied;
  wire place_position_enable = place_advance && place_valid_s1_next;
  wire fetch_position_enable = fetch_advance && place_go && !fetch_finished && !between_frames;

  multinomial_scan_1024_spacings spacings (
    .clk(clk),
    .rst(rst),
    .lead_payload(lead_o_payload),
    .lead_valid(lead_o_valid),
    .lead_ready(spacings_lead_ready),
    .trail_payload(trail_o_payload),
    .trail_valid(trail_o_valid),
    .trail_ready(spacings_trail_ready),
    .running(running),
    .retired(retired),
    .span(spacings_span),
    .known(place_go),
    .o_payload(spacings_o_payload),
    .o_valid(place_supplied),
    .o_ready(place_advance && place_go && !place_finished && !between_frames)
  );

  multinomial_scan_1024_variates lead (
    .clk(clk),
    .rst(rst),
    .o_payload(lead_o_payload),
    .o_valid(lead_o_valid),
    .o_ready(spacings_lead_ready)
  );

  multinomial_scan_1024_variates trail (
    .clk(clk),
    .rst(rst),
    .o_payload(trail_o_payload),
    .o_valid(trail_o_valid),
    .o_ready(spacings_trail_ready)
  );

  multinomial_scan_1024_multiplier_step step_multiplier (
    .clk(clk),
    .advance(place_advance),
    .left(spacings_o_payload),
    .right(facts_total),
    .product(step_multiplier_product)
  );

  multinomial_scan_1024_ram weights_ram (
    .clk(clk),
    .advance(fetch_advance),
    .write_enable(loading_valid),
    .write_address({loading_position, loading_bank}),
    .write_data(loading_weight),
    .read_address({fetch_position, facts_bank}),
    .read_data(weights_ram_read_data)
  );

  multinomial_scan_1024_multiplier_gain gain_multiplier (
    .clk(clk),
    .advance(fetch_advance),
    .left(weights_ram_read_data),
    .right(spacings_span),
    .product(gain_multiplier_product)
  );

  multinomial_scan_1024_scan scan (
    .clk(clk),
    .rst(rst),
    .sums_valid(fetch_valid_s5),
    .sums_advance(fetch_advance),
    .sums_last(fetch_last_s5),
    .sums_gain(gain_multiplier_product),
    .points_valid(place_valid_s4),
    .points_advance(place_advance),
    .points_last(place_last_s4),
    .points_step(step_multiplier_product),
    .o_valid(o_valid),
    .o_advance(o_advance),
    .o_last(o_last),
    .o_index(scan_o_index),
    .between_frames(between_frames)
  );

  multinomial_scan_1024_in_turn in_turn (
    .clk(clk),
    .rst(rst),
    .advance(o_advance),
    .valid(o_valid),
    .special(facts_all_zero),
    .last_beat(facts_last_beat),
    .found(scan_o_index),
    .index(o_index),
    .between_frames(between_frames)
  );

  always @(posedge clk) begin
    if (rst || between_frames) place_position <= 10'd0;
    else if (place_position_enable) place_position <= place_position + 10'd1;
  end

  always @(posedge clk) begin
    if (rst || between_frames) place_finished <= 1'b0;
    else if (place_position_enable && place_position == 10'd1023) place_finished <= 1'b1;
  end

  always @(posedge clk) begin
    if (rst || between_frames) fetch_position <= 10'd0;
    else if (fetch_position_enable) fetch_position <= fetch_position + 10'd1;
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      fetch_finished <= 1'b0;
    end else if (fetch_position_enable && fetch_position == facts_last_beat) begin
      fetch_finished <= 1'b1;
    end
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      fetch_valid_s1 <= 1'b0;
      fetch_valid_s2 <= 1'b0;
      fetch_valid_s3 <= 1'b0;
      fetch_valid_s4 <= 1'b0;
      fetch_valid_s5 <= 1'b0;
    end else if (fetch_advance) begin
      fetch_valid_s1 <= place_go && !fetch_finished && !between_frames;
      fetch_valid_s2 <= fetch_valid_s1;
      fetch_valid_s3 <= fetch_valid_s2;
      fetch_valid_s4 <= fetch_valid_s3;
      fetch_valid_s5 <= fetch_valid_s4;
    end
  end

  always @(posedge clk) begin
    if (fetch_advance) begin
      fetch_last_s1 <= fetch_position == facts_last_beat;
      fetch_last_s2 <= fetch_last_s1;
      fetch_last_s3 <= fetch_last_s2;
      fetch_last_s4 <= fetch_last_s3;
      fetch_last_s5 <= fetch_last_s4;
    end
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      place_valid_s1 <= 1'b0;
      place_valid_s2 <= 1'b0;
      place_valid_s3 <= 1'b0;
      place_valid_s4 <= 1'b0;
    end else if (place_advance) begin
      place_valid_s1 <= place_valid_s1_next;
      place_valid_s2 <= place_valid_s1;
      place_valid_s3 <= place_valid_s2;
      place_valid_s4 <= place_valid_s3;
    end
  end

  always @(posedge clk) begin
    if (place_advance) begin
      place_last_s1 <= place_position == 10'd1023;
      place_last_s2 <= place_last_s1;
      place_last_s3 <= place_last_s2;
      place_last_s4 <= place_last_s3;
    end
  end
endmodule

// Gives the gaps between sorted random points, as exponential variates. It first sums a frame's
// variates, so that the points can be normalised, and then gives them again.
// Latency here: 3 clocks.
module multinomial_scan_1024_spacings (
  input  wire        clk,
  input  wire        rst,
  input  wire [21:0] lead_payload,
  input  wire        lead_valid,
  output wire        lead_ready,
  input  wire [21:0] trail_payload,
  input  wire        trail_valid,
  output wire        trail_ready,
  input  wire        running,
  input  wire        retired,
  output wire [32:0] span,
  output reg         known = 1'b0,
  output wire [21:0] o_payload,
  output wire        o_valid,
  input  wire        o_ready
);
  reg [32:0] running_sum = 33'd0;
  reg [10:0] remaining = 11'd0;
  reg summing = 1'b0;
  reg summed = 1'b0;
  reg skip = 1'b0;
  reg [32:0] frame_span = 33'd0;

  always @(posedge clk) begin
    if (rst || retired) known <= 1'b0;
    else if (running && summed && !known) known <= 1'b1;
  end

  always @(posedge clk) begin
    if (!summing && !summed) begin
      running_sum <= 33'd1;
      remaining <= 11'd1023;
    end else if (lead_valid && summing) begin
      running_sum <= running_sum + {11'd0, lead_payload};
      remaining <= remaining - 11'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) summing <= 1'b0;
    else if (!summing && !summed) summing <= 1'b1;
    else if (lead_valid && summing) summing <= !remaining[10];
  end

  always @(posedge clk) begin
    if (rst || (running && summed && !known)) summed <= 1'b0;
    else if (!(!summing && !summed) && lead_valid && summing) summed <= remaining[10];
  end

  always @(posedge clk) begin
    if (rst) skip <= 1'b0;
    else skip <= retired || (skip && !trail_valid);
  end

  always @(posedge clk) begin
    if (running && summed && !known) frame_span <= running_sum;
  end

  assign lead_ready = summing;
  assign trail_ready = o_ready || skip;
  assign span = frame_span;
  assign o_payload = trail_payload;
  assign o_valid = trail_valid && !skip;
endmodule

// A generator of exponentially distributed random numbers: -log2 of uniform ones.
// Latency here: 11 clocks.
module multinomial_scan_1024_variates (
  input  wire        clk,
  input  wire        rst,
  output wire [21:0] o_payload,
  output wire        o_valid,
  input  wire        o_ready
);
  reg valid_s1 = 1'b0;
  reg valid_s2 = 1'b0;
  reg valid_s3 = 1'b0;
  reg valid_s4 = 1'b0;
  reg valid_s5 = 1'b0;
  reg valid_s6 = 1'b0;
  reg valid_s7 = 1'b0;
  reg valid_s8 = 1'b0;
  reg valid_s9 = 1'b0;
  reg valid_s10 = 1'b0;

  wire [23:0] generator_o_payload;
  wire [21:0] logarithm_variate;
  wire words_advance;

  multinomial_scan_1024_trivium generator (
    .clk(clk),
    .rst(rst),
    .o_payload(generator_o_payload),
    .o_ready(words_advance)
  );

  multinomial_scan_1024_logarithm logarithm (
    .clk(clk),
    .advance(words_advance),
    .word(generator_o_payload),
    .variate(logarithm_variate)
  );

  multinomial_scan_1024_skid_lead_outlet outlet (
    .clk(clk),
    .rst(rst),
    .i_payload(logarithm_variate),
    .i_valid(valid_s10),
    .i_ready(words_advance),
    .o_payload(o_payload),
    .o_valid(o_valid),
    .o_ready(o_ready)
  );

  always @(posedge clk) begin
    if (rst) begin
      valid_s1 <= 1'b0;
      valid_s2 <= 1'b0;
      valid_s3 <= 1'b0;
      valid_s4 <= 1'b0;
      valid_s5 <= 1'b0;
      valid_s6 <= 1'b0;
      valid_s7 <= 1'b0;
      valid_s8 <= 1'b0;
      valid_s9 <= 1'b0;
      valid_s10 <= 1'b0;
    end else if (words_advance) begin
      valid_s1 <= 1'b1;
      valid_s2 <= valid_s1;
      valid_s3 <= valid_s2;
      valid_s4 <= valid_s3;
      valid_s5 <= valid_s4;
      valid_s6 <= valid_s5;
      valid_s7 <= valid_s6;
      valid_s8 <= valid_s7;
      valid_s9 <= valid_s8;
      valid_s10 <= valid_s9;
    end
  end
endmodule

// A pseudo-random number generator: the keystream of the Trivium cipher.
// Latency here: 0 clocks.
module multinomial_scan_1024_trivium (
  input  wire        clk,
  input  wire        rst,
  output wire [23:0] o_payload,
  input  wire        o_ready
);
  reg [92:0] a = 93'h125b588ced0e7372bc2883ba;
  reg [83:0] b = 84'hb6674cf7c9840a3a7b8e2;
  reg [110:0] c = 111'h7e5429772dd96ec1334ca1159384;

  wire [23:0] c_out_after0 = c[23:0] ^ c[68:45];
  wire [92:0] a_after24 = {(c_out_after0 ^ (c[24:1] & c[25:2]) ^ a[47:24]), a[92:24]};
  wire [23:0] a_out_after0 = a[23:0] ^ a[50:27];
  wire [83:0] b_after24 = {(a_out_after0 ^ (a[24:1] & a[25:2]) ^ b[29:6]), b[83:24]};
  wire [23:0] b_out_after0 = b[23:0] ^ b[38:15];
  wire [110:0] c_after24 = {(b_out_after0 ^ (b[24:1] & b[25:2]) ^ c[47:24]), c[110:24]};

  always @(posedge clk) begin
    if (rst) begin
      a <= 93'h125b588ced0e7372bc2883ba;
      b <= 84'hb6674cf7c9840a3a7b8e2;
      c <= 111'h7e5429772dd96ec1334ca1159384;
    end else if (o_ready) begin
      a <= a_after24;
      b <= b_after24;
      c <= c_after24;
    end
  end

  assign o_payload = a_out_after0 ^ b_out_after0 ^ c_out_after0;
endmodule

// Gives -log2 of a word that is read as a fraction below 1, by normalising it and interpolating in
// a table.
// Latency here: 10 clocks.
module multinomial_scan_1024_logarithm (
  input  wire        clk,
  input  wire        advance,
  input  wire [23:0] word,
  output wire [21:0] variate
);
  function [12:0] rise_table(input [6:0] table_row);
    (* rom_style = "logic" *) case (table_row)
      7'd0: rise_table = 13'd5886;    7'd1: rise_table = 13'd5841;
      7'd2: rise_table = 13'd5796;    7'd3: rise_table = 13'd5752;
      7'd4: rise_table = 13'd5709;    7'd5: rise_table = 13'd5666;
      7'd6: rise_table = 13'd5624;    7'd7: rise_table = 13'd5582;
      7'd8: rise_table = 13'd5541;    7'd9: rise_table = 13'd5501;
      7'd10: rise_table = 13'd5461;   7'd11: rise_table = 13'd5422;
      7'd12: rise_table = 13'd5384;   7'd13: rise_table = 13'd5346;
      7'd14: rise_table = 13'd5308;   7'd15: rise_table = 13'd5271;
      7'd16: rise_table = 13'd5235;   7'd17: rise_table = 13'd5199;
      7'd18: rise_table = 13'd5163;   7'd19: rise_table = 13'd5128;
      7'd20: rise_table = 13'd5094;   7'd21: rise_table = 13'd5059;
      7'd22: rise_table = 13'd5026;   7'd23: rise_table = 13'd4993;
      7'd24: rise_table = 13'd4960;   7'd25: rise_table = 13'd4928;
      7'd26: rise_table = 13'd4896;   7'd27: rise_table = 13'd4864;
      7'd28: rise_table = 13'd4833;   7'd29: rise_table = 13'd4802;
      7'd30: rise_table = 13'd4772;   7'd31: rise_table = 13'd4742;
      7'd32: rise_table = 13'd4713;   7'd33: rise_table = 13'd4684;
      7'd34: rise_table = 13'd4655;   7'd35: rise_table = 13'd4626;
      7'd36: rise_table = 13'd4598;   7'd37: rise_table = 13'd4570;
      7'd38: rise_table = 13'd4543;   7'd39: rise_table = 13'd4516;
      7'd40: rise_table = 13'd4489;   7'd41: rise_table = 13'd4462;
      7'd42: rise_table = 13'd4436;   7'd43: rise_table = 13'd4410;
      7'd44: rise_table = 13'd4385;   7'd45: rise_table = 13'd4360;
      7'd46: rise_table = 13'd4335;   7'd47: rise_table = 13'd4310;
      7'd48: rise_table = 13'd4285;   7'd49: rise_table = 13'd4261;
      7'd50: rise_table = 13'd4237;   7'd51: rise_table = 13'd4214;
      7'd52: rise_table = 13'd4191;   7'd53: rise_table = 13'd4167;
      7'd54: rise_table = 13'd4145;   7'd55: rise_table = 13'd4122;
      7'd56: rise_table = 13'd4100;   7'd57: rise_table = 13'd4078;
      7'd58: rise_table = 13'd4056;   7'd59: rise_table = 13'd4034;
      7'd60: rise_table = 13'd4013;   7'd61: rise_table = 13'd3992;
      7'd62: rise_table = 13'd3971;   7'd63: rise_table = 13'd3950;
      7'd64: rise_table = 13'd3929;   7'd65: rise_table = 13'd3909;
      7'd66: rise_table = 13'd3889;   7'd67: rise_table = 13'd3869;
      7'd68: rise_table = 13'd3849;   7'd69: rise_table = 13'd3830;
      7'd70: rise_table = 13'd3811;   7'd71: rise_table = 13'd3791;
      7'd72: rise_table = 13'd3773;   7'd73: rise_table = 13'd3754;
      7'd74: rise_table = 13'd3735;   7'd75: rise_table = 13'd3717;
      7'd76: rise_table = 13'd3699;   7'd77: rise_table = 13'd3681;
      7'd78: rise_table = 13'd3663;   7'd79: rise_table = 13'd3645;
      7'd80: rise_table = 13'd3628;   7'd81: rise_table = 13'd3610;
      7'd82: rise_table = 13'd3593;   7'd83: rise_table = 13'd3576;
      7'd84: rise_table = 13'd3559;   7'd85: rise_table = 13'd3543;
      7'd86: rise_table = 13'd3526;   7'd87: rise_table = 13'd3510;
      7'd88: rise_table = 13'd3494;   7'd89: rise_table = 13'd3478;
      7'd90: rise_table = 13'd3462;   7'd91: rise_table = 13'd3446;
      7'd92: rise_table = 13'd3430;   7'd93: rise_table = 13'd3415;
      7'd94: rise_table = 13'd3400;   7'd95: rise_table = 13'd3384;
      7'd96: rise_table = 13'd3369;   7'd97: rise_table = 13'd3354;
      7'd98: rise_table = 13'd3339;   7'd99: rise_table = 13'd3325;
      7'd100: rise_table = 13'd3310;  7'd101: rise_table = 13'd3296;
      7'd102: rise_table = 13'd3282;  7'd103: rise_table = 13'd3267;
      7'd104: rise_table = 13'd3253;  7'd105: rise_table = 13'd3239;
      7'd106: rise_table = 13'd3226;  7'd107: rise_table = 13'd3212;
      7'd108: rise_table = 13'd3198;  7'd109: rise_table = 13'd3185;
      7'd110: rise_table = 13'd3171;  7'd111: rise_table = 13'd3158;
      7'd112: rise_table = 13'd3145;  7'd113: rise_table = 13'd3132;
      7'd114: rise_table = 13'd3119;  7'd115: rise_table = 13'd3106;
      7'd116: rise_table = 13'd3094;  7'd117: rise_table = 13'd3081;
      7'd118: rise_table = 13'd3069;  7'd119: rise_table = 13'd3056;
      7'd120: rise_table = 13'd3044;  7'd121: rise_table = 13'd3032;
      7'd122: rise_table = 13'd3020;  7'd123: rise_table = 13'd3008;
      7'd124: rise_table = 13'd2996;  7'd125: rise_table = 13'd2984;
      7'd126: rise_table = 13'd2972;  7'd127: rise_table = 13'd2960;
      default: rise_table = 13'bx;
    endcase
  endfunction

  function [18:0] start_table(input [6:0] table_row);
    (* rom_style = "logic" *) case (table_row)
      7'd0: start_table = 19'd6;         7'd1: start_table = 19'd5892;
      7'd2: start_table = 19'd11733;     7'd3: start_table = 19'd17529;
      7'd4: start_table = 19'd23281;     7'd5: start_table = 19'd28990;
      7'd6: start_table = 19'd34655;     7'd7: start_table = 19'd40279;
      7'd8: start_table = 19'd45861;     7'd9: start_table = 19'd51403;
      7'd10: start_table = 19'd56904;    7'd11: start_table = 19'd62365;
      7'd12: start_table = 19'd67787;    7'd13: start_table = 19'd73170;
      7'd14: start_table = 19'd78516;    7'd15: start_table = 19'd83824;
      7'd16: start_table = 19'd89095;    7'd17: start_table = 19'd94329;
      7'd18: start_table = 19'd99528;    7'd19: start_table = 19'd104691;
      7'd20: start_table = 19'd109819;   7'd21: start_table = 19'd114913;
      7'd22: start_table = 19'd119972;   7'd23: start_table = 19'd124998;
      7'd24: start_table = 19'd129990;   7'd25: start_table = 19'd134950;
      7'd26: start_table = 19'd139878;   7'd27: start_table = 19'd144774;
      7'd28: start_table = 19'd149638;   7'd29: start_table = 19'd154471;
      7'd30: start_table = 19'd159273;   7'd31: start_table = 19'd164046;
      7'd32: start_table = 19'd168788;   7'd33: start_table = 19'd173501;
      7'd34: start_table = 19'd178184;   7'd35: start_table = 19'd182839;
      7'd36: start_table = 19'd187465;   7'd37: start_table = 19'd192063;
      7'd38: start_table = 19'd196633;   7'd39: start_table = 19'd201176;
      7'd40: start_table = 19'd205692;   7'd41: start_table = 19'd210181;
      7'd42: start_table = 19'd214643;   7'd43: start_table = 19'd219080;
      7'd44: start_table = 19'd223490;   7'd45: start_table = 19'd227875;
      7'd46: start_table = 19'd232235;   7'd47: start_table = 19'd236569;
      7'd48: start_table = 19'd240879;   7'd49: start_table = 19'd245164;
      7'd50: start_table = 19'd249426;   7'd51: start_table = 19'd253663;
      7'd52: start_table = 19'd257877;   7'd53: start_table = 19'd262068;
      7'd54: start_table = 19'd266235;   7'd55: start_table = 19'd270380;
      7'd56: start_table = 19'd274502;   7'd57: start_table = 19'd278601;
      7'd58: start_table = 19'd282679;   7'd59: start_table = 19'd286735;
      7'd60: start_table = 19'd290769;   7'd61: start_table = 19'd294781;
      7'd62: start_table = 19'd298773;   7'd63: start_table = 19'd302743;
      7'd64: start_table = 19'd306693;   7'd65: start_table = 19'd310622;
      7'd66: start_table = 19'd314531;   7'd67: start_table = 19'd318420;
      7'd68: start_table = 19'd322289;   7'd69: start_table = 19'd326139;
      7'd70: start_table = 19'd329968;   7'd71: start_table = 19'd333779;
      7'd72: start_table = 19'd337570;   7'd73: start_table = 19'd341343;
      7'd74: start_table = 19'd345097;   7'd75: start_table = 19'd348832;
      7'd76: start_table = 19'd352549;   7'd77: start_table = 19'd356247;
      7'd78: start_table = 19'd359928;   7'd79: start_table = 19'd363591;
      7'd80: start_table = 19'd367236;   7'd81: start_table = 19'd370864;
      7'd82: start_table = 19'd374474;   7'd83: start_table = 19'd378068;
      7'd84: start_table = 19'd381644;   7'd85: start_table = 19'd385203;
      7'd86: start_table = 19'd388746;   7'd87: start_table = 19'd392273;
      7'd88: start_table = 19'd395782;   7'd89: start_table = 19'd399276;
      7'd90: start_table = 19'd402754;   7'd91: start_table = 19'd406216;
      7'd92: start_table = 19'd409661;   7'd93: start_table = 19'd413092;
      7'd94: start_table = 19'd416507;   7'd95: start_table = 19'd419906;
      7'd96: start_table = 19'd423290;   7'd97: start_table = 19'd426660;
      7'd98: start_table = 19'd430014;   7'd99: start_table = 19'd433353;
      7'd100: start_table = 19'd436678;  7'd101: start_table = 19'd439988;
      7'd102: start_table = 19'd443284;  7'd103: start_table = 19'd446566;
      7'd104: start_table = 19'd449833;  7'd105: start_table = 19'd453086;
      7'd106: start_table = 19'd456326;  7'd107: start_table = 19'd459551;
      7'd108: start_table = 19'd462763;  7'd109: start_table = 19'd465961;
      7'd110: start_table = 19'd469146;  7'd111: start_table = 19'd472317;
      7'd112: start_table = 19'd475476;  7'd113: start_table = 19'd478621;
      7'd114: start_table = 19'd481753;  7'd115: start_table = 19'd484872;
      7'd116: start_table = 19'd487978;  7'd117: start_table = 19'd491072;
      7'd118: start_table = 19'd494153;  7'd119: start_table = 19'd497221;
      7'd120: start_table = 19'd500277;  7'd121: start_table = 19'd503321;
      7'd122: start_table = 19'd506353;  7'd123: start_table = 19'd509372;
      7'd124: start_table = 19'd512380;  7'd125: start_table = 19'd515375;
      7'd126: start_table = 19'd518359;  7'd127: start_table = 19'd521331;
      default: start_table = 19'bx;
    endcase
  endfunction

  reg [24:0] shifted16 = 25'd0;
  reg [24:0] shifted8 = 25'd0;
  reg [24:3] shifted4 = 22'd0;
  reg [24:5] shifted2 = 20'd0;
  reg [23:6] shifted1 = 18'd0;
  reg [12:0] rise = 13'd0;
  reg [10:0] offset_s6 = 11'd0;
  reg [6:0] segment_s6 = 7'd0;
  reg [6:0] segment_s7 = 7'd0;
  reg [18:0] start = 19'd0;
  reg [17:0] fraction = 18'd0;
  reg top2_empty_s4 = 1'b0;
  reg top4_empty_s3 = 1'b0;
  reg top4_empty_s4 = 1'b0;
  reg top8_empty_s2 = 1'b0;
  reg top8_empty_s3 = 1'b0;
  reg top8_empty_s4 = 1'b0;
  reg top16_empty_s1 = 1'b0;
  reg top16_empty_s2 = 1'b0;
  reg top16_empty_s3 = 1'b0;
  reg top16_empty_s4 = 1'b0;
  reg [21:17] whole_s5 = 5'd0;
  reg [21:17] whole_s6 = 5'd0;
  reg [21:17] whole_s7 = 5'd0;
  reg [21:17] whole_s8 = 5'd0;
  reg [21:17] whole_s9 = 5'd0;
  reg [21:0] difference = 22'd0;

  wire [23:11] climb_multiplier_product;

  wire [19:0] fraction_sum = {1'b0, start} + {7'd0, climb_multiplier_product};

  multinomial_scan_1024_multiplier_climb climb_multiplier (
    .clk(clk),
    .advance(advance),
    .left(rise),
    .right(offset_s6),
    .product(climb_multiplier_product)
  );

  always @(posedge clk) begin
    if (advance) begin
      shifted16 <= word[23:8] == 16'd0 ? {word[7:0], 17'h10000} : {word, 1'b1};
      shifted8 <= shifted16[24:17] == 8'd0 ? {shifted16[16:0], 8'd0} : shifted16;
      shifted4 <= shifted8[24:21] == 4'd0 ? {shifted8[20:0], 1'b0} : shifted8[24:3];
      shifted2 <= shifted4[24:23] == 2'd0 ? shifted4[22:3] : shifted4[24:5];
      shifted1 <= shifted2[24] ? shifted2[23:6] : shifted2[22:5];
      rise <= rise_table(shifted1[23:17]);
      offset_s6 <= shifted1[16:6];
      segment_s6 <= shifted1[23:17];
      segment_s7 <= segment_s6;
      start <= start_table(segment_s7);
      fraction <= fraction_sum[19:2];
      top2_empty_s4 <= shifted4[24:23] == 2'd0;
      top4_empty_s3 <= shifted8[24:21] == 4'd0;
      top4_empty_s4 <= top4_empty_s3;
      top8_empty_s2 <= shifted16[24:17] == 8'd0;
      top8_empty_s3 <= top8_empty_s2;
      top8_empty_s4 <= top8_empty_s3;
      top16_empty_s1 <= word[23:8] == 16'd0;
      top16_empty_s2 <= top16_empty_s1;
      top16_empty_s3 <= top16_empty_s2;
      top16_empty_s4 <= top16_empty_s3;
      whole_s5 <= {top16_empty_s4, top8_empty_s4, top4_empty_s4, top2_empty_s4, !shifted2[24]}
          + 5'd1;
      whole_s6 <= whole_s5;
      whole_s7 <= whole_s6;
      whole_s8 <= whole_s7;
      whole_s9 <= whole_s8;
      difference <= {whole_s9, 17'd0} - {4'd0, fraction};
    end
  end

  assign variate = difference;

  wire unused = &{1'b0, fraction_sum[1:0]};
endmodule

// A pipelined multiplier, made of partial products that each fit one DSP block.
// Latency here: 2 clocks.
module multinomial_scan_1024_multiplier_climb (
  input  wire         clk,
  input  wire         advance,
  input  wire [12:0]  left,
  input  wire [10:0]  right,
  output wire [23:11] product
);
  reg [12:0] left_operand = 13'd0;
  reg [10:0] right_operand = 11'd0;
  reg [23:11] part_0_by_0 = 13'd0;

  wire [23:0] part_0_by_0_product = left_operand * right_operand;

  always @(posedge clk) begin
    if (advance) begin
      left_operand <= left;
      right_operand <= right;
      part_0_by_0 <= part_0_by_0_product[23:11];
    end
  end

  assign product = part_0_by_0;

  wire unused = &{1'b0, part_0_by_0_product[10:0]};
endmodule

// A skid buffer: it puts a register on a stream's data, valid and ready.
// Latency here: 1 clock.
module multinomial_scan_1024_skid_lead_outlet (
  input  wire        clk,
  input  wire        rst,
  input  wire [21:0] i_payload,
  input  wire        i_valid,
  output reg         i_ready = 1'b0,
  output wire [21:0] o_payload,
  output reg         o_valid = 1'b0,
  input  wire        o_ready
);
  reg [21:0] head = 22'd0;
  reg [21:0] spare = 22'd0;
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

// A pipelined multiplier, made of partial products that each fit one DSP block.
// Latency here: 4 clocks.
module multinomial_scan_1024_multiplier_step (
  input  wire        clk,
  input  wire        advance,
  input  wire [21:0] left,
  input  wire [25:0] right,
  output wire [47:0] product
);
  reg [21:0] left_operand = 22'd0;
  reg [25:0] right_operand = 26'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [34:0] part_0_by_0 = 35'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [26:0] part_0_by_17 = 27'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [20:0] part_18_by_0 = 21'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [12:0] part_18_by_17 = 13'd0;
  reg [44:0] sum_0_17 = 45'd0;
  reg [29:0] sum_18_17 = 30'd0;
  reg [47:0] sum_0_18 = 48'd0;

  always @(posedge clk) begin
    if (advance) begin
      left_operand <= left;
      right_operand <= right;
      part_0_by_0 <= left_operand[17:0] * right_operand[16:0];
      part_0_by_17 <= left_operand[17:0] * right_operand[25:17];
      part_18_by_0 <= left_operand[21:18] * right_operand[16:0];
      part_18_by_17 <= left_operand[21:18] * right_operand[25:17];
      sum_0_17 <= {({10'd0, part_0_by_0[34:17]} + {1'b0, part_0_by_17}), part_0_by_0[16:0]};
      sum_18_17 <= {({9'd0, part_18_by_0[20:17]} + part_18_by_17), part_18_by_0[16:0]};
      sum_0_18 <= {({3'd0, sum_0_17[44:18]} + sum_18_17), sum_0_17[17:0]};
    end
  end

  assign product = sum_0_18;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module multinomial_scan_1024_ram (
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

// A pipelined multiplier, made of partial products that each fit one DSP block.
// Latency here: 3 clocks.
module multinomial_scan_1024_multiplier_gain (
  input  wire        clk,
  input  wire        advance,
  input  wire [15:0] left,
  input  wire [32:0] right,
  output wire [48:0] product
);
  reg [15:0] left_operand = 16'd0;
  reg [32:0] right_operand = 33'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [32:0] part_0_by_0 = 33'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [31:0] part_0_by_17 = 32'd0;
  reg [48:0] sum_0_17 = 49'd0;

  always @(posedge clk) begin
    if (advance) begin
      left_operand <= left;
      right_operand <= right;
      part_0_by_0 <= left_operand * right_operand[16:0];
      part_0_by_17 <= left_operand * right_operand[32:17];
      sum_0_17 <= {({16'd0, part_0_by_0[32:17]} + part_0_by_17), part_0_by_0[16:0]};
    end
  end

  assign product = sum_0_17;
endmodule

// A sequential search: steps through the cumulative weights and the ascending points together, and
// gives the index of the first sum above each point.
// Latency here: 4 clocks.
module multinomial_scan_1024_scan (
  input  wire        clk,
  input  wire        rst,
  input  wire        sums_valid,
  output wire        sums_advance,
  input  wire        sums_last,
  input  wire [48:0] sums_gain,
  input  wire        points_valid,
  output wire        points_advance,
  input  wire        points_last,
  input  wire [47:0] points_step,
  output wire        o_valid,
  input  wire        o_advance,
  output wire        o_last,
  output wire [9:0]  o_index,
  input  wire        between_frames
);
  reg [51:0] gap_age0 = 52'd0;
  reg [51:0] gap_age1 = 52'd0;
  reg [51:0] gap_age2 = 52'd0;
  reg [51:0] gap_age3 = 52'd0;
  reg [51:0] gap_age4 = 52'd0;
  reg [9:0] newest = 10'd1023;
  reg hit = 1'b1;
  reg fetch = 1'b0;
  reg started = 1'b0;
  reg last_sum = 1'b0;
  reg last_point = 1'b0;
  reg finished = 1'b0;
  reg [3:0] edges = 4'd0;
  reg [2:0] age = 3'd0;
  reg [9:0] newest_s2 = 10'd0;
  reg [9:0] newest_s3 = 10'd0;
  reg [9:0] index = 10'd0;
  reg valid_s2 = 1'b0;
  reg valid_s3 = 1'b0;
  reg valid_s4 = 1'b0;
  reg last_s2 = 1'b0;
  reg last_s3 = 1'b0;
  reg last_s4 = 1'b0;

  wire supplied = (points_valid || last_point) && (sums_valid || last_sum) && !finished;
  wire moves = o_advance && supplied;
  wire [47:0] gap_age4_choice = hit ? points_step : 48'd0;
  wire [51:0] gap_age0_next = gap_age0 + {4'd0, gap_age4_choice}
      - {3'd0, (fetch ? sums_gain : 49'd0)};
  wire [51:0] gap_age4_next = (fetch ? gap_age3 : gap_age4) + {4'd0, gap_age4_choice};

  always @(posedge clk) begin
    if (rst || between_frames) begin
      gap_age0 <= 52'd0;
      gap_age1 <= 52'd0;
      gap_age2 <= 52'd0;
      gap_age3 <= 52'd0;
      gap_age4 <= 52'd0;
      newest <= 10'd1023;
      hit <= 1'b1;
      fetch <= 1'b0;
      started <= 1'b0;
      last_sum <= 1'b0;
    end else if (moves) begin
      gap_age0 <= gap_age0_next;
      gap_age1 <= (fetch ? gap_age0 : gap_age1) + {4'd0, gap_age4_choice};
      gap_age2 <= (fetch ? gap_age1 : gap_age2) + {4'd0, gap_age4_choice};
      gap_age3 <= (fetch ? gap_age2 : gap_age3) + {4'd0, gap_age4_choice};
      gap_age4 <= gap_age4_next;
      newest <= newest + {9'd0, fetch};
      hit <= gap_age0_next[51] || last_sum || (fetch && sums_last);
      fetch <= !gap_age4_next[51] && !(last_sum || (fetch && sums_last));
      started <= 1'b1;
      last_sum <= last_sum || (fetch && sums_last);
    end
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      last_point <= 1'b0;
      finished <= 1'b0;
    end else if (moves && hit) begin
      last_point <= points_last;
      finished <= last_point;
    end
  end

  always @(posedge clk) begin
    if (o_advance) begin
      edges <= {gap_age4[51],
          ({gap_age3[51], gap_age2[51], gap_age1[51]}
          & ~{gap_age4[51], gap_age3[51], gap_age2[51]})};
      age <= {edges[3], (edges[1:0] | (edges[2] ? 2'd3 : 2'd0))};
      newest_s2 <= newest;
      newest_s3 <= newest_s2;
      index <= newest_s3 - {7'd0, age};
      last_s2 <= last_point;
      last_s3 <= last_s2;
      last_s4 <= last_s3;
    end
  end

  always @(posedge clk) begin
    if (rst || between_frames) begin
      valid_s2 <= 1'b0;
      valid_s3 <= 1'b0;
      valid_s4 <= 1'b0;
    end else if (o_advance) begin
      valid_s2 <= supplied && hit && started;
      valid_s3 <= valid_s2;
      valid_s4 <= valid_s3;
    end
  end

  assign sums_advance = (moves && fetch) || !sums_valid;
  assign points_advance = (moves && hit) || !points_valid;
  assign o_valid = valid_s4;
  assign o_last = last_s4;
  assign o_index = index;
endmodule

// Bypasses the method for a frame that is not resampled, such as one whose weights are all zero.
// While special is high, a counter over the particles replaces the indices.
// Latency here: 0 clocks.
module multinomial_scan_1024_in_turn (
  input  wire       clk,
  input  wire       rst,
  input  wire       advance,
  input  wire       valid,
  input  wire       special,
  input  wire [9:0] last_beat,
  input  wire [9:0] found,
  output wire [9:0] index,
  input  wire       between_frames
);
  reg [9:0] turn = 10'd0;

  always @(posedge clk) begin
    if (rst || between_frames) turn <= 10'd0;
    else if (advance && valid) turn <= turn == last_beat ? 10'd0 : (turn + 10'd1);
  end

  assign index = special ? turn : found;
endmodule

// A skid buffer: it puts a register on a stream's data, valid and ready.
// Latency here: 1 clock.
module multinomial_scan_1024_skid_core_outlet (
  input  wire        clk,
  input  wire        rst,
  input  wire [10:0] i_payload,
  input  wire        i_valid,
  output reg         i_ready = 1'b0,
  output wire [10:0] o_payload,
  output reg         o_valid = 1'b0,
  input  wire        o_ready
);
  reg [10:0] head = 11'd0;
  reg [10:0] spare = 11'd0;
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

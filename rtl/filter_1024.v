// Module filter_1024: a systematic resampler, from pfresample 0.2.0.
// This file is yours, to use under any terms. To make it again:
//
//   pfresample generate --method systematic --particles 1024 --outputs 1024 --weight-bits 25 --state-bits 32 --output indices --rng internal --random-bits 16 --seed 1 --engine tree --lanes 1 --banks 2 --device generic --bus stream --status --name filter_1024 --log-weights 12.6 -o .
//
// Resampling time: at most 2082 clocks.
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
//   total_weight          W, valid with m_axis
//   min_cost              the smallest cost, valid with m_axis
//
// Fields of s_axis_tdata:
//   [17:0]                weight
//   [55:24]               state
//
// Fields of m_axis_tdata:
//   [9:0]                 index
//   [47:16]               state

// This file sets no timescale, and has no delay that would need one.
// verilator lint_off TIMESCALEMOD

// The core behind AXI4-Stream ports.
module filter_1024 (
  (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK" *)
  (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET rst" *)
  input  wire        clk,
  (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST" *)
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
  input  wire        rst,
  input  wire [55:0] s_axis_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire        s_axis_tlast,
  output wire [47:0] m_axis_tdata,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire        m_axis_tlast,
  output wire [7:0]  m_axis_tuser,
  output wire [34:0] total_weight,
  output wire [17:0] min_cost
);
  wire [9:0] core_o_index;
  wire [31:0] core_o_state;
  wire [1:0] core_o_flags;

  filter_1024_resampler core (
    .clk(clk),
    .rst(rst),
    .i_weight(s_axis_tdata[17:0]),
    .i_state(s_axis_tdata[55:24]),
    .i_last(s_axis_tlast),
    .i_valid(s_axis_tvalid),
    .i_ready(s_axis_tready),
    .o_index(core_o_index),
    .o_state(core_o_state),
    .o_last(m_axis_tlast),
    .o_flags(core_o_flags),
    .o_valid(m_axis_tvalid),
    .o_ready(m_axis_tready),
    .total_weight(total_weight),
    .min_cost(min_cost)
  );

  assign m_axis_tdata = {core_o_state, 6'd0, core_o_index};
  assign m_axis_tuser = {6'd0, core_o_flags};

  wire unused = &{1'b0, s_axis_tdata[23:18]};
endmodule

// verilator lint_off DECLFILENAME

// The resampler behind its ports: the intake, the features, the method and the outlet.
module filter_1024_resampler (
  input  wire        clk,
  input  wire        rst,
  input  wire [17:0] i_weight,
  input  wire [31:0] i_state,
  input  wire        i_last,
  input  wire        i_valid,
  output wire        i_ready,
  output wire [9:0]  o_index,
  output wire [31:0] o_state,
  output wire        o_last,
  output wire [1:0]  o_flags,
  output wire        o_valid,
  input  wire        o_ready,
  output wire [34:0] total_weight,
  output wire [17:0] min_cost
);
  reg retired = 1'b0;
  reg [17:0] least_cost = 18'h3ffff;
  reg costs_frame_complete_s1 = 1'b0;
  reg [9:0] costs_position = 10'd0;
  reg costs_finished = 1'b0;
  reg costs_valid_s1 = 1'b0;
  reg costs_valid_s2 = 1'b0;
  reg costs_valid_s3 = 1'b0;
  reg costs_valid_s4 = 1'b0;
  reg costs_valid_s5 = 1'b0;
  reg costs_valid_s6 = 1'b0;
  reg frame_complete_s1 = 1'b0;
  reg frame_complete_s2 = 1'b0;
  reg frame_complete_s3 = 1'b0;
  reg frame_complete_s4 = 1'b0;
  reg frame_complete_s5 = 1'b0;
  reg frame_complete_s6 = 1'b0;
  reg frame_complete_s7 = 1'b0;
  reg all_zero = 1'b0;

  wire intake_o_valid;
  wire [9:0] intake_o_position;
  wire intake_o_last;
  wire intake_o_bank;
  wire intake_o_no_tlast;
  wire [17:0] intake_o_weight;
  wire [31:0] intake_o_state;
  wire costs_frame_taken;
  wire costs_frame_o_bank;
  wire [9:0] costs_frame_o_last_beat;
  wire costs_frame_o_no_tlast;
  wire [17:0] costs_frame_o_min_cost;
  wire costs_frame_busy;
  wire [34:0] running_sum_sums;
  wire costs_done;
  wire frame_o_bank;
  wire [9:0] frame_o_last_beat;
  wire frame_o_no_tlast;
  wire frame_busy;
  wire method_o_valid;
  wire method_o_last;
  wire [9:0] method_o_index;
  wire [31:0] method_o_state;
  wire outlet_i_ready;
  wire [42:0] outlet_o_payload;
  wire [17:0] costs_weight_ram_read_data;
  wire [24:0] power_lane0_weight;

  wire costs_idle = !costs_frame_busy;

  filter_1024_intake intake (
    .clk(clk),
    .rst(rst),
    .i_weight(i_weight),
    .i_state(i_state),
    .i_last(i_last),
    .i_valid(i_valid),
    .i_ready(i_ready),
    .taken(costs_frame_taken),
    .retired(retired),
    .o_valid(intake_o_valid),
    .o_position(intake_o_position),
    .o_last(intake_o_last),
    .o_bank(intake_o_bank),
    .o_no_tlast(intake_o_no_tlast),
    .o_weight(intake_o_weight),
    .o_state(intake_o_state)
  );

  filter_1024_ram_costs_weight costs_weight_ram (
    .clk(clk),
    .write_enable(intake_o_valid),
    .write_address({intake_o_position, intake_o_bank}),
    .write_data(intake_o_weight),
    .read_address({costs_position, costs_frame_o_bank}),
    .read_data(costs_weight_ram_read_data)
  );

  filter_1024_frame_register_costs_frame costs_frame (
    .clk(clk),
    .rst(rst),
    .i_bank(intake_o_bank),
    .i_last_beat(intake_o_position),
    .i_no_tlast(intake_o_no_tlast),
    .i_min_cost(least_cost),
    .complete(costs_frame_complete_s1),
    .taken(costs_frame_taken),
    .o_bank(costs_frame_o_bank),
    .o_last_beat(costs_frame_o_last_beat),
    .o_no_tlast(costs_frame_o_no_tlast),
    .o_min_cost(costs_frame_o_min_cost),
    .busy(costs_frame_busy),
    .done(costs_done)
  );

  filter_1024_power power_lane0 (
    .clk(clk),
    .cost(costs_weight_ram_read_data),
    .least(costs_frame_o_min_cost),
    .weight(power_lane0_weight)
  );

  filter_1024_running_sum running_sum (
    .clk(clk),
    .rst(rst),
    .valid(costs_valid_s6),
    .clear(costs_done),
    .weights(power_lane0_weight),
    .sums(running_sum_sums)
  );

  filter_1024_frame_register_frame frame (
    .clk(clk),
    .rst(rst),
    .i_bank(costs_frame_o_bank),
    .i_last_beat(costs_frame_o_last_beat),
    .i_no_tlast(costs_frame_o_no_tlast),
    .i_min_cost(costs_frame_o_min_cost),
    .i_total(running_sum_sums),
    .complete(frame_complete_s7),
    .taken(costs_done),
    .o_bank(frame_o_bank),
    .o_last_beat(frame_o_last_beat),
    .o_no_tlast(frame_o_no_tlast),
    .o_min_cost(min_cost),
    .o_total(total_weight),
    .busy(frame_busy),
    .done(retired)
  );

  filter_1024_systematic method (
    .clk(clk),
    .rst(rst),
    .loading_valid(!costs_finished && !costs_idle),
    .loading_position(costs_position),
    .loading_bank(costs_frame_o_bank),
    .loading_sum(running_sum_sums),
    .arriving_valid(intake_o_valid),
    .arriving_position(intake_o_position),
    .arriving_bank(intake_o_bank),
    .arriving_carried(intake_o_state),
    .facts_bank(frame_o_bank),
    .facts_last_beat(frame_o_last_beat),
    .facts_total(total_weight),
    .facts_all_zero(all_zero),
    .running(frame_busy),
    .retired(retired),
    .o_valid(method_o_valid),
    .o_advance(outlet_i_ready),
    .o_last(method_o_last),
    .o_index(method_o_index),
    .o_state(method_o_state)
  );

  filter_1024_skid_outlet outlet (
    .clk(clk),
    .rst(rst),
    .i_payload({method_o_last, method_o_state, method_o_index}),
    .i_valid(method_o_valid),
    .i_ready(outlet_i_ready),
    .o_payload(outlet_o_payload),
    .o_valid(o_valid),
    .o_ready(o_ready)
  );

  always @(posedge clk) begin
    if (rst) begin
      retired <= 1'b0;
      costs_frame_complete_s1 <= 1'b0;
      costs_valid_s1 <= 1'b0;
      costs_valid_s2 <= 1'b0;
      costs_valid_s3 <= 1'b0;
      costs_valid_s4 <= 1'b0;
      costs_valid_s5 <= 1'b0;
      costs_valid_s6 <= 1'b0;
      frame_complete_s1 <= 1'b0;
      frame_complete_s2 <= 1'b0;
      frame_complete_s3 <= 1'b0;
      frame_complete_s4 <= 1'b0;
      frame_complete_s5 <= 1'b0;
      frame_complete_s6 <= 1'b0;
      frame_complete_s7 <= 1'b0;
    end else begin
      retired <= o_valid && o_ready && outlet_o_payload[42];
      costs_frame_complete_s1 <= intake_o_valid && intake_o_last;
      costs_valid_s1 <= !costs_finished && !costs_idle;
      costs_valid_s2 <= costs_valid_s1;
      costs_valid_s3 <= costs_valid_s2;
      costs_valid_s4 <= costs_valid_s3;
      costs_valid_s5 <= costs_valid_s4;
      costs_valid_s6 <= costs_valid_s5;
      frame_complete_s1 <= !costs_finished && !costs_idle
          && costs_position == costs_frame_o_last_beat;
      frame_complete_s2 <= frame_complete_s1;
      frame_complete_s3 <= frame_complete_s2;
      frame_complete_s4 <= frame_complete_s3;
      frame_complete_s5 <= frame_complete_s4;
      frame_complete_s6 <= frame_complete_s5;
      frame_complete_s7 <= frame_complete_s6;
    end
  end

  always @(posedge clk) begin
    if (rst || costs_frame_taken) begin
      least_cost <= 18'h3ffff;
    end else if (intake_o_valid) begin
      if (intake_o_weight < least_cost) least_cost <= intake_o_weight;
    end
  end

  always @(posedge clk) begin
    if (rst || costs_idle) costs_position <= 10'd0;
    else if (!costs_finished && !costs_idle) costs_position <= costs_position + 10'd1;
  end

  always @(posedge clk) begin
    if (rst || costs_idle) begin
      costs_finished <= 1'b0;
    end else if (!costs_finished && !costs_idle && costs_position == costs_frame_o_last_beat) begin
      costs_finished <= 1'b1;
    end
  end

  always @(posedge clk) begin
    all_zero <= total_weight == 35'd0;
  end

  assign o_index = outlet_o_payload[9:0];
  assign o_state = outlet_o_payload[41:10];
  assign o_last = outlet_o_payload[42];
  assign o_flags = {frame_o_no_tlast, all_zero};
endmodule

// Cuts the input stream into frames, numbers each frame's beats, and assigns it a RAM bank. It
// stalls the input while no bank is free.
// Latency here: 1 clock.
module filter_1024_intake (
  input  wire        clk,
  input  wire        rst,
  input  wire [17:0] i_weight,
  input  wire [31:0] i_state,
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
  output wire [17:0] o_weight,
  output wire [31:0] o_state
);
  reg [1:0] occupied = 2'd0;
  reg pending = 1'b0;
  reg [9:0] beat_position = 10'd0;
  reg beat_no_tlast = 1'b0;
  reg [17:0] beat_weight = 18'd0;
  reg [31:0] beat_state = 32'd0;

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
    beat_state <= i_state;
  end

  assign o_position = beat_position;
  assign o_no_tlast = beat_no_tlast;
  assign o_weight = beat_weight;
  assign o_state = beat_state;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module filter_1024_ram_costs_weight (
  input  wire        clk,
  input  wire        write_enable,
  input  wire [10:0] write_address,
  input  wire [17:0] write_data,
  input  wire [10:0] read_address,
  output wire [17:0] read_data
);
  reg [17:0] words_read_s2 = 18'd0;
  (* no_rw_check = 1 *) reg [17:0] words [0:2047] /* synthesis ramstyle = "no_rw_check" */;
  reg [17:0] words_read;

  always @(posedge clk) begin
    words_read_s2 <= words_read;
  end

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    words_read <= words[read_address];
  end

  assign read_data = words_read_s2;
endmodule

// Registers what is known of a whole frame, such as its length and total weight, from the end of
// its input until it has been processed.
// Latency here: 1 clock.
module filter_1024_frame_register_costs_frame (
  input  wire        clk,
  input  wire        rst,
  input  wire        i_bank,
  input  wire [9:0]  i_last_beat,
  input  wire        i_no_tlast,
  input  wire [17:0] i_min_cost,
  input  wire        complete,
  output wire        taken,
  output wire        o_bank,
  output wire [9:0]  o_last_beat,
  output wire        o_no_tlast,
  output wire [17:0] o_min_cost,
  output reg         busy = 1'b0,
  input  wire        done
);
  reg waiting = 1'b0;
  reg kept_bank = 1'b0;
  reg [9:0] kept_last_beat = 10'd0;
  reg kept_no_tlast = 1'b0;
  reg [17:0] kept_min_cost = 18'd0;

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
      kept_min_cost <= i_min_cost;
    end
  end

  assign taken = (waiting || complete) && !busy;
  assign o_bank = kept_bank;
  assign o_last_beat = kept_last_beat;
  assign o_no_tlast = kept_no_tlast;
  assign o_min_cost = kept_min_cost;
endmodule

// Converts a cost, which is -log2 of a weight, to an integer weight: full scale times 2**(least -
// cost). Tables take the fraction bits, and a shifter the integer bits.
// Latency here: 4 clocks.
module filter_1024_power (
  input  wire        clk,
  input  wire [17:0] cost,
  input  wire [17:0] least,
  output wire [24:0] weight
);
  function [24:0] factor0_table(input [5:0] table_row);
    (* rom_style = "logic" *) case (table_row)
      6'd0: factor0_table = 25'd33554430;   6'd1: factor0_table = 25'd32831534;
      6'd2: factor0_table = 25'd32116425;   6'd3: factor0_table = 25'd31409019;
      6'd4: factor0_table = 25'd30709234;   6'd5: factor0_table = 25'd30016987;
      6'd6: factor0_table = 25'd29332196;   6'd7: factor0_table = 25'd28654782;
      6'd8: factor0_table = 25'd27984665;   6'd9: factor0_table = 25'd27321767;
      6'd10: factor0_table = 25'd26666009;  6'd11: factor0_table = 25'd26017316;
      6'd12: factor0_table = 25'd25375609;  6'd13: factor0_table = 25'd24740816;
      6'd14: factor0_table = 25'd24112860;  6'd15: factor0_table = 25'd23491669;
      6'd16: factor0_table = 25'd22877169;  6'd17: factor0_table = 25'd22269289;
      6'd18: factor0_table = 25'd21667956;  6'd19: factor0_table = 25'd21073101;
      6'd20: factor0_table = 25'd20484654;  6'd21: factor0_table = 25'd19902546;
      6'd22: factor0_table = 25'd19326708;  6'd23: factor0_table = 25'd18757073;
      6'd24: factor0_table = 25'd18193574;  6'd25: factor0_table = 25'd17636145;
      6'd26: factor0_table = 25'd17084721;  6'd27: factor0_table = 25'd16539237;
      6'd28: factor0_table = 25'd15999629;  6'd29: factor0_table = 25'd15465833;
      6'd30: factor0_table = 25'd14937787;  6'd31: factor0_table = 25'd14415430;
      6'd32: factor0_table = 25'd13898699;  6'd33: factor0_table = 25'd13387534;
      6'd34: factor0_table = 25'd12881876;  6'd35: factor0_table = 25'd12381665;
      6'd36: factor0_table = 25'd11886842;  6'd37: factor0_table = 25'd11397349;
      6'd38: factor0_table = 25'd10913129;  6'd39: factor0_table = 25'd10434125;
      6'd40: factor0_table = 25'd9960281;   6'd41: factor0_table = 25'd9491541;
      6'd42: factor0_table = 25'd9027850;   6'd43: factor0_table = 25'd8569155;
      6'd44: factor0_table = 25'd8115400;   6'd45: factor0_table = 25'd7666533;
      6'd46: factor0_table = 25'd7222501;   6'd47: factor0_table = 25'd6783253;
      6'd48: factor0_table = 25'd6348736;   6'd49: factor0_table = 25'd5918899;
      6'd50: factor0_table = 25'd5493693;   6'd51: factor0_table = 25'd5073067;
      6'd52: factor0_table = 25'd4656972;   6'd53: factor0_table = 25'd4245359;
      6'd54: factor0_table = 25'd3838181;   6'd55: factor0_table = 25'd3435388;
      6'd56: factor0_table = 25'd3036934;   6'd57: factor0_table = 25'd2642772;
      6'd58: factor0_table = 25'd2252857;   6'd59: factor0_table = 25'd1867141;
      6'd60: factor0_table = 25'd1485580;   6'd61: factor0_table = 25'd1108130;
      6'd62: factor0_table = 25'd734745;    6'd63: factor0_table = 25'd365382;
      default: factor0_table = 25'bx;
    endcase
  endfunction

  reg [17:0] excess = 18'd0;
  reg [28:3] factor0 = 26'd0;
  reg infinite_s1 = 1'b0;
  reg [4:0] whole_s2 = 5'd0;
  reg vanishes_s2 = 1'b0;
  reg [25:0] halves = 26'd0;
  reg [24:0] rounded = 25'd0;

  wire [25:0] rounded_sum = halves + 26'd1;

  always @(posedge clk) begin
    excess <= cost - least;
    factor0 <= {1'b1, factor0_table(excess[5:0])};
    infinite_s1 <= cost == 18'h3ffff;
    whole_s2 <= excess[10:6];
    vanishes_s2 <= infinite_s1 || excess[17:11] != 7'd0;
    halves <= vanishes_s2 ? 26'd0 : (factor0 >> whole_s2);
    rounded <= rounded_sum[25:1];
  end

  assign weight = rounded;

  wire unused = &{1'b0, rounded_sum[0]};
endmodule

// Accumulates a frame's weights, and gives the cumulative sum at each particle.
// Latency here: 1 clock.
module filter_1024_running_sum (
  input  wire        clk,
  input  wire        rst,
  input  wire        valid,
  input  wire        clear,
  input  wire [24:0] weights,
  output wire [34:0] sums
);
  reg [34:0] total = 35'd0;

  always @(posedge clk) begin
    if (rst || clear) total <= 35'd0;
    else if (valid) total <= total + {10'd0, weights};
  end

  assign sums = total;
endmodule

// Registers what is known of a whole frame, such as its length and total weight, from the end of
// its input until it has been processed.
// Latency here: 1 clock.
module filter_1024_frame_register_frame (
  input  wire        clk,
  input  wire        rst,
  input  wire        i_bank,
  input  wire [9:0]  i_last_beat,
  input  wire        i_no_tlast,
  input  wire [17:0] i_min_cost,
  input  wire [34:0] i_total,
  input  wire        complete,
  output wire        taken,
  output wire        o_bank,
  output wire [9:0]  o_last_beat,
  output wire        o_no_tlast,
  output wire [17:0] o_min_cost,
  output wire [34:0] o_total,
  output reg         busy = 1'b0,
  input  wire        done
);
  reg waiting = 1'b0;
  reg kept_bank = 1'b0;
  reg [9:0] kept_last_beat = 10'd0;
  reg kept_no_tlast = 1'b0;
  reg [17:0] kept_min_cost = 18'd0;
  reg [34:0] kept_total = 35'd0;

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
      kept_min_cost <= i_min_cost;
      kept_total <= i_total;
    end
  end

  assign taken = (waiting || complete) && !busy;
  assign o_bank = kept_bank;
  assign o_last_beat = kept_last_beat;
  assign o_no_tlast = kept_no_tlast;
  assign o_min_cost = kept_min_cost;
  assign o_total = kept_total;
endmodule

// Systematic resampling: M evenly spaced points, with one random offset. Each point selects the
// particle in whose part of the cumulative sum of the weights it falls.
// Latency here: 24 clocks.
module filter_1024_systematic (
  input  wire        clk,
  input  wire        rst,
  input  wire        loading_valid,
  input  wire [9:0]  loading_position,
  input  wire        loading_bank,
  input  wire [34:0] loading_sum,
  input  wire        arriving_valid,
  input  wire [9:0]  arriving_position,
  input  wire        arriving_bank,
  input  wire [31:0] arriving_carried,
  input  wire        facts_bank,
  input  wire [9:0]  facts_last_beat,
  input  wire [34:0] facts_total,
  input  wire        facts_all_zero,
  input  wire        running,
  input  wire        retired,
  output wire        o_valid,
  input  wire        o_advance,
  output wire        o_last,
  output wire [9:0]  o_index,
  output wire [31:0] o_state
);
  reg [9:0] place_position = 10'd0;
  reg place_finished = 1'b0;
  reg place_valid_s1 = 1'b0;
  reg place_valid_s2 = 1'b0;
  reg place_valid_s3 = 1'b0;
  reg loading_valid_s1 = 1'b0;
  reg loading_valid_s2 = 1'b0;
  reg loading_valid_s3 = 1'b0;
  reg loading_valid_s4 = 1'b0;
  reg loading_valid_s5 = 1'b0;
  reg loading_valid_s6 = 1'b0;
  reg loading_valid_s7 = 1'b0;
  reg loading_bank_s1 = 1'b0;
  reg loading_bank_s2 = 1'b0;
  reg loading_bank_s3 = 1'b0;
  reg loading_bank_s4 = 1'b0;
  reg loading_bank_s5 = 1'b0;
  reg loading_bank_s6 = 1'b0;
  reg loading_bank_s7 = 1'b0;
  reg [9:0] loading_position_s1 = 10'd0;
  reg [9:0] loading_position_s2 = 10'd0;
  reg [9:0] loading_position_s3 = 10'd0;
  reg [9:0] loading_position_s4 = 10'd0;
  reg [9:0] loading_position_s5 = 10'd0;
  reg [9:0] loading_position_s6 = 10'd0;
  reg [9:0] loading_position_s7 = 10'd0;
  reg place_valid_s4 = 1'b0;
  reg place_valid_s5 = 1'b0;
  reg place_valid_s6 = 1'b0;
  reg place_valid_s7 = 1'b0;
  reg place_valid_s8 = 1'b0;
  reg place_valid_s9 = 1'b0;
  reg place_valid_s10 = 1'b0;
  reg place_valid_s11 = 1'b0;
  reg place_valid_s12 = 1'b0;
  reg place_valid_s13 = 1'b0;
  reg place_valid_s14 = 1'b0;
  reg place_valid_s15 = 1'b0;
  reg place_valid_s16 = 1'b0;
  reg place_valid_s17 = 1'b0;
  reg place_valid_s18 = 1'b0;
  reg place_valid_s19 = 1'b0;
  reg place_valid_s20 = 1'b0;
  reg place_valid_s21 = 1'b0;
  reg place_valid_s22 = 1'b0;
  reg place_valid_s23 = 1'b0;
  reg place_valid_s24 = 1'b0;
  reg place_last_s1 = 1'b0;
  reg place_last_s2 = 1'b0;
  reg place_last_s3 = 1'b0;
  reg place_last_s4 = 1'b0;
  reg place_last_s5 = 1'b0;
  reg place_last_s6 = 1'b0;
  reg place_last_s7 = 1'b0;
  reg place_last_s8 = 1'b0;
  reg place_last_s9 = 1'b0;
  reg place_last_s10 = 1'b0;
  reg place_last_s11 = 1'b0;
  reg place_last_s12 = 1'b0;
  reg place_last_s13 = 1'b0;
  reg place_last_s14 = 1'b0;
  reg place_last_s15 = 1'b0;
  reg place_last_s16 = 1'b0;
  reg place_last_s17 = 1'b0;
  reg place_last_s18 = 1'b0;
  reg place_last_s19 = 1'b0;
  reg place_last_s20 = 1'b0;
  reg place_last_s21 = 1'b0;
  reg place_last_s22 = 1'b0;
  reg place_last_s23 = 1'b0;
  reg place_last_s24 = 1'b0;
  reg [9:0] index_s23 = 10'd0;
  reg [9:0] index_s24 = 10'd0;

  wire [15:0] generator_o_payload;
  wire words_i_ready;
  wire [15:0] words_o_payload;
  wire place_go;
  wire [34:0] strata_points;
  wire [9:0] tree_indices;
  wire [9:0] in_turn_index;
  wire [50:16] offset_multiplier_product;

  wire between_frames = !running;
  wire place_position_enable = o_advance && place_go && !place_finished && !between_frames;

  filter_1024_trivium generator (
    .clk(clk),
    .rst(rst),
    .o_payload(generator_o_payload),
    .o_ready(words_i_ready)
  );

  filter_1024_skid_words words (
    .clk(clk),
    .rst(rst),
    .i_payload(generator_o_payload),
    .i_ready(words_i_ready),
    .o_payload(words_o_payload),
    .o_valid(place_go),
    .o_ready(retired)
  );

  filter_1024_multiplier offset_multiplier (
    .clk(clk),
    .left(facts_total),
    .right(words_o_payload),
    .product(offset_multiplier_product)
  );

  filter_1024_strata strata (
    .clk(clk),
    .rst(rst),
    .advance(o_advance),
    .valid(place_valid_s3),
    .total(facts_total),
    .offsets(offset_multiplier_product),
    .points(strata_points),
    .between_frames(between_frames)
  );

  filter_1024_tree tree (
    .clk(clk),
    .advance(o_advance),
    .load_valid(loading_valid_s7),
    .load_bank(loading_bank_s7),
    .load_position(loading_position_s7),
    .load_data(loading_sum),
    .bank(facts_bank),
    .last_beat(facts_last_beat),
    .points(strata_points),
    .indices(tree_indices)
  );

  filter_1024_in_turn in_turn (
    .clk(clk),
    .rst(rst),
    .advance(o_advance),
    .valid(place_valid_s22),
    .special(facts_all_zero),
    .last_beat(facts_last_beat),
    .found(tree_indices),
    .index(in_turn_index),
    .between_frames(between_frames)
  );

  filter_1024_gather states (
    .clk(clk),
    .advance(o_advance),
    .load_valid(arriving_valid),
    .load_bank(arriving_bank),
    .load_position(arriving_position),
    .load_data(arriving_carried),
    .bank(facts_bank),
    .index(in_turn_index),
    .word(o_state)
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
    if (rst || between_frames) begin
      place_valid_s1 <= 1'b0;
      place_valid_s2 <= 1'b0;
      place_valid_s3 <= 1'b0;
      place_valid_s4 <= 1'b0;
      place_valid_s5 <= 1'b0;
      place_valid_s6 <= 1'b0;
      place_valid_s7 <= 1'b0;
      place_valid_s8 <= 1'b0;
      place_valid_s9 <= 1'b0;
      place_valid_s10 <= 1'b0;
      place_valid_s11 <= 1'b0;
      place_valid_s12 <= 1'b0;
      place_valid_s13 <= 1'b0;
      place_valid_s14 <= 1'b0;
      place_valid_s15 <= 1'b0;
      place_valid_s16 <= 1'b0;
      place_valid_s17 <= 1'b0;
      place_valid_s18 <= 1'b0;
      place_valid_s19 <= 1'b0;
      place_valid_s20 <= 1'b0;
      place_valid_s21 <= 1'b0;
      place_valid_s22 <= 1'b0;
      place_valid_s23 <= 1'b0;
      place_valid_s24 <= 1'b0;
    end else if (o_advance) begin
      place_valid_s1 <= place_go && !place_finished && !between_frames;
      place_valid_s2 <= place_valid_s1;
      place_valid_s3 <= place_valid_s2;
      place_valid_s4 <= place_valid_s3;
      place_valid_s5 <= place_valid_s4;
      place_valid_s6 <= place_valid_s5;
      place_valid_s7 <= place_valid_s6;
      place_valid_s8 <= place_valid_s7;
      place_valid_s9 <= place_valid_s8;
      place_valid_s10 <= place_valid_s9;
      place_valid_s11 <= place_valid_s10;
      place_valid_s12 <= place_valid_s11;
      place_valid_s13 <= place_valid_s12;
      place_valid_s14 <= place_valid_s13;
      place_valid_s15 <= place_valid_s14;
      place_valid_s16 <= place_valid_s15;
      place_valid_s17 <= place_valid_s16;
      place_valid_s18 <= place_valid_s17;
      place_valid_s19 <= place_valid_s18;
      place_valid_s20 <= place_valid_s19;
      place_valid_s21 <= place_valid_s20;
      place_valid_s22 <= place_valid_s21;
      place_valid_s23 <= place_valid_s22;
      place_valid_s24 <= place_valid_s23;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      loading_valid_s1 <= 1'b0;
      loading_valid_s2 <= 1'b0;
      loading_valid_s3 <= 1'b0;
      loading_valid_s4 <= 1'b0;
      loading_valid_s5 <= 1'b0;
      loading_valid_s6 <= 1'b0;
      loading_valid_s7 <= 1'b0;
    end else begin
      loading_valid_s1 <= loading_valid;
      loading_valid_s2 <= loading_valid_s1;
      loading_valid_s3 <= loading_valid_s2;
      loading_valid_s4 <= loading_valid_s3;
      loading_valid_s5 <= loading_valid_s4;
      loading_valid_s6 <= loading_valid_s5;
      loading_valid_s7 <= loading_valid_s6;
    end
  end

  always @(posedge clk) begin
    loading_bank_s1 <= loading_bank;
    loading_bank_s2 <= loading_bank_s1;
    loading_bank_s3 <= loading_bank_s2;
    loading_bank_s4 <= loading_bank_s3;
    loading_bank_s5 <= loading_bank_s4;
    loading_bank_s6 <= loading_bank_s5;
    loading_bank_s7 <= loading_bank_s6;
    loading_position_s1 <= loading_position;
    loading_position_s2 <= loading_position_s1;
    loading_position_s3 <= loading_position_s2;
    loading_position_s4 <= loading_position_s3;
    loading_position_s5 <= loading_position_s4;
    loading_position_s6 <= loading_position_s5;
    loading_position_s7 <= loading_position_s6;
  end

  always @(posedge clk) begin
    if (o_advance) begin
      place_last_s1 <= place_position == 10'd1023;
      place_last_s2 <= place_last_s1;
      place_last_s3 <= place_last_s2;
      place_last_s4 <= place_last_s3;
      place_last_s5 <= place_last_s4;
      place_last_s6 <= place_last_s5;
      place_last_s7 <= place_last_s6;
      place_last_s8 <= place_last_s7;
      place_last_s9 <= place_last_s8;
      place_last_s10 <= place_last_s9;
      place_last_s11 <= place_last_s10;
      place_last_s12 <= place_last_s11;
      place_last_s13 <= place_last_s12;
      place_last_s14 <= place_last_s13;
      place_last_s15 <= place_last_s14;
      place_last_s16 <= place_last_s15;
      place_last_s17 <= place_last_s16;
      place_last_s18 <= place_last_s17;
      place_last_s19 <= place_last_s18;
      place_last_s20 <= place_last_s19;
      place_last_s21 <= place_last_s20;
      place_last_s22 <= place_last_s21;
      place_last_s23 <= place_last_s22;
      place_last_s24 <= place_last_s23;
      index_s23 <= in_turn_index;
      index_s24 <= index_s23;
    end
  end

  assign o_valid = place_valid_s24;
  assign o_last = place_last_s24;
  assign o_index = index_s24;
endmodule

// A pseudo-random number generator: the keystream of the Trivium cipher.
// Latency here: 0 clocks.
module filter_1024_trivium (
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
module filter_1024_skid_words (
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
module filter_1024_multiplier (
  input  wire         clk,
  input  wire [34:0]  left,
  input  wire [15:0]  right,
  output wire [50:16] product
);
  reg [34:0] left_operand = 35'd0;
  reg [15:0] right_operand = 16'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [33:0] part_0_by_0 = 34'd0;
  `ifdef YOSYS (* keep = 1 *) `endif reg [32:0] part_18_by_0 = 33'd0;
  reg [50:16] sum_0_18 = 35'd0;

  always @(posedge clk) begin
    left_operand <= left;
    right_operand <= right;
    part_0_by_0 <= left_operand[17:0] * right_operand;
    part_18_by_0 <= left_operand[34:18] * right_operand;
    sum_0_18 <= {({17'd0, part_0_by_0[33:18]} + part_18_by_0), part_0_by_0[17:16]};
  end

  assign product = sum_0_18;

  wire unused = &{1'b0, part_0_by_0[15:0]};
endmodule

// A generator of evenly spaced points: point r is r times the total weight, plus an offset.
// Latency here: 1 clock.
module filter_1024_strata (
  input  wire        clk,
  input  wire        rst,
  input  wire        advance,
  input  wire        valid,
  input  wire [34:0] total,
  input  wire [34:0] offsets,
  output wire [34:0] points,
  input  wire        between_frames
);
  reg [44:0] base = 45'd0;
  reg [34:0] point_lane0 = 35'd0;

  wire [44:0] point_lane0_sum = base + {10'd0, offsets};

  always @(posedge clk) begin
    if (rst || between_frames) base <= 45'd0;
    else if (advance && valid) base <= base + {10'd0, total};
  end

  always @(posedge clk) begin
    if (advance) point_lane0 <= point_lane0_sum[44:10];
  end

  assign points = point_lane0;

  wire unused = &{1'b0, point_lane0_sum[9:0]};
endmodule

// A pipelined binary search of the cumulative weights. For each point it gives the index of the
// first sum above it, in the same time for any weights.
// Latency here: 18 clocks.
module filter_1024_tree (
  input  wire        clk,
  input  wire        advance,
  input  wire        load_valid,
  input  wire        load_bank,
  input  wire [9:0]  load_position,
  input  wire [34:0] load_data,
  input  wire        bank,
  input  wire [9:0]  last_beat,
  input  wire [34:0] points,
  output wire [9:0]  indices
);
  reg level9_write_address = 1'b0;
  reg [34:0] level9_write_word = 35'd0;
  reg level9_write = 1'b0;
  reg [33:0] level8_write_word = 34'd0;
  reg [1:0] level8_write = 2'd0;
  reg [1:0] level7_write_address = 2'd0;
  reg [32:0] level7_write_word = 33'd0;
  reg [1:0] level7_write = 2'd0;
  reg [2:0] level6_write_address = 3'd0;
  reg [31:0] level6_write_word = 32'd0;
  reg [1:0] level6_write = 2'd0;
  reg [3:0] level5_write_address = 4'd0;
  reg [30:0] level5_write_word = 31'd0;
  reg [1:0] level5_write = 2'd0;
  reg [4:0] level4_write_address = 5'd0;
  reg [29:0] level4_write_word = 30'd0;
  reg [1:0] level4_write = 2'd0;
  reg [6:0] level3_write_address = 7'd0;
  reg [28:0] level3_write_word = 29'd0;
  reg level3_write = 1'b0;
  reg [7:0] level2_write_address = 8'd0;
  reg [27:0] level2_write_word = 28'd0;
  reg level2_write = 1'b0;
  reg [8:0] level1_write_address = 9'd0;
  reg [26:0] level1_write_word = 27'd0;
  reg level1_write = 1'b0;
  reg [9:0] level0_write_address = 10'd0;
  reg [25:0] level0_write_word = 26'd0;
  reg level0_write = 1'b0;

  wire [34:0] level9_ram_read_data;
  wire [33:0] level8_left_ram_read_data;
  wire [33:0] level8_right_ram_read_data;

  filter_1024_ram_level9 level9_ram (
    .clk(clk),
    .write_enable(level9_write),
    .write_address(level9_write_address),
    .write_data(level9_write_word),
    .read_address(bank),
    .read_data(level9_ram_read_data)
  );

  filter_1024_ram_level8 level8_left_ram (
    .clk(clk),
    .write_enable(level8_write[0]),
    .write_address(level9_write_address),
    .write_data(level8_write_word),
    .read_address(bank),
    .read_data(level8_left_ram_read_data)
  );

  filter_1024_ram_level8 level8_right_ram (
    .clk(clk),
    .write_enable(level8_write[1]),
    .write_address(level9_write_address),
    .write_data(level8_write_word),
    .read_address(bank),
    .read_data(level8_right_ram_read_data)
  );

  filter_1024_tree_lane lane0 (
    .clk(clk),
    .advance(advance),
    .bank(bank),
    .last_beat(last_beat),
    .level9(level9_ram_read_data),
    .level8({level8_right_ram_read_data, level8_left_ram_read_data}),
    .level7_address(level7_write_address),
    .level7_word(level7_write_word),
    .level7_enables(level7_write),
    .level6_address(level6_write_address),
    .level6_word(level6_write_word),
    .level6_enables(level6_write),
    .level5_address(level5_write_address),
    .level5_word(level5_write_word),
    .level5_enables(level5_write),
    .level4_address(level4_write_address),
    .level4_word(level4_write_word),
    .level4_enables(level4_write),
    .level3_address(level3_write_address),
    .level3_word(level3_write_word),
    .level3_enables(level3_write),
    .level2_address(level2_write_address),
    .level2_word(level2_write_word),
    .level2_enables(level2_write),
    .level1_address(level1_write_address),
    .level1_word(level1_write_word),
    .level1_enables(level1_write),
    .level0_address(level0_write_address),
    .level0_word(level0_write_word),
    .level0_enables(level0_write),
    .point(points),
    .index(indices)
  );

  always @(posedge clk) begin
    level9_write_address <= load_bank;
    level9_write_word <= load_data;
    level9_write <= load_valid && load_position == 10'd511;
    level8_write_word <= load_data[33:0];
    level8_write <= {(load_valid && load_position[8:0] == 9'd255 && load_position[9]),
        (load_valid && load_position[8:0] == 9'd255 && !load_position[9])};
    level7_write_address <= {load_position[9], load_bank};
    level7_write_word <= load_data[32:0];
    level7_write <= {(load_valid && load_position[7:0] == 8'd127 && load_position[8]),
        (load_valid && load_position[7:0] == 8'd127 && !load_position[8])};
    level6_write_address <= {load_position[9:8], load_bank};
    level6_write_word <= load_data[31:0];
    level6_write <= {(load_valid && load_position[6:0] == 7'd63 && load_position[7]),
        (load_valid && load_position[6:0] == 7'd63 && !load_position[7])};
    level5_write_address <= {load_position[9:7], load_bank};
    level5_write_word <= load_data[30:0];
    level5_write <= {(load_valid && load_position[5:0] == 6'd31 && load_position[6]),
        (load_valid && load_position[5:0] == 6'd31 && !load_position[6])};
    level4_write_address <= {load_position[9:6], load_bank};
    level4_write_word <= load_data[29:0];
    level4_write <= {(load_valid && load_position[4:0] == 5'd15 && load_position[5]),
        (load_valid && load_position[4:0] == 5'd15 && !load_position[5])};
    level3_write_address <= {load_position[9:4], load_bank};
    level3_write_word <= load_data[28:0];
    level3_write <= load_valid && load_position[3:0] == 4'd7;
    level2_write_address <= {load_position[9:3], load_bank};
    level2_write_word <= load_data[27:0];
    level2_write <= load_valid && load_position[2:0] == 3'd3;
    level1_write_address <= {load_position[9:2], load_bank};
    level1_write_word <= load_data[26:0];
    level1_write <= load_valid && load_position[1:0] == 2'd1;
    level0_write_address <= {load_position[9:1], load_bank};
    level0_write_word <= load_data[25:0];
    level0_write <= load_valid && !load_position[0];
  end
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 1 clock.
module filter_1024_ram_level9 (
  input  wire        clk,
  input  wire        write_enable,
  input  wire        write_address,
  input  wire [34:0] write_data,
  input  wire        read_address,
  output wire [34:0] read_data
);
  (* no_rw_check = 1 *) reg [34:0] words [0:1] /* synthesis ramstyle = "no_rw_check" */;
  reg [34:0] words_read;

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    words_read <= words[read_address];
  end

  assign read_data = words_read;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 1 clock.
module filter_1024_ram_level8 (
  input  wire        clk,
  input  wire        write_enable,
  input  wire        write_address,
  input  wire [33:0] write_data,
  input  wire        read_address,
  output wire [33:0] read_data
);
  (* no_rw_check = 1 *) reg [33:0] words [0:1] /* synthesis ramstyle = "no_rw_check" */;
  reg [33:0] words_read;

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    words_read <= words[read_address];
  end

  assign read_data = words_read;
endmodule

// One lane of the binary search. Each level reads a cumulative weight from the lane's own RAM,
// compares it with the point, and so decides one bit of the index.
// Latency here: 18 clocks.
module filter_1024_tree_lane (
  input  wire        clk,
  input  wire        advance,
  input  wire        bank,
  input  wire [9:0]  last_beat,
  input  wire [34:0] level9,
  input  wire [67:0] level8,
  input  wire [1:0]  level7_address,
  input  wire [32:0] level7_word,
  input  wire [1:0]  level7_enables,
  input  wire [2:0]  level6_address,
  input  wire [31:0] level6_word,
  input  wire [1:0]  level6_enables,
  input  wire [3:0]  level5_address,
  input  wire [30:0] level5_word,
  input  wire [1:0]  level5_enables,
  input  wire [4:0]  level4_address,
  input  wire [29:0] level4_word,
  input  wire [1:0]  level4_enables,
  input  wire [6:0]  level3_address,
  input  wire [28:0] level3_word,
  input  wire        level3_enables,
  input  wire [7:0]  level2_address,
  input  wire [27:0] level2_word,
  input  wire        level2_enables,
  input  wire [8:0]  level1_address,
  input  wire [26:0] level1_word,
  input  wire        level1_enables,
  input  wire [9:0]  level0_address,
  input  wire [25:0] level0_word,
  input  wire        level0_enables,
  input  wire [34:0] point,
  output wire [9:0]  index
);
  reg level9_right = 1'b0;
  reg [33:0] level9_point_s1 = 34'd0;
  reg level8_right = 1'b0;
  reg level9_on_edge_s2 = 1'b0;
  reg [32:0] level8_point_s2 = 33'd0;
  reg level7_right = 1'b0;
  reg level8_on_edge_s3 = 1'b0;
  reg level9_right_s2 = 1'b0;
  reg [31:0] level7_point_s3 = 32'd0;
  reg level6_right = 1'b0;
  reg level7_on_edge_s4 = 1'b0;
  reg level8_right_s3 = 1'b0;
  reg level9_right_s3 = 1'b0;
  reg [30:0] level6_point_s4 = 31'd0;
  reg level5_right = 1'b0;
  reg level6_on_edge_s5 = 1'b0;
  reg level7_right_s4 = 1'b0;
  reg level8_right_s4 = 1'b0;
  reg level9_right_s4 = 1'b0;
  reg [29:0] level5_point_s5 = 30'd0;
  reg level4_right = 1'b0;
  reg level5_on_edge_s6 = 1'b0;
  reg level5_right_s6 = 1'b0;
  reg level6_right_s5 = 1'b0;
  reg level6_right_s6 = 1'b0;
  reg level7_right_s5 = 1'b0;
  reg level7_right_s6 = 1'b0;
  reg level8_right_s5 = 1'b0;
  reg level8_right_s6 = 1'b0;
  reg level9_right_s5 = 1'b0;
  reg level9_right_s6 = 1'b0;
  reg [28:0] level4_point_s6 = 29'd0;
  reg [28:0] level4_point_s7 = 29'd0;
  reg [28:0] level4_point_s8 = 29'd0;
  reg level3_allowed_s7 = 1'b0;
  reg level3_allowed_s8 = 1'b0;
  reg level3_right = 1'b0;
  reg level4_on_edge_s7 = 1'b0;
  reg level4_on_edge_s8 = 1'b0;
  reg level4_on_edge_s9 = 1'b0;
  reg level4_right_s7 = 1'b0;
  reg level4_right_s8 = 1'b0;
  reg level4_right_s9 = 1'b0;
  reg level5_right_s7 = 1'b0;
  reg level5_right_s8 = 1'b0;
  reg level5_right_s9 = 1'b0;
  reg level6_right_s7 = 1'b0;
  reg level6_right_s8 = 1'b0;
  reg level6_right_s9 = 1'b0;
  reg level7_right_s7 = 1'b0;
  reg level7_right_s8 = 1'b0;
  reg level7_right_s9 = 1'b0;
  reg level8_right_s7 = 1'b0;
  reg level8_right_s8 = 1'b0;
  reg level8_right_s9 = 1'b0;
  reg level9_right_s7 = 1'b0;
  reg level9_right_s8 = 1'b0;
  reg level9_right_s9 = 1'b0;
  reg [27:0] level3_point_s9 = 28'd0;
  reg [27:0] level3_point_s10 = 28'd0;
  reg [27:0] level3_point_s11 = 28'd0;
  reg level2_allowed_s10 = 1'b0;
  reg level2_allowed_s11 = 1'b0;
  reg level2_right = 1'b0;
  reg level3_on_edge_s10 = 1'b0;
  reg level3_on_edge_s11 = 1'b0;
  reg level3_on_edge_s12 = 1'b0;
  reg level3_right_s10 = 1'b0;
  reg level3_right_s11 = 1'b0;
  reg level3_right_s12 = 1'b0;
  reg level4_right_s10 = 1'b0;
  reg level4_right_s11 = 1'b0;
  reg level4_right_s12 = 1'b0;
  reg level5_right_s10 = 1'b0;
  reg level5_right_s11 = 1'b0;
  reg level5_right_s12 = 1'b0;
  reg level6_right_s10 = 1'b0;
  reg level6_right_s11 = 1'b0;
  reg level6_right_s12 = 1'b0;
  reg level7_right_s10 = 1'b0;
  reg level7_right_s11 = 1'b0;
  reg level7_right_s12 = 1'b0;
  reg level8_right_s10 = 1'b0;
  reg level8_right_s11 = 1'b0;
  reg level8_right_s12 = 1'b0;
  reg level9_right_s10 = 1'b0;
  reg level9_right_s11 = 1'b0;
  reg level9_right_s12 = 1'b0;
  reg [26:0] level2_point_s12 = 27'd0;
  reg [26:0] level2_point_s13 = 27'd0;
  reg [26:0] level2_point_s14 = 27'd0;
  reg level1_allowed_s13 = 1'b0;
  reg level1_allowed_s14 = 1'b0;
  reg level1_right = 1'b0;
  reg level2_on_edge_s13 = 1'b0;
  reg level2_on_edge_s14 = 1'b0;
  reg level2_on_edge_s15 = 1'b0;
  reg level2_right_s13 = 1'b0;
  reg level2_right_s14 = 1'b0;
  reg level2_right_s15 = 1'b0;
  reg level3_right_s13 = 1'b0;
  reg level3_right_s14 = 1'b0;
  reg level3_right_s15 = 1'b0;
  reg level4_right_s13 = 1'b0;
  reg level4_right_s14 = 1'b0;
  reg level4_right_s15 = 1'b0;
  reg level5_right_s13 = 1'b0;
  reg level5_right_s14 = 1'b0;
  reg level5_right_s15 = 1'b0;
  reg level6_right_s13 = 1'b0;
  reg level6_right_s14 = 1'b0;
  reg level6_right_s15 = 1'b0;
  reg level7_right_s13 = 1'b0;
  reg level7_right_s14 = 1'b0;
  reg level7_right_s15 = 1'b0;
  reg level8_right_s13 = 1'b0;
  reg level8_right_s14 = 1'b0;
  reg level8_right_s15 = 1'b0;
  reg level9_right_s13 = 1'b0;
  reg level9_right_s14 = 1'b0;
  reg level9_right_s15 = 1'b0;
  reg [25:0] level1_point_s15 = 26'd0;
  reg [25:0] level1_point_s16 = 26'd0;
  reg [25:0] level1_point_s17 = 26'd0;
  reg level0_allowed_s16 = 1'b0;
  reg level0_allowed_s17 = 1'b0;
  reg level0_right = 1'b0;
  reg level1_right_s16 = 1'b0;
  reg level1_right_s17 = 1'b0;
  reg level1_right_s18 = 1'b0;
  reg level2_right_s16 = 1'b0;
  reg level2_right_s17 = 1'b0;
  reg level2_right_s18 = 1'b0;
  reg level3_right_s16 = 1'b0;
  reg level3_right_s17 = 1'b0;
  reg level3_right_s18 = 1'b0;
  reg level4_right_s16 = 1'b0;
  reg level4_right_s17 = 1'b0;
  reg level4_right_s18 = 1'b0;
  reg level5_right_s16 = 1'b0;
  reg level5_right_s17 = 1'b0;
  reg level5_right_s18 = 1'b0;
  reg level6_right_s16 = 1'b0;
  reg level6_right_s17 = 1'b0;
  reg level6_right_s18 = 1'b0;
  reg level7_right_s16 = 1'b0;
  reg level7_right_s17 = 1'b0;
  reg level7_right_s18 = 1'b0;
  reg level8_right_s16 = 1'b0;
  reg level8_right_s17 = 1'b0;
  reg level8_right_s18 = 1'b0;
  reg level9_right_s16 = 1'b0;
  reg level9_right_s17 = 1'b0;
  reg level9_right_s18 = 1'b0;

  wire [32:0] level7_left_ram_read_data;
  wire [32:0] level7_right_ram_read_data;
  wire [31:0] level6_left_ram_read_data;
  wire [31:0] level6_right_ram_read_data;
  wire [30:0] level5_left_ram_read_data;
  wire [30:0] level5_right_ram_read_data;
  wire [29:0] level4_left_ram_read_data;
  wire [29:0] level4_right_ram_read_data;
  wire [28:0] level3_ram_read_data;
  wire [27:0] level2_ram_read_data;
  wire [26:0] level1_ram_read_data;
  wire [25:0] level0_ram_read_data;

  wire [34:0] level9_right_difference = point - level9;
  wire [33:0] level8_right_difference = level9_point_s1
      - (level9_right ? level8[67:34] : level8[33:0]);
  wire [32:0] level7_right_difference = level8_point_s2
      - (level8_right ? level7_right_ram_read_data : level7_left_ram_read_data);
  wire [31:0] level6_right_difference = level7_point_s3
      - (level7_right ? level6_right_ram_read_data : level6_left_ram_read_data);
  wire [30:0] level5_right_difference = level6_point_s4
      - (level6_right ? level5_right_ram_read_data : level5_left_ram_read_data);
  wire [29:0] level4_right_difference = level5_point_s5
      - (level5_right ? level4_right_ram_read_data : level4_left_ram_read_data);
  wire [28:0] level3_right_difference = level4_point_s8 - level3_ram_read_data;
  wire [27:0] level2_right_difference = level3_point_s11 - level2_ram_read_data;
  wire [26:0] level1_right_difference = level2_point_s14 - level1_ram_read_data;
  wire [25:0] level0_right_difference = level1_point_s17 - level0_ram_read_data;

  filter_1024_ram_level7 level7_left_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level7_enables[0]),
    .write_address(level7_address),
    .write_data(level7_word),
    .read_address({level9_right, bank}),
    .read_data(level7_left_ram_read_data)
  );

  filter_1024_ram_level7 level7_right_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level7_enables[1]),
    .write_address(level7_address),
    .write_data(level7_word),
    .read_address({level9_right, bank}),
    .read_data(level7_right_ram_read_data)
  );

  filter_1024_ram_level6 level6_left_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level6_enables[0]),
    .write_address(level6_address),
    .write_data(level6_word),
    .read_address({level9_right_s2, level8_right, bank}),
    .read_data(level6_left_ram_read_data)
  );

  filter_1024_ram_level6 level6_right_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level6_enables[1]),
    .write_address(level6_address),
    .write_data(level6_word),
    .read_address({level9_right_s2, level8_right, bank}),
    .read_data(level6_right_ram_read_data)
  );

  filter_1024_ram_level5 level5_left_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level5_enables[0]),
    .write_address(level5_address),
    .write_data(level5_word),
    .read_address({level9_right_s3, level8_right_s3, level7_right, bank}),
    .read_data(level5_left_ram_read_data)
  );

  filter_1024_ram_level5 level5_right_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level5_enables[1]),
    .write_address(level5_address),
    .write_data(level5_word),
    .read_address({level9_right_s3, level8_right_s3, level7_right, bank}),
    .read_data(level5_right_ram_read_data)
  );

  filter_1024_ram_level4 level4_left_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level4_enables[0]),
    .write_address(level4_address),
    .write_data(level4_word),
    .read_address({level9_right_s4, level8_right_s4, level7_right_s4, level6_right, bank}),
    .read_data(level4_left_ram_read_data)
  );

  filter_1024_ram_level4 level4_right_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level4_enables[1]),
    .write_address(level4_address),
    .write_data(level4_word),
    .read_address({level9_right_s4, level8_right_s4, level7_right_s4, level6_right, bank}),
    .read_data(level4_right_ram_read_data)
  );

  filter_1024_ram_level3 level3_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level3_enables),
    .write_address(level3_address),
    .write_data(level3_word),
    .read_address({level9_right_s6, level8_right_s6, level7_right_s6, level6_right_s6,
        level5_right_s6, level4_right, bank}),
    .read_data(level3_ram_read_data)
  );

  filter_1024_ram_level2 level2_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level2_enables),
    .write_address(level2_address),
    .write_data(level2_word),
    .read_address({level9_right_s9, level8_right_s9, level7_right_s9, level6_right_s9,
        level5_right_s9, level4_right_s9, level3_right, bank}),
    .read_data(level2_ram_read_data)
  );

  filter_1024_ram_level1 level1_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level1_enables),
    .write_address(level1_address),
    .write_data(level1_word),
    .read_address({level9_right_s12, level8_right_s12, level7_right_s12, level6_right_s12,
        level5_right_s12, level4_right_s12, level3_right_s12, level2_right, bank}),
    .read_data(level1_ram_read_data)
  );

  filter_1024_ram_level0 level0_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(level0_enables),
    .write_address(level0_address),
    .write_data(level0_word),
    .read_address({level9_right_s15, level8_right_s15, level7_right_s15, level6_right_s15,
        level5_right_s15, level4_right_s15, level3_right_s15, level2_right_s15, level1_right,
        bank}),
    .read_data(level0_ram_read_data)
  );

  always @(posedge clk) begin
    if (advance) begin
      level9_right <= !level9_right_difference[34] && last_beat[9];
      level9_point_s1 <= point[33:0];
      level8_right <= !level8_right_difference[33]
          && (last_beat[8] || level9_right != last_beat[9]);
      level9_on_edge_s2 <= level9_right == last_beat[9];
      level8_point_s2 <= level9_point_s1[32:0];
      level7_right <= !level7_right_difference[32]
          && (last_beat[7] || !(level9_on_edge_s2 && level8_right == last_beat[8]));
      level8_on_edge_s3 <= level9_on_edge_s2 && level8_right == last_beat[8];
      level9_right_s2 <= level9_right;
      level7_point_s3 <= level8_point_s2[31:0];
      level6_right <= !level6_right_difference[31]
          && (last_beat[6] || !(level8_on_edge_s3 && level7_right == last_beat[7]));
      level7_on_edge_s4 <= level8_on_edge_s3 && level7_right == last_beat[7];
      level8_right_s3 <= level8_right;
      level9_right_s3 <= level9_right_s2;
      level6_point_s4 <= level7_point_s3[30:0];
      level5_right <= !level5_right_difference[30]
          && (last_beat[5] || !(level7_on_edge_s4 && level6_right == last_beat[6]));
      level6_on_edge_s5 <= level7_on_edge_s4 && level6_right == last_beat[6];
      level7_right_s4 <= level7_right;
      level8_right_s4 <= level8_right_s3;
      level9_right_s4 <= level9_right_s3;
      level5_point_s5 <= level6_point_s4[29:0];
      level4_right <= !level4_right_difference[29]
          && (last_beat[4] || !(level6_on_edge_s5 && level5_right == last_beat[5]));
      level5_on_edge_s6 <= level6_on_edge_s5 && level5_right == last_beat[5];
      level5_right_s6 <= level5_right;
      level6_right_s5 <= level6_right;
      level6_right_s6 <= level6_right_s5;
      level7_right_s5 <= level7_right_s4;
      level7_right_s6 <= level7_right_s5;
      level8_right_s5 <= level8_right_s4;
      level8_right_s6 <= level8_right_s5;
      level9_right_s5 <= level9_right_s4;
      level9_right_s6 <= level9_right_s5;
      level4_point_s6 <= level5_point_s5[28:0];
      level4_point_s7 <= level4_point_s6;
      level4_point_s8 <= level4_point_s7;
      level3_allowed_s7 <= last_beat[3] || !(level5_on_edge_s6 && level4_right == last_beat[4]);
      level3_allowed_s8 <= level3_allowed_s7;
      level3_right <= !level3_right_difference[28] && level3_allowed_s8;
      level4_on_edge_s7 <= level5_on_edge_s6 && level4_right == last_beat[4];
      level4_on_edge_s8 <= level4_on_edge_s7;
      level4_on_edge_s9 <= level4_on_edge_s8;
      level4_right_s7 <= level4_right;
      level4_right_s8 <= level4_right_s7;
      level4_right_s9 <= level4_right_s8;
      level5_right_s7 <= level5_right_s6;
      level5_right_s8 <= level5_right_s7;
      level5_right_s9 <= level5_right_s8;
      level6_right_s7 <= level6_right_s6;
      level6_right_s8 <= level6_right_s7;
      level6_right_s9 <= level6_right_s8;
      level7_right_s7 <= level7_right_s6;
      level7_right_s8 <= level7_right_s7;
      level7_right_s9 <= level7_right_s8;
      level8_right_s7 <= level8_right_s6;
      level8_right_s8 <= level8_right_s7;
      level8_right_s9 <= level8_right_s8;
      level9_right_s7 <= level9_right_s6;
      level9_right_s8 <= level9_right_s7;
      level9_right_s9 <= level9_right_s8;
      level3_point_s9 <= level4_point_s8[27:0];
      level3_point_s10 <= level3_point_s9;
      level3_point_s11 <= level3_point_s10;
      level2_allowed_s10 <= last_beat[2] || !(level4_on_edge_s9 && level3_right == last_beat[3]);
      level2_allowed_s11 <= level2_allowed_s10;
      level2_right <= !level2_right_difference[27] && level2_allowed_s11;
      level3_on_edge_s10 <= level4_on_edge_s9 && level3_right == last_beat[3];
      level3_on_edge_s11 <= level3_on_edge_s10;
      level3_on_edge_s12 <= level3_on_edge_s11;
      level3_right_s10 <= level3_right;
      level3_right_s11 <= level3_right_s10;
      level3_right_s12 <= level3_right_s11;
      level4_right_s10 <= level4_right_s9;
      level4_right_s11 <= level4_right_s10;
      level4_right_s12 <= level4_right_s11;
      level5_right_s10 <= level5_right_s9;
      level5_right_s11 <= level5_right_s10;
      level5_right_s12 <= level5_right_s11;
      level6_right_s10 <= level6_right_s9;
      level6_right_s11 <= level6_right_s10;
      level6_right_s12 <= level6_right_s11;
      level7_right_s10 <= level7_right_s9;
      level7_right_s11 <= level7_right_s10;
      level7_right_s12 <= level7_right_s11;
      level8_right_s10 <= level8_right_s9;
      level8_right_s11 <= level8_right_s10;
      level8_right_s12 <= level8_right_s11;
      level9_right_s10 <= level9_right_s9;
      level9_right_s11 <= level9_right_s10;
      level9_right_s12 <= level9_right_s11;
      level2_point_s12 <= level3_point_s11[26:0];
      level2_point_s13 <= level2_point_s12;
      level2_point_s14 <= level2_point_s13;
      level1_allowed_s13 <= last_beat[1] || !(level3_on_edge_s12 && level2_right == last_beat[2]);
      level1_allowed_s14 <= level1_allowed_s13;
      level1_right <= !level1_right_difference[26] && level1_allowed_s14;
      level2_on_edge_s13 <= level3_on_edge_s12 && level2_right == last_beat[2];
      level2_on_edge_s14 <= level2_on_edge_s13;
      level2_on_edge_s15 <= level2_on_edge_s14;
      level2_right_s13 <= level2_right;
      level2_right_s14 <= level2_right_s13;
      level2_right_s15 <= level2_right_s14;
      level3_right_s13 <= level3_right_s12;
      level3_right_s14 <= level3_right_s13;
      level3_right_s15 <= level3_right_s14;
      level4_right_s13 <= level4_right_s12;
      level4_right_s14 <= level4_right_s13;
      level4_right_s15 <= level4_right_s14;
      level5_right_s13 <= level5_right_s12;
      level5_right_s14 <= level5_right_s13;
      level5_right_s15 <= level5_right_s14;
      level6_right_s13 <= level6_right_s12;
      level6_right_s14 <= level6_right_s13;
      level6_right_s15 <= level6_right_s14;
      level7_right_s13 <= level7_right_s12;
      level7_right_s14 <= level7_right_s13;
      level7_right_s15 <= level7_right_s14;
      level8_right_s13 <= level8_right_s12;
      level8_right_s14 <= level8_right_s13;
      level8_right_s15 <= level8_right_s14;
      level9_right_s13 <= level9_right_s12;
      level9_right_s14 <= level9_right_s13;
      level9_right_s15 <= level9_right_s14;
      level1_point_s15 <= level2_point_s14[25:0];
      level1_point_s16 <= level1_point_s15;
      level1_point_s17 <= level1_point_s16;
      level0_allowed_s16 <= last_beat[0] || !(level2_on_edge_s15 && level1_right == last_beat[1]);
      level0_allowed_s17 <= level0_allowed_s16;
      level0_right <= !level0_right_difference[25] && level0_allowed_s17;
      level1_right_s16 <= level1_right;
      level1_right_s17 <= level1_right_s16;
      level1_right_s18 <= level1_right_s17;
      level2_right_s16 <= level2_right_s15;
      level2_right_s17 <= level2_right_s16;
      level2_right_s18 <= level2_right_s17;
      level3_right_s16 <= level3_right_s15;
      level3_right_s17 <= level3_right_s16;
      level3_right_s18 <= level3_right_s17;
      level4_right_s16 <= level4_right_s15;
      level4_right_s17 <= level4_right_s16;
      level4_right_s18 <= level4_right_s17;
      level5_right_s16 <= level5_right_s15;
      level5_right_s17 <= level5_right_s16;
      level5_right_s18 <= level5_right_s17;
      level6_right_s16 <= level6_right_s15;
      level6_right_s17 <= level6_right_s16;
      level6_right_s18 <= level6_right_s17;
      level7_right_s16 <= level7_right_s15;
      level7_right_s17 <= level7_right_s16;
      level7_right_s18 <= level7_right_s17;
      level8_right_s16 <= level8_right_s15;
      level8_right_s17 <= level8_right_s16;
      level8_right_s18 <= level8_right_s17;
      level9_right_s16 <= level9_right_s15;
      level9_right_s17 <= level9_right_s16;
      level9_right_s18 <= level9_right_s17;
    end
  end

  assign index = {level9_right_s18, level8_right_s18, level7_right_s18, level6_right_s18,
      level5_right_s18, level4_right_s18, level3_right_s18, level2_right_s18, level1_right_s18,
      level0_right};

  wire unused = &{1'b0, level9_right_difference[33:0], level8_right_difference[32:0],
      level7_right_difference[31:0], level6_right_difference[30:0], level5_right_difference[29:0],
      level4_right_difference[28:0], level3_right_difference[27:0], level2_right_difference[26:0],
      level1_right_difference[25:0], level0_right_difference[24:0]};
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 1 clock.
module filter_1024_ram_level7 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [1:0]  write_address,
  input  wire [32:0] write_data,
  input  wire [1:0]  read_address,
  output wire [32:0] read_data
);
  (* no_rw_check = 1 *) reg [32:0] words [0:3] /* synthesis ramstyle = "no_rw_check" */;
  reg [32:0] words_read;

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (advance) words_read <= words[read_address];
  end

  assign read_data = words_read;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 1 clock.
module filter_1024_ram_level6 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [2:0]  write_address,
  input  wire [31:0] write_data,
  input  wire [2:0]  read_address,
  output wire [31:0] read_data
);
  (* no_rw_check = 1 *) reg [31:0] words [0:7] /* synthesis ramstyle = "no_rw_check" */;
  reg [31:0] words_read;

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (advance) words_read <= words[read_address];
  end

  assign read_data = words_read;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 1 clock.
module filter_1024_ram_level5 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [3:0]  write_address,
  input  wire [30:0] write_data,
  input  wire [3:0]  read_address,
  output wire [30:0] read_data
);
  (* no_rw_check = 1 *) reg [30:0] words [0:15] /* synthesis ramstyle = "no_rw_check" */;
  reg [30:0] words_read;

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (advance) words_read <= words[read_address];
  end

  assign read_data = words_read;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 1 clock.
module filter_1024_ram_level4 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [4:0]  write_address,
  input  wire [29:0] write_data,
  input  wire [4:0]  read_address,
  output wire [29:0] read_data
);
  (* no_rw_check = 1 *) reg [29:0] words [0:31] /* synthesis ramstyle = "no_rw_check" */;
  reg [29:0] words_read;

  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (advance) words_read <= words[read_address];
  end

  assign read_data = words_read;
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module filter_1024_ram_level3 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [6:0]  write_address,
  input  wire [28:0] write_data,
  input  wire [6:0]  read_address,
  output wire [28:0] read_data
);
  reg [28:0] words_read_s2 = 29'd0;
  (* no_rw_check = 1 *) reg [28:0] words [0:127] /* synthesis ramstyle = "no_rw_check" */;
  reg [28:0] words_read;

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

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module filter_1024_ram_level2 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [7:0]  write_address,
  input  wire [27:0] write_data,
  input  wire [7:0]  read_address,
  output wire [27:0] read_data
);
  reg [27:0] words_read_s2 = 28'd0;
  (* no_rw_check = 1 *) reg [27:0] words [0:255] /* synthesis ramstyle = "no_rw_check" */;
  reg [27:0] words_read;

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

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module filter_1024_ram_level1 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [8:0]  write_address,
  input  wire [26:0] write_data,
  input  wire [8:0]  read_address,
  output wire [26:0] read_data
);
  reg [26:0] words_read_s2 = 27'd0;
  (* no_rw_check = 1 *) reg [26:0] words [0:511] /* synthesis ramstyle = "no_rw_check" */;
  reg [26:0] words_read;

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

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module filter_1024_ram_level0 (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [9:0]  write_address,
  input  wire [25:0] write_data,
  input  wire [9:0]  read_address,
  output wire [25:0] read_data
);
  reg [25:0] words_read_s2 = 26'd0;
  (* no_rw_check = 1 *) reg [25:0] words [0:1023] /* synthesis ramstyle = "no_rw_check" */;
  reg [25:0] words_read;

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

// Bypasses the method for a frame that is not resampled, such as one whose weights are all zero.
// While special is high, a counter over the particles replaces the indices.
// Latency here: 0 clocks.
module filter_1024_in_turn (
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

// A RAM with a word for each particle, such as its state, that is read at each survivor's index.
// Latency here: 2 clocks.
module filter_1024_gather (
  input  wire        clk,
  input  wire        advance,
  input  wire        load_valid,
  input  wire        load_bank,
  input  wire [9:0]  load_position,
  input  wire [31:0] load_data,
  input  wire        bank,
  input  wire [9:0]  index,
  output wire [31:0] word
);
  filter_1024_ram_beats beats_ram (
    .clk(clk),
    .advance(advance),
    .write_enable(load_valid),
    .write_address({load_position, load_bank}),
    .write_data(load_data),
    .read_address({index, bank}),
    .read_data(word)
  );
endmodule

// A simple dual-port RAM: one write and one read a clock. The input advance enables the read
// registers, and has no effect on writes.
// Latency here: 2 clocks.
module filter_1024_ram_beats (
  input  wire        clk,
  input  wire        advance,
  input  wire        write_enable,
  input  wire [10:0] write_address,
  input  wire [31:0] write_data,
  input  wire [10:0] read_address,
  output wire [31:0] read_data
);
  reg [31:0] words_read_s2 = 32'd0;
  (* no_rw_check = 1 *) reg [31:0] words [0:2047] /* synthesis ramstyle = "no_rw_check" */;
  reg [31:0] words_read;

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

// A skid buffer: it puts a register on a stream's data, valid and ready.
// Latency here: 1 clock.
module filter_1024_skid_outlet (
  input  wire        clk,
  input  wire        rst,
  input  wire [42:0] i_payload,
  input  wire        i_valid,
  output reg         i_ready = 1'b0,
  output wire [42:0] o_payload,
  output reg         o_valid = 1'b0,
  input  wire        o_ready
);
  reg [42:0] head = 43'd0;
  reg [42:0] spare = 43'd0;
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

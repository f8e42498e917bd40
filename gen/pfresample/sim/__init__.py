"""Runs a core's Verilog against the golden model."""

"""Decides what a run has proved, has Coq recheck it, and tests that it cannot be misled."""

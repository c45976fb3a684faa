"""Runs notebooks on a Java kernel, and collects what they report."""

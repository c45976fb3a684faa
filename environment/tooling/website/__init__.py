"""Turns a run and its verdicts into the site."""

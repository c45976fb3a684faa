"""The Python that Jupyter needs. All mathematics is in Java."""

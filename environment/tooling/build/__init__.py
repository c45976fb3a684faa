"""Installs the tools and builds the jars. Only the standard library is available here."""

"""The launcher. Each package uses only those before it: build, runner, verdicts, website."""

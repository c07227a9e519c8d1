"""The report, with its charts and pictures."""

"""Speed, as ratios measured side by side in one run: see docs/reference/performance.md."""

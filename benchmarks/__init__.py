"""Speed, as ratios measured side by side in one run. docs/reference/performance.md has the results."""

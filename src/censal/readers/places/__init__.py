"""From the names and codes of counties and towns to FIPS codes."""

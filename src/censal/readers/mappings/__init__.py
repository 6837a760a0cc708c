"""From a user's own table, and its mapping in censal.yml, to the rows of an input table."""

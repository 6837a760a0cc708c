"""The sexes, races and origins of every table, in the order of every array's axes."""

SEXES = ("female", "male")
# macros/race_origin.sql and macros/age_lists.sql number their cells in this order.
RACES = ("aian", "asian", "black", "other", "white")
ORIGINS = ("hispanic", "non_hispanic")
RACE_GROUPS = ("non_white", "white")

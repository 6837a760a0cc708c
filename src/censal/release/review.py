"""The review flags of a release, of any version."""

# A release made before flags could be accepted has no `note`, so all of its flags are open.
FLAGS = "(from review_flags union all by name select null::varchar as note where false)"

-- Sex by race in the projected years, controlled to the baseline county totals.

{{ group_totals(ref('int_forecast__totals')) }}

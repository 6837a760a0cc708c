-- Sex by race in the estimate years, controlled to the county totals.

{{ group_totals(ref('int_county_estimates__totals')) }}

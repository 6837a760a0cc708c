-- The step and the detail come from the catalogue, so they are null for whatever it lacks.

select * from {{ ref('fallbacks') }}
where step is null or detail is null

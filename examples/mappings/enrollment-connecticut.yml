# Connecticut's student counts by district and grade, one file a school year. The end of a
# district's code gives its kind. Charter schools and other statewide districts are left out.
tables:
  # Towns' districts take their counties from the Census Bureau's list of school districts.
  - file: enrollment__*_grade.csv
    table: enrollment_by_grade
    year_from: file
    columns: &columns
      district: District
      county_fips: District
      pupils: "{grade}"
    where:
      District Code: "*0011*"
    lookup:
      District: sdlist-19.csv

  # That list has other names for some regional districts.
  - file: enrollment__*_grade.csv
    table: enrollment_by_grade
    year_from: file
    columns: *columns
    where:
      District: Regional School District *
    lookup:
      District:
        Regional School District 01: Litchfield County
        Regional School District 04: Middlesex County
        Regional School District 05: New Haven County
        Regional School District 06: Litchfield County
        Regional School District 07: Litchfield County
        Regional School District 08: Tolland County
        Regional School District 09: Fairfield County
        Regional School District 10: Hartford County
        Regional School District 11: Windham County
        Regional School District 12: Litchfield County
        Regional School District 13: Middlesex County
        Regional School District 14: Litchfield County
        Regional School District 15: New Haven County
        Regional School District 16: New Haven County
        Regional School District 17: Middlesex County
        Regional School District 18: New London County
        Regional School District 19: Tolland County

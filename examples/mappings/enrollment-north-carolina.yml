# The North Carolina Department of Public Instruction's pupils by grade: average daily membership.
tables:
  - file: pupils_grade_accounting.csv
    table: enrollment_by_grade
    columns:
      district: LEA Name
      county_fips: LEA Name
      pupils: "{grade}"
    where:
      Month: Month Final
      Type: ADM
    lookup:
      # A district named "... County Schools" needs no line, unless that is not its county's name.
      LEA Name:
        Alamance-Burlington Schools: Alamance
        Asheboro City Schools: Randolph
        Asheville City Schools: Buncombe
        Chapel-Hill/Carrboro City Schools: Orange
        Charlotte-Mecklenburg County Schools: Mecklenburg
        Clinton City Schools: Sampson
        Edenton-Chowan County Schools: Chowan
        Elkin City Schools: Surry
        Hickory City Schools: Catawba
        Innovative School District: Robeson
        Iredell-Statesville Schools: Iredell
        Kannapolis City Schools: Cabarrus
        Lexington City Schools: Davidson
        Mooresville City Schools: Iredell
        Mount Airy City Schools: Surry
        Nash-Rocky Mount Schools: Nash
        Newton-Conover City Schools: Catawba
        Roanoke Rapids City Schools: Halifax
        Rowan-Salisbury County Schools: Rowan
        Thomasville City Schools: Davidson
        Weldon City Schools: Halifax
        Whiteville City Schools: Columbus
      # The spoilt counts that `censal check` names in the export of 2003-04 to 2022-23.
      pupils:
        13150: "*"
        13181: "*"
        22282: "*"
        23012: "*"
        29587: "*"
        30195: "*"
        34700: "*"
        45310: "*"
        45312: "*"
        45322: "*"
        45383: "*"
        45386: "*"
        45413: "*"
        45540: "*"

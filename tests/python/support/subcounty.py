"""A made-up subcounty file, with each kind of county that the Bureau's has."""

from support.inputs import delimited

ALDER, BIRCH, CEDAR, BROOK, DOCK = "3510000", "3520000", "3530000", "3515000", "3541000"
METRO, BALANCE, ENCLAVE, REMAINDER = "3560000", "3560006", "3561000", "3599990"

# Level, county, place, subdivision, consolidated city, status, name, base, and yearly change.
AREAS = [
    (162, 0, 15000, 0, 0, "A", "Brook village", 400, 30),
    (162, 0, 41000, 0, 0, "A", "Dock city", 4000, -10),
    (162, 0, 60006, 0, 0, "F", "Nash-Davis metropolitan government (balance)", 9000, 100),
    (162, 0, 61000, 0, 0, "A", "Enclave city", 1000, 0),
    (170, 0, 0, 0, 60000, "A", "Nash-Davis metropolitan government", 10000, 100),
    (172, 0, 60006, 0, 60000, "F", "Nash-Davis metropolitan government (balance)", 9000, 100),
    (172, 0, 61000, 0, 60000, "A", "Enclave city", 1000, 0),
    (50, 1, 0, 0, 0, "A", "Bernalillo County", 7550, 25),
    (157, 1, 15000, 0, 0, "A", "Brook village", 400, 30),
    (157, 1, 41000, 0, 0, "A", "Dock city", 4000, -10),
    (157, 1, 99990, 0, 0, "S", "Balance of Bernalillo County", 3150, 5),
    (61, 1, 0, 10000, 0, "A", "Alder town", 1000, 5),
    (71, 1, 15000, 10000, 0, "A", "Brook village (pt.)", 300, 0),
    (71, 1, 99990, 10000, 0, "F", "Balance of Alder town", 700, 5),
    (61, 1, 0, 20000, 0, "A", "Birch town", 2000, 30),
    (71, 1, 15000, 20000, 0, "A", "Brook village (pt.)", 100, 30),
    (71, 1, 99990, 20000, 0, "F", "Balance of Birch town", 1900, 0),
    (61, 1, 0, 30000, 0, "A", "Cedar town", 500, 0),
    (61, 1, 0, 40000, 0, "C", "Dock town", 4000, -10),
    (71, 1, 41000, 40000, 0, "A", "Dock city", 4000, -10),
    (61, 1, 0, 50000, 0, "S", "Far UT", 50, 0),
    (50, 13, 0, 0, 0, "C", "Davis County", 10000, 100),
    (157, 13, 60006, 0, 0, "F", "Nash-Davis metropolitan government (balance)", 9000, 100),
    (157, 13, 61000, 0, 0, "A", "Enclave city", 1000, 0),
    (50, 29, 0, 0, 0, "A", "Luna County", 800, -5),
]
CODES = ["SUMLEV", "STATE", "COUNTY", "PLACE", "COUSUB", "CONCIT", "FUNCSTAT", "NAME"]


def yearly(years, name="POPESTIMATE{}"):
    return {name.format(year): year - years[0] for year in years}


def subcounty(columns=None, *, areas=AREAS, without=()):
    """The file. `columns` gives each figure's header and its years of change since the base."""
    columns = columns or {"ESTIMATESBASE2020": 0} | yearly(range(2020, 2025))
    rows = [[*CODES, *columns]]
    for level, *codes, base, change in areas:
        rows.append([level, 35, *codes, *(base + change * years for years in columns.values())])
    kept = [at for at, header in enumerate(rows[0]) if header not in without]
    return delimited([[row[at] for at in kept] for row in rows])


def county_totals(last_year=2024):
    """The Bureau's county file that goes with it."""
    columns = {"ESTIMATESBASE2020": 0} | yearly(range(2020, last_year + 1))
    counties = [area for area in AREAS if area[0] == 50]
    text = subcounty(columns, areas=counties, without=CODES[3:7])
    return {"co-est-alldata.csv": text.replace(",NAME,", ",CTYNAME,")}

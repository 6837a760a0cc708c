"""The sample: a fictional state, 99, in which each county and town stands for a case."""

from datetime import date
from functools import cache

from censal.sample.grids import HORIZON_YEAR, LAUNCH_YEAR
from censal.sample.simulation import Simulation
from censal.sample.world import Area, County, District, Facility, Town

# fmt: off
UNIVERSITY = Facility(
    "Gownsend University", "college", {1980: 3000, 2010: 5200, 2023: 6000, 2024: 6450},
    living_out=1.4, place_fips="9940000",
)
BASE = Facility(
    "Fort Drumguard", "military", {1980: 9500, 2001: 9000, 2009: 12000, 2023: 11000, 2024: 10400},
    living_out=0.7,
)
CLOSING_PRISON = Facility(
    "Fettergate Penitentiary", "correctional",
    {1980: 900, 2000: 1500, 2021: 1450, 2022: 900, 2023: 300, 2024: 0},
)
MISCOUNTED_PRISON = Facility(
    "Evenmere Correctional Center", "correctional", {1980: 500, 2005: 820}, place_fips="9930000",
)

COUNTIES = (
    County("99001", "Amberfold County", 215_000, (0.1, 0.15), black_share=0.22, immigration=1.3,
           fertility=0.94, appeal=(0.12, -0.04, -0.2), land_area_sq_mi=540),
    County("99003", "Burgeon County", 36_000, (1.6, 2.0), black_share=0.1, fertility=1.04,
           appeal=(-0.4, 0.2, 0.1), land_area_sq_mi=610),
    County("99005", "Cinderfall County", 47_000, (-0.9, -0.75), black_share=0.3, immigration=0.3,
           fertility=1.12, turnover=0.85, appeal=(-0.4, 0.1, 0.2), land_area_sq_mi=720),
    County("99007", "Drumguard County", 62_000, (-0.3, -0.35), fertility=1.2, turnover=1.7,
           immigration=0.7, appeal=(0.35, 0, -0.4), facilities=(BASE,), land_area_sq_mi=760),
    County("99009", "Evenmere County", 52_000, (0.1, 0.45), aian_share=0.07, immigration=0.7,
           fertility=1.08, appeal=(-0.3, 0.1, 0.4), facilities=(MISCOUNTED_PRISON,),
           land_area_sq_mi=580),
    County("99011", "Fettergate County", 22_000, (-0.1, 0.1), black_share=0.25, immigration=0.5,
           fertility=1.1, appeal=(-0.35, 0.1, 0.2), facilities=(CLOSING_PRISON,),
           land_area_sq_mi=470),
    County("99013", "Gownsend County", 30_000, (0.4, 0.4), black_share=0.06, fertility=0.9,
           turnover=1.2, appeal=(0.1, -0.1, 0.2), facilities=(UNIVERSITY,), land_area_sq_mi=330),
    County("99015", "Hollowmote County", 1_900, (-0.3, 0.1), black_share=0.02, immigration=0.2,
           fertility=1.1, appeal=(-0.6, 0.1, 0.7), land_area_sq_mi=390),
)

# The 2020 census counted Evenmere's prison in the unincorporated part of Fettergate County.
MISCOUNT_YEAR = 2020
MISCOUNT_TRUE_COUNTY = "99009"
MISCOUNT_WRONG_COUNTY = "99011"

# One county gives headship rates of its own.
OWN_HEADSHIP_COUNTY = "99009"

# A rental fleet is registered in one county for one year: county, year, and the factor.
FLEET = ("99005", 2022, 1.18)

REGIONS = (  # County, region, council of governments, metropolitan area.
    ("99001", "Midlands", "Amber Valley Council", "Amberfold Metro"),
    ("99003", "Midlands", "Amber Valley Council", "Amberfold Metro"),
    ("99005", "Lowlands", "Ember Plain Council", None),
    ("99007", "Lowlands", "Ember Plain Council", "Tattoo Landing Metro"),
    ("99009", "Midlands", "Amber Valley Council", None),
    ("99011", "Lowlands", "Ember Plain Council", None),
    ("99013", "Highlands", "High Quill Council", None),
    ("99015", "Highlands", "High Quill Council", None),
)

TOWNS = (
    Town("9905000", "Amberfold City", answers_survey=True),
    Town("9910000", "Straddlewick"),
    Town("9915000", "Upstart Springs", special_census=date(2023, 4, 1)),
    Town("9917000", "Newfangle", incorporated_on=date(2022, 3, 1), issues_permits=False),
    Town("9918000", "Latterly", incorporated_on=date(2014, 11, 4)),
    Town("9920000", "Ashen Mills"),
    Town("9922000", "Bygone", dissolved_on=date(2022, 6, 30), issues_permits=False),
    Town("9925000", "Tattoo Landing"),
    Town("9930000", "Middling"),
    Town("9935000", "Turnkey Crossing", issues_permits=False, answers_survey=True),
    Town("9940000", "Quillhaven"),
    Town("9945000", "Speck", issues_permits=False),
)

AREAS = (
    Area("9905000", "99001", 46, -0.4, 68, is_seat=True),
    Area("9905000", "99001", 4, 1.6, 11.5, annexed_on=date(2004, 6, 30)),
    Area("9905000", "99001", 1.5, 2.2, 5.2, annexed_on=date(2015, 6, 30)),
    Area("9905000", "99001", 0.4, 3.0, 1.8, annexed_on=date(2021, 10, 1)),
    Area("9910000", "99001", 3.5, 0.6, 7.4),
    Area("9910000", "99003", 4, -0.3, 4.1),
    Area("9910000", "99003", 0.3, 1.5, 0.7, annexed_on=date(2022, 9, 15),
         reported=("housing_units",)),
    Area("9915000", "99003", 17, -0.6, 12, is_seat=True),
    Area("9915000", "99003", 6, 2.0, 7.5, annexed_on=date(2006, 12, 31)),
    Area("9915000", "99003", 3, 3.0, 4.6, annexed_on=date(2013, 5, 1)),
    Area("9915000", "99003", 0.8, 4.0, 1.9, annexed_on=date(2021, 6, 30)),
    Area("9915000", "99003", 0.6, 2.5, 1.4, annexed_on=date(2025, 1, 15)),
    Area("9917000", "99003", 1.6, 1.0, 3.3, annexed_on=date(2022, 3, 1)),
    Area("9918000", "99003", 2.4, 0.8, 4.4, annexed_on=date(2014, 11, 4)),
    Area("9920000", "99005", 28, -0.3, 8.6, is_seat=True),
    Area("9920000", "99005", 0.5, 0, 0.6, released_on=date(2023, 6, 30)),
    Area("9922000", "99005", 0.4, -1.5, 0.9),
    Area("9925000", "99007", 33, -0.2, 24, is_seat=True),
    Area("9925000", "99007", 3, 1.2, 5.5, annexed_on=date(2008, 8, 1)),
    Area("9925000", "99007", 0.15, 1.0, 1.6, annexed_on=date(2023, 2, 1),
         reported=("land_area_sq_mi",)),
    Area("9930000", "99009", 24, 0.1, 13, is_seat=True),
    Area("9930000", "99009", 0.9, 1.0, 1.2, annexed_on=date(2017, 7, 1), reported=("population",)),
    Area("9935000", "99011", 19, -0.2, 4.8, is_seat=True),
    Area("9940000", "99013", 36, 0.2, 9.7, is_seat=True),
    Area("9945000", "99015", 16, -0.4, 1.1, is_seat=True),
)

TOWN_WITHOUT_AGES = "9935000"

CUSTOM_AREAS = (  # Area, county, town and share. 9999990 is the unincorporated remainder.
    ("Amber Valley Water District", "99001", "9905000", None),
    ("Amber Valley Water District", "99001", "9910000", None),
    ("Amber Valley Water District", "99001", "9999990", 0.25),
    ("Amber Valley Water District", "99003", "9910000", None),
    ("Highlands Senate District", "99009", None, 0.4),
    ("Highlands Senate District", "99013", None, None),
    ("Highlands Senate District", "99015", None, None),
    ("Gownsend Library District", "99013", "9940000", None),
    ("Gownsend Library District", "99013", "9999990", None),
)

DISTRICTS = (
    District("Amberfold City Schools", "99001", 0.44),
    District("Amberfold County Schools", "99001", 0.42),
    District("Burgeon County Schools", "99003", 0.84),
    District("Upstart Academy", "99003", 0.05, range(6), first_year=LAUNCH_YEAR + 1),
    District("Cinderfall County Schools", "99005", 0.65),
    District("Ashen Mills Schools", "99005", 0.25, merged_in=2024,
             merged_into="Cinderfall County Schools"),
    District("Drumguard County Schools", "99007", 0.86),
    District("Evenmere Elementary District", "99009", 0.9, range(9)),
    District("Evenmere Union High School", "99009", 0.85, range(9, 13)),
    District("Fettergate County Schools", "99011", 0.91),
    District("Gownsend County Schools", "99013", 0.87),
    District("Hollowmote Schools", "99015", 0.9),
)
# fmt: on


@cache
def sample_state() -> Simulation:
    return Simulation(COUNTIES, HORIZON_YEAR)

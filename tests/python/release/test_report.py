"""report.html in headless Chromium, with no network: what it shows is what the marts hold."""

import csv
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from censal.release import marts
from censal.release.areas import states_of
from censal.release.report import figures, write_report
from support.builds import open_marts
from support.releases import PUBLISHER, made_up_build

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
DETAIL = ("households", "pyramid", "components", "race", "origin", "towns", "map")

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no Chromium is on the PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", *QUIET])


@contextmanager
def opened(browser, release, width=1280, area=""):
    """The report, which must ask for nothing but itself and log no error."""
    address = (release / "report.html").as_uri()
    faults, requests = [], []
    with browser.new_context(offline=True, viewport={"width": width, "height": 800}) as context:
        page = context.new_page()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: requests.append(request.url.partition("#")[0]))
        page.goto(f"{address}#{area}")
        yield page
    assert faults == []
    assert set(requests) == {address}


def rows(page, panel):
    """A panel's table, with whole numbers as numbers and dashes as None."""
    table = page.locator(f"#{panel} tbody tr").evaluate_all(
        "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
    )
    return [tuple(map(value, row)) for row in table]


def value(cell):
    digits = cell.replace(",", "").replace("\N{MINUS SIGN}", "-")
    if digits.lstrip("+-").isdigit() and not digits.endswith("+"):
        return int(digits)
    return None if cell == "\N{EN DASH}" else cell


def plotted(page, panel, trace, axis="y"):
    return page.locator(f"#{panel} .chart").evaluate(
        "(chart, [name, axis]) => chart.data.find(trace => trace.name === name)[axis]",
        [trace, axis],
    )


def shown(page, panels=DETAIL):
    return [panel for panel in panels if page.is_visible(f"#{panel}")]


def look_up(page, text):
    page.fill("#search", text)
    page.keyboard.press("Enter")


def downloaded(page):
    with page.expect_download() as download:
        page.click("#download")
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        return download.value.suggested_filename, list(csv.DictReader(file))


def by_year(db, mart, where, *sums):
    filters = ", ".join(f"sum(population) filter ({condition})" for condition in sums)
    return db.sql(
        f"select year, {filters} from {mart} where {where} group by 1 order by 1"
    ).fetchall()


def test_a_chosen_county_and_year_show_the_marts_numbers(browser, sample_release):
    county = "county_fips = '99003'"
    with open_marts(sample_release) as db, opened(browser, sample_release) as page:
        assert "not official" in page.inner_text(".notice")
        assert "fictional" in page.inner_text(".notice")
        totals = "select year, population, lower_80, upper_80 from {} order by year"
        assert rows(page, "totals") == db.sql(totals.format("state_population")).fetchall()

        page.select_option("#area", "99003")
        expected = db.sql(totals.format(f"county_population where {county}")).fetchall()
        assert rows(page, "totals") == expected
        assert plotted(page, "totals", "Projection") == [r[1] for r in expected if r[0] >= 2024]
        [(people, median)] = db.sql(
            f"select population, median_age from county_indicators where {county} and year = 2024"
        ).fetchall()
        estimate, projection, _, age, *_ = page.locator("#key-figures .value").all_inner_texts()
        assert (value(estimate), value(projection)) == (people, expected[-1][1])
        assert float(age) == pytest.approx(median, abs=0.051)

        page.focus("#year")
        page.keyboard.press("End")
        page.keyboard.press("ArrowLeft")
        assert page.inner_text("#year-shown") == "2059 projection"
        ages = db.sql(f"""
            select sum(population) filter (sex = 'male'), sum(population) filter (sex = 'female')
            from population_by_age_sex where {county} and year = 2059 group by age order by age
        """).fetchall()
        assert [row[1:] for row in rows(page, "pyramid")] == ages
        assert plotted(page, "pyramid", "Male", "x") == [-men for men, _ in ages]

        years = (2020, 2024, *range(2025, 2061, 5))
        groups = ["age < 5", "age between 5 and 14", "age between 65 and 84", "age >= 85"]
        assert [(r[0], r[5], r[6], *r[-2:]) for r in rows(page, "years")] == by_year(
            db, "population_by_age_sex", f"{county} and year in {years}", *groups
        )
        assert [row[:4] for row in rows(page, "years")] == [r for r in expected if r[0] in years]
        name, saved = downloaded(page)
        assert name == "burgeon-county-99003-draft.csv"
        saved = {(f["series"], int(f["year"])): int(float(f["value"])) for f in saved}
        assert [saved["Population", year] for year, *_ in expected] == [r[1] for r in expected]
        assert (saved["Male, 0", 2059], saved["Female, 100+", 2059]) == (ages[0][0], ages[-1][1])

        components = (
            f"select year, births, deaths, net_migration from components_of_change where {county}"
        )
        assert rows(page, "components") == sorted(db.sql(components).fetchall())
        races = [f"race = '{race}'" for race in ("white", "black", "asian", "aian", "other")]
        assert rows(page, "race") == by_year(db, "population_by_race_age_sex", county, *races)
        origins = [
            f"origin_race = '{o}hispanic{r}'"
            for o, r in (("non_", "_white"), ("non_", "_non_white"), ("", ""))
        ]
        assert rows(page, "origin") == by_year(db, "population_by_origin_age_sex", county, *origins)
        holt = by_year(db, "forecast_candidates", f"{county} and year > 2024", "model = 'holt'")
        assert plotted(page, "candidates", "Holt")[1:] == [people for _, people in holt]
        towns = db.sql(f"""select place_name, population from municipal_estimates
            where {county} and year = 2024 and series = 'certified'""").fetchall()
        assert {(row[0], row[-2]) for row in rows(page, "towns")} == set(towns) != set()

        page.locator("#counties").get_by_role("button", name="Projection, 2060").click()
        largest = db.sql("""select county_name, population from county_population
            where year = 2060 order by population desc""").fetchall()
        assert [(row[0], row[2]) for row in rows(page, "county-table")] == largest
        assert page.locator("#map path").count() == len(largest)
        page.locator("#map path[data-fips='99001']").dispatch_event("click")
        page.locator("#area-name", has_text="Amberfold County").wait_for()
        assert page.inner_text("#year-shown") == "2059 projection"


def test_on_a_phone_each_state_shows_what_it_has_and_names_do_nothing(browser, made_up_release):
    with opened(browser, made_up_release, width=360, area="10001") as page:
        assert page.inner_text("#area-name") == "Ash County, Delaware"
        words = [page.inner_text(part) for part in ("#publisher", "h1", ".notice")]
        assert words == list(PUBLISHER.values())
        assert page.title() == PUBLISHER["title"]
        assert shown(page) == list(DETAIL)
        assert rows(page, "flags") == [
            ("=1+1, Ash County", "<b>Grew</b> fast.", 2022, "Fast growth", None)
        ]
        life_table = ("Delaware", "A model life table was used.", None, "Rates", "Warning")
        assert life_table in [row[:5] for row in rows(page, "fallbacks")]
        assert rows(page, "tests") == [("Parts sum", "Pass")]
        assert page.inner_text("#map-note") == "Counties with no shape in the inputs: 1."

        page.select_option("#area", "10003")
        assert page.inner_text("#area-name").startswith("</script><script>")
        assert '<img src=x onerror="window.attacked = 1">' in [r[0] for r in rows(page, "towns")]
        _, target, multiplier = rows(page, "assumptions")
        assert (target[5], target[-1]) == (60000, "A <b>new</b> port")
        assert multiplier[1:4] == ("Net migration", 2025, "0.5")
        assert page.evaluate("window.attacked") is None
        assert page.evaluate("document.documentElement.scrollWidth") == 360

        page.select_option("#area", "10000")
        assert set(plotted(page, "components", "International migration")) == {12}
        assert all(row[3] + row[4] == row[5] for row in rows(page, "components"))

        page.select_option("#area", "15000")
        assert shown(page) == ["pyramid", "origin"]
        page.select_option("#area", "50001")
        assert shown(page) == []


def waterfall(page, kind):
    """Each step's name and people, and where its bar starts and ends."""
    table = page.locator(f"#{kind}-steps tr").evaluate_all("""rows => rows.map(row => {
        const { left, right } = row.querySelector("i").getBoundingClientRect();
        return [row.querySelector("b").textContent, row.cells[1].textContent, left, right];
    })""")
    return [(name, value(people), *ends) for name, people, *ends in table]


def test_a_town_shows_its_steps_and_its_own_record_and_prints_on_one_sheet(
    browser, made_up_release
):
    with opened(browser, made_up_release, area="10001") as page:
        assert rows(page, "households")[0][-1] == "2.50"
        baseline, *others = rows(page, "scenarios")[0][1:]
        assert others == [baseline + 30, baseline - 20]
        assert "<b>high</b> & dry" in page.inner_text("#scenarios .legend")

        page.get_by_role("link", name="=1+1", exact=True).click()
        page.locator("#area-name", has_text="=1+1").wait_for()
        assert page.inner_text("#within").startswith("In Ash County, ")
        # Each of the town's two parts has 108 people in 2020, 110 in 2022, and then gains 3 a year.
        census, gain, loss, total = waterfall(page, "estimate")
        assert [step[:2] for step in (census, gain, loss, total)] == [
            ("Census, 2020", 216),
            ("Census Bureau's estimate", 11),
            ("Rounding", -7),
            ("Estimate, 2022", 220),
        ]
        assert [gain[2], loss[3], total[3]] == pytest.approx([census[3], gain[3], loss[2]], abs=1)
        assert (gain[3] - gain[2]) / (loss[3] - loss[2]) == pytest.approx(11 / 7, rel=0.02)
        page.select_option("#projection-steps select", "2025")
        assert [step[1] for step in waterfall(page, "projection")] == [220, 25, -7, 238]
        assert rows(page, "totals")[-1] == (2031, 274, 202, 382)
        assert (len(rows(page, "flags")), len(rows(page, "fallbacks"))) == (1, 1)
        capacity, *_ = rows(page, "assumptions")
        assert (*capacity[:2], capacity[5]) == ("=1+1, Delaware", "Capacity", 400)

        look_up(page, "onerror")
        assert (len(rows(page, "flags")), len(rows(page, "fallbacks"))) == (0, 2)
        assert page.evaluate("window.attacked") is None
        assert page.pdf(format="Letter").count(b"/Type /Page\n") == 1
        page.emulate_media(media="print")
        parts = (
            "totals",
            "years",
            "estimate-steps",
            "projection-steps",
            "counties",
            "record",
            "print",
        )
        assert shown(page, parts) == list(parts[:4])


def test_a_large_release_is_thinned_and_says_so(browser, made_up_release, tmp_path, monkeypatch):
    monkeypatch.setattr(figures, "_MOST_COUNTIES_WITH_SINGLE_AGES", 4)
    monkeypatch.setattr(figures, "_MOST_COUNTIES_WITH_EVERY_YEAR", 4)
    monkeypatch.setattr(figures, "_MOST_TOWNS_WITH_EVERY_YEAR", 1)
    build = made_up_build(tmp_path / "work")
    with marts.open_marts(build) as made:
        write_report(build, made, states_of(made), tmp_path)
    with open_marts(made_up_release) as db, opened(browser, tmp_path) as page:
        assert "five-year groups" in page.inner_text("#thinning")
        assert [row[0] for row in rows(page, "race")] == [2020, 2022, 2030, 2031]
        oldest = ["age >= 85 and sex = 'male'", "age >= 85 and sex = 'female'"]
        [(_, *expected)] = by_year(
            db, "population_by_age_sex", "county_fips < '11' and year = 2022", *oldest
        )
        assert rows(page, "pyramid")[-1] == ("85+", *expected)
        look_up(page, "1000100")
        assert "every 10 years" in page.inner_text("#town-thinning")
        assert [row[0] for row in rows(page, "totals")] == [2020, 2022, 2025, 2030, 2031]


def test_search_finds_every_kind_of_area_and_each_shows_its_figures(browser, made_up_release):
    with opened(browser, made_up_release, width=360) as page:

        def found(text):
            page.fill("#search", text)
            return page.locator("#found li").evaluate_all("all => all.map(li => li.innerText)")

        assert [entry.split("\n")[0] for entry in found("ash")][:2] == [
            "Ash County",
            '<img src=x onerror="window.attacked = 1">',
        ]
        assert ["Doña Ana" in entry for entry in found("DONA ohara")] == [True]
        assert found("zebra") == []
        assert page.inner_text("#results p") == "Nothing has that name."

        assert found("rio") == ['+Río "Unified" #1\nSchool district, Ash County, Delaware']
        page.click("#found li")
        assert "243 pupils in 2022\N{EN DASH}23" in page.inner_text("#headline")
        assert rows(page, "pupils")[-1] == (2030, 306, 296, 326)
        assert plotted(page, "pupils", "Projection", "x")[0] == 2023
        assert rows(page, "grades")[0] == (2023, 243, *range(23, 32))
        assert shown(page, ("totals", "years", "pyramid")) == []
        _, saved = downloaded(page)
        assert {row["area"] for row in saved} == {"'" + '+Río "Unified" #1'}
        assert [r["kind"] for r in saved if r["series"] == "Grade K"][4:6] == [
            "estimate",
            "projection",
        ]
        page.reload()
        assert page.inner_text("#area-name").startswith("+Río")

        page.select_option("#area", "10001")
        assert rows(page, "districts") == [('+Río "Unified" #1', 2023, 243, 2030, 306, "+25.9%")]
        page.get_by_role("link", name="@Water & <b>Sewer</b>").click()
        page.locator("#area-name", has_text="Sewer").wait_for()
        assert [row[-1] for row in rows(page, "pieces")] == [110, 110]
        ages = (2031, 274, 240, 4, 4, 8, 8, 8, 2)
        assert rows(page, "years")[-1] == ages

        page.fill("#search", "1000")
        before = page.locator("#found [aria-selected=true]").inner_text()
        page.keyboard.press("ArrowDown")
        assert page.locator("#found [aria-selected=true]").inner_text() != before
        look_up(page, "1000100")
        assert rows(page, "years")[-1] == (*ages[:2], 202, 382, *ages[2:])
        assert rows(page, "pyramid")[0] == ("0\N{EN DASH}4", 1, 185)
        assert page.evaluate("window.attacked") is None
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_a_final_report_holds_no_working_notes_and_large_figures_fit(browser, tmp_path):
    larger = "update state_population set population = population * 1000"
    build = made_up_build(tmp_path / "work", larger, publisher={"final": True})
    with marts.open_marts(build) as made:
        write_report(build, made, states_of(made), tmp_path)
    text = (tmp_path / "report.html").read_text(encoding="utf-8")
    notes = ("This is a draft", "fast.", "A model life table", "linear_long", "county_totals.csv")
    assert [note for note in notes if note in text] == []
    with opened(browser, tmp_path) as page:
        assert rows(page, "assumptions")[1][-1] == "A <b>new</b> port"
        values = page.locator("#key-figures .value")
        assert value(values.first.inner_text()) > 10_000_000
        for width in (1280, 360):
            page.set_viewport_size({"width": width, "height": 800})
            assert values.evaluate_all("""all => all.every(value =>
                value.scrollWidth <= value.clientWidth && value.clientHeight < 40)""")
        look_up(page, "1000100")
        assert "Certified, 2022" in page.inner_text("#key-figures")
        assert downloaded(page)[0] == "1-1-1000100.csv"

"""A settings file that would exhaust the machine is refused, and an ordinary one is not."""

import pytest

from censal.errors import InputError
from censal.settings import load_settings
from support.inputs import write

LOW = "{adjustments: {fertility: [{years: 2030, multiplier: 0.9}]}}"


def load(folder, text):
    return load_settings([write(folder, {"censal.yml": text})])


def chain(link, count):
    lines = (f"k{n}: &k{n} " + link.replace("*", f"*k{n - 1}") for n in range(1, count))
    return "\n".join(["k0: &k0 {a: 1}", *lines])


def scenarios(count):
    return f"scenarios:\n  s0: &low {LOW}\n" + "".join(f"  s{n}: *low\n" for n in range(1, count))


REFUSED = {
    "aliases": (chain("[*, *, *, *, *, *, *, *, *, *]", 10), "line 6: .* 100,000 values"),
    "merges": (chain("{<<: [*, *, *, *, *, *, *, *, *, *]}", 10), "100,000 values"),
    "circle": ("states: &all [NC, *all]", r"line 1: the alias \*all lies inside"),
    "nesting": ("states: " + "[" * 50_000 + "]" * 50_000, "nested 30 deep"),
    "nesting by aliases": (chain("[*]", 2_000), "line 29: .*nested 30 deep"),
    "long value": ("launch_year: " + "1:" * 6_000 + "1", "10,000 characters"),
    "large file": ("#" * 2_000_001, "2,000,000 bytes"),
    "scenarios": (scenarios(101), "scenarios: there are 101. A build may have 100"),
    "years": ("abnormal_mortality_years: [0001-9999, 0001-9999]", "more than 301 years"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_file_past_a_limit_is_refused_by_name(tmp_path, case):
    text, message = REFUSED[case]
    with pytest.raises(InputError, match=rf"censal\.yml.*{message}"):
        load(tmp_path, text)


def test_a_thousand_problems_make_a_short_message(tmp_path):
    with pytest.raises(InputError, match="and 950 more problems") as raised:
        load(tmp_path, "substitutions: [" + "[a, b], " * 1000 + "]")
    assert len(raised.value.problems) == 51


def test_anchors_aliases_and_merges_work(tmp_path):
    text = """
    adjustments:
      fertility: [&coast {years: 2030, multiplier: 0.9, counties: [Dare, Hyde]}]
      mortality: [{<<: *coast, multiplier: 1.1}]
    """
    [change] = load(tmp_path, text).adjustments.mortality
    assert (change.years, change.multiplier, change.counties) == ((2030,), 1.1, ("Dare", "Hyde"))
    assert len(load(tmp_path, scenarios(100)).scenarios) == 100

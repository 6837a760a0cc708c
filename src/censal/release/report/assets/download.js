// The chosen area's figures as a CSV file, with one figure to a row.

const namesOf = (groups) => Object.fromEntries(groups.map(([code, name]) => [code, name]));
const LIMITS = { lower_80: "Lower 80% limit", upper_80: "Upper 80% limit" };
const LATER = `${DATA.townEstimate}, on the boundaries of a year later`;
const named = (names) => (code) => names[code] ?? words(code);

// Each topic's table, and how its series are named.
const DOWNLOADS = [
  ["totals", "Population", named({ ...LIMITS, later_boundaries: LATER })],
  ["components", "Components of change", named(namesOf(COMPONENTS))],
  ["households", "Households", named(namesOf(HOMES))],
  ["scenarios", "Scenarios", String],
  ["race", "Race", named(namesOf(RACES))],
  ["origin", "Hispanic origin", named(namesOf(ORIGINS))],
  ["pupils", "Enrollment", named(LIMITS)],
  ["grades", "Enrollment by grade", (grade) => `Grade ${gradeName(grade)}`],
];

function* figuresOf(area) {
  for (const [name, table, nameOf] of DOWNLOADS) {
    for (const [code, { x, y }] of Object.entries(topic(area.fips, name) ?? {})) {
      yield* x.map((year, n) => [table, nameOf(code), year, y[n]]);
    }
  }
  for (const [code, { x, y }] of Object.entries(topic(area.fips, "pyramid") ?? {})) {
    const [year, sex] = code.split(" ");
    const ages = ageNames(x, " to ");
    yield* ages.map((age, n) => ["Age and sex", `${words(sex)}, ${age}`, Number(year), y[n]]);
  }
}

/** Text that a spreadsheet would run as a formula gains an apostrophe. */
function csvCell(value) {
  if (typeof value === "number") return value;
  const inert = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function download(area) {
  const code = area.isCustom || area.isDistrict ? "" : area.fips;
  const rows = [...figuresOf(area)].map(([table, series, year, value]) => {
    const kind = year > (area.lastCount ?? LAUNCH) ? "projection" : "estimate";
    return [code, area.name, table, series, year, kind, value];
  });
  rows.unshift(["fips", "area", "table", "series", "year", "kind", "value"]);
  // Without a byte-order mark, Excel garbles accented names.
  const text = ["\ufeff", ...rows.map((row) => `${row.map(csvCell).join(",")}\r\n`)];
  const href = URL.createObjectURL(new Blob(text, { type: "text/csv" }));
  const name = [...plainWords(area.name), code, DATA.isFinal ? "" : "draft"].filter(Boolean);
  element("a", { href, download: `${name.join("-")}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

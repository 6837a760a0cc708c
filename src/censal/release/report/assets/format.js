// The release's data, and how its numbers and codes are written.

const find = (selector) => document.querySelector(selector);
const DATA = JSON.parse(find("#data").textContent);
const { launch: LAUNCH, horizon: HORIZON } = DATA;

const AREAS = new Map();
for (const state of DATA.states) {
  AREAS.set(state.fips, { fips: state.fips, name: state.name, state, isState: true });
  for (const [fips, name] of state.counties) AREAS.set(fips, { fips, name, state, towns: [] });
  AREAS.get(state.fips).towns = state.towns.map(([fips, name, counties]) => {
    const town = { fips, name, state, isTown: true, counties: counties.map((c) => AREAS.get(c)) };
    for (const county of town.counties) county.towns.push(town);
    AREAS.set(fips, town);
    return town;
  });
}

// Custom areas and school districts have no FIPS codes, so their names serve as their keys.
function addArea(key, name, codes, traits) {
  const counties = codes.map((code) => AREAS.get(code)).filter(Boolean);
  const state = counties[0]?.state ?? DATA.states[0];
  AREAS.set(key, { fips: key, name, state, counties, ...traits });
  return AREAS.get(key);
}
const CUSTOM_AREAS = DATA.areas.map((row) => addArea(...row, { isCustom: true }));
const DISTRICTS = DATA.districts.map(([key, name, county, lastCount]) =>
  addArea(key, name, [county], { isDistrict: true, lastCount }),
);

/** An area's series on one topic, as {name: {x, y}}. Undefined if the release lacks it. */
function topic(fips, name) {
  const stored = DATA.figures[fips]?.[name];
  if (!stored) return undefined;
  const withAxis = ([key, [axis, y]]) => [key, { x: DATA.axes[axis], y }];
  return Object.fromEntries(Object.entries(stored).map(withAxis));
}

const at = (series, x) => series?.y[series.x.indexOf(x)] ?? null;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const growth = (from, to) => (from && to !== null ? to / from - 1 : null);

function between(series, first, last) {
  const kept = (_, i) => series.x[i] >= first && series.x[i] <= last;
  return { x: series.x.filter(kept), y: series.y.filter(kept) };
}

function numberFormat(digits, options = {}) {
  const places = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  const format = new Intl.NumberFormat("en-US", { ...places, ...options });
  return (value) => format.format(value).replace("-", "−");
}

const people = numberFormat(0);
const tenths = numberFormat(1);
const hundredths = numberFormat(2);
const percent = numberFormat(1, { style: "percent" });
const shortPercent = numberFormat(0, { style: "percent", maximumFractionDigits: 1 });
const signed = numberFormat(0, { signDisplay: "exceptZero" });
const signedPercent = numberFormat(1, { style: "percent", signDisplay: "exceptZero" });
const words = (code) => code[0].toUpperCase() + code.slice(1).replaceAll("_", " ");
const modelName = (code) => (code === "arima" ? "ARIMA" : words(code));

/** Each group runs from its first age to the age before the next group's. */
function ageNames(firstAges, to = "–") {
  return firstAges.map((age, position) => {
    const last = firstAges[position + 1] - 1;
    return Number.isNaN(last) ? `${age}+` : last > age ? `${age}${to}${last}` : String(age);
  });
}

const addressOf = (fips) => `#${encodeURIComponent(fips)}`;
const linkTo = ({ fips, name }) => element("a", { href: addressOf(fips) }, name);

/** Text always goes in as text, never as markup, so that a name can do nothing. */
function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

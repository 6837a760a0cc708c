// The charts. Plotly reads markup in its labels, so a user's text is escaped.

const NAVY = "#17365d";
const BLUE = "#3b86c4";
const ORANGE = "#d9822b";
const TEAL = "#2a9d8f";
const GREY = "#9aa5b1";
const PURPLE = "#8a63a8";
const BAND = "#cfe2f3";

const RACES = [
  ["white", "White", NAVY],
  ["black", "Black", BLUE],
  ["asian", "Asian", ORANGE],
  ["aian", "American Indian or Alaska Native", PURPLE],
  ["other", "Two or more races", TEAL],
];
const ORIGINS = [
  ["non_hispanic_white", "Non-Hispanic White", NAVY],
  ["non_hispanic_non_white", "Non-Hispanic, not White", BLUE],
  ["hispanic", "Hispanic", ORANGE],
];
const COMPONENTS = [
  ["births", "Births", TEAL],
  ["deaths", "Deaths", NAVY],
  ["domestic_migration", "Domestic migration", "#a85a12", { dash: "dot" }],
  ["international_migration", "International migration", PURPLE, { dash: "dot" }],
];
const HOMES = [
  ["households", "Households", NAVY],
  ["housing_units", "Homes needed", ORANGE],
];

function line(name, series, color, style = {}) {
  const shape = { color, width: 2.5, ...style };
  const key = [shape.dash ? "dashed" : "line", color];
  return { ...series, name, key, mode: "lines", line: shape, hovertemplate: "%{y:,}" };
}

function drawLegend(panel, entries) {
  const items = entries.map(([name, className, color]) => {
    const swatch = element("i", { className });
    swatch.style.color = color;
    return element("li", {}, swatch, name);
  });
  panel.querySelector(".legend").replaceChildren(...items);
}

function plot(panel, traces, { xaxis, yaxis, ...layout } = {}) {
  drawLegend(panel, traces.filter((t) => t.key).map((t) => [t.keyName ?? t.name, ...t.key]));
  const colors = { gridcolor: "#e8ecf0", zerolinecolor: GREY, tickcolor: GREY };
  const axis = { fixedrange: true, automargin: true, ...colors };
  const chart = panel.querySelector(".chart");
  Plotly.react(
    chart,
    traces.map(({ key, keyName, ...trace }) => trace),
    {
      width: chart.clientWidth,
      height: chart.clientHeight,
      margin: { l: 10, r: 24, t: 22, b: 10 },
      font: { family: getComputedStyle(chart).fontFamily, size: 12, color: "#55616e" },
      showlegend: false,
      hovermode: "x unified",
      hoverlabel: { namelength: -1 },
      dragmode: false,
      xaxis: { ...axis, showgrid: false, ticks: "outside", tickformat: "d", ...xaxis },
      yaxis: { ...axis, tickformat: ",~f", ticklabelstandoff: 6, ...yaxis },
      ...layout,
    },
    { displayModeBar: false },
  );
}

/** A chart over years, with a mark where estimates give way to projections. */
function plotYears(panel, traces, { labels = [], launch = LAUNCH, ...layout } = {}) {
  const mark = { x0: launch, x1: launch, y0: 0, y1: 1, yref: "paper" };
  const anchors = { xanchor: "left", yanchor: "bottom" };
  const label = { text: "Projected →", x: launch, y: 1, yref: "paper", ...anchors };
  const years = traces.flatMap((trace) => [trace.x[0], trace.x.at(-1)]);
  const isShort = Math.max(...years) - Math.min(...years) < 8;
  plot(panel, traces, {
    shapes: [{ type: "line", ...mark, line: { color: GREY, width: 1 } }],
    annotations: [label, ...labels].map((each) => ({ ...each, showarrow: false })),
    xaxis: isShort ? { dtick: 1 } : {},
    ...layout,
  });
}

function estimateAndProjection(population, first, name = "Projection", launch = LAUNCH) {
  const estimate = line("Estimate", between(population, first, launch), NAVY, { width: 3 });
  const later = between(population, launch, Infinity);
  if (later.x.length < 2) return [estimate];
  return [estimate, line(name, later, BLUE, { width: 3, dash: "dot" })];
}

/** A projected series, drawn from the last estimate. */
function fromLaunch(series, population, launch = LAUNCH) {
  const { x, y } = between(series, launch + 1, Infinity);
  return { x: [launch, ...x], y: [at(population, launch), ...y] };
}

/** The traces of an 80% band and the columns of its numbers, or none of either. */
function band({ lower_80: lower, upper_80: upper }, total, launch = LAUNCH) {
  if (!lower || !upper) return [[], []];
  const edge = (name, series) => {
    return { ...line(name, fromLaunch(series, total, launch), BAND, { width: 0 }), key: null };
  };
  const fill = { fill: "tonexty", fillcolor: BAND, key: ["", BAND], keyName: "80% band" };
  return [
    [edge("Lower limit", lower), { ...edge("Upper limit", upper), ...fill }],
    [["80% band, lower", lower], ["80% band, upper", upper]],
  ];
}

function drawTotals(panel, series) {
  const [traces, columns] = band(series, series.population);
  traces.push(...estimateAndProjection(series.population, -Infinity));
  plotYears(panel, traces, { yaxis: { rangemode: "tozero" } });
  drawSeriesTable(panel, [["Population", series.population], ...columns]);
}

function drawPupils(panel, series, launch) {
  const [traces, columns] = band(series, series.pupils, launch);
  const [counted, ...projected] = estimateAndProjection(series.pupils, -Infinity, undefined, launch);
  traces.push({ ...counted, name: "Count" }, ...projected);
  plotYears(panel, traces, { launch, yaxis: { rangemode: "tozero" } });
  drawSeriesTable(panel, [["Pupils", series.pupils], ...columns]);
}

function drawScenarios(panel, scenarios, population) {
  const colors = [ORANGE, TEAL, PURPLE, "#b23a48", "#6b7d1f", GREY];
  const named = Object.entries(scenarios);
  const traces = named.map(([name, series], position) => {
    const inert = name.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    const trace = line(inert, fromLaunch(series, population), colors[position % colors.length]);
    return { ...trace, keyName: name };
  });
  plotYears(panel, [...estimateAndProjection(population, LAUNCH - 10, "Baseline"), ...traces]);
  drawSeriesTable(panel, [["Baseline", between(population, LAUNCH + 1, HORIZON)], ...named]);
}

function drawHouseholds(panel, series) {
  const known = HOMES.filter(([code]) => series[code]);
  const traces = known.map(([code, name, color]) => line(name, series[code], color));
  plotYears(panel, traces, { yaxis: { rangemode: "tozero" } });
  const size = series.persons_per_household;
  const sizes = size ? [["Persons per household", size, hundredths]] : [];
  drawSeriesTable(panel, [...traces.map((trace) => [trace.name, trace]), ...sizes]);
}

function drawComponents(panel, series) {
  const known = COMPONENTS.filter(([code]) => series[code]);
  const traces = known.map(([code, name, ...style]) => line(name, series[code], ...style));
  if (series.net_migration) {
    const bars = { type: "bar", marker: { color: "#eab984" }, hovertemplate: "%{y:,}" };
    traces.push({ ...series.net_migration, ...bars, name: "Net migration", key: ["", "#eab984"] });
  }
  plotYears(panel, traces);
  drawSeriesTable(panel, traces.map((trace) => [trace.name, trace]));
}

function drawGroups(panel, series, groups) {
  const traces = groups.map(([code, name, color]) => ({
    ...line(name, series[code], color, { width: 0 }),
    key: ["", color],
    stackgroup: "all",
    fillcolor: color,
  }));
  plotYears(panel, traces);
  drawSeriesTable(panel, traces.map((trace) => [trace.name, trace]));
}

function drawCandidates(panel, candidates, population) {
  const named = Object.entries(candidates).map(([model, series]) => [modelName(model), series]);
  const traces = named.map(([name, series], position) => {
    const trace = line(name, fromLaunch(series, population), GREY, { width: 1.25 });
    return { ...trace, keyName: "A candidate", key: position ? null : trace.key };
  });
  traces.push(...estimateAndProjection(population, LAUNCH - 20));
  const ends = named.map(([name, series]) => ({ text: name, x: HORIZON, y: at(series, HORIZON) }));
  ends.sort((a, b) => a.y - b.y);
  const labels = [
    { ...ends[0], xanchor: "right", yanchor: "top" },
    { ...ends.at(-1), xanchor: "right", yanchor: "bottom" },
  ];
  plotYears(panel, traces, { labels });
  drawSeriesTable(panel, named);
}

/** The scale is the same in every year, so that moving the year shows growth. */
function drawPyramid(panel, series, year) {
  const [male, female] = [series[`${year} male`], series[`${year} female`]];
  const width = male.x[1] - male.x[0];
  const ages = ageNames(male.x);
  const middles = male.x.map((age) => age + width / 2);
  const bars = (name, { y }, side, color) => ({
    name,
    key: ["", color],
    type: "bar",
    orientation: "h",
    x: y.map((count) => side * count),
    y: middles,
    customdata: y.map((count, position) => [ages[position], count]),
    hovertemplate: "Age %{customdata[0]}: %{customdata[1]:,}",
    marker: { color },
  });
  const traces = [bars("Male", male, -1, BLUE), bars("Female", female, 1, ORANGE)];
  if (year !== LAUNCH && series[`${LAUNCH} male`]) {
    const [left, right] = [series[`${LAUNCH} male`].y, series[`${LAUNCH} female`].y];
    const outline = {
      x: [...left.map((count) => -count), null, ...right],
      y: [...middles, null, ...middles],
    };
    const trace = line(`In ${LAUNCH}`, outline, NAVY, { width: 1.25, shape: "vhv" });
    traces.push({ ...trace, hovertemplate: null, hoverinfo: "skip" });
  }

  const most = Math.max(1, ...Object.values(series).map(({ y }) => Math.max(...y)));
  const power = 10 ** Math.floor(Math.log10(most));
  const sizes = [0.5, 1, 2, 5].map((multiple) => multiple * power);
  const step = sizes.find((size) => size >= 1 && most / size < 3);
  const ticks = [-2, -1, 0, 1, 2].map((multiple) => multiple * step);
  plot(panel, traces, {
    barmode: "overlay",
    bargap: width > 1 ? 0.1 : 0,
    hovermode: "closest",
    xaxis: {
      range: [-1.03 * most, 1.03 * most],
      tickvals: ticks,
      ticktext: ticks.map((tick) => people(Math.abs(tick))),
      ticklabeloverflow: "allow",
      showgrid: true,
    },
    yaxis: { range: [0, male.x.at(-1) + width], dtick: 10, title: { text: "Age", standoff: 6 } },
  });
  drawTable(
    panel.querySelector(".table"),
    [textColumn("Age"), numberColumn(`Male, ${year}`), numberColumn(`Female, ${year}`)],
    ages.map((age, position) => [age, male.y[position], female.y[position]]),
  );
  const [men, women] = [sum(male.y), sum(female.y)];
  find("#pyramid-summary").textContent =
    `${people(men + women)} residents in ${year}: ${people(men)} male and ${people(women)} female.`;
}

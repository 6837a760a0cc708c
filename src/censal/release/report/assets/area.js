// The profile of one state, county, town, custom area or school district.

let pyramidYear = LAUNCH;

function drawProfile(area) {
  const inState = !area.isState && DATA.states.length > 1;
  find("#area-name").textContent = inState ? `${area.name}, ${area.state.name}` : area.name;
  const around = area.isState ? [] : [...(area.counties ?? []), area.state];
  find("#within").replaceChildren(...around.flatMap((each, n) => [n ? ", " : "In ", linkTo(each)]));
  if (area.isDistrict) introduceDistrict(area);
  else introduce(area, topic(area.fips, "totals"));
  drawYears(area);
  drawPieces(DATA.pieces[area.fips] ?? []);
  drawGrades(area);
  drawSteps(area);
  if (!DATA.isFinal) drawErrors(DATA.errors[area.fips] ?? []);
  drawTowns(area, DATA.towns[area.fips] ?? []);
  drawCustomAreas(CUSTOM_AREAS.filter((each) => liesIn(each, area)));
  drawDistricts(DISTRICTS.filter((each) => liesIn(each, area)));
  drawCharts(area);
}

function introduce(area, totals) {
  drawHeadline(area, totals);
  drawKeyFigures(totals, topic(area.fips, "indicators") ?? {}, topic(area.fips, "households"));
  const extrapolated = topic(area.fips, "band")?.extrapolated.x[0];
  find("#totals .about").textContent =
    `Residents on July 1${area.isTown ? `, within the boundaries of ${LAUNCH}` : ""}.` +
    (totals.lower_80 ? " The band is drawn to hold the outcome four times in five." : "") +
    (extrapolated ? ` From ${extrapolated} it is extrapolated beyond the errors measured.` : "");
}

function drawCharts(area) {
  const charts = Object.entries({
    totals: drawTotals,
    pupils: (panel, series) => drawPupils(panel, series, area.lastCount),
    scenarios: (panel, series) =>
      drawScenarios(panel, series, topic(area.fips, "totals").population),
    households: drawHouseholds,
    pyramid: drawYearControl,
    components: drawComponents,
    race: (panel, series) => drawGroups(panel, series, RACES),
    origin: (panel, series) => drawGroups(panel, series, ORIGINS),
    candidates: (panel, series) =>
      drawCandidates(panel, series, topic(area.fips, "totals").population),
  })
    .map(([name, draw]) => [find(`#${name}`), topic(area.fips, name), draw])
    .filter(([panel]) => panel);
  // A chart takes its panel's width, which depends on which other panels are shown.
  for (const [panel, series] of charts) panel.hidden = !series;
  for (const [panel, series, draw] of charts) if (series) draw(panel, series);
}

function drawHeadline(area, { population }) {
  const [now, then] = [at(population, LAUNCH), at(population, HORIZON)];
  const change = `${people(Math.abs(then - now))} people`;
  const share = now ? `, or ${percent(Math.abs(growth(now, then)))},` : "";
  const verb = then > now ? "gain" : "lose";
  const outlook = then === now ? "have as many" : `${verb} ${change}${share}`;
  find("#headline").textContent =
    `${area.name} had an estimated ${people(now)} residents on July 1, ${LAUNCH}.` +
    (then === null ? "" : ` It is projected to ${outlook} by ${HORIZON}.`);
}

function drawKeyFigures(totals, indicators, homes) {
  const total = (year) => at(totals.population, year);
  const [lower, upper] = [at(totals.lower_80, HORIZON), at(totals.upper_80, HORIZON)];
  const earlier = Math.max(LAUNCH - 10, totals.population.x[0]);
  const past = earlier < LAUNCH ? growth(total(earlier), total(LAUNCH)) : null;
  const figures = [
    [
      `Estimate, ${LAUNCH}`,
      people(total(LAUNCH)),
      past === null ? "" : `${signedPercent(past)} since ${earlier}`,
    ],
  ];
  if (totals.later_boundaries) {
    const boundaries = `On the boundaries of July 1, ${LAUNCH + 1}`;
    const estimate = people(at(totals.later_boundaries, LAUNCH));
    figures.push([`${DATA.townEstimate}, ${LAUNCH}`, estimate, boundaries]);
  }
  if (total(HORIZON) !== null) {
    const band = lower === null ? "" : `80% band: ${people(lower)} to ${people(upper)}`;
    figures.push([`Projection, ${HORIZON}`, people(total(HORIZON)), band]);
  }
  const add = (name, show, value) => {
    const [now, then] = [value(LAUNCH), value(HORIZON)];
    if (now === null) return;
    const later = then === null ? "" : `${show(then)} in ${HORIZON}`;
    figures.push([`${name}, ${LAUNCH}`, show(now), later]);
  };
  add("Households", people, (year) => at(homes?.households, year));
  add("Median age", tenths, (year) => at(indicators.median_age, year));
  add("Aged 65+", percent, (year) => {
    const older = at(indicators.population_65_plus, year);
    return older === null || !total(year) ? null : older / total(year);
  });
  add("Births per woman", hundredths, (year) => at(indicators.total_fertility_rate, year));
  const [female, male] = ["female", "male"].map((sex) => indicators[`life_expectancy_${sex}`]);
  if (at(female, LAUNCH) !== null && at(male, LAUNCH) !== null) {
    const both = [female, male].map((series) => tenths(at(series, LAUNCH))).join(" / ");
    figures.push([`Life expectancy, ${LAUNCH}`, both, "Years, female and male"]);
  }
  drawTiles(figures);
}

/** The tiles are as wide as the longest figure needs, so that none overflows. */
function drawTiles(figures) {
  // In the widest common bold face, DejaVu Sans, a digit is 0.7 em and a comma 0.38.
  const ems = (text) => sum([...text].map((letter) => (/\d/.test(letter) ? 0.7 : 0.38)));
  const longest = Math.max(...figures.map(([, value]) => ems(value)));
  find("#key-figures").style.setProperty("--ems", longest);
  const tiles = figures.map(([name, value, note]) => {
    const figure = element("dd", { className: "value" }, value);
    return element("div", {}, element("dt", {}, name), figure, element("dd", {}, note));
  });
  find("#key-figures").replaceChildren(...tiles);
}

function drawYearControl(panel, series) {
  const years = [...new Set(Object.keys(series).map((name) => parseInt(name)))];
  const slider = find("#year");
  slider.max = years.length - 1;
  slider.value = years.indexOf(years.includes(pyramidYear) ? pyramidYear : LAUNCH);
  slider.oninput = () => {
    pyramidYear = years[slider.value];
    const shown = `${pyramidYear} ${pyramidYear > LAUNCH ? "projection" : "estimate"}`;
    find("#year-shown").textContent = slider.ariaValueText = shown;
    drawPyramid(panel, series, pyramidYear);
  };
  slider.oninput();
}

function drawErrors(errors) {
  find("#errors").hidden = errors.length === 0;
  const columns = [
    textColumn("Model", modelName),
    numberColumn("Error", (mape) => `${hundredths(mape)}%`),
    textColumn("Chosen", (isChosen) => (isChosen ? "Yes" : "")),
  ];
  drawTable(find("#errors .table"), columns, errors, { order: [1, 1], isChosen: (row) => row[2] });
}

/** Towns of one state often share a name, and then the county tells them apart. */
function placedName({ name, state, counties }) {
  state.names ??= state.towns.map(([, each]) => each);
  const isShared = state.names.indexOf(name) !== state.names.lastIndexOf(name);
  return isShared && counties.length ? `${name}, ${counties[0].name}` : name;
}

function drawTowns(area, towns) {
  find("#towns").hidden = towns.length === 0;
  if (towns.length === 0) return;
  const [, , first, last] = towns[0];
  const listed = area.isState
    ? "Each whole municipality on July 1. Choose one to see its profile."
    : "Each municipality's part in this county on July 1, and the unincorporated remainder. " +
      "Choose one to see the whole of it.";
  find("#towns .about").textContent =
    `${listed} The ${DATA.townEstimate.toLowerCase()} figure is on the boundaries of a year later.`;
  const columns = [
    textColumn("Municipality", (name, row) => {
      const town = AREAS.get(row.at(-1));
      return town ? linkTo({ fips: town.fips, name: area.isState ? placedName(town) : name }) : name;
    }),
    numberColumn(`Standard, ${first}`),
    numberColumn(`Standard, ${last}`),
    numberColumn("Change", signedPercent),
    numberColumn(`${DATA.townEstimate}, ${last}`),
  ];
  const rows = towns.map(([fips, name, , , before, after, later, projected]) => {
    return [name, before, after, growth(before, after), later, projected, fips];
  });
  if (rows.some((row) => row[5] !== null)) columns.push(numberColumn(`Projection, ${HORIZON}`));
  drawTable(find("#towns .table"), columns, rows, { order: [2, -1] });
}

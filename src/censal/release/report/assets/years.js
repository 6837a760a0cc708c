// The table of years and ages, which is also on an area's printed sheet.

// Each group's first age. They are multiples of five, so that five-year ages can be summed to them.
const BROAD_AGES = [0, 5, 15, 25, 45, 65, 85];

function drawYears(area) {
  const totals = topic(area.fips, "totals");
  find("#years").hidden = !totals;
  if (!totals) return;
  const [ages, homes] = [topic(area.fips, "pyramid"), topic(area.fips, "households")];
  const columns = [["Population", (year) => at(totals.population, year)]];
  if (totals.lower_80) {
    columns.push(["Lower 80%\xa0limit", (year) => at(totals.lower_80, year)]);
    columns.push(["Upper 80%\xa0limit", (year) => at(totals.upper_80, year)]);
  }
  if (homes) columns.push(["Households", (year) => at(homes.households, year)]);
  if (ages) {
    // The word joiners keep a range such as 5–14 on one line.
    const groups = ageNames(BROAD_AGES, "\u2060–\u2060").map((name, n) => {
      const [first, next = Infinity] = BROAD_AGES.slice(n);
      return [`Aged ${name}`, (year) => aged(ages, year, first, next - 1)];
    });
    columns.push(...groups);
  }
  const isShown = (year) => year === LAUNCH || year === HORIZON || year % 5 === 0;
  const years = totals.population.x.filter((year) => year > LAUNCH - 5 && isShown(year));
  drawTable(
    find("#years .table"),
    [textColumn("Year"), ...columns.map(([name]) => numberColumn(name))],
    years.map((year) => [year, ...columns.map(([, value]) => value(year))]),
  );
  find("#years-heading").textContent = ages ? "Years and ages" : "Years";
  find("#years .about").textContent = `Residents on July 1. Years after ${LAUNCH} are projected.`;
}

function aged(ages, year, first, last) {
  const sexes = [ages[`${year} female`], ages[`${year} male`]];
  return sexes[0] ? sum(sexes.flatMap((series) => between(series, first, last).y)) : null;
}

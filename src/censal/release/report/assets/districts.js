// Custom areas and school districts: their own tables, and the lists of them in a county or state.

const gradeName = (grade) => (Number(grade) ? grade : "K");

function liesIn({ counties }, area) {
  return counties.some((county) => (area.isState ? county.state === area.state : county === area));
}

/** A table that is hidden when it has no rows. */
function drawPanel(name, columns, rows, options) {
  find(`#${name}`).hidden = rows.length === 0;
  drawTable(find(`#${name} .table`), columns, rows, options);
}

function drawPieces(pieces) {
  const columns = [textColumn("Piece"), textColumn("County")];
  columns.push(numberColumn(`Residents, ${LAUNCH}`), numberColumn("Share", percent));
  columns.push(numberColumn(`In the area, ${LAUNCH}`));
  const rows = pieces.map(([town, ...rest]) => [town ?? "The county as a whole", ...rest]);
  drawPanel("pieces", columns, rows, { order: [4, -1] });
}

function drawCustomAreas(areas) {
  const rows = areas.map((area) => {
    const { population } = topic(area.fips, "totals");
    const [now, then] = [at(population, LAUNCH), at(population, HORIZON)];
    return [area.name, now, then, growth(now, then), area];
  });
  const columns = [textColumn("Area", (_, row) => linkTo(row.at(-1)))];
  columns.push(numberColumn(`Estimate, ${LAUNCH}`), numberColumn(`Projection, ${HORIZON}`));
  drawPanel("areas", [...columns, numberColumn("Growth", signedPercent)], rows, { order: [0, 1] });
}

/** A district's latest count and its last projection. One that has closed has no projection. */
function enrollmentOf({ fips, lastCount }) {
  const { pupils, lower_80: lower, upper_80: upper } = topic(fips, "pupils");
  const last = pupils.x.at(-1) > lastCount ? pupils.x.at(-1) : null;
  const [now, then] = [at(pupils, lastCount), at(pupils, last)];
  return { last, now, then, lower: at(lower, last), upper: at(upper, last) };
}

function drawDistricts(districts) {
  const rows = districts.map((district) => {
    const { last, now, then } = enrollmentOf(district);
    return [district.name, district.lastCount, now, last, then, growth(now, then), district];
  });
  const columns = [textColumn("District", (_, row) => linkTo(row.at(-1)))];
  columns.push(numberColumn("Counted in", String), numberColumn("Count"));
  columns.push(numberColumn("Projected to", String), numberColumn("Projection"));
  drawPanel("districts", [...columns, numberColumn("Growth", signedPercent)], rows, { order: [0, 1] });
}

function introduceDistrict(district) {
  const { last, now, then, lower, upper } = enrollmentOf(district);
  const schoolYear = (year) => `${year - 1}–${String(year).slice(2)}`;
  const counted = schoolYear(district.lastCount);
  find("#headline").textContent =
    `${district.name} had ${people(now)} pupils in ${counted}. ` +
    (last ? `It is projected to have ${people(then)} in ${schoolYear(last)}.` : "It is not projected.");
  const band = lower === null ? "" : `80% band: ${people(lower)} to ${people(upper)}`;
  const projection = last ? [[`Projection, ${schoolYear(last)}`, people(then), band]] : [];
  drawTiles([[`Pupils, ${counted}`, people(now), ""], ...projection]);
}

function drawGrades({ fips, lastCount }) {
  const grades = Object.entries(topic(fips, "grades") ?? {});
  const pupils = topic(fips, "pupils")?.pupils;
  const years = pupils?.x.filter((year) => year >= lastCount) ?? [];
  const columns = grades.map(([grade]) => numberColumn(gradeName(grade)));
  const row = (year) => [year, at(pupils, year), ...grades.map(([, series]) => at(series, year))];
  drawPanel("grades", [textColumn("Year"), numberColumn("All"), ...columns], years.map(row));
}

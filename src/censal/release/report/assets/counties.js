// The map and the table of a state's counties.

// Each class's upper limit, name and colour. Browns and blues stay apart for colour-blind readers.
const GROWTH_CLASSES = [
  [-0.2, "Loss over 20%", "#b5651d"],
  [-0.05, "Loss of 5 to 20%", "#ecc596"],
  [0.05, "Within 5%", "#f2f0eb"],
  [0.2, "Gain of 5 to 20%", "#bcd7ec"],
  [0.5, "Gain of 20 to 50%", "#5c9fd1"],
  [Infinity, "Gain over 50%", "#1b4f86"],
];

function drawCounties(area) {
  const { state } = area;
  const rows = state.counties.map(([fips, name]) => {
    const { population } = topic(fips, "totals");
    const [now, then] = [at(population, LAUNCH), at(population, HORIZON)];
    const median = topic(fips, "indicators")?.median_age;
    const ages = [at(median, LAUNCH), at(median, HORIZON)];
    return [name, now, then, growth(now, then), then - now, ...ages, fips];
  });
  const columns = [
    textColumn("County", (name, row) => linkTo({ fips: row.at(-1), name })),
    numberColumn(`Estimate, ${LAUNCH}`),
    numberColumn(`Projection, ${HORIZON}`),
    numberColumn("Growth", signedPercent),
    numberColumn("Change", signed),
  ];
  if (rows.some((row) => row[5] !== null)) {
    columns.push(...[LAUNCH, HORIZON].map((year) => numberColumn(`Median age, ${year}`, tenths)));
  }
  find("#counties-heading").textContent = `Counties of ${state.name}`;
  const holder = find("#county-table .table");
  const order = holder.order?.[0] < columns.length ? holder.order : [0, 1];
  drawTable(holder, columns, rows, { order, isChosen: (row) => row.at(-1) === area.fips });
  drawMap(area, DATA.maps[state.fips], rows);
}

function drawMap(area, map, rows) {
  const panel = find("#map");
  panel.hidden = !map;
  if (!map) return;
  const svg = panel.querySelector("svg");
  const node = (tag) => document.createElementNS(svg.namespaceURI, tag);
  const drawn = rows.filter((row) => map.paths[row.at(-1)]);
  const shapes = drawn.map((row) => {
    const [name, change, fips] = [row[0], row[3], row.at(-1)];
    const [path, title] = [node("path"), node("title")];
    const [, , color] = GROWTH_CLASSES.find(([limit]) => (change ?? 0) <= limit);
    title.textContent = change === null ? name : `${name}: ${signedPercent(change)}`;
    path.append(title);
    path.setAttribute("d", map.paths[fips]);
    path.setAttribute("fill", color);
    path.dataset.fips = fips;
    path.classList.toggle("chosen", fips === area.fips);
    path.onclick = () => (location.hash = fips);
    return path;
  });
  svg.setAttribute("viewBox", `0 0 ${map.size.join(" ")}`);
  svg.replaceChildren(...shapes);
  // Drawn last, the chosen county's outline lies over its neighbours.
  svg.append(...svg.querySelectorAll(".chosen"));
  drawLegend(panel, GROWTH_CLASSES.map(([, name, color]) => [name, "", color]));
  const missing = rows.length - drawn.length;
  find("#map-note").textContent = `Counties with no shape in the inputs: ${missing}.`;
  find("#map-note").hidden = missing === 0;
}

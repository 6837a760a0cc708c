// The record of the build. A final report has only its stated assumptions.

function drawListing(name, columns, rows, count = people(rows.length)) {
  find(`#${name} .count`).textContent = rows.length ? count : "none";
  drawTable(find(`#${name} .table`), columns, rows);
}

/** The rows of the area, of those inside it and of those around it. Some name their own areas. */
function rowsOf(listing, area) {
  const around = area.counties ?? [area];
  const counties = area.isState ? area.state.counties.map(([fips]) => AREAS.get(fips)) : around;
  const own = new Set([area, ...around, ...(area.towns ?? [])].map(({ fips }) => fips));
  return [area.state, ...counties].flatMap(({ fips, name }) => {
    const isOwn = area.isState || fips === area.fips;
    return (listing[fips] ?? [])
      .filter(([codes]) => isOwn || !codes || codes.split(" ").some((code) => own.has(code)))
      .map(([, town, ...row]) => [town ? `${town}, ${name}` : name, ...row]);
  });
}

function drawAreaRecord(area) {
  const [where, when] = [textColumn("Area"), textColumn("Year")];
  const assumptions = [
    where,
    textColumn("Component", words),
    when,
    numberColumn("Multiplier", String),
    numberColumn("People", signed),
    numberColumn("Target or capacity"),
    textColumn("Group quarters", words),
    textColumn("Rebound year"),
    numberColumn("Rebound share", percent),
    textColumn("Applied", (isApplied) => (isApplied ? "Yes" : "No")),
    proseColumn("Reason"),
  ];
  drawListing("assumptions", assumptions, rowsOf(DATA.assumptions, area));
  if (DATA.isFinal) return;
  const flags = [where, proseColumn("Reason"), when, textColumn("Flag", words)];
  flags.push(proseColumn("Accepted, with this note"));
  drawListing("flags", flags, rowsOf(DATA.flags, area));
  const fallbacks = [where, proseColumn("What was done"), when, textColumn("Step", words)];
  fallbacks.push(textColumn("Severity", words), proseColumn("What can be done"));
  drawListing("fallbacks", fallbacks, rowsOf(DATA.fallbacks, area));
}

function drawBuildRecord() {
  drawListing("settings", [textColumn("Setting"), textColumn("Value")], DATA.settings);
  const inputs = [textColumn("File"), textColumn("Read as"), textColumn("SHA-256 begins")];
  drawListing("inputs", inputs, DATA.inputs);
  drawListing("notes", [textColumn("File"), proseColumn("Note")], DATA.notes);
  const passed = DATA.tests.filter(([, status]) => status === "pass").length;
  const tests = [textColumn("Check", words), textColumn("Result", words)];
  drawListing("tests", tests, DATA.tests, `${passed} of ${DATA.tests.length}`);
}

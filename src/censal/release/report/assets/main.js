// The record of the build, and the choice of area, which the address keeps so it can be shared.

function drawListing(name, columns, rows, count = people(rows.length)) {
  find(`#${name} .count`).textContent = rows.length ? count : "none";
  drawTable(find(`#${name} .table`), columns, rows);
}

/** The rows of the area, of those inside it and of those around it. Some name their own areas. */
function rowsOf(listing, area) {
  const around = area.isTown ? area.counties : [area];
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
  const flags = [where, proseColumn("Reason"), when, textColumn("Flag", words)];
  drawListing("flags", flags, rowsOf(DATA.flags, area));
  const fallbacks = [where, proseColumn("What was done"), when, textColumn("Step", words)];
  fallbacks.push(textColumn("Severity", words), proseColumn("What can be done"));
  drawListing("fallbacks", fallbacks, rowsOf(DATA.fallbacks, area));
  const assumptions = [
    where,
    textColumn("Component", words),
    when,
    numberColumn("Multiplier", String),
    numberColumn("People", signed),
    numberColumn("Target"),
    textColumn("Group quarters", words),
    textColumn("Rebound year"),
    numberColumn("Rebound share", percent),
    textColumn("Applied", (isApplied) => (isApplied ? "Yes" : "No")),
    proseColumn("Reason"),
  ];
  drawListing("assumptions", assumptions, rowsOf(DATA.assumptions, area));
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

const [chooser, townChooser] = [find("#area"), find("#town")];
const chosen = () => AREAS.get(townChooser.value || chooser.value);

/** The second list has the towns of the state or county in the first. */
function show(fips) {
  const area = AREAS.get(fips);
  const listed = AREAS.get(chooser.value);
  const home = area.isTown ? (area.counties[0] ?? AREAS.get(area.state.fips)) : area;
  const around = listed.towns.includes(area) ? listed : home;
  const options = around.towns.map((town) => new Option(placedName(town), town.fips));
  townChooser.replaceChildren(new Option("Choose a town", ""), ...options);
  townChooser.hidden = options.length === 0;
  chooser.value = around.fips;
  townChooser.value = area.isTown ? fips : "";
  document.body.classList.toggle("sheet", !area.isState);
  drawProfile(area);
  drawCounties(home);
  drawAreaRecord(area);
}

/** Scrolling by script leaves the address to name the area. */
function goTo(selector) {
  find(selector).scrollIntoView();
}

for (const { fips, name, counties } of DATA.states) {
  const options = [[fips, name], ...counties].map(([value, text]) => new Option(text, value));
  chooser.append(element("optgroup", { label: name }, ...options));
}
for (const link of document.querySelectorAll("nav a")) {
  link.onclick = (event) => {
    event.preventDefault();
    goTo(link.hash);
  };
}
function choose(fips) {
  show(fips);
  location.hash = fips;
}
chooser.onchange = () => choose(chooser.value);
townChooser.onchange = () => choose(chosen().fips);
find("#print").onclick = () => print();

function addressed() {
  const fips = location.hash.slice(1);
  return AREAS.has(fips) ? fips : DATA.states[0].fips;
}

addEventListener("hashchange", () => {
  if (addressed() === chosen().fips) return;
  show(addressed());
  goTo("#profile");
});

drawBuildRecord();
show(addressed());

let drawnWidth = find("main").clientWidth;
function refit() {
  if (drawnWidth === find("main").clientWidth) return;
  drawnWidth = find("main").clientWidth;
  drawCharts(chosen());
}
addEventListener("resize", refit);
matchMedia("print").addEventListener("change", () => drawCharts(chosen()));

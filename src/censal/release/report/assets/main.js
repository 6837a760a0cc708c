// The choice of area, which the address keeps so that it can be shared.

const chooser = find("#area");
let chosen;

function show(fips) {
  chosen = AREAS.get(fips);
  const home = chosen.counties ? (chosen.counties[0] ?? AREAS.get(chosen.state.fips)) : chosen;
  chooser.value = chosen.counties ? "" : fips;
  document.body.classList.toggle("sheet", !chosen.isState);
  drawProfile(chosen);
  drawCounties(home);
  drawAreaRecord(chosen);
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
  location.hash = addressOf(fips);
}
chooser.onchange = () => choose(chooser.value);
startSearch(({ fips }) => {
  choose(fips);
  goTo("#profile");
});
find("#print").onclick = () => print();
find("#download").onclick = () => download(chosen);

function addressed() {
  const fips = [...AREAS.keys()].find((key) => addressOf(key) === location.hash);
  return fips ?? DATA.states[0].fips;
}

addEventListener("hashchange", () => {
  if (addressed() === chosen.fips) return;
  show(addressed());
  goTo("#profile");
});

if (!DATA.isFinal) drawBuildRecord();
show(addressed());

let drawnWidth = find("main").clientWidth;
function refit() {
  if (drawnWidth === find("main").clientWidth) return;
  drawnWidth = find("main").clientWidth;
  drawCharts(chosen);
}
addEventListener("resize", refit);
matchMedia("print").addEventListener("change", () => drawCharts(chosen));

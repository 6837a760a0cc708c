// Why a figure is what it is: a waterfall of its steps, drawn as a table so that it prints.

const stepsYear = { estimate: LAUNCH, projection: HORIZON };

/** A series of steps is named by its code, the year that it starts from, and any weight. */
function stepsIn(area, series, year) {
  const own = Object.entries(series).filter(([, values]) => at(values, year) !== null);
  const isByComponents = own.some(([name]) => /^(births|deaths) /.test(name));
  const known = DATA.steps[isByComponents ? "state" : area.isTown ? "municipality" : "county"];
  const steps = own.map(([name, values]) => {
    const [code, since, weight] = name.split(" ");
    const meaning = [reasonFor(area, code, year) ?? known[code].meaning, ...reasons(area, code)];
    return { ...known[code], meaning: meaning.join(" "), since, weight, people: at(values, year) };
  });
  return { isByComponents, steps: steps.sort((a, b) => a.order - b.order) };
}

/** The area's own rates or assumptions behind a step, if the release has them. */
function reasonFor(area, code, year) {
  const own = DATA.reasons.areas[area.fips] ?? {};
  return DATA.reasons.texts[own[`${code} ${year}`] ?? own[code]];
}

/** The reasons given for the targets or the capacity behind a step. */
function reasons(area, code) {
  // A state's target is met by moves from other states.
  const isOwn = !["state_target", "domestic_migration"].includes(code);
  if (isOwn && area.isState) return [];
  const town = isOwn && area.isTown ? area.fips : null;
  const stated = DATA.assumptions[isOwn && !town ? area.fips : area.state.fips] ?? [];
  const component = isOwn ? code : "target";
  const own = stated.filter((row) => row[0] === town && row[2] === component && row.at(-1));
  return new Set(own.map((row) => `Reason: ${row.at(-1)}`));
}

function drawSteps(area) {
  const series = topic(area.fips, "steps") ?? {};
  const years = [...new Set(Object.values(series).flatMap(({ x }) => x))].sort((a, b) => a - b);
  for (const [kind, usual] of Object.entries({ estimate: LAUNCH, projection: HORIZON })) {
    const panel = find(`#${kind}-steps`);
    const own = years.filter((year) => year > LAUNCH === (kind === "projection"));
    panel.hidden = own.length === 0;
    if (panel.hidden) continue;
    const select = panel.querySelector("select");
    select.replaceChildren(...own.map((year) => new Option(year)));
    select.value = own.includes(stepsYear[kind]) ? stepsYear[kind] : usual;
    select.onchange = () => {
      const year = (stepsYear[kind] = Number(select.value));
      const total = at(topic(area.fips, "totals").population, year);
      const { isByComponents, steps } = stepsIn(area, series, year);
      panel.querySelector(".summed").hidden = !area.isState || isByComponents;
      drawWaterfall(panel, steps, `${words(kind)}, ${year}`, total);
      panel.querySelector(".bureau").textContent = reasonFor(area, "bureau_figure", year) ?? "";
    };
    select.onchange();
  }
}

function drawWaterfall(panel, steps, name, total) {
  let reached = 0;
  const bars = steps.map((step) => ({ ...step, from: reached, to: (reached += step.people) }));
  bars.push({ label: name, isStart: true, people: total, from: 0, to: total });
  // From zero, a change of one per cent could not be seen.
  const [least, most] = [Math.min, Math.max].map((end) => end(...bars.map(({ to }) => to)));
  const left = most > least ? Math.max(least - (most - least) / 3, Math.min(least, 0)) : 0;
  const position = (value) => (100 * Math.max(value - left, 0)) / (most - left || 1);

  const rows = bars.map((step, number) => {
    const isWhole = step.isStart && step.from === 0;
    const change = step.people < 0 ? "loss" : "gain";
    const bar = element("i", { className: isWhole ? `whole ${left > 0 ? "cut" : ""}` : change });
    const [start, end] = [step.from, step.to].map(position).sort((a, b) => a - b);
    Object.assign(bar.style, { marginLeft: `min(${start}%, 100% - 2px)`, width: `${end - start}%` });
    const dated = step.isStart && step.since ? `, ${step.since}` : "";
    const weighted = step.weight < 1 ? ` (weight\xa0${shortPercent(step.weight)})` : "";
    const label = element("th", { scope: "row" }, element("b", {}, step.label + dated), weighted);
    if (step.meaning) label.append(" ", element("small", {}, step.meaning));
    return element(
      "tr",
      { className: number === steps.length ? "total" : "" },
      label,
      element("td", { className: "number" }, (isWhole ? people : signed)(step.people)),
      element("td", { className: "bar", ariaHidden: "true" }, bar),
    );
  });
  panel.querySelector("tbody").replaceChildren(...rows);
  panel.querySelector(".scale").textContent =
    left > 0 ? `The bars' scale starts at ${people(left)}, not at zero.` : "";
}

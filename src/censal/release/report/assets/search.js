// The search box, which finds any area by the starts of the words in its name, or by its code.

const MOST_FOUND = 12;

/** Lower case without accents or punctuation, so that "dona ana" finds Doña Ana. */
function plainWords(text) {
  const letters = text.normalize("NFD").replace(/[\p{M}'’ʻ.]/gu, "").toLowerCase();
  return letters.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
}

/** What tells an area from its namesakes. */
function whereabouts({ isState, isCustom, isDistrict, counties = [], state }) {
  const kind = isDistrict ? "School district" : isCustom ? "Custom area" : isState && "State";
  const around = counties.slice(0, 2).map(({ name }) => name);
  const isInState = !isState && (DATA.states.length > 1 || around.length === 0);
  return [kind, ...around, isInState && state.name].filter(Boolean).join(", ");
}

let searchIndex;

/** Whole names come first, then names that start so, and among equals the largest area. */
function search(text) {
  searchIndex ??= [...AREAS.values()].map((area) => {
    const name = plainWords(area.name);
    const size = at(topic(area.fips, "totals")?.population, LAUNCH) ?? 0;
    return { area, size, name, all: [...name, ...plainWords(whereabouts(area)), area.fips] };
  });
  const typed = plainWords(text);
  const starts = (words) => (each) => words.some((word) => word.startsWith(each));
  const rank = ({ name }) => {
    if (typed.every((each, n) => name[n] === each)) return name.length <= typed.length + 1 ? 0 : 1;
    return name[0]?.startsWith(typed[0]) ? 1 : typed.some(starts(name)) ? 2 : 3;
  };
  return searchIndex
    .filter(({ all }) => typed.length && typed.every(starts(all)))
    .sort((a, b) => rank(a) - rank(b) || b.size - a.size)
    .map(({ area }) => area);
}

function startSearch(onChoice) {
  const [box, results, list] = [find("#search"), find("#results"), find("#found")];
  const hasTowns = DATA.states.some(({ towns }) => towns.length);
  const kinds = hasTowns ? "town or county" : "county";
  const hasOthers = DISTRICTS.length + CUSTOM_AREAS.length > 0;
  box.placeholder = box.ariaLabel = `Find a ${hasOthers ? "place or district" : kinds}`;
  let [found, active] = [[], 0];

  function open(isOpen) {
    results.hidden = !isOpen;
    box.ariaExpanded = String(isOpen);
  }
  function mark(position) {
    active = position;
    [...list.children].forEach((item, n) => (item.ariaSelected = String(n === active)));
    box.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
    list.children[active]?.scrollIntoView({ block: "nearest" });
  }
  function take(area) {
    [box.value, found] = ["", []];
    open(false);
    onChoice(area);
  }

  box.oninput = box.onfocus = () => {
    const all = search(box.value);
    found = all.slice(0, MOST_FOUND);
    const items = found.map((area, n) => {
      const option = { id: `found-${n}`, role: "option", onclick: () => take(area) };
      return element("li", option, area.name, element("small", {}, whereabouts(area)));
    });
    list.replaceChildren(...items);
    const more = all.length - found.length;
    const note = more ? `And ${people(more)} more. Add its county's name to narrow the list.` : "";
    results.querySelector("p").textContent = all.length ? note : "Nothing has that name.";
    open(box.value.trim() !== "");
    mark(0);
  };
  box.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && found.length) mark((active + step + found.length) % found.length);
    else if (event.key === "Enter" && found.length) take(found[active]);
    else return;
    event.preventDefault();
  };
  box.onblur = () => open(false);
  // A press on the list must not take the focus from the box, which would close the list.
  results.onmousedown = (event) => event.preventDefault();
}

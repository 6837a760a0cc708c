// Sortable tables.

const ROWS_AT_FIRST = 300;

const textColumn = (heading, show = String) => ({ heading, show, className: "" });
const proseColumn = (heading) => ({ heading, show: String, className: "prose" });
const numberColumn = (heading, show = people) => ({ heading, show, className: "number" });

/** Fill a `.table` element. `order` is a column's number and 1 to ascend or -1 to descend. */
function drawTable(holder, columns, rows, { order, isChosen = () => false } = {}) {
  const body = element("tbody");
  const headings = columns.map((column, position) => {
    const button = element("button", { type: "button" }, column.heading);
    button.onclick = () => {
      const first = column.className === "number" ? -1 : 1;
      order = [position, order?.[0] === position ? -order[1] : first];
      holder.order = order;
      fill();
    };
    return element("th", { scope: "col", className: column.className }, button);
  });
  const more = element("button", { type: "button", className: "more" });
  more.append(`Show all ${people(rows.length)} rows`);
  more.hidden = rows.length <= ROWS_AT_FIRST;
  more.onclick = () => {
    more.hidden = true;
    fill();
  };

  function fill() {
    const sorted = order ? [...rows].sort(byColumn(...order)) : rows;
    const shown = more.hidden ? sorted : sorted.slice(0, ROWS_AT_FIRST);
    body.replaceChildren();
    for (const row of shown) body.append(tableRow(columns, row, isChosen(row)));
    headings.forEach((heading, position) => {
      const direction = order?.[1] > 0 ? "ascending" : "descending";
      heading.ariaSort = order?.[0] === position ? direction : null;
    });
  }

  fill();
  const head = element("thead", {}, element("tr", {}, ...headings));
  holder.replaceChildren(element("table", {}, head, body), more);
  holder.hidden = rows.length === 0;
}

function tableRow(columns, row, isChosen) {
  const cells = columns.map(({ show, className }, position) => {
    const content = row[position] === null ? "–" : show(row[position], row);
    if (position === 0) return element("th", { scope: "row", className }, content);
    return element("td", { className }, content);
  });
  return element("tr", { className: isChosen ? "chosen" : "" }, ...cells);
}

/** Blanks come last in either direction. */
function byColumn(position, direction) {
  const collator = new Intl.Collator("en-US", { numeric: true });
  return (first, second) => {
    const [a, b] = [first[position], second[position]];
    if (a === null || b === null) return (a === null) - (b === null);
    return direction * (typeof a === "string" ? collator.compare(a, b) : a - b);
  };
}

/** The numbers under a chart: a row for each year and a column for each named series. */
function drawSeriesTable(panel, named) {
  const years = [...new Set(named.flatMap(([, series]) => series.x))].sort((a, b) => a - b);
  drawTable(
    panel.querySelector(".table"),
    [textColumn("Year"), ...named.map(([name, , show]) => numberColumn(name, show))],
    years.map((year) => [year, ...named.map(([, series]) => at(series, year))]),
  );
}

// The metrics of every unit or file, which any column sorts.
import type { FileEntry, MetricRow, MetricTable } from "../../src/shared/data.ts";
import { compareText } from "../../src/shared/lists.ts";
import { type Content, markup } from "../../src/shared/markup.ts";
import { complexityLevel, numberText, spaced } from "../../src/shared/words.ts";
import { FILTER, find, matcher, selectMarkup, show, showSome, targetOf } from "../dom.ts";
import { load } from "../shards.ts";

/** The columns that are shown at first, with their headings. The first that a table has sorts it. */
const MAIN_COLUMNS: Readonly<Record<"units" | "files", Readonly<Record<string, string>>>> = {
  units: {
    cyclomatic_complexity: "Cyclomatic",
    essential_complexity: "Essential",
    code_lines: "Code lines",
    all_stmts: "Statements",
    construct_nesting: "Nesting",
    all_parameters: "Parameters",
    maintainability_index: "Maintainability",
  },
  files: {
    all_lines: "Lines",
    code_lines: "Code lines",
    comment_percentage: "Commented %",
    bodies: "Bodies",
    max_complexity: "Highest complexity",
    total_complexity: "Total complexity",
    messages: "Messages",
  },
};
const BY_NAME = -1;
const STEP = 12;

interface Order {
  /** An index into a row's values, or BY_NAME. */
  readonly column: number;
  readonly isAscending: boolean;
}

export async function startTable(): Promise<void> {
  const host = document.getElementById("metrics");
  if (!host) return;
  const [{ files }, ofUnits, ofFiles] = await Promise.all([load("site"), load("metrics-units"), load("metrics-files")]);
  const controls = find("#metrics-controls");
  const hasUnits = ofUnits.rows.length > 0;
  show(controls, [
    hasUnits &&
      selectMarkup("scope", "Rows", [
        ["units", "Subprograms and other units"],
        ["files", "Files"],
      ]),
    (hasUnits || ofFiles.names.length > 2) && markup`<label><input type="checkbox" name="all"> All metrics</label>`,
    FILTER,
  ]);
  show(host, markup`<div class="scroller"><table><thead></thead><tbody></tbody></table></div><div class="more"></div>`);
  const orders = new Map<MetricTable, Order>();

  const draw = (sortBy?: number): void => {
    const scope = controls.querySelector("select")?.value === "units" ? "units" : "files";
    const [table, headings] = [scope === "units" ? ofUnits : ofFiles, MAIN_COLUMNS[scope]];
    const columns = columnsOf(table, Object.keys(headings), controls.querySelector(":checked[name=all]") !== null);
    const order = nextOrder(orders.get(table), sortBy, columns);
    orders.set(table, order);
    const isWanted = matcher(find<HTMLInputElement>("[name=filter]", controls).value);
    const rows = table.rows.filter(({ name, file }) => isWanted(`${name} ${files[file]?.name}`)).sort(comparing(order));
    const heads = [BY_NAME, ...columns].map((column) => {
      const name = table.names[column];
      return headMarkup(
        column,
        name === undefined ? "Name" : Object.hasOwn(headings, name) ? headings[name] : spaced(name),
        order,
      );
    });
    show(find("thead", host), markup`<tr>${heads}</tr>`);
    showSome(find("tbody", host), find(".more", host), rows, STEP, (row) => rowMarkup(row, table, columns, files));
  };
  controls.addEventListener("input", () => draw());
  find("thead", host).addEventListener("click", (event) => {
    const column = targetOf<HTMLButtonElement>(event, "button")?.value;
    if (column === undefined) return;
    draw(Number(column));
    find(`thead [value="${column}"]`, host).focus();
  });
  draw();
}

function columnsOf({ names }: MetricTable, main: readonly string[], showsAll: boolean): number[] {
  const first = main.map((name) => names.indexOf(name)).filter((column) => column >= 0);
  return showsAll || names.length <= main.length || first.length === 0
    ? [...new Set([...first, ...names.keys()])]
    : first;
}

/** Numbers start with the highest, and a second click turns the order round. */
function nextOrder(old: Order | undefined, clicked: number | undefined, columns: readonly number[]): Order {
  if (clicked === undefined) {
    const isShown = old && (old.column === BY_NAME || columns.includes(old.column));
    return isShown ? old : { column: columns[0] ?? BY_NAME, isAscending: columns.length === 0 };
  }
  return { column: clicked, isAscending: old?.column === clicked ? !old.isAscending : clicked === BY_NAME };
}

/** A row that lacks the metric comes last either way. */
function comparing({ column, isAscending }: Order): (a: MetricRow, b: MetricRow) => number {
  const sign = isAscending ? 1 : -1;
  if (column === BY_NAME) return (a, b) => sign * compareText(a.name, b.name);
  return ({ values: { [column]: a = null } }, { values: { [column]: b = null } }) => {
    return a === null || b === null ? Number(a === null) - Number(b === null) : sign * (a - b);
  };
}

function headMarkup(column: number, heading: Content, order: Order): Content {
  const sort = order.column !== column ? "none" : order.isAscending ? "ascending" : "descending";
  return markup`<th scope="col" aria-sort="${sort}"><button value="${column}">${heading}</button></th>`;
}

function rowMarkup(
  row: MetricRow,
  { names }: MetricTable,
  columns: readonly number[],
  files: readonly FileEntry[],
): Content {
  const { file, line, name, kind, incomplete, values } = row;
  const cells = columns.map((column) => {
    const value = values[column] ?? undefined;
    const level =
      value !== undefined && /^(cyclomatic|max)_complexity$/.test(names[column] ?? "") && complexityLevel(value);
    return markup`<td><span class="${level}">${value !== undefined && numberText(value)}</span></td>`;
  });
  return markup`
    <tr>
      <th scope="row">
        <a href="${files[file]?.page}${line && `#${line}`}">${name}</a> <span class="kind">${kind}</span>
        ${incomplete && markup` <span class="tag" title="A syntax error touches these figures">incomplete</span>`}
      </th>
      ${cells}
    </tr>`;
}

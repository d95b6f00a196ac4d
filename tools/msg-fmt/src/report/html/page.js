// Runs in the browser. Everything from the data is set as text, never as markup.
/* global document, IntersectionObserver, history, location */
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const sources = new Map(data.sources);
const [list, more, filters, charts] = ["list", "more", "filters", "charts"].map((id) => document.getElementById(id));

const BATCH = 100;
const BARS = 6;
const CONTEXT = 3;
const SEVERITIES = ["error", "warning", "style", "info"];
const RANKS = ["high", "medium", "low"];
const FACETS = {
  severity: "Severity",
  rank: "Rank",
  history: "History",
  status: "Review",
  tool: "Tool",
  category: "Category",
  id: "Id",
  file: "File",
};
const byText = (a, b) => (a === b ? 0 : a < b ? -1 : 1);
const byPlace = (a, b) => byText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
const gravity = ({ severity, rank = "medium" }) => SEVERITIES.indexOf(severity) * RANKS.length + RANKS.indexOf(rank);
const ORDERS = { "As given": undefined, "By severity": (a, b) => gravity(a) - gravity(b), "By file": byPlace };

const number = (count) => count.toLocaleString("en");
let matches = [];

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}

function placeText({ file, line, column }) {
  return [file, line, line && column].filter(Boolean).join(":");
}

/** For each value of a field: how many messages have it, in all and by severity. The most frequent come first. */
function tally(messages, field) {
  const counts = new Map();
  for (const { [field]: value, severity } of messages) {
    if (value === undefined) continue;
    if (!counts.has(value)) counts.set(value, { all: 0, error: 0, warning: 0, style: 0, info: 0 });
    counts.get(value).all++;
    counts.get(value)[severity]++;
  }
  const entries = [...counts].sort((a, b) => b[1].all - a[1].all);
  return field === "severity" ? entries.sort(([a], [b]) => SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b)) : entries;
}

function chart(field) {
  const entries = tally(matches, field);
  const most = entries.reduce((count, [, { all }]) => Math.max(count, all), 0);
  const bars = entries.slice(0, BARS).map(([value, counts]) => {
    const parts = SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => {
      const part = element("i", { className: severity, title: `${severity}: ${number(counts[severity])}` });
      part.style.width = `${(100 * counts[severity]) / most}%`;
      return part;
    });
    const label = element("span", { title: value }, field === "file" ? value.split("/").pop() : value);
    const onclick = () => choose(field, value);
    return element(
      "button",
      { type: "button", className: "bar", onclick },
      label,
      element("span", { className: "track" }, parts),
      number(counts.all),
    );
  });
  const title =
    entries.length > BARS ? `${FACETS[field]}: the top ${BARS} of ${number(entries.length)}` : FACETS[field];
  return element("div", { className: "chart" }, element("h2", {}, title), bars);
}

function choose(field, value) {
  const control = filters.elements.namedItem(`by-${field}`);
  if (control) control.value = control.value === value ? "" : value;
  refresh();
}

function excerpt({ file, line, column }) {
  const lines = sources.get(file);
  if (lines?.[line] === undefined) return undefined;
  const rows = [];
  for (let at = line - CONTEXT; at <= line + CONTEXT; at++) {
    if (lines[at] === undefined) continue;
    const code = at === line && column ? marked(lines[at], column) : lines[at];
    rows.push(
      element("div", { className: at === line ? "here" : "" }, element("b", {}, String(at)), element("span", {}, code)),
    );
  }
  return element("pre", {}, rows);
}

function marked(text, column) {
  const before = [...text].slice(0, column - 1).join("");
  const rest = text.slice(before.length);
  const word = /^(?:[\p{L}\p{N}_]+|.)/u.exec(rest)?.[0] ?? " ";
  return [before, element("mark", {}, word), rest.slice(word.length)];
}

function details(message) {
  const kind = data.kinds[`${message.tool} ${message.id}`];
  const steps = (message.related ?? []).map((step) => {
    return element("li", {}, step.file && element("code", {}, `${placeText(step)} `), step.text, excerpt(step));
  });
  const facts = Object.entries({
    Cause: kind?.text,
    Remedy: kind?.remedy,
    Review: message.verdict,
    In: message.within,
    Block: message.block,
    Category: message.category,
    Weakness: message.cwe?.map((cwe) => `CWE-${cwe}`).join(", "),
    Fingerprint: message.fingerprint,
  }).flatMap(([name, value]) => (value ? [element("dt", {}, name), element("dd", {}, value)] : []));
  const backtrace = steps.length > 0 && [element("h2", {}, "Backtrace and notes"), element("ol", {}, steps)];
  return element("div", { className: "details" }, excerpt(message), backtrace, element("dl", {}, facts));
}

function row(message) {
  const { severity, rank, history, status, text, tool, id } = message;
  const badges = [rank, history, status].map((word) => word && element("span", { className: `badge ${word}` }, word));
  const summary = element(
    "summary",
    {},
    element("span", { className: `level ${severity}` }, severity),
    element("code", {}, placeText(message)),
    element("span", { className: "text" }, text, badges),
    element("span", { className: "kind" }, `${tool} ${id}`),
  );
  const node = element("details", {}, summary);
  summary.addEventListener("click", () => node.append(details(message)), { once: true });
  return node;
}

function showMore() {
  list.append(...matches.slice(list.childElementCount, list.childElementCount + BATCH).map(row));
  more.hidden = list.childElementCount >= matches.length;
}

/** The filters are kept in the address, so that a view can be sent to someone. */
function refresh() {
  const chosen = [...filters.elements]
    .filter(({ name, value }) => name && value)
    .map(({ name, value }) => [name, value]);
  const facets = chosen.filter(([name]) => name.startsWith("by-")).map(([name, value]) => [name.slice(3), value]);
  const words = filters.elements.search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (message) => {
    message.words ??= [placeText(message), message.text, message.id, message.within, message.block, message.verdict]
      .join(" ")
      .toLowerCase();
    return words.every((word) => message.words.includes(word));
  };
  matches = data.messages.filter(
    (message) =>
      facets.every(([field, value]) => message[field] === value) && (words.length === 0 || hasWords(message)),
  );
  const order = ORDERS[filters.elements.order.value];
  if (order) matches.sort(order);
  filters.querySelector("output").value = `${number(matches.length)} of ${number(data.messages.length)}`;
  charts.replaceChildren(...["severity", "category", "file"].map(chart));
  list.replaceChildren();
  showMore();
  history.replaceState(null, "", `#${new URLSearchParams(chosen)}`);
}

function facetControl([field, title]) {
  const entries = tally(data.messages, field);
  if (entries.length === 0) return undefined;
  if (field !== "severity") entries.sort(([a], [b]) => byText(a, b));
  const options = entries.map(([value, { all }]) => element("option", { value }, `${value} (${number(all)})`));
  return element(
    "select",
    { name: `by-${field}`, ariaLabel: title },
    element("option", { value: "" }, `${title}: any`),
    options,
  );
}

function start() {
  document.getElementById("summary").textContent = data.summary;
  const orders = Object.keys(ORDERS).map((name) => element("option", { value: ORDERS[name] ? name : "" }, name));
  const reset = () => {
    filters.reset();
    refresh();
  };
  filters.append(
    element("input", { name: "search", type: "search", placeholder: "Search", ariaLabel: "Search" }),
    ...Object.entries(FACETS).flatMap((facet) => facetControl(facet) ?? []),
    element("select", { name: "order", ariaLabel: "Order" }, orders),
    element("button", { type: "button", onclick: reset }, "Reset"),
    element("output", {}),
  );
  for (const [name, value] of new URLSearchParams(location.hash.slice(1))) {
    const control = filters.elements.namedItem(name);
    if (control) control.value = value;
  }
  filters.hidden = charts.hidden = data.messages.length === 0;
  filters.addEventListener("input", refresh);
  filters.addEventListener("submit", (event) => event.preventDefault());
  more.addEventListener("click", showMore);
  new IntersectionObserver(([entry]) => entry.isIntersecting && showMore(), { rootMargin: "400px" }).observe(more);
  refresh();
}

start();

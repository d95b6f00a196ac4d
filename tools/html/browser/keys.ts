import { type Markup, markup } from "../src/shared/markup.ts";
import { all, append, find, show, targetOf } from "./dom.ts";

interface Binding {
  readonly meaning: string;
  readonly actions: Readonly<Record<string, () => void>>;
}

const bindings: Binding[] = [];

/** Gives single keys an action each, and one line in the help. */
export function bind(meaning: string, actions: Binding["actions"]): void {
  bindings.push({ meaning, actions });
}

export function startKeys(): void {
  append(document.body, markup`<dialog id="help" aria-label="Keys"></dialog>`);
  bind("Show these keys", { "?": showHelp });
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || targetOf(event, "input, select, dialog")) return;
    const action = bindings.find(({ actions }) => Object.hasOwn(actions, event.key))?.actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
  for (const group of all("[data-roving]")) rove(group);
}

export function showHelp(): void {
  const dialog = find<HTMLDialogElement>("#help");
  const rows = bindings.map(({ meaning, actions }) => {
    return rowMarkup(Object.keys(actions), meaning);
  });
  show(
    dialog,
    markup`
      <h2>Keys</h2>
      <dl>${rows}${rowMarkup(["↑", "↓"], "Move within an outline, a picture or the treemap")}</dl>
      <form method="dialog"><button>Close</button></form>`,
  );
  dialog.showModal();
}

function rowMarkup(keys: readonly string[], meaning: string): Markup {
  return markup`<div><dt>${keys.map((key) => markup`<kbd>${key}</kbd>`)}</dt><dd>${meaning}</dd></div>`;
}

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** Makes the links of a group one stop for Tab, within which the arrow keys move. Call it again when they change. */
export function rove(group: HTMLElement): void {
  const links = all("a, button", group);
  for (const [index, link] of links.entries()) link.tabIndex = index === 0 ? 0 : -1;
  group.onkeydown = (event) => {
    const [at, step] = [links.findIndex((link) => link === event.target), STEPS[event.key]];
    const next = event.key === "Home" ? links[0] : event.key === "End" ? links.at(-1) : step && links[at + step];
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    for (const link of links) link.tabIndex = link === next ? 0 : -1;
    next.focus();
  };
}

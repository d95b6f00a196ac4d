// The script of every page. It runs in the head, so that the theme is right before anything is drawn.
import { markup } from "../src/shared/markup.ts";
import { find, show } from "./dom.ts";
import { bind, showHelp, startKeys } from "./keys.ts";
import { startMessages } from "./lists/messages.ts";
import { startNames } from "./lists/names.ts";
import { startUnits } from "./lists/units.ts";
import { startDependencies } from "./overview/dependencies.ts";
import { startTable } from "./overview/table.ts";
import { startTreemap } from "./overview/treemap.ts";
import { SEARCH, startSearch } from "./search.ts";
import { startSource } from "./source/source.ts";
import { restoreTheme, switchTheme } from "./theme.ts";

const VIEWS: Readonly<Record<string, () => unknown>> = {
  overview: () => Promise.all([startTreemap(), startTable(), startDependencies()]),
  units: startUnits,
  names: startNames,
  messages: startMessages,
  source: startSource,
};

restoreTheme();

document.addEventListener("DOMContentLoaded", () => {
  const buttons = markup`
    <button id="theme" class="icon" title="Light or dark (t)" aria-label="Light or dark">◐</button>
    <button id="keys" class="icon" title="Keys (?)" aria-label="Keys">?</button>`;
  show(find("#tools"), [SEARCH, buttons]);
  find("#theme").onclick = switchTheme;
  find("#keys").onclick = showHelp;
  startSearch();
  VIEWS[document.body.dataset.view ?? ""]?.();
  bind("Light or dark", { t: switchTheme });
  startKeys();
});

// A source's page. The address says which name is chosen, so Back, bookmarks and new tabs all keep the choice.
import type { Declared } from "../../src/shared/data.ts";
import { markup } from "../../src/shared/markup.ts";
import { baseName } from "../../src/shared/words.ts";
import { all, find, isPlainClick, show, targetOf } from "../dom.ts";
import { bind } from "../keys.ts";
import { load, pageOf } from "../shards.ts";
import { isInView, moveBy, moveLine } from "./moves.ts";
import { entityOf, NAME, occurrencesOf } from "./names.ts";
import { markCurrentUse, showEntity } from "./panel.ts";
import { startTooltip } from "./tooltip.ts";

let chosen: HTMLAnchorElement | undefined;
let shown: Declared | undefined;

export function startSource(): void {
  const code = find("#code");
  startTooltip(code);
  addEventListener("hashchange", followAddress);
  followAddress();
  code.addEventListener("click", followClick);
  find("#entity").addEventListener("click", (event) => targetOf(event, "#close") && close());
  bindKeys(code);
  void showParts();
}

function bindKeys(code: HTMLElement): void {
  const moveAmong = (selector: string, step: 1 | -1) => () => moveBy(all(selector, code), step);
  bind("Next and previous line; Tab then goes to its names", { j: () => moveLine(1), k: () => moveLine(-1) });
  bind("List the uses of the name in focus, as Alt and a click do", { u: () => void listUses() });
  bind("Next and previous use in this file", { "]": moveAmong("a.chosen", 1), "[": moveAmong("a.chosen", -1) });
  bind("Next and previous message", { n: moveAmong(".note", 1), p: moveAmong(".note", -1) });
  bind("Hide or show the messages", { m: () => code.classList.toggle("no-notes") });
  bind("Go to the spec or the body", { o: goToOtherPart });
  bind("Close the list of uses", { Escape: close });
}

function followAddress(): void {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLAnchorElement && target.matches(NAME)) void choose(target);
}

function followClick(event: MouseEvent): void {
  const [name, line] = [targetOf<HTMLAnchorElement>(event, NAME), targetOf(event, "section > div[id]")];
  const declaration = name && pageOf(name) === pageOf(location) && document.getElementById(name.hash.slice(1));
  if (name && event.altKey) {
    event.preventDefault();
    void choose(name);
  } else if (declaration && isPlainClick(event) && isInView(declaration)) {
    event.preventDefault();
    goWithoutJump(declaration);
  } else if (line && event.target === line && event.offsetX < parseFloat(getComputedStyle(line).paddingLeft)) {
    goWithoutJump(line);
  }
}

function goWithoutJump({ id }: HTMLElement): void {
  const { scrollX, scrollY } = window;
  if (location.hash === `#${id}`) return followAddress();
  location.hash = id;
  scrollTo(scrollX, scrollY);
}

async function choose(name: HTMLAnchorElement): Promise<void> {
  mark((chosen = name));
  const [entity, { files }] = await Promise.all([entityOf(name), load("site")]);
  if (!entity || chosen !== name) return;
  const panel = find("#entity");
  panel.hidden = false;
  if (entity === shown) return markCurrentUse(panel);
  shown = entity;
  showEntity(panel, entity, name.dataset.outside === undefined ? pageOf(name) : undefined, files);
  find("#side").scrollTop = 0;
}

async function listUses(): Promise<void> {
  const { activeElement } = document;
  if (activeElement instanceof HTMLAnchorElement && activeElement.matches(NAME)) await choose(activeElement);
  find("#entity").focus();
}

function close(): void {
  if (find("#entity").contains(document.activeElement)) chosen?.focus();
  find("#entity").hidden = true;
  mark((chosen = undefined));
}

function mark(name: HTMLAnchorElement | undefined): void {
  for (const old of all("a.chosen")) old.classList.remove("chosen");
  for (const same of name ? occurrencesOf(name) : []) same.classList.add("chosen");
}

async function showParts(): Promise<void> {
  const { files } = await load("site");
  const own = files.find(({ page }) => page === pageOf(location));
  const parts = files.filter(({ unit }) => unit !== undefined && unit === own?.unit);
  if (parts.length < 2) return;
  const order = ["spec", "body", "separate"];
  parts.sort((a, b) => order.indexOf(a.part ?? "") - order.indexOf(b.part ?? ""));
  const links = parts.map(({ page, part, name }) => {
    const isAlone = part !== "separate" && parts.filter((other) => other.part === part).length === 1;
    const label = isAlone ? part : part === "separate" ? baseName(name) : name;
    return markup`<a href="${page}"${page === own?.page && markup` aria-current="page"`}>${label}</a>`;
  });
  show(find("#parts"), links);
}

function goToOtherPart(): void {
  const [spec, body] = all("#parts a");
  (spec?.hasAttribute("aria-current") ? body : spec)?.click();
}

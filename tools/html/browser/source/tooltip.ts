import { markup } from "../../src/shared/markup.ts";
import { summaryOf } from "../../src/shared/words.ts";
import { append, find, show, targetOf } from "../dom.ts";
import { entityOf, headingMarkup, NAME } from "./names.ts";

const DELAY = 350;
const GAP = 6;

/** Tells what a name is while the pointer or the keyboard rests on it. */
export function startTooltip(code: HTMLElement): void {
  append(document.body, markup`<div id="tooltip" role="tooltip" hidden></div>`);
  const tooltip = find("#tooltip");
  let current: HTMLAnchorElement | undefined;

  const open = async (name: HTMLAnchorElement): Promise<void> => {
    const entity = current === name && (await entityOf(name));
    if (!entity || current !== name) return;
    show(tooltip, [headingMarkup(entity), entity.comment && markup`<p>${summaryOf(entity.comment)}</p>`]);
    tooltip.hidden = false;
    const [{ left, top, bottom }, { width, height }] = [name.getBoundingClientRect(), tooltip.getBoundingClientRect()];
    tooltip.style.left = `${Math.max(GAP, Math.min(left, document.documentElement.clientWidth - width - GAP))}px`;
    tooltip.style.top = `${bottom + GAP + height > innerHeight ? top - GAP - height : bottom + GAP}px`;
  };
  const rest = (name: HTMLAnchorElement | undefined): void => {
    tooltip.hidden = true;
    current = name;
    // The side already tells of the chosen entity.
    if (name) setTimeout(() => name.classList.contains("chosen") || void open(name), DELAY);
  };

  code.addEventListener("mouseover", (event) => rest(targetOf(event, NAME)));
  code.addEventListener("keyup", (event) => rest(event.key === "Tab" ? targetOf(event, NAME) : undefined));
  for (const type of ["mouseleave", "focusout", "click"]) code.addEventListener(type, () => rest(undefined));
  addEventListener("scroll", () => rest(undefined), { passive: true });
}

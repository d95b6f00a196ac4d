// Moving the keyboard's focus through a source.
import { all, find } from "../dom.ts";

/** The header's height, and a little more. */
const TOP = 100;
const MARGIN = 20;

export function moveLine(step: 1 | -1): void {
  const line = focusInCode()?.closest("section > div");
  // A message stands below its line.
  let own = line;
  while (own && !own.id) own = own.previousElementSibling;
  focus(own ? document.getElementById(`${Number(own.id) + step}`) : firstLineInView(), "nearest");
}

/** To the next or previous of these, from the focus or else from the top of the window, and round at the end. */
export function moveBy(elements: readonly HTMLElement[], step: 1 | -1): void {
  const from = focusInCode() ?? firstLineInView();
  const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const inOrder = step > 0 ? elements : [...elements].reverse();
  focus(inOrder.find((element) => from && from.compareDocumentPosition(element) & side) ?? inOrder[0], "center");
}

/** Unless the reader has scrolled away from it. */
function focusInCode(): Element | undefined {
  const code = find("#code");
  const element = code.contains(document.activeElement) ? document.activeElement : code.querySelector(":target");
  return element && isInView(element) ? element : undefined;
}

export function isInView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > TOP && top < innerHeight - MARGIN;
}

function firstLineInView(): HTMLElement | undefined {
  const section = all("#code > section").find(isInView);
  return section && all(":scope > [id]", section).find(isInView);
}

function focus(element: HTMLElement | null | undefined, block: ScrollLogicalPosition): void {
  if (!element) return;
  if (!element.matches("a")) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block });
}

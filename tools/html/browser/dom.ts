import { type Content, type Markup, markup, textOf } from "../src/shared/markup.ts";
import { numberText } from "../src/shared/words.ts";

export function find<Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): Found {
  const found = root.querySelector<Found>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

export function all<Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): Found[] {
  return [...root.querySelectorAll<Found>(selector)];
}

export function show(element: Element, content: Content): void {
  element.innerHTML = textOf(content);
}

export function append(element: Element, content: Content): void {
  element.insertAdjacentHTML("beforeend", textOf(content));
}

/** The nearest element that matches, from an event's target outwards. */
export function targetOf<Found extends Element = HTMLElement>(event: Event, selector: string): Found | undefined {
  return (event.target instanceof Element && event.target.closest<Found>(selector)) || undefined;
}

/** Other clicks are the browser's, to open a tab or a window. */
export function isPlainClick({ ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  return !ctrlKey && !metaKey && !shiftKey && !altKey;
}

export function selectMarkup(name: string, label: string, choices: readonly (readonly [string, string])[]): Markup {
  const options = choices.map(([value, text]) => markup`<option value="${value}">${text}</option>`);
  return markup`<select name="${name}" aria-label="${label}">${options}</select>`;
}

export const FILTER = markup`<input type="search" name="filter" placeholder="Filter" aria-label="Filter">`;

/** A test for text that has every word of a query. */
export function matcher(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.length === 0 || words.every((word) => text.toLowerCase().includes(word));
}

/** Shows the start of a long list, and a button for more. */
export function showSome<Item>(
  list: Element,
  foot: Element,
  items: readonly Item[],
  step: number,
  render: (item: Item) => Content,
): void {
  let shown = 0;
  const more = (): void => {
    append(list, items.slice(shown, (shown += shown > 0 ? Math.max(step, 100) : step)).map(render));
    if (shown >= items.length) return show(foot, items.length === 0 && markup`<p class="quiet">Nothing matches.</p>`);
    const button = foot.querySelector("button") ?? foot.appendChild(document.createElement("button"));
    button.textContent = `Show more (${numberText(items.length - shown)} left)`;
    button.onclick = more;
  };
  list.replaceChildren();
  foot.replaceChildren();
  more();
}

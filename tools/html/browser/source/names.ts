// The names in a source's page. A name's link is what tells its entity from all others.
import { type Declared, OUTSIDE_PER_SHARD } from "../../src/shared/data.ts";
import { type Markup, markup } from "../../src/shared/markup.ts";
import { spaced } from "../../src/shared/words.ts";
import { all, find } from "../dom.ts";
import { load, pageOf, stemOf } from "../shards.ts";

export const NAME = "#code a[id]";

export async function entityOf(name: HTMLAnchorElement): Promise<Declared | undefined> {
  if (name.dataset.outside === undefined) {
    return (await load(`${stemOf(pageOf(name))}.names`)).find(({ place }) => `#${place}` === name.hash);
  }
  const number = Number(name.dataset.outside);
  return (await load(`outside-${Math.floor(number / OUTSIDE_PER_SHARD)}`))[number % OUTSIDE_PER_SHARD];
}

/** All in this page that name the same entity. */
export function occurrencesOf(name: HTMLAnchorElement): HTMLAnchorElement[] {
  const attribute = name.dataset.outside === undefined ? "href" : "data-outside";
  return all(`a[id][${attribute}="${CSS.escape(name.getAttribute(attribute) ?? "")}"]`, find("#code"));
}

export function headingMarkup({ kind, qualifiedName, signature }: Declared, button?: Markup): Markup {
  // A long name may break after each dot.
  const parts = qualifiedName.split(".").map((part, index) => markup`${index > 0 && markup`.<wbr>`}${part}`);
  return markup`
    <div class="heading">${button}${kind && markup`<p class="kind">${spaced(kind)}</p>`}<h2>${parts}</h2></div>
    ${signature && markup`<p class="signature">${signature}</p>`}`;
}

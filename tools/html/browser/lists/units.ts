// The index of units. Opening one lists what it declares.
import { type Content, markup } from "../../src/shared/markup.ts";
import { reflowed, spaced } from "../../src/shared/words.ts";
import type { Declared } from "../../src/shared/data.ts";
import { all, append, FILTER, find, matcher, show } from "../dom.ts";
import { load, stemOf } from "../shards.ts";

export function startUnits(): void {
  show(find("#controls"), FILTER);
  const filter = find<HTMLInputElement>("[name=filter]");
  filter.oninput = () => {
    const isWanted = matcher(filter.value);
    for (const item of all(".unit, .files li"))
      item.hidden = !isWanted((item.querySelector("summary") ?? item).textContent);
  };
  for (const details of all(".unit details")) {
    details.addEventListener("toggle", () => void listEntities(details), { once: true });
  }
}

async function listEntities(details: HTMLElement): Promise<void> {
  const { page = "", unit = "" } = details.dataset;
  const file = (await load("site")).files.find((each) => each.page === page);
  const declared = file?.hasEntities ? await load(`${stemOf(page)}.names`) : [];
  const own = declared.filter(({ qualifiedName, isLocal }) => {
    return !isLocal && qualifiedName.toLowerCase().startsWith(`${unit.toLowerCase()}.`);
  });
  const entries = own.map((entity) => entityMarkup(entity, entity.qualifiedName.slice(unit.length + 1), page));
  append(details, markup`<dl class="entities">${entries}</dl>`);
  if (entries.length === 0) append(details, markup`<p><a href="${page}">Open ${file?.name}</a></p>`);
}

function entityMarkup({ place, kind = "", signature, comment }: Declared, name: string, page: string): Content {
  const isInner = name.includes(".") || kind === "literal";
  return markup`
    <div class="${isInner && "inner"}">
      <dt><a href="${page}#${place}">${name}</a> <span class="kind">${spaced(kind)}</span></dt>
      <dd>
        ${signature && markup`<p class="signature">${signature}</p>`}
        ${comment && markup`<p class="comment">${reflowed(comment)}</p>`}
      </dd>
    </div>`;
}

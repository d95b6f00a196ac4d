// The pages that list units, names and messages.
import { type Markup, markup } from "../shared/markup.ts";
import { reflowed, summaryOf } from "../shared/words.ts";
import type { SourceEntry } from "./layout.ts";
import type { Part, Unit } from "./units.ts";

export const NO_MESSAGES = markup`<p>The input had no messages.</p>`;

/** Every source is linked from here, so that the site can be walked without its script. */
export function unitsMarkup(units: readonly Unit[], sources: readonly SourceEntry[]): Markup {
  const listed = new Set(units.flatMap(({ parts }) => parts.map(({ source }) => source)));
  const others = sources.filter((source) => !listed.has(source));
  const links = others.map(({ page, name }) => markup`<li><a href="${page}">${name}</a></li>`);
  return listPage(
    "Units",
    markup`${units.map(unitMarkup)}${others.length > 0 && markup`<h2>Other files</h2><ul class="files">${links}</ul>`}`,
  );
}

/** The script fills an empty list. */
export function listPage(title: string, content?: Markup): Markup {
  return markup`
    <main id="content" class="narrow" tabindex="-1">
      <div class="card-head"><h1>${title}</h1><div id="controls" class="controls"></div></div>
      <div id="list">${content}</div>
    </main>`;
}

function unitMarkup({ name, parts }: Unit): Markup | undefined {
  const [first] = parts;
  if (!first) return undefined;
  const comment = parts.find((part) => part.part !== "separate" && part.comment)?.comment ?? "";
  const links = parts.map((part) => markup`<a href="${part.source.page}">${partLabel(part, parts)}</a>`);
  return markup`
    <div class="unit">
      <details data-page="${first.source.page}" data-unit="${name}">
        <summary>
          <strong>${name}</strong> <span class="kind">${first.isGeneric && "generic "}${first.word}</span>
          <span class="gist">${summaryOf(comment)}</span>
        </summary>
        ${reflowed(comment) !== summaryOf(comment) && markup`<p class="comment">${reflowed(comment)}</p>`}
      </details>
      <p class="parts">${links}</p>
    </div>`;
}

/** Without a project, several folders may each have the unit. */
function partLabel({ part, name, source }: Part, parts: readonly Part[]): string {
  if (parts.filter((other) => other.part === part && other.name === name).length > 1) return source.name;
  return part === "separate" ? name.slice(name.lastIndexOf(".") + 1) : part;
}

import type { Link, Note } from "./data.ts";
import { type Markup, markup } from "./markup.ts";

/** A message as it stands under its line, or with its place in a list. */
export function noteMarkup(note: Note, showsPlace: boolean): Markup {
  const { severity, tool, id, text, place, isOpen, tags, remarks, related } = note;
  const steps = related.map((step) => markup`<li>${step.text} ${linkMarkup(step.place)}</li>`);
  return markup`
    <div class="note ${severity}${isOpen ? "" : " closed"}" role="note" tabindex="-1">
      <p><strong>${severity}</strong> <span class="text">${text}</span></p>
      <p class="tags">
        ${showsPlace && linkMarkup(place)}
        <span>${[tool, id].filter(Boolean).join(" · ")}</span>
        ${tags.map((tag) => markup`<span class="tag">${tag}</span>`)}
      </p>
      ${steps.length > 0 && markup`<ol>${steps}</ol>`}
      ${remarks.map((remark) => markup`<p class="remark">${remark}</p>`)}
    </div>`;
}

function linkMarkup(link: Link | undefined): Markup | undefined {
  if (link?.href === undefined) return link && markup`<span class="place">${link.label}</span>`;
  return markup`<a class="place" href="${link.href}">${link.label}</a>`;
}

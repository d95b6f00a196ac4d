// What every page has around its content.
import { type Markup, markup } from "../shared/markup.ts";
import type { View } from "./layout.ts";

export interface Frame {
  readonly title: string;
  readonly extension: string;
  readonly views: Readonly<Record<View, string>>;
  /** Those that the header offers. */
  readonly tabs: readonly View[];
}

export interface PageContent {
  readonly title: string;
  readonly view: View | "source";
  readonly body: Markup;
}

export const SCRIPT = "data/script.js";
export const STYLES = "data/styles.css";
export const VIEW_TITLES: Readonly<Record<View, string>> = {
  overview: "Overview",
  units: "Units",
  names: "Names",
  messages: "Messages",
};

/** Were some text to slip through as markup, it could still neither run nor reach the network. */
const POLICY = "default-src 'none'; script-src 'self' file:; style-src 'self' file:; img-src data:; base-uri 'none'";

export function pageText({ title: site, extension, views, tabs }: Frame, { title, view, body }: PageContent): string {
  const links = tabs.map((tab) => {
    return markup`<a href="${views[tab]}"${tab === view && markup` aria-current="page"`}>${VIEW_TITLES[tab]}</a>`;
  });
  const page = markup`
    <!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${POLICY}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title} · ${site}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="${STYLES}">
        <script src="${SCRIPT}"></script>
      </head>
      <body data-view="${view}" data-extension="${extension}">
        <a class="skip" href="#content">Skip to the content</a>
        <header>
          <a class="site" href="${views.overview}">${site}</a>
          <nav aria-label="Site">${links}</nav>
          <div id="tools"></div>
        </header>
        <noscript><p class="banner">Search, lists of uses, tables and the treemap need JavaScript.</p></noscript>
        ${body}
      </body>
    </html>`;
  return `${page.text}\n`;
}

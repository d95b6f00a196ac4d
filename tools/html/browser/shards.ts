import { type IndexEntry, RECEIVER, type Shards } from "../src/shared/data.ts";
import { markup } from "../src/shared/markup.ts";
import { baseName } from "../src/shared/words.ts";
import { append } from "./dom.ts";

const loads = new Map<string, Promise<unknown>>();
const receivers = new Map<string, (value: unknown) => void>();

Object.assign(window, { [RECEIVER]: (name: string, value: unknown) => receivers.get(name)?.(value) });

/** Loads a shard, once. */
export function load<Name extends keyof Shards>(name: Name): Promise<Shards[Name]> {
  let loading = loads.get(name);
  if (!loading) {
    loading = new Promise((resolve, reject) => {
      receivers.set(name, (value) => {
        receivers.delete(name);
        resolve(value);
      });
      const script = Object.assign(document.createElement("script"), { src: `data/${name}.js` });
      script.onload = script.onerror = () => receivers.has(name) && reject(reportLoss(`data/${name}.js`));
      document.head.append(script);
    });
    loads.set(name, loading);
  }
  return loading as Promise<Shards[Name]>;
}

/** An empty list must not pass for the answer where the site was copied without its data. */
function reportLoss(path: string): Error {
  const text = `This page is incomplete: ${path} is missing or damaged.`;
  append(document.body, markup`<p class="banner trouble" role="alert">${text}</p>`);
  return new Error(text);
}

export async function loadIndex(): Promise<IndexEntry[]> {
  const { initials } = await load("site");
  return (await Promise.all(initials.map((initial) => load(`initial-${initial}`)))).flat();
}

/** What the shards of a source's page start with. */
export function stemOf(page: string): string {
  return page.slice(0, -`.${document.body.dataset.extension}`.length);
}

/** The page that a link or this document's location leads to. Some servers hide the extension. */
export function pageOf({ pathname }: { readonly pathname: string }): string {
  const [name, suffix] = [baseName(pathname), `.${document.body.dataset.extension}`];
  return name.endsWith(suffix) ? name : name + suffix;
}

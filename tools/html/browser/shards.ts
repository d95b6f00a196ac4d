import { type IndexEntry, RECEIVER, type Shards } from "../src/shared/data.ts";

const loads = new Map<string, Promise<unknown>>();
const receivers = new Map<string, (value: unknown) => void>();

Object.assign(window, { [RECEIVER]: (name: string, value: unknown) => receivers.get(name)?.(value) });

/** Loads a shard, once. */
export function load<Name extends keyof Shards>(name: Name): Promise<Shards[Name]> {
  let loading = loads.get(name);
  if (!loading) {
    loading = new Promise((resolve, reject) => {
      receivers.set(name, resolve);
      const script = Object.assign(document.createElement("script"), { src: `data/${name}.js` });
      // After a script that has handed its value over, this changes nothing.
      script.onload = script.onerror = () => reject(new Error(`data/${name}.js is missing or damaged`));
      document.head.append(script);
    });
    loads.set(name, loading);
  }
  return loading as Promise<Shards[Name]>;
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
  const [name, suffix] = [pathname.slice(pathname.lastIndexOf("/") + 1), `.${document.body.dataset.extension}`];
  return name.endsWith(suffix) ? name : name + suffix;
}

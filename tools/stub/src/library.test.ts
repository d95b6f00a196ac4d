import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { generateBody } from "./library.ts";

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

test("gives the text of a body, or nothing where none is needed", () => {
  const text = generateBody(fixture("old.ads"), { raises: false, format: { indent: 2 } });
  expect(text).toContain("\n  function Both return Pair is\n  begin\n    return Result : Pair;\n  end Both;\n");
  expect(generateBody(fixture("peer.ads"))).toBeUndefined();
});

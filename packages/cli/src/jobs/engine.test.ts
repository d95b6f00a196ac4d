import { execFileSync, spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { TUNINGS } from "./engine.ts";

const OPTIONS = execFileSync(process.execPath, ["--v8-options"], { encoding: "utf8" });

function defaultOf(flag) {
  const name = flag.replace(/^--(no-)?|=.*/g, "");
  return new RegExp(`default: (--(?:no-)?${name}(?:=\\S+)?)$`, "m").exec(OPTIONS)?.[1];
}

/** Keeps the optimizing compiler busy with new functions, and meanwhile switches between two sets of flags. */
const SWITCHING = `
  const { setFlagsFromString } = require("node:v8");
  for (let round = 0; round < 200; round++) {
    const work = new Function(\`// \${round}
      const make = (x) => ({ x, list: [x, 1], inner: { y: 2 } });
      const use = (x) => make(x).x + [1, 2, x].map((y) => y + 1).length;
      return () => { let sum = 0; for (let i = 0; i < 300; i++) sum += use(i) + make(i).list[0]; return sum; };\`)();
    for (let call = 0; call < 140; call++, work())
      if (call >= 60 && call % 10 === 0) setFlagsFromString(process.argv[1 + ((call / 10) % 2)]);
  }`;

// With --max-inlined-bytecode-size among them, this ends in a fatal error of V8.
test("V8 knows every flag, and survives its changing in the middle of a compilation", () => {
  const flags = [...new Set(Object.values(TUNINGS).flat())];
  const defaults = flags.map(defaultOf);
  expect(defaults).not.toContain(undefined);
  const args = ["-e", SWITCHING, "--", flags.join(" "), defaults.join(" ")];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
});

import { execFileSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { generated, scratch, SHAPE_NAMES } from "../inputs.mjs";
import { tool } from "../timing.mjs";

const GTKADA = "/usr/share/gpr/gtkada.gpr";
const html = (folder, ...args) => tool("ada-html", "-o", join(scratch(), folder), ...args);

/** GtkAda's entities and references, in a file. */
function records() {
  const path = join(scratch(), "gtkada.ndjson");
  const [output, [program, ...args]] = [openSync(path, "w"), tool("ada-xref", "-P", GTKADA, "--pass")];
  execFileSync(program, args, { stdio: ["ignore", output, "inherit"] });
  closeSync(output);
  return path;
}

export default function* jobs() {
  for (const shape of SHAPE_NAMES) {
    const against = { name: "a tenth", command: html("tenth", "--resolve", generated(shape, 10_000)) };
    const command = html("whole", "--resolve", generated(shape, 100_000));
    yield { name: `One file of 100,000 ${shape}`, command, against, bar: 11 };
  }
  if (!existsSync(GTKADA)) return;

  const path = records();
  const jq = { name: "`jq -c .`", command: ["jq", "-c", ".", path] };
  const command = ["sh", "-c", 'exec "$@" < "$0"', path, ...html("linked")];
  yield { name: "GtkAda's references, from records", command, against: jq, bar: 3, megabytes: 800 };
  yield { name: "The same with `--resolve`", command: html("resolved", "-P", GTKADA, "--resolve"), against: jq };
  yield { name: "Its sources alone", command: html("plain", "-P", GTKADA), against: jq };
}

import type { Command } from "@adapipe/cli";
import type { HELPERS, WORKFLOWS } from "../tools.ts";
import { ci } from "../workflows/ci.ts";
import { find } from "../workflows/find.ts";
import { fmt } from "../workflows/fmt.ts";
import { lint } from "../workflows/lint.ts";
import { report } from "../workflows/report.ts";
import { run } from "../workflows/run.ts";
import { test } from "../workflows/testing.ts";
import { completion } from "./completion.ts";
import { doctor } from "./doctor.ts";

type Name = keyof typeof WORKFLOWS | keyof typeof HELPERS;

const COMMANDS: Readonly<Record<Name, () => Command>> = {
  ...{ fmt, lint, ci, report, run, test, find },
  doctor: () => doctor,
  completion: () => completion(ownCommand),
};

export function ownCommand(name: string): Command | undefined {
  return Object.hasOwn(COMMANDS, name) ? COMMANDS[name as Name]() : undefined;
}

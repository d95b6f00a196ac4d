// What `npm start` shows once it has built the tools: a summary of the example project, and its report.
import { execaSync } from "execa";
import { ROOT } from "./build/workspace.mjs";

const PROJECT = ["-P", "examples/controller/controller.gpr", "-U"];

for (const words of [
  ["metric", ...PROJECT],
  ["report", ...PROJECT, "-o", "examples/controller/obj/report"],
]) {
  console.log(`\n$ adapipe ${words.join(" ")}`);
  const settings = { cwd: ROOT, stdio: "inherit", reject: false };
  const { exitCode = 2 } = execaSync(process.execPath, ["dist/adapipe.cjs", ...words, "--format", "text"], settings);
  if (exitCode !== 0) process.exit(exitCode);
}

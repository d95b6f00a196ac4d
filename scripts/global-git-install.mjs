// Makes `npm install --global git+URL` work. To prepare its temporary clone, npm runs a second `npm install` there,
// which inherits --global and so links the clone in as the installed package. The first npm then unpacks through that
// link, deletes the clone, and leaves commands that lead nowhere. An empty folder in the link's place prevents that.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { manifestOf, ROOT } from "./build/workspace.mjs";

const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isSecondNpm } = process.env;

if (prefix && !isSecondNpm && basename(ROOT).startsWith("git-clone")) {
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifestOf(".").name);
  if (
    existsSync(installed) &&
    lstatSync(installed).isSymbolicLink() &&
    realpathSync(installed) === realpathSync(ROOT)
  ) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

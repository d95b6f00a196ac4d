#!/usr/bin/env node
// Runs the program of this file's name in programs/, from bytecode that the build compiled. To compile it here would
// take about as long as starting Node. Any other Node than the build's does just that, and gives the same results.
"use strict";
const { readFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "programs", basename(__filename));
const source = readFileSync(filename, "utf8");

/** V8 checks little more than the source's length, so the bytecode starts with the source's hash and Node's version. */
function bytecode() {
  const stamp = `${source.slice(0, source.indexOf("\n"))} ${process.version} ${process.platform} ${process.arch}\n`;
  try {
    const bytes = readFileSync(`${filename}.bytecode`);
    return bytes.toString("latin1", 0, stamp.length) === stamp ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

new Script(source, { filename, cachedData: bytecode() }).runInThisContext()(require, __filename, __dirname);

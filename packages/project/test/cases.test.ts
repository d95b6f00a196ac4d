import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { need } from "../../../test/helpers/index.ts";
import { CASES, ourOutcome } from "./cases.ts";
import { comparable, CONFIGURATION, gprbuildOutcome } from "./gprbuild.ts";
import { scratch } from "./scratch.ts";

describe("without a toolchain", () => {
  test.for(CASES)("$name", (each) => {
    expect(ourOutcome(each, scratch(each.files))).toBe(each.outcome);
  });
});

describe.concurrent("gprbuild agrees", () => {
  let configuration;
  beforeAll(() => {
    configuration = join(scratch({ "default.cgpr": CONFIGURATION }), "default.cgpr");
  });

  test.for(CASES.filter(({ departure }) => !departure))("$name", async (each, context) => {
    need(context, "gprbuild");
    const { outcome, all } = await gprbuildOutcome(each, scratch(each.files), configuration);
    context.expect(outcome, all).toBe(comparable(each, each.outcome));
  });
});

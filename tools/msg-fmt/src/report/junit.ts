// JUnit XML: a suite for each file and a case for each message. A case fails if its message calls for action.
import { isOpen, TOOL } from "@adapipe/logs";
import type { MessageRecord } from "@adapipe/records";
import { printable } from "@adapipe/cli";
import type { Report, ReportSetting } from "./report.ts";
import { detailLines, placeText, verdictText } from "./words.ts";

export async function junitReport({ output, fails }: ReportSetting): Promise<Report> {
  const { default: XmlBuilder } = await import("fast-xml-builder");
  const builder = new XmlBuilder({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    format: true,
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  });
  const isFailure = (message: MessageRecord): boolean => {
    return fails(message) || (isOpen(message) && message.history !== "unchanged" && message.severity !== "info");
  };
  const counts = (all: readonly MessageRecord[]): object => {
    const failures = all.filter(isFailure).length;
    return { "@tests": all.length, "@failures": failures, "@errors": 0 };
  };
  const suites = new Map<string, MessageRecord[]>();
  return {
    message(message) {
      if (message.history === "removed") return;
      const name = message.file ?? message.tool;
      const suite = suites.get(name) ?? [];
      suite.push(message);
      suites.set(name, suite);
    },
    end() {
      const testsuite = [...suites].map(([name, all]) => {
        const testcase = all.map((message) => caseOf(message, isFailure(message)));
        return {
          "@name": clean(name),
          ...counts(all),
          "@skipped": all.filter((one) => !isFailure(one) && !isPassedTest(one)).length,
          testcase,
        };
      });
      // CI servers take a report without cases for a broken one.
      const passed = { "@name": TOOL, "@tests": 1, "@failures": 0, "@errors": 0 };
      const none = { ...passed, testsuite: { ...passed, testcase: { "@name": "no messages", "@classname": TOOL } } };
      const testsuites = suites.size > 0 ? { "@name": TOOL, ...counts([...suites.values()].flat()), testsuite } : none;
      output.write(`<?xml version="1.0" encoding="UTF-8"?>\n${builder.build({ testsuites })}`);
    },
  };
}

function isPassedTest({ category, id }: MessageRecord): boolean {
  return category === "test" && id === "test-passed";
}

function caseOf(message: MessageRecord, isFailure: boolean): object {
  const { tool, id, severity, text, file, line, within } = message;
  // A CI server follows a test by its name, which must not change with its result or its line.
  const isTest = message.category === "test" && within !== undefined;
  const place = placeText(message) || tool;
  const body = [`${place}: ${severity}: ${text}`, ...detailLines(message)].map(clean).join("\n");
  const outcome = isFailure
    ? { failure: { "@message": clean(text), "@type": severity, "#text": body } }
    : { skipped: { "@message": clean(`${verdictText(message) ?? message.history ?? severity}: ${text}`) } };
  return {
    "@name": clean(isTest ? within : `${id} at ${place}`),
    "@classname": clean(isTest ? tool : `${tool}.${id}`),
    "@file": file && clean(file),
    "@line": line,
    ...((isFailure || !isPassedTest(message)) && outcome),
  };
}

/** XML has no way to write control characters, or halves of a surrogate pair. */
function clean(text: string): string {
  return printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

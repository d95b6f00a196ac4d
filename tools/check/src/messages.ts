import { defineCatalog } from "@adapipe/records";

/** The messages that are no rule's. */
export const messages = defineCatalog({
  "bad-rule": {
    severity: "error",
    category: "settings",
    text: "A rule is unknown or not supported, or its parameters are wrong.",
    remedy: "See ada-check --list-rules and --explain. --skip leaves out a rule that a rule file asks for.",
  },
  "bad-rule-file": {
    severity: "error",
    category: "settings",
    text: "A rule file, or a module of rules, cannot be read.",
    remedy: "Correct its name or its text.",
  },
  "idle-rule": {
    severity: "warning",
    category: "settings",
    text: "A rule that needs a parameter was given none, so it checks nothing.",
    remedy: "ada-check --explain shows its parameters.",
  },
  "bad-exemption": {
    severity: "warning",
    category: "settings",
    text: "An exemption names no rule, is never closed, or exempts nothing.",
    remedy: "Correct the name, add the Exempt_Off, or remove the exemption.",
  },
  "rule-failed": {
    severity: "error",
    category: "internal",
    text: "A rule threw an exception. The other rules have checked the file.",
    remedy: "Set ADAPIPE_DEBUG=1 to see the stack, and tell the rule's author.",
  },
  "fix-skipped": {
    severity: "warning",
    category: "fix",
    text: "A file was left as it is, because the fixes of two rules undo each other.",
    remedy: "Fix with one of the rules at a time.",
  },
});

import { type CatalogEntry, defineCatalog } from "@adapipe/records";

type Entry = Omit<CatalogEntry, "category"> & { readonly category?: string };

function finding(text: string, remedy: string, cwe: number): Entry {
  return { severity: "warning", text, remedy, cwe: [cwe] };
}

export const ENTRIES = {
  "divide-by-zero": finding(
    "The right operand of /, mod or rem can be zero.",
    "Test it, or give it a subtype without zero.",
    369,
  ),
  "range-check": finding(
    "A value can be outside the subtype that receives it.",
    "Test or saturate the value, or widen the subtype.",
    682,
  ),
  "overflow-check": finding(
    "A result can be outside its base type.",
    "Narrow the operands, or compute in a wider type.",
    190,
  ),
  "array-index-check": finding(
    "An index or a slice can be outside its array.",
    "Test the index, or take it from the array's own range.",
    129,
  ),
  "length-check": finding(
    "Two arrays that must be equally long can differ.",
    "Slice one of them, or state their lengths in a precondition.",
    130,
  ),
  "access-check": finding(
    "An access value can be null where it must not be.",
    "Test for null, or use a `not null` subtype.",
    476,
  ),
  "use-after-free": finding(
    "An object can be used, or freed again, after it was freed.",
    "Use it before it is freed, and clear every copy of the access value.",
    416,
  ),
  "discriminant-check": finding(
    "A component can be missing from its record's variant, or a discriminant can differ.",
    "Test the discriminant first.",
    843,
  ),
  "tag-check": finding(
    "An object is not known to be of the class that it is converted to.",
    "Test membership first.",
    704,
  ),
  "validity-check": finding("A scalar can be read before it is assigned.", "Assign it on every path.", 457),
  assertion: finding("An assertion or a subtype predicate can be false.", "Correct the code or the assertion.", 617),
  precondition: finding(
    "A call can break the callee's Pre, or make a check in the callee fail.",
    "Establish the condition before the call. The notes lead to the check that needs it.",
    628,
  ),
  postcondition: finding("A subprogram can return with its Post false.", "Correct the body or the contract.", 682),
  "test-always-true": finding("A test has one outcome: true.", "Correct the condition, or remove the test.", 571),
  "test-always-false": finding(
    "A test has one outcome: false.",
    "Correct the condition, or remove what it guards.",
    570,
  ),
  "condition-predetermined": finding("A part of a condition has one outcome.", "Correct or remove that part.", 561),
  "dead-code": finding("No path reaches a statement.", "Correct the test that guards it, or remove it.", 561),
  "unused-assignment": finding(
    "No path reads the value that is assigned.",
    "Remove the assignment, or add the use that was forgotten.",
    563,
  ),
  "loop-does-not-complete-normally": finding(
    "A loop runs for ever, or ends only by an exception.",
    "Check its exits. Justify a main loop with pragma Annotate.",
    835,
  ),
  "subp-never-returns": finding("No path through a subprogram returns.", "Correct it, or mark it No_Return.", 835),
  "subp-always-fails": finding("Every path through a subprogram fails a check.", "See the other messages in it.", 703),
  "unprotected-access": finding(
    "A task or entry point that can run several times at once uses a shared object without a lock.",
    "Put the object in a protected object, make it atomic, or give each task its own.",
    362,
  ),
  "unprotected-shared-access": finding(
    "A task uses an object without a lock, while another can use it too, and one of them writes.",
    "Put the object in a protected object, or make it atomic.",
    362,
  ),
  "mismatched-protected-access": finding(
    "Two tasks use an object under different locks, and one of them writes.",
    "Take the same lock for every use of it.",
    667,
  ),
  "setting-ignored": {
    severity: "warning",
    category: "analysis",
    text: "A switch, a pattern file or an entry point cannot be used, so the results may differ from those that it asks for.",
    remedy: "Correct it, or remove it.",
  },
  "analysis-cut-short": {
    severity: "warning",
    category: "analysis",
    text: "A body was not analyzed: it has syntax errors, or it used up its budget of steps.",
    remedy: "Correct it, split it, or raise --steps.",
  },
  "analysis-skipped": {
    severity: "info",
    category: "analysis",
    text: "A unit was not analyzed, because pragma Annotate (CodePeer, Skip_Analysis) says so.",
    remedy: "Review it by other means, or remove the pragma.",
  },
  "unmodelled-code": {
    severity: "info",
    category: "analysis",
    text: "A name is unresolved or a construct is not modelled, so the checks in it are neither proved nor reported.",
    remedy: "Put the missing units on the search path, and review what remains by hand.",
  },
} satisfies Record<string, Entry>;

type Id = keyof typeof ENTRIES;

/** A finding's category is CodePeer's, which is its id in words. */
export const messages = defineCatalog(
  Object.fromEntries(
    Object.entries(ENTRIES).map(([id, entry]) => [id, { category: id.replaceAll("-", " "), ...entry }]),
  ) as Record<Id, CatalogEntry>,
);

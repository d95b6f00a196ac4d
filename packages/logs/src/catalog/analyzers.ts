// The categories of CodePeer, which the QGen verifier shares, and of GNATprove.
import { type Kind, kinds, type Row } from "./kinds.ts";

const RUN_TIME: readonly Row[] = [
  [
    "divide-by-zero",
    "The right operand of /, mod or rem may be zero.",
    "Test the divisor, or give it a subtype without zero.",
    /^divi(?:de|sion)(?: by zero| check)/,
    369,
  ],
  [
    "array-index-check",
    "An index may be outside the bounds of its array.",
    "Test the index, or take it from the array's own range.",
    /^(?:array )?index check/,
    120,
    129,
  ],
  [
    "overflow-check",
    "A result may not fit in its base type.",
    "Narrow the operands' ranges, or compute in a wider type.",
    /^(?:float )?overflow check/,
    190,
  ],
  [
    "range-check",
    "A value may be outside the subtype that receives it.",
    "Test or saturate the value, or widen the subtype.",
    /^range check/,
    682,
  ],
  [
    "length-check",
    "Two arrays that must be equally long may not be.",
    "Slice one of them, or state the lengths in a precondition.",
    /^length check/,
    130,
  ],
  [
    "access-check",
    "A pointer that may be null is dereferenced.",
    "Test for null, or use a `not null` subtype.",
    /^(?:access|pointer dereference|null exclusion) check/,
    476,
  ],
  [
    "discriminant-check",
    "A component may be missing from the record's variant, or a discriminant may not match.",
    "Test the discriminant first.",
    /^discriminant check/,
    136,
  ],
  [
    "tag-check",
    "An object may not have the tag that a conversion or call needs.",
    "Test membership first.",
    /^tag check/,
    136,
  ],
  [
    "precondition",
    "A call may break what the subprogram requires.",
    "Establish the condition before the call. The backtrace leads to the check that needs it.",
    /^precondition(?! is)/,
    628,
  ],
  [
    "postcondition",
    "A subprogram may return without what it promises.",
    "Correct the body, or the contract.",
    /^(?:refined )?post(?:condition)?\b(?! is)/,
    682,
  ],
  [
    "assertion",
    "An assertion may be false.",
    "Correct the code, or state what the analyzer cannot know.",
    /^assertion/,
    617,
  ],
];

const CODEPEER_CHECKS: readonly Row[] = [
  [
    "user-precondition",
    "A call may break a precondition that is written in the source.",
    "Establish the condition before the call.",
    /^user precondition/,
    628,
  ],
  [
    "validity-check",
    "An object may be read before it has a valid value.",
    "Initialize it on every path.",
    /^validity check/,
    457,
  ],
  [
    "aliasing-check",
    "Two parameters may be one object, which the subprogram does not allow for.",
    "Pass a copy.",
    /^aliasing check/,
  ],
  [
    "conditional-check",
    "An exception may be raised, depending on a test.",
    "Check whether callers can reach the raise.",
    /^conditional (?:check|raise)/,
  ],
  [
    "raise-exception",
    "An exception is raised on a path that can be reached.",
    "Handle it, or rule the path out.",
    /^raise exception/,
    248,
  ],
  [
    "use-after-free",
    "Memory is used after it has been freed.",
    "Clear every copy of the pointer when it is freed.",
    /^use after free/,
    416,
  ],
  ["memory-leak", "Memory is never freed.", "Free it before its last pointer is lost.", /^memory leak/, 401],
  ["call", "A step of a backtrace: the requirement comes from this call.", "See the other steps."],
];

const CODEPEER_WARNINGS: readonly Row[] = [
  [
    "test-always-true",
    "A test always succeeds.",
    "Correct the condition, or remove the test.",
    /^test always true/,
    571,
  ],
  [
    "test-always-false",
    "A test never succeeds.",
    "Correct the condition, or remove the branch.",
    /^test always false/,
    570,
  ],
  [
    "test-predetermined",
    "A choice always goes the same way.",
    "Correct the condition, or remove the choice.",
    /^test predetermined/,
    561,
  ],
  [
    "condition-predetermined",
    "Part of a condition always has the same value.",
    "Correct or remove that part.",
    /^condition predetermined/,
    561,
  ],
  ["dead-code", "A statement can never run.", "Correct the test that guards it, or remove it.", /^dead code/, 561],
  [
    "unused-assignment",
    "A value is assigned and never read.",
    "Remove the assignment, or add the use that was forgotten.",
    /^unused assignment(?! to global)/,
    563,
  ],
  [
    "unused-assignment-to-global",
    "A global is assigned again before anything reads it.",
    "Remove the first assignment.",
    /^unused assignment to global/,
    563,
  ],
  [
    "unused-out-parameter",
    "What a call returns in an out parameter is never read.",
    "Check the result.",
    /^unused out parameter/,
    563,
  ],
  [
    "useless-reassignment",
    "An object is given the value that it already has.",
    "Remove the assignment.",
    /^useless (?:re|self.)assignment/,
    563,
  ],
  [
    "loop-does-not-complete-normally",
    "A loop runs for ever, or always ends in an exception.",
    "Check its exit. Justify a main loop as intentional.",
    /^loop does not complete/,
    835,
  ],
  ["subp-never-returns", "A subprogram never returns.", "Correct it, or mark it No_Return.", /never returns/, 835],
  ["subp-always-fails", "A subprogram fails a check on every path.", "See the other messages in it.", /always fails/],
  [
    "suspicious-precondition",
    "What a subprogram needs of its input has a hole in it, which hints at a missed case.",
    "Handle the values that are left out.",
    /^suspicious precondition/,
  ],
  [
    "suspicious-input",
    "A subprogram reads an out parameter before it sets it.",
    "Make it `in out`, or set it first.",
    /^suspicious input/,
    457,
  ],
  [
    "suspicious-constant-operation",
    "An operation on variables always gives the same result.",
    "Check the operands.",
    /^suspicious constant operation/,
  ],
  ["unread-parameter", "An `in out` parameter is never read.", "Make it `out`.", /^unread parameter/],
  ["unassigned-parameter", "An `in out` parameter is never set.", "Make it `in`.", /^unassigned parameter/],
  [
    "same-operands",
    "Both operands of an operator are the same.",
    "Correct one of them.",
    /^same (?:operands|logic|test)/,
  ],
  [
    "duplicate-branches",
    "Two branches hold the same code.",
    "Correct one, or merge them.",
    /^(?:duplicate branches|code duplicated)/,
    1041,
  ],
];

const CODEPEER_RACES: readonly Row[] = [
  [
    "unprotected-access",
    "A task that may run several times at once uses an object without a lock.",
    "Put the object in a protected object, or make it atomic.",
    /^unprotected access/,
    362,
    366,
  ],
  [
    "unprotected-shared-access",
    "Several tasks use an object, and one holds no lock.",
    "Put the object in a protected object, or make it atomic.",
    /^unprotected shared access/,
    362,
    366,
  ],
  [
    "mismatched-protected-access",
    "Tasks use an object under different locks.",
    "Use one lock for it.",
    /^mismatched protected access/,
    362,
    667,
  ],
];

const PROOF: readonly Row[] = [
  [
    "loop-invariant",
    "A loop invariant may not hold at first, or may not be kept.",
    "Correct it, or add what the loop relies on.",
    /^loop invariant/,
  ],
  [
    "variant",
    "A loop or recursion may not make progress.",
    "Choose a variant that changes on every round.",
    /^(?:loop|subprogram) variant/,
    835,
  ],
  ["termination", "A subprogram may not return.", "Add a variant, or relax its termination contract.", /terminat/, 835],
  [
    "predicate-check",
    "A value may not satisfy its subtype's predicate.",
    "Assign the whole object at once, or test first.",
    /^predicate check/,
    682,
  ],
  [
    "invariant-check",
    "A value may break its type's invariant.",
    "Restore the invariant before the value leaves the package.",
    /^(?:type )?invariant check/,
  ],
  [
    "contract-case",
    "Contract cases may overlap, leave a gap or fail.",
    "Correct the guards or the consequences.",
    /^(?:disjoint |complete )?contract (?:or exit )?cases?/,
  ],
  [
    "initial-condition",
    "An initial condition may not hold.",
    "Correct the initialization.",
    /^(?:default )?initial condition/,
  ],
  [
    "substitutability",
    "An overriding subprogram may not keep its parent's contract.",
    "Weaken its precondition, or strengthen its postcondition.",
    /(?:stronger|weaker) than/,
  ],
  [
    "unexpected-exception",
    "An exception may be raised that no contract allows.",
    "Rule it out, or list it in Exceptional_Cases.",
    /exception might be raised|^raise (?:statement|exception)/,
    248,
  ],
  [
    "resource-leak",
    "Memory or another resource may be lost.",
    "Free it before its owner goes out of scope.",
    /(?:memory|resource) leak/,
    401,
    772,
  ],
  [
    "ceiling-priority",
    "A call may break the ceiling protocol.",
    "Raise the ceiling, or lower the caller's priority.",
    /ceiling priority/,
  ],
  [
    "unchecked-conversion",
    "A type is not fit for an unchecked conversion or overlay.",
    "Use types of equal size with no invalid values.",
    /unchecked conversion|suitable for aliasing/,
    704,
  ],
];

const FLOW: readonly Row[] = [
  [
    "initialization",
    "An object may be read or returned before it has a value.",
    "Initialize it on every path, or use Relaxed_Initialization.",
    /not (?:be )?(?:initialized|set)|^initialization /,
    457,
  ],
  [
    "aliasing",
    "Two names may denote one object, which SPARK forbids here.",
    "Pass a copy.",
    /\baliased\b|^non-aliasing/,
  ],
  [
    "global-contract",
    "The Global aspect and the body disagree.",
    "Correct the aspect or the body.",
    /\bGlobal\b|^data dependencies/,
  ],
  [
    "depends-contract",
    "The Depends aspect and the body disagree.",
    "Correct the aspect or the body.",
    /dependenc(?:y|ies)/,
  ],
  [
    "data-race",
    "Several tasks use an object that is not synchronized.",
    "Protect it, or make it atomic.",
    /data race|multiple tasks/,
    362,
  ],
  [
    "unused",
    "A statement, value or parameter has no effect on any output.",
    "Remove it, or add the use that was forgotten.",
    /^unused |has no effect|is not modified|but not used/,
    563,
  ],
  [
    "dead-code",
    "A statement or branch can never run.",
    "Correct the test that guards it, or remove it.",
    /never reached|^unreachable/,
    561,
  ],
];

/** What CodePeer's CSV has in its column Kind. */
export function codepeerKind(id: string): string | undefined {
  const has = (rows: readonly Row[]): boolean => rows.some(([known]) => known === id);
  if (has(RUN_TIME) || has(CODEPEER_CHECKS)) return "check";
  return has(CODEPEER_RACES) ? "race condition" : has(CODEPEER_WARNINGS) ? "warning" : undefined;
}

export const analyzerKinds = (): Kind[] => [
  ...kinds("codepeer", "warning", undefined, [
    ...RUN_TIME,
    ...CODEPEER_CHECKS,
    ...CODEPEER_WARNINGS,
    ...CODEPEER_RACES,
  ]),
  ...kinds("gnatprove", "warning", "run-time check", RUN_TIME.slice(0, -3)),
  ...kinds("gnatprove", "warning", "proof", [...RUN_TIME.slice(-3), ...PROOF]),
  ...kinds("gnatprove", "warning", "flow", FLOW),
  ...kinds("gnatprove", "error", "legality", [
    ["error", "The code is not legal SPARK.", "Rewrite it, or set SPARK_Mode Off for it."],
  ]),
];

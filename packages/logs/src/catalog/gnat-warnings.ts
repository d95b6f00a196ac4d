// GNAT's warnings, each under the switch that turns it on. The wording is for logs without tags.
import { type Kind, kinds, type Row } from "./kinds.ts";

const warnings = (category: string, rows: readonly Row[]): Kind[] => kinds("gnat", "warning", category, rows);
const NOTHING = "Nothing need be done. Drop the switch to stop seeing it.";

// prettier-ignore
export const gnatWarnings = (): Kind[] => [
  ...warnings("unused", [
    ["-gnatwf", "A parameter is never used.", "Remove it, or give it the aspect Unreferenced.", /^formal parameter .* is not referenced/, 563],
    ["-gnatwu", "A declaration, with clause or use clause is never used.", "Remove it, or mark it Unreferenced if it is there for a side effect.", /(?:is not|are) referenced|^use clause .* has no effect|is never instantiated/],
    ["-gnatwk", "A variable keeps its initial value for good.", "Declare it constant.", /could be declared constant/],
    ["-gnatwm", "A value is assigned and never read.", "Remove the assignment, or add the use that was forgotten.", /assigned but never read|useless assignment to/, 563],
    ["-gnatw.o", "What a call returns in an out parameter is never read.", "Check the result; it is often a status.", /modified by call, but value/, 252],
    ["-gnatwr", "A construct has no effect, such as a conversion to the same type or a repeated with clause.", "Remove it, after checking that something else was not meant.", /^redundant |to itself$|^unnecessary with|already use-visible/],
    ["-gnatwt", "The compiler has dropped code that a static condition rules out.", "Check that the code is meant to be inactive in this configuration.", /has been deleted/, 561],
    ["-gnatw.w", "A pragma Warnings (Off) silences nothing, or a narrower pragma would do.", "Remove the pragma, or use Unreferenced or Unmodified."],
  ]),
  ...warnings("correctness", [
    ["warning", "A warning that GNAT always gives, such as for an exception that is sure to be raised.", "Read the message: these mostly point to real faults."],
    ["-gnatw.a", "An assertion is known to be false.", "Correct the assertion or the code before it.", /^(?:assertion|check|\w+condition) w\w+ fail/, 617],
    ["-gnatwc", "A condition always has the same value.", "Correct the condition, or remove the test.", /^condition (?:is always|can only be)/, 570, 571],
    ["-gnatwv", "A variable may be read before it has a value.", "Give it an initial value, or assign it on every path.", /never assigned|before it has a value/, 457],
    ["-gnatww", "Code takes the lower bound of a string or array parameter for granted.", "Index from X'First.", /may assume lower bound/, 129],
    ["-gnatw.i", "One object is passed for two parameters, and the call writes to it.", "Pass a copy for one of them.", /overlaps with actual/],
    ["-gnatw.p", "Arguments are named like the parameters, but stand in another order.", "Use named associations.", /may be in wrong order/, 683],
    ["-gnatwq", "Operators may not group as the layout suggests, as in `not A = B`.", "Add parentheses.", /should be parenthesized/, 783],
    ["-gnatw.m", "A modulus or an operation on a modular type looks mistaken, as in `mod 32`.", "Write the modulus as 2 ** N if N bits were meant.", /suspicious "?mod/i],
    ["-gnatwb", "A fixed-point value is no multiple of its type's small, and is rounded.", "Use a value that the type can hold, or choose another small.", /not a multiple of Small/i, 1339],
    ["-gnatw.t", "A contract looks mistaken, such as a postcondition that ignores the result.", "Make it mention the result or the state after the call.", /^(?:postcondition|contract case) does not/],
    ["-gnatw.r", "A renaming of a function's result calls the function only once.", "Declare a constant, or rename the function itself.", /^renaming function result/],
    ["-gnatw.u", "Code relies on the order of an enumeration that is not marked as ordered.", "Add pragma Ordered to the type, or list the values.", /unordered enumeration/],
    ["-gnatw.x", "An exception may leave a subprogram on a run-time that cannot propagate it.", "Handle it locally, or show that it cannot be raised.", /No_Exception_Propagation|unhandled exception/, 248],
    ["-gnatw_a", "An allocator has an anonymous access type, so the object's lifetime is hard to foresee.", "Use a named access type.", /anonymous access type allocator/, 401],
    ["-gnatw.j", "A primitive is declared after its type has been extended, so the extension does not inherit it.", "Declare it before the extension."],
    ["-gnatw_c", "The condition of a Compile_Time_Warning or Compile_Time_Error is not known at compile time.", "Make the condition static."],
    ["-gnatw_p", "A pedantic check has found something doubtful, such as a case over a range that may grow.", "Read the message, and make the intent explicit."],
    ["-gnatw_q", "An equality operator that you declared is ignored when its type is a component.", "Declare equality for the enclosing type too."],
    ["-gnatw_s", "A predicate can never hold for some of the values that it names.", "Bring the predicate within the subtype's range."],
  ]),
  ...warnings("elaboration", [
    ["-gnatwl", "A call or instance may be elaborated before the body that it needs.", "Add pragma Elaborate_All, or make the call later.", /Elaborate(?:_All)?"? (?:required|for)/, 696],
    ["-gnatw.f", "A subprogram's 'Access is taken before its body is elaborated.", "Move the attribute after the body.", undefined, 696],
    ["-gnatel", "The compiler has added an implicit pragma Elaborate or Elaborate_All.", "Write the pragma yourself if the code must be portable."],
  ]),
  ...warnings("representation", [
    ["-gnatwz", "An unchecked conversion is between types of different size or convention.", "Give both types the same size, or convert field by field.", /unchecked conversion/, 704],
    ["-gnatwo", "An object at a given address is initialized, which overwrites what is there.", "Give the object the aspect Import.", /^default initialization of .* may modify/],
    ["-gnatwx", "An imported or exported entity has a type that the other language may not understand.", "Use the types of Interfaces.C, with the right convention.", /does not correspond to (?:any )?C|8-bit Ada Boolean/],
    ["-gnatw.b", "A size clause makes the compiler store values with a bias.", "Allow more bits, unless a biased form is wanted.", /biased representation/],
    ["-gnatw.c", "A record representation clause leaves out some components.", "Give every component a place.", /^no component clause/],
    ["-gnatw.h", "A record representation clause leaves a gap.", "Fill it with a reserved component.", /-bit gap/],
    ["-gnatw.q", "The order of a record's components makes access to them slow.", "Put components of variable size last.", /^record layout may/],
    ["-gnatw_r", "Components are declared in another order than their representation clause gives them.", "Put both in the same order."],
    ["-gnatw.s", "A component clause overrides the size that its type was given.", "Make the two sizes agree.", /overrides size clause/],
    ["-gnatw.v", "A reversed bit order changes what a component's position means.", "Check the positions against the hardware's description.", /^(?:reverse bit order|big-endian|little-endian)/],
    ["-gnatw.z", "A record's size is no multiple of its alignment, so its objects are larger.", "Give the type an Object_Size or a smaller alignment.", /not a multiple of alignment/],
    ["-gnatw_l", "An alignment clause has been chosen implicitly, or may be too strict.", "State the alignment."],
  ]),
  ...warnings("portability", [
    ["-gnatwg", "A pragma is unknown to the compiler, and is ignored.", "Correct its spelling.", /^unrecognized pragma/],
    ["-gnatwi", "A with clause names a unit that is internal to GNAT.", "Use the public unit that the message suggests.", /internal GNAT unit/, 1103],
    ["-gnatwj", "A feature or entity is obsolescent.", "Use its replacement.", /obsolescent/, 477],
    ["-gnatwy", "The code would mean something else, or be illegal, in another version of Ada.", "Rename or rewrite it, or choose the version with a switch.", /reserved word in Ada|\(Ada \d+\)/],
    ["restriction-warning", "The code breaks a restriction of pragma Restriction_Warnings.", "Avoid the feature, or lift the restriction.", /^violation of restriction/],
  ]),
  ...warnings("clarity", [
    ["-gnatwh", "A declaration hides another of the same name.", "Rename one of them.", /^declaration (?:of .* )?hides/],
    ["-gnatw.k", "A declaration reuses a name of package Standard.", "Choose another name.", /^redefinition of entity/],
    ["-gnatwd", "An access value is dereferenced without `.all`.", "Write `.all`.", /^implicit dereference/],
    ["-gnatwp", "A subprogram that is marked Inline cannot be inlined.", "Simplify it, or remove the mark.", /^cannot inline/],
    ["-gnatw_j", "A feature of GNAT's own has been superseded.", "Use its replacement."],
  ]),
  ...kinds("gnat", "info", "information", [
    ["-gnatw.l", "A subprogram inherits a class-wide contract or invariant.", NOTHING],
    ["-gnatw.n", "An access to an atomic object is synchronized.", NOTHING],
    ["-gnatw.y", "This declaration is why the package needs a body.", NOTHING],
    ["info", "A note from the compiler.", NOTHING],
  ]),
];

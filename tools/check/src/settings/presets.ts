import type { Rule } from "../rule.ts";

const RECOMMENDED = `
  Duplicate_Branches:Likely_Mistakes  Duplicate_With_Clauses  Endless_Recursion  Parameters_Aliasing:Likely_Mistakes
  Same_Logic  Same_Operands  Same_Tests  Self_Assignments  Silent_Exception_Handlers:Likely_Mistakes  Suspicious_Equalities
  Unassigned_OUT_Parameters:Likely_Mistakes  Unreachable_Statements  Unused_With_Clauses:Likely_Mistakes`;

const STYLE = `
  Boolean_Negations  Expanded_Loop_Exit_Names  Lowercase_Keywords  No_Closing_Names  Numeric_Format
  One_Construct_Per_Line  Overriding_Marks  Profile_Discrepancies  Redundant_Boolean_Expressions
  Redundant_Null_Statements  Trivial_Exception_Handlers  Unnamed_Exits  Use_Array_Slices  Use_Case_Statements
  Use_For_Loops  Use_Memberships  Use_Ranges  Use_Simple_Loops  Use_While_Loops  Variable_Scoping`;

const HIGH_INTEGRITY = `
  Abort_Statements  Access_To_Local_Objects  Address_Specifications_For_Initialized_Objects  Anonymous_Access
  Constant_Overlays  Controlled_Type_Declarations  Deep_Inheritance_Hierarchies  Direct_Calls_To_Primitives
  Downward_View_Conversions  Enumeration_Ranges_In_CASE_Statements  Exception_Propagation_From_Export
  Exception_Propagation_From_Tasks  Exceptions_As_Control_Flow  Float_Equality_Checks  Function_OUT_Parameters
  Global_Variables:Only_Public  GOTO_Statements  Implicit_SMALL_For_Fixed_Point_Types  Metrics_Cyclomatic_Complexity
  Multiple_Entries_In_Protected_Definitions  No_Scalar_Storage_Order_Specified  Non_Component_In_Barriers
  Non_Short_Circuit_Operators:Except_Assertions  Non_Visible_Exceptions  Not_Imported_Overlays
  OTHERS_In_CASE_Statements  Outbound_Protected_Assignments  Overly_Nested_Control_Structures  Overriding_Marks
  Parameters_Aliasing:In_Parameters  Potential_Parameters_Aliasing  Raising_Predefined_Exceptions
  Recursive_Subprograms  Relative_Delay_Statements  Silent_Exception_Handlers  Unassigned_OUT_Parameters
  Unchecked_Address_Conversions  Uninitialized_Global_Variables  Volatile_Objects_Without_Address_Clauses`;

export const PRESET_NAMES = ["recommended", "style", "high-integrity", "all"] as const;

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);
const nameOf = (option: string): string => option.replace(/:.*/, "");

/** The rules of a preset, each as `Name` or `Name:parameters`. Undefined where there is no such preset. */
export function presetOf(name: string, rules: readonly Rule[]): string[] | undefined {
  switch (name.toLowerCase().replace("_", "-")) {
    case "recommended":
      return wordsOf(RECOMMENDED);
    case "style":
      return wordsOf(STYLE);
    case "high-integrity": {
      const own = wordsOf(HIGH_INTEGRITY);
      return [...wordsOf(RECOMMENDED).filter((option) => !own.map(nameOf).includes(nameOf(option))), ...own];
    }
    case "all":
      return rules.filter(({ needsParameters }) => !needsParameters).map((rule) => rule.name);
    default:
      return undefined;
  }
}

/** The presets that hold a rule, with its parameters there. "all" is left out. */
export function presetsWith({ name }: Rule): { preset: string; parameters: string }[] {
  return PRESET_NAMES.flatMap((preset) => {
    const option = presetOf(preset, [])?.find((one) => nameOf(one) === name);
    return option === undefined ? [] : { preset, parameters: option.slice(name.length + 1) };
  });
}

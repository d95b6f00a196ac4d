const compileWith = (how: string): string =>
  `it is the compiler's check; compile with ${how}, and pipe the log to ada-msg-fmt`;

/** GNATcheck's rules that are not here, each with what to do instead. */
export const UNSUPPORTED: Readonly<Record<string, string>> = {
  Warnings: compileWith("the -gnatw switches"),
  Style_Checks: compileWith("the -gnaty switches"),
  Restrictions: compileWith("pragma Restriction_Warnings"),
  Ada_2022_In_Ghost_Code: "compile with -gnat2012 to find the constructs of Ada 2022",
  Exception_Propagation_From_Callbacks: "No_Others_In_Exception_Handlers:Subprogram asks every body for a handler",
};

/** Names that some versions of GNATcheck use for our rules. */
export const OTHER_NAMES: Readonly<Record<string, string>> = {
  Overriding_Indicators: "Overriding_Marks",
  Misnamed_Identifiers: "Identifier_Suffixes",
};

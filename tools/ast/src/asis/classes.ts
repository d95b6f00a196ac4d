// Which elements each query of grammar.ts may hold.
import { type Group, GROUPS } from "./grammar.ts";

export interface ElementClass {
  readonly name: string;
  readonly kinds: ReadonlySet<string>;
}

export interface Query {
  /** As its XML element is called. */
  readonly name: string;
  readonly isList: boolean;
  readonly holds: ElementClass;
  /** For a Boolean query, the element that stands for true. */
  readonly flag: string | undefined;
}

export interface ElementType {
  readonly attributes: readonly string[];
  readonly queries: readonly Query[];
}

const ELEMENTS = (Object.keys(GROUPS) as Group[]).filter((group) => group !== "Unit");

/** Each class, the groups in it, and the queries that hold it. A query that none names holds expressions. */
// prettier-ignore
const CLASSES: readonly (readonly [name: string, groups: readonly Group[], queries: string])[] = [
  ["Expression", ["Expression"], ""],
  ["Element", ELEMENTS, "parts"],
  ["Defining_Name", ["Defining_Name"], "names label_names statement_identifier defining_selector"],
  ["Declaration", ["Declaration"], `unit_declaration parameter_profile access_to_subprogram_parameter_profile discriminants
    accept_parameters entry_index_specification enumeration_literal_declarations iterator_specification
    for_loop_parameter_specification return_object_declaration choice_parameter_specification`],
  ["Declarative_Item", ["Declaration", "Clause", "Pragma", "Comment"], `body_declarative_items block_declarative_items visible_part_items
    private_part_items visible_part_declarative_items private_part_declarative_items protected_operation_items
    generic_formal_part context_clause_elements`],
  ["Record_Component", ["Declaration", "Definition", "Clause", "Pragma"], "record_components"],
  ["Definition", ["Definition"], `discriminant_part type_declaration_view aspect_specifications array_component_definition
    access_to_object_definition parent_subtype_indication ancestor_subtype_indication record_definition
    component_definition_view allocator_subtype_indication subtype_indication`],
  ["Variant", ["Definition", "Pragma"], "variants"],
  ["Subtype", ["Definition", "Expression"], "object_declaration_view result_profile access_to_function_result_profile"],
  ["Constraint", ["Constraint"], "subtype_constraint integer_constraint real_range_constraint"],
  ["Discrete_Subtype_Definition", ["Discrete_Subtype_Definition"], `specification_subtype_definition entry_family_definition
    discrete_subtype_definitions`],
  ["Discrete_Range", ["Discrete_Range"], "slice_range discrete_ranges component_clause_range"],
  ["Choice", ["Expression", "Discrete_Range", "Constraint", "Definition"], `variant_choices membership_test_choices formal_parameter
    record_component_choices array_component_choices case_path_alternative_choices exception_choices`],
  ["Association", ["Association"], `generic_actual_part discriminant_associations function_call_parameters delta_associations
    record_component_associations array_component_associations call_statement_parameters pragma_argument_associations`],
  ["Statement", ["Statement", "Pragma", "Declaration", "Clause"], `body_statements loop_statements block_statements handler_statements
    extended_return_statements accept_body_statements sequence_of_statements`],
  ["Path", ["Path", "Pragma"], "statement_paths expression_paths"],
  ["Component_Clause", ["Clause", "Pragma"], "component_clauses"],
  ["Exception_Handler", ["Exception_Handler", "Pragma"], `body_exception_handlers block_exception_handlers
    extended_return_exception_handlers accept_body_exception_handlers`],
  ["Pragma_Element", ["Pragma"], "pragmas_after"],
];

function elementClass(name: string, kinds: readonly string[]): ElementClass {
  return { name, kinds: new Set([...kinds, ...Object.keys(GROUPS.Anywhere)]) };
}

const classByQuery = new Map(
  CLASSES.flatMap(([name, groups, queries]) => {
    const holds = elementClass(
      name,
      groups.flatMap((group) => Object.keys(GROUPS[group])),
    );
    return queries.split(/\s+/).map((query) => [query, holds] as const);
  }),
);

function queryOf(word: string): Query {
  const isList = word.endsWith("*");
  const stem = isList ? word.slice(0, -1) : word;
  const flag = /^(?:has|is)_/.test(stem) ? stem.replace(/^(?:has_|is_(?!prefix))|_declaration$/g, "") : undefined;
  const holds = flag ? elementClass(capitalized(stem), [flag]) : (classByQuery.get(stem) ?? classByQuery.get(""));
  if (!holds) throw new Error(`the query ${stem} has no class`);
  return { name: `${stem}_${isList ? "ql" : "q"}`, isList, holds, flag };
}

/** `Like_This` */
export function capitalized(name: string): string {
  return name.replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
}

export const ELEMENT_TYPES: ReadonlyMap<string, ElementType> = new Map(
  Object.values(GROUPS).flatMap((rows) =>
    Object.entries<string>(rows).map(([kind, row]) => {
      const words = row.split(" ").filter(Boolean);
      const attributes = words.filter((word) => word.startsWith("@")).map((word) => word.slice(1));
      return [kind, { attributes, queries: words.slice(attributes.length).map(queryOf) }] as const;
    }),
  ),
);

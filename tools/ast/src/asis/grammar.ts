// Every element of gnat2xml's format, with its attributes and the queries that hold its children. The writer and the
// schema both come from these tables. In a row, `x` is the query x_q, `x*` is x_ql, and `@x` is an attribute.
import { BOUND_ATTRIBUTES, OPERATOR_KINDS, PLAIN_ATTRIBUTES, PRAGMAS } from "./vocabulary.ts";

type Rows = Readonly<Record<string, string>>;

function alike(kinds: string | readonly string[], row: string, suffix = ""): Rows {
  return Object.fromEntries((typeof kinds === "string" ? kinds.split(" ") : kinds).map((kind) => [kind + suffix, row]));
}

const DEF = "@def_name @def @type";
const REF = "@ref_name @ref @type";
const ASPECTS = "aspect_specifications*";
const OVERRIDING = "is_overriding_declaration is_not_overriding_declaration";
const PROCEDURE = "names* parameter_profile*";
const FUNCTION = `${PROCEDURE} is_not_null_return result_profile`;
const BODY = "body_declarative_items* body_statements* body_exception_handlers*";
const PARTS = "visible_part_declarative_items* private_part_declarative_items*";
const OBJECT = "object_declaration_view initialization_expression";
const LABELS = "label_names*";
const LOOP = `${LABELS} statement_identifier`;
const ACCESSES = ["pool_specific_access_to_variable", "access_to_variable", "access_to_constant"];
const ANONYMOUS_ACCESSES = ["anonymous_access_to_variable", "anonymous_access_to_constant"];

/** What formal and other types have in common. */
function typeDefinitions(prefix: string): Rows {
  const each = (kinds: string, row: string): Rows =>
    alike(
      kinds.split(" ").map((kind) => prefix + kind),
      row,
    );
  return {
    ...each("unconstrained_array_definition", "index_subtype_definitions* array_component_definition"),
    ...each("constrained_array_definition", "discrete_subtype_definitions* array_component_definition"),
    ...each(
      "ordinary_interface limited_interface task_interface protected_interface synchronized_interface",
      "definition_interface_list*",
    ),
    ...each("private_type_definition", "has_abstract has_limited"),
    ...each("tagged_private_type_definition", "has_abstract has_limited"),
    ...each(ACCESSES.join(" "), "has_null_exclusion access_to_object_definition"),
    ...subprogramAccesses(prefix),
  };
}

function subprogramAccesses(prefix: string): Rows {
  const row = "has_null_exclusion access_to_subprogram_parameter_profile*";
  const kinds = [`${prefix}access_to`, `${prefix}access_to_protected`];
  return {
    ...alike(kinds, row, "_procedure"),
    ...alike(kinds, `${row} is_not_null_return access_to_function_result_profile`, "_function"),
  };
}

function discreteRanges(suffix: string): Rows {
  return {
    ...alike("discrete_subtype_indication", "subtype_mark subtype_constraint", suffix),
    ...alike("discrete_range_attribute_reference", "range_attribute", suffix),
    ...alike("discrete_simple_expression_range", "lower_bound upper_bound", suffix),
  };
}

// prettier-ignore
export const GROUPS = {
  Defining_Name: {
    ...alike("defining_identifier defining_character_literal defining_enumeration_literal", DEF),
    ...alike(OPERATOR_KINDS.map((kind) => `defining_${kind}`), DEF),
    defining_expanded_name: `${DEF} defining_prefix defining_selector`,
  },
  Declaration: {
    ...alike("ordinary_type private_type private_extension", `names* discriminant_part type_declaration_view ${ASPECTS}`, "_declaration"),
    ...alike("task_type protected_type", `names* discriminant_part ${ASPECTS} declaration_interface_list* type_declaration_view`, "_declaration"),
    ...alike("incomplete_type tagged_incomplete_type", `names* discriminant_part ${ASPECTS}`, "_declaration"),
    subtype_declaration: `names* type_declaration_view ${ASPECTS}`,
    ...alike("variable constant deferred_constant component", `names* has_aliased ${OBJECT} ${ASPECTS}`, "_declaration"),
    ...alike("return_variable return_constant", `names* has_aliased ${OBJECT} ${ASPECTS}`, "_specification"),
    ...alike("single_task single_protected", `names* ${ASPECTS} declaration_interface_list* object_declaration_view`, "_declaration"),
    ...alike("integer_number real_number", "names* initialization_expression", "_declaration"),
    ...alike("enumeration_literal choice_parameter", "names*", "_specification"),
    discriminant_specification: `names* has_null_exclusion ${OBJECT} ${ASPECTS}`,
    parameter_specification: `@mode names* has_aliased has_null_exclusion ${OBJECT} ${ASPECTS}`,
    loop_parameter_specification: "names* has_reverse specification_subtype_definition",
    ...alike("generalized_iterator element_iterator", "names* subtype_indication has_reverse iteration_scheme_name", "_specification"),
    procedure_declaration: `${OVERRIDING} ${PROCEDURE} has_abstract ${ASPECTS}`,
    function_declaration: `${OVERRIDING} ${FUNCTION} has_abstract ${ASPECTS}`,
    procedure_body_declaration: `${OVERRIDING} ${PROCEDURE} ${ASPECTS} ${BODY}`,
    function_body_declaration: `${OVERRIDING} ${FUNCTION} ${ASPECTS} ${BODY}`,
    ...alike("null_procedure_declaration procedure_body_stub", `${OVERRIDING} ${PROCEDURE} ${ASPECTS}`),
    function_body_stub: `${OVERRIDING} ${FUNCTION} ${ASPECTS}`,
    expression_function_declaration: `${OVERRIDING} ${FUNCTION} result_expression ${ASPECTS}`,
    package_declaration: `names* ${ASPECTS} ${PARTS}`,
    ...alike("package_body task_body", `names* ${ASPECTS} ${BODY}`, "_declaration"),
    protected_body_declaration: `names* ${ASPECTS} protected_operation_items*`,
    object_renaming_declaration: `names* has_null_exclusion object_declaration_view renamed_entity ${ASPECTS}`,
    ...alike("exception package generic_package generic_procedure generic_function", `names* renamed_entity ${ASPECTS}`, "_renaming_declaration"),
    procedure_renaming_declaration: `${OVERRIDING} ${PROCEDURE} renamed_entity ${ASPECTS}`,
    function_renaming_declaration: `${OVERRIDING} ${FUNCTION} renamed_entity ${ASPECTS}`,
    entry_declaration: `${OVERRIDING} names* entry_family_definition parameter_profile* ${ASPECTS}`,
    entry_body_declaration: `names* entry_index_specification parameter_profile* ${ASPECTS} entry_barrier ${BODY}`,
    entry_index_specification: "names* specification_subtype_definition",
    ...alike("package_body_stub task_body_stub protected_body_stub exception_declaration", `names* ${ASPECTS}`),
    generic_procedure_declaration: `generic_formal_part* ${PROCEDURE} ${ASPECTS}`,
    generic_function_declaration: `generic_formal_part* ${FUNCTION} ${ASPECTS}`,
    generic_package_declaration: `generic_formal_part* names* ${ASPECTS} ${PARTS}`,
    ...alike("package_instantiation formal_package_declaration", `names* generic_unit_name generic_actual_part* ${ASPECTS}`),
    ...alike("procedure function", `${OVERRIDING} names* generic_unit_name generic_actual_part* ${ASPECTS}`, "_instantiation"),
    formal_package_declaration_with_box: `names* generic_unit_name ${ASPECTS}`,
    formal_object_declaration: `@mode names* has_null_exclusion ${OBJECT} ${ASPECTS}`,
    formal_type_declaration: `names* discriminant_part type_declaration_view ${ASPECTS}`,
    formal_incomplete_type_declaration: `names* discriminant_part has_tagged ${ASPECTS}`,
    formal_procedure_declaration: `${PROCEDURE} formal_subprogram_default has_abstract ${ASPECTS}`,
    formal_function_declaration: `${FUNCTION} formal_subprogram_default has_abstract ${ASPECTS}`,
  },
  Definition: {
    ...typeDefinitions(""),
    ...typeDefinitions("formal_"),
    ...subprogramAccesses("anonymous_"),
    ...alike(ANONYMOUS_ACCESSES, "has_null_exclusion anonymous_access_to_object_subtype_mark"),
    derived_type_definition: "has_abstract has_limited parent_subtype_indication",
    derived_record_extension_definition: "has_abstract has_limited parent_subtype_indication definition_interface_list* record_definition",
    private_extension_definition: "has_abstract has_limited has_synchronized ancestor_subtype_indication definition_interface_list*",
    formal_derived_type_definition: "has_abstract has_limited has_synchronized subtype_mark definition_interface_list* has_private",
    ...alike("discrete_type signed_integer_type modular_type floating_point ordinary_fixed_point decimal_fixed_point".split(" ").map((kind) => `formal_${kind}`), "", "_definition"),
    enumeration_type_definition: "enumeration_literal_declarations*",
    signed_integer_type_definition: "integer_constraint",
    modular_type_definition: "mod_static_expression",
    floating_point_definition: "digits_expression real_range_constraint",
    ordinary_fixed_point_definition: "delta_expression real_range_constraint",
    decimal_fixed_point_definition: "delta_expression digits_expression real_range_constraint",
    record_type_definition: "has_limited record_definition",
    tagged_record_type_definition: "has_abstract has_limited record_definition",
    subtype_indication: "has_null_exclusion subtype_mark subtype_constraint",
    component_definition: "has_aliased component_definition_view",
    known_discriminant_part: "discriminants*",
    record_definition: "record_components*",
    variant_part: "discriminant_direct_name variants*",
    variant: "variant_choices* record_components*",
    ...alike("unknown_discriminant_part null_record_definition null_component others_choice", ""),
    ...alike("task_definition protected_definition", "visible_part_items* private_part_items*"),
    aspect_specification: "aspect_mark aspect_definition",
  },
  Constraint: {
    range_attribute_reference: "range_attribute",
    simple_expression_range: "lower_bound upper_bound",
    digits_constraint: "digits_expression real_range_constraint",
    delta_constraint: "delta_expression real_range_constraint",
    index_constraint: "discrete_ranges*",
    discriminant_constraint: "discriminant_associations*",
  },
  Discrete_Subtype_Definition: discreteRanges("_as_subtype_definition"),
  Discrete_Range: discreteRanges(""),
  Expression: {
    ...alike(["identifier", "character_literal", "enumeration_literal", ...OPERATOR_KINDS], REF),
    ...alike("integer_literal real_literal string_literal", "@lit_val @type"),
    ...alike("box_expression null_literal target_name", "@type"),
    explicit_dereference: "@type prefix",
    function_call: "@type prefix function_call_parameters* is_prefix_call is_prefix_notation",
    indexed_component: "@type prefix index_expressions*",
    slice: "@type prefix slice_range",
    selected_component: "@type prefix selector",
    ...alike(PLAIN_ATTRIBUTES, "@type prefix attribute_designator_identifier", "_attribute"),
    ...alike([...BOUND_ATTRIBUTES, "implementation_defined"], "@type prefix attribute_designator_identifier attribute_designator_expressions*", "_attribute"),
    record_aggregate: "@type record_component_associations*",
    extension_aggregate: "@type extension_aggregate_expression record_component_associations*",
    ...alike("positional_array_aggregate named_array_aggregate", "@type array_component_associations*"),
    delta_aggregate: "@type delta_aggregate_expression delta_associations*",
    ...alike("and_then or_else", "@type short_circuit_operation_left_expression short_circuit_operation_right_expression", "_short_circuit"),
    ...alike("in not_in", "@type membership_test_expression membership_test_choices*", "_membership_test"),
    parenthesized_expression: "@type expression_parenthesized",
    raise_expression: "@type raised_exception associated_message",
    ...alike("type_conversion qualified_expression", "@type converted_or_qualified_subtype_mark converted_or_qualified_expression"),
    allocation_from_subtype: "@type subpool_name allocator_subtype_indication",
    allocation_from_qualified_expression: "@type subpool_name allocator_qualified_expression",
    case_expression: "@type case_expression expression_paths*",
    if_expression: "@type expression_paths*",
    ...alike("for_all for_some", "@type iterator_specification predicate", "_quantified_expression"),
    declare_expression: "@type block_declarative_items* dependent_expression",
  },
  Association: {
    ...alike("pragma_argument parameter generic", "formal_parameter actual_parameter", "_association"),
    discriminant_association: "discriminant_selector_names* discriminant_expression",
    record_component_association: "record_component_choices* component_expression",
    array_component_association: "array_component_choices* component_expression",
    iterated_association: "iterator_specification key_expression component_expression",
  },
  Statement: {
    ...alike("null_statement terminate_alternative_statement", LABELS),
    assignment_statement: `${LABELS} assignment_variable_name assignment_expression`,
    ...alike("if selective_accept timed_entry_call conditional_entry_call asynchronous_select", `${LABELS} statement_paths*`, "_statement"),
    case_statement: `${LABELS} case_expression statement_paths*`,
    loop_statement: `${LOOP} loop_statements*`,
    while_loop_statement: `${LOOP} while_condition loop_statements*`,
    for_loop_statement: `${LOOP} for_loop_parameter_specification loop_statements*`,
    block_statement: `${LOOP} block_declarative_items* block_statements* block_exception_handlers*`,
    exit_statement: `${LABELS} exit_loop_name exit_condition`,
    goto_statement: `${LABELS} goto_label`,
    procedure_call_statement: `${LABELS} called_name call_statement_parameters* is_prefix_notation`,
    entry_call_statement: `${LABELS} called_name call_statement_parameters*`,
    return_statement: `${LABELS} return_expression`,
    extended_return_statement: `${LABELS} return_object_declaration extended_return_statements* extended_return_exception_handlers*`,
    accept_statement: `${LABELS} accept_entry_direct_name accept_entry_index accept_parameters* accept_body_statements* accept_body_exception_handlers*`,
    ...alike("requeue_statement requeue_statement_with_abort", `${LABELS} requeue_entry_name`),
    ...alike("delay_until_statement delay_relative_statement", `${LABELS} delay_expression`),
    abort_statement: `${LABELS} aborted_tasks*`,
    raise_statement: `${LABELS} raised_exception associated_message`,
    code_statement: `${LABELS} qualified_expression`,
  },
  Path: {
    ...alike("if_path elsif_path", "condition_expression sequence_of_statements*"),
    ...alike("else_path then_abort_path", "sequence_of_statements*"),
    case_path: "case_path_alternative_choices* sequence_of_statements*",
    ...alike("select_path or_path", "guard sequence_of_statements*"),
    case_expression_path: "case_path_alternative_choices* dependent_expression",
    ...alike("if_expression_path elsif_expression_path", "condition_expression dependent_expression"),
    else_expression_path: "dependent_expression",
  },
  Clause: {
    ...alike("use_package_clause use_type_clause use_all_type_clause", "clause_names*"),
    with_clause: "has_limited has_private clause_names*",
    ...alike("attribute_definition_clause enumeration_representation_clause at_clause", "representation_clause_name representation_clause_expression"),
    record_representation_clause: "representation_clause_name mod_clause_expression component_clauses*",
    component_clause: "representation_clause_name component_clause_position component_clause_range",
  },
  Exception_Handler: { exception_handler: "choice_parameter_specification exception_choices* handler_statements*" },
  Pragma: alike([...PRAGMAS, "implementation_defined"], "@pragma_name pragma_argument_associations*", "_pragma"),
  Flag: alike("abstract aliased limited private reverse synchronized tagged null_exclusion not_null_return overriding not_overriding is_prefix_call is_prefix_notation", ""),
  Anywhere: { not_an_element: "", extension: "@kind parts*" },
  Comment: { comment: "@text" },
  Unit: {
    compilation_unit: "@unit_kind @unit_class @unit_origin @unit_full_name @def_name @source_file context_clause_elements* unit_declaration pragmas_after*",
  },
} as const satisfies Record<string, Rows>;

export type Group = keyof typeof GROUPS;

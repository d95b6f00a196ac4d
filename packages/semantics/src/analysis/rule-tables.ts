// How the values of aspects and the arguments of pragmas are read: RM K.1 and L, GNAT's own, and SPARK's.

function table<Rule extends string>(names: Record<Rule, string>): ReadonlyMap<string, Rule> {
  const entries = Object.entries(names) as [Rule, string][];
  return new Map(entries.flatMap(([rule, words]) => words.split(/\s+/).map((word) => [word, rule] as const)));
}

/** Any other aspect is an expression or a name with no context. */
export const ASPECT_RULES = table({
  /** Identifiers that are specific to the aspect, and denote nothing. */
  words: `convention spark_mode synchronization warnings suppress unsuppress abstract_state dimension_system
    dimension test_case optimize_alignment obsolescent designated_storage_model storage_model_type`,
  annotation: "annotate",
  condition: `pre post precondition postcondition refined_post predicate static_predicate dynamic_predicate ghost_predicate
    type_invariant invariant default_initial_condition initial_condition always_terminates`,
  names:
    "global depends refined_global refined_depends refined_state initializes part_of relaxed_initialization stable_properties",
  cases: "contract_cases",
  /** `(Word => Subprogram, …)` */
  items: "iterable aggregate",
  /** `(Word => Expression, …)` */
  measures: "subprogram_variant",
  operation: `read write input output put_image constant_indexing variable_indexing default_iterator integer_literal
    real_literal string_literal`,
  mark: "iterator_element iterator_view",
  "own value": "default_value default_component_value",
  integer: `size object_size value_size component_size stream_size storage_size alignment machine_radix priority
    interrupt_priority cpu`,
  address: "address",
  string: "external_name link_name external_tag predicate_failure linker_section",
});

/**
 * A letter for each argument, the last of which repeats: `w` is a word or anything else that names nothing, `n` a local
 * name, `i` the name of what is imported, `c` a condition, `e` any other expression,
 * `q` a word or else an expression, `g` a list of names, and `k` cases.
 * Any other pragma has words alone.
 */
export const PRAGMA_RULES = table({
  n: `inline inline_always no_inline inline_generic no_return pack atomic atomic_components volatile volatile_components
    volatile_full_access independent independent_components controlled discard_names asynchronous preelaborable_initialization
    unchecked_union elaborate elaborate_all elaborate_body pure preelaborate remote_types remote_call_interface shared_passive
    all_calls_remote unreferenced unmodified unused unreferenced_objects pure_function interrupt_handler no_strict_aliasing
    suppress_initialization finalize_storage_only thread_local_storage universal_aliasing weak_external keep_names ordered
    favor_top_level implicit_packing static_elaboration_desired ada_05 ada_2005 ada_12 ada_2012 ada_2022 inspection_point
    persistent_bss suppress_debug_info no_tagged_streams remote_access_type simple_storage_pool_type cpp_class shared
    no_heap_finalization complex_representation no_elaboration_code_all default_storage_pool stream_convert
    provide_shift_operators no_component_reordering`,
  nw: "implemented import_function import_procedure import_valued_procedure export_function export_procedure export_valued_procedure import_object export_object obsolescent",
  ne: "attach_handler linker_section linker_alias machine_attribute common_object psect_object cpp_constructor interface_name",
  nc: "predicate invariant type_invariant",
  wwq: "annotate",
  wie: "import interface",
  wne: "export external",
  wn: "convention suppress unsuppress component_alignment",
  wnw: "warnings style_checks",
  ce: "assert assume assert_and_cut loop_invariant precondition postcondition pre post pre_class post_class refined_post compile_time_error compile_time_warning initial_condition default_initial_condition",
  wce: "check",
  e: "priority interrupt_priority cpu storage_size secondary_stack_size relative_deadline dispatching_domain task_name task_info linker_options link_with time_slice loop_variant max_queue_length max_entry_queue_length",
  g: "global depends refined_global refined_depends refined_state initializes part_of",
  k: "contract_cases",
});

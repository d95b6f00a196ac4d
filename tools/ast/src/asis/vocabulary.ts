// The operators, attributes and pragmas that have an element of their own.

const words = (text: string): string[] => text.trim().split(/\s+/);

const OPERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ and: "and", or: "or", xor: "xor", mod: "mod", rem: "rem", abs: "abs", not: "not" },
    ...{ "=": "equal", "/=": "not_equal", "<": "less_than", "<=": "less_than_or_equal" },
    ...{ ">": "greater_than", ">=": "greater_than_or_equal", "&": "concatenate" },
    ...{ "+": "plus", "-": "minus", "*": "multiply", "/": "divide", "**": "exponentiate" },
  }),
);

/** The element for an operator, which may be written in quotes. */
export function operatorKind(symbol: string, isUnary: boolean): string | undefined {
  const name = OPERATORS.get(symbol.replaceAll('"', "").toLowerCase());
  return name && `${isUnary && (name === "plus" || name === "minus") ? "unary_" : ""}${name}_operator`;
}

export const OPERATOR_KINDS = [...OPERATORS.values(), "unary_plus", "unary_minus"].map((name) => `${name}_operator`);

/** Those of Ada 2012 that may have a dimension after them. */
export const BOUND_ATTRIBUTES = words("first last length range");

/** The rest of Ada 2012's. */
export const PLAIN_ATTRIBUTES = words(`
  access address adjacent aft alignment base bit_order body_version callable caller ceiling class component_size compose
  constrained copy_sign count definite delta denorm digits exponent external_tag first_bit first_valid floor fore
  fraction has_same_storage identity image input last_bit last_valid leading_part machine machine_emax machine_emin
  machine_mantissa machine_overflows machine_radix machine_rounding machine_rounds max max_alignment_for_allocation
  max_size_in_storage_elements min mod model model_emin model_epsilon model_mantissa model_small modulus old output
  overlaps_storage partition_id pos position pred priority read remainder result round rounding safe_first safe_last
  scale scaling signed_zeros size small storage_pool storage_size stream_size succ tag terminated truncation
  unbiased_rounding unchecked_access val valid value version wide_image wide_value wide_wide_image wide_wide_value
  wide_wide_width wide_width width write`);

/** Those of Ada 2012, and Controlled of Ada 95. */
export const PRAGMAS = words(`
  all_calls_remote assert assertion_policy asynchronous atomic atomic_components attach_handler controlled convention
  cpu default_storage_pool detect_blocking discard_names dispatching_domain elaborate elaborate_all elaborate_body
  export import independent independent_components inline inspection_point interrupt_handler interrupt_priority
  linker_options list locking_policy no_return normalize_scalars optimize pack page partition_elaboration_policy
  preelaborable_initialization preelaborate priority priority_specific_dispatching profile pure queuing_policy
  relative_deadline remote_call_interface remote_types restrictions reviewable shared_passive storage_size suppress
  task_dispatching_policy unchecked_union unsuppress volatile volatile_components`);

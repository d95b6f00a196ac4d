// RM K.2 and GNAT's own: the type or the profile of each attribute that needs no more than that.
//
// T is the type of the prefix, I and R are universal_integer and universal_real, and ? is any type. A name with a dot
// is a type of a predefined unit, and one without is a type of Standard. `A B -> C` is a function, `A B ->` a procedure.

const SIGNATURES: Record<string, string> = {
  I: `address_size aft alignment bit bit_position component_size count descriptor_size digits emax finalization_size
    first_bit last_bit machine_emax machine_emin machine_mantissa machine_radix machine_size mantissa max_alignment_for_allocation
    max_integer_size max_size_in_storage_elements maximum_alignment mechanism_code model_emin model_mantissa modulus
    object_size position range_length safe_emax scale size small_denominator small_numerator storage_size storage_unit
    stream_size system_allocator_alignment vads_size value_size wchar_t_size wide_wide_width wide_width width word_size fore
    max_interrupt_priority max_priority`,
  R: "delta epsilon large model_epsilon model_small safe_first safe_large safe_last safe_small small",
  boolean: `atomic_always_lock_free callable constrained definite denorm elaborated enabled fast_math has_access_values
    has_discriminants has_tagged_values initialized library_level lock_free machine_overflows machine_rounds
    passed_by_reference preelaborable_initialization signed_zeros terminated unconstrained_array valid valid_scalars`,
  string: "body_version compiler_version external_tag img target_name type_key version",
  integer: "partition_id priority",
  T: "first_valid invalid_value last_valid null_parameter",
  "system.address": "address code_address pool_address",
  "system.bit_order": "bit_order default_bit_order default_scalar_storage_order scalar_storage_order",
  "ada.tags.tag": "tag",
  "ada.task_identification.task_id": "caller",
  "T -> T": "ceiling floor fraction machine machine_rounding model pred rounding succ truncation unbiased_rounding",
  "T T -> T": "adjacent copy_sign max min remainder",
  "T I -> T": "compose leading_part scaling",
  "T -> I": "enum_rep exponent pos",
  "I -> T": "enum_val fixed_value mod val",
  "? -> T": "integer_value round",
  "T -> string": "image",
  "T -> wide_string": "wide_image",
  "T -> wide_wide_string": "wide_wide_image",
  "string -> T": "value",
  "wide_string -> T": "wide_value",
  "wide_wide_string -> T": "wide_wide_value",
  "string -> boolean": "valid_value",
  "? -> boolean": "has_same_storage overlaps_storage",
  "? -> system.address": "to_address",
  "system.address -> T": "deref",
  "stream -> T": "input",
  "stream T ->": "output write",
  "stream T! ->": "read",
  "?! T ->": "put_image",
  "string T -> ?": "asm_input",
  "string T! -> ?": "asm_output",
  "->": "elab_body elab_spec elab_subp_body",
};

export interface AttributeSignature {
  /** Absent for one that is a value. A `!` marks a parameter that is written. */
  readonly parameters: readonly string[] | undefined;
  readonly result: string | undefined;
}

export const ATTRIBUTES: ReadonlyMap<string, AttributeSignature> = new Map(
  Object.entries(SIGNATURES).flatMap(([text, names]) => {
    const [left = "", right] = text.split("->").map((side) => side.trim());
    const signature =
      right === undefined
        ? { parameters: undefined, result: left }
        : { parameters: left.split(" ").filter(Boolean), result: right || undefined };
    return names.split(/\s+/).map((name) => [name, signature] as const);
  }),
);

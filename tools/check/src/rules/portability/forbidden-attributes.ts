import { FORBIDDING, isForbidden, wordSet } from "../../helpers/forbidding.ts";
import { defineRule } from "../../rule.ts";

const STANDARD = wordSet(`
  access address adjacent aft alignment base bit_order body_version callable caller ceiling class component_size
  compose constrained copy_sign count definite delta denorm digits enum_rep enum_val exponent external_tag first
  first_bit first_valid floor fore fraction has_same_storage identity image index input last last_bit last_valid
  leading_part length machine machine_emax machine_emin machine_mantissa machine_overflows machine_radix
  machine_rounding machine_rounds max max_alignment_for_allocation max_size_in_storage_elements min mod model
  model_emin model_epsilon model_mantissa model_small modulus old output overlaps_storage parallel_reduce
  partition_id pos position pred preelaborable_initialization priority put_image range read reduce
  relative_deadline remainder result round rounding safe_first safe_last scale scaling signed_zeros size small
  storage_pool storage_size stream_size succ tag terminated truncation unbiased_rounding unchecked_access val valid
  value version wide_image wide_value wide_wide_image wide_wide_value wide_wide_width wide_width width write
  object_size`);

export default defineRule({
  name: "Forbidden_Attributes",
  category: "portability",
  description:
    "Flags the attributes that are named. The word GNAT stands for all that Ada 2022 does not define. An " +
    "exemption may name single attributes.",
  reason: "Another compiler may lack an attribute, and some get round the language's checks.",
  parameters: FORBIDDING,
  needsParameters: true,
  example: {
    arguments: "GNAT,Unchecked_Access",
    bad: `Log (Count'Img);  -- flagged`,
    good: `Log (Integer'Image (Count));`,
  },
  visits: ["attribute_reference"],
  check(node, file, parameters) {
    const parameter = node.designator.key;
    if (isForbidden(parameter, parameters, STANDARD))
      file.report(node.designator, `use of the attribute ${file.tree.text(node.designator)}`, { parameter });
  },
});

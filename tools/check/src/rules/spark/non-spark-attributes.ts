import { wordSet } from "../../helpers/forbidding.ts";
import { defineRule } from "../../rule.ts";

const ALLOWED = wordSet(`
  adjacent aft base ceiling component_size compose copy_sign delta denorm digits exponent first floor fore fraction
  last leading_part length machine machine_emax machine_emin machine_mantissa machine_overflows machine_radix
  machine_rounds max min model model_emin model_epsilon model_mantissa model_small modulus pos pred range remainder
  rounding safe_first safe_last scaling signed_zeros size small succ truncation unbiased_rounding val valid`);

export default defineRule({
  name: "Non_SPARK_Attributes",
  category: "spark",
  description: "Flags an attribute that SPARK 2005 does not have.",
  reason: "Its tools cannot analyze the others.",
  example: {
    bad: `Log (Mode'Image (State));  -- flagged`,
    good: `Count := Mode'Pos (State);`,
  },
  visits: ["attribute_reference"],
  check(node, file) {
    if (!ALLOWED.has(node.designator.key))
      file.report(node.designator, `the attribute ${file.tree.text(node.designator)} is not in SPARK 2005`);
  },
});

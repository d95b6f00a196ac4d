import { FORBIDDING, isForbidden, wordSet } from "../../helpers/forbidding.ts";
import { defineRule } from "../../rule.ts";

const STANDARD = wordSet(`
  admission_policy all_calls_remote assert assertion_policy asynchronous atomic atomic_components attach_handler
  conflict_check_policy convention cpu default_storage_pool detect_blocking discard_names dispatching_domain
  elaborate elaborate_all elaborate_body export generate_deadlines import independent independent_components inline
  inspection_point interrupt_handler interrupt_priority linker_options list locking_policy no_return
  normalize_scalars optimize pack page partition_elaboration_policy preelaborable_initialization preelaborate
  priority priority_specific_dispatching profile pure queuing_policy relative_deadline remote_call_interface
  remote_types restrictions reviewable shared_passive storage_size suppress task_dispatching_policy unchecked_union
  unsuppress volatile volatile_components controlled interface memory_size shared storage_unit system_name`);

export default defineRule({
  name: "Forbidden_Pragmas",
  category: "portability",
  description:
    "Flags the pragmas that are named. The word GNAT stands for all that no version of Ada defines. An " +
    "exemption may name single pragmas.",
  reason: "A compiler ignores a pragma that it does not know, and some pragmas turn checks off.",
  parameters: FORBIDDING,
  needsParameters: true,
  example: {
    arguments: "Suppress",
    bad: `pragma Suppress (Range_Check);  -- flagged`,
    good: `pragma Unsuppress (Range_Check);`,
  },
  visits: ["pragma"],
  check(node, file, parameters) {
    const parameter = node.name.key;
    if (isForbidden(parameter, parameters, STANDARD))
      file.report(node, `use of pragma ${file.tree.text(node.name)}`, { parameter });
  },
});

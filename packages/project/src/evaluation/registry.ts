/** The attributes that gprbuild knows. Those of other tools' packages are kept as data, unchecked. */
import { foldName } from "@adapipe/syntax";
import { OTHERS } from "../model.ts";

/**
 * - "name": a language or a unit, in any case.
 * - "file": a file name, whose case counts, or else a language.
 * - "switches": like "file", and `others` is allowed.
 * - "exact": case counts.
 */
type IndexKind = "none" | "name" | "file" | "switches" | "exact";

export interface AttributeRule {
  readonly kind: "string" | "list";
  readonly index: IndexKind;
}

/** Attribute names by the kind of their value and index. */
type Table = Partial<Record<`${AttributeRule["kind"]} ${IndexKind}`, string>>;

const SWITCHES: Table = { "list name": "default_switches", "list switches": "switches" };

const TABLES: Readonly<Record<string, Table>> = {
  "": {
    "string none": `name project_dir externally_built warning_message object_dir exec_dir create_missing_dirs
      source_list_file excluded_source_list_file library_dir library_name library_kind library_version
      library_standalone library_encapsulated_supported library_auto_init library_src_dir library_ali_dir library_gcc
      library_symbol_file library_symbol_policy library_reference_symbol_file default_language run_path_origin
      separate_run_path_options target canonical_target library_builder library_support archive_suffix
      shared_library_prefix shared_library_suffix symbolic_link_supported library_major_minor_id_supported
      library_auto_init_supported library_install_name_option origin_project only_dirs_with_sources`,
    "list none": `main languages source_dirs excluded_source_dirs ignore_source_sub_dirs source_files
      locally_removed_files excluded_source_files interfaces project_files project_path library_interface
      library_encapsulated_options leading_library_options library_options run_path_option archive_builder
      archive_builder_append_option archive_indexer library_partial_linker shared_library_minimum_switches
      library_version_switches object_lister gpr_registry_dirs`,
    "string name": `toolchain_version required_toolchain_version toolchain_description toolchain_name toolchain_path
      object_generated objects_linked runtime runtime_dir runtime_library_dir runtime_source_dir
      runtime_library_version`,
    "list name": "inherit_source_path library_rpath_options runtime_library_dirs runtime_source_dirs",
    "list file": "roots",
    "string exact": "external",
  },
  naming: {
    "string none": "casing dot_replacement separate_suffix",
    "string name": "spec_suffix body_suffix spec body",
    "list name": "specification_exceptions implementation_exceptions",
  },
  compiler: {
    "string none": "local_configuration_pragmas max_command_line_length",
    "string name": `local_config_file driver language_kind dependency_kind object_file_suffix path_syntax
      multi_unit_object_separator mapping_spec_suffix mapping_body_suffix config_body_file_name
      config_body_file_name_index config_body_file_name_pattern config_spec_file_name config_spec_file_name_index
      config_spec_file_name_pattern config_file_unique config_file_dependency_support include_path include_path_file
      response_file_format`,
    "list name": `default_switches required_switches leading_required_switches trailing_required_switches pic_option
      source_file_switches object_file_switches multi_unit_switches mapping_file_switches config_file_switches
      dependency_switches dependency_driver include_switches include_switches_via_spec object_path_switches
      response_file_switches`,
    "list switches": "switches",
  },
  builder: {
    "string none": "executable_suffix global_configuration_pragmas",
    "string name": "global_config_file",
    "string file": "executable",
    "list name": "default_switches global_compilation_switches",
    "list switches": "switches",
  },
  binder: {
    "string name": "driver prefix objects_path objects_path_file object_path_file bindfile_option_substitution",
    "list name": "default_switches required_switches",
    "list switches": "switches",
  },
  linker: {
    "string none": `driver map_file_option max_command_line_length response_file_format export_file_format
      export_file_switch group_start_switch group_end_switch`,
    "list none": "required_switches linker_options response_file_switches",
    "string name": "unconditionally_linked",
    "list name": "default_switches",
    "list switches": "switches leading_switches trailing_switches",
  },
  clean: {
    "list none": "switches artifacts_in_object_dir artifacts_in_exec_dir",
    "list name": "source_artifact_extensions object_artifact_extensions",
  },
  install: {
    "string none": `prefix sources_subdir exec_subdir ali_subdir lib_subdir project_subdir active mode install_name
      side_debug install_project`,
    "list exact": "artifacts required_artifacts",
  },
  remote: { "string none": "root_dir", "list none": "included_patterns included_artifact_patterns excluded_patterns" },
  gnatls: { "list none": "switches" },
  stack: { "list none": "switches" },
  ide: { "list name": "default_switches" },
  check: SWITCHES,
  cross_reference: SWITCHES,
  eliminate: SWITCHES,
  finder: SWITCHES,
  gnatstub: SWITCHES,
  metrics: SWITCHES,
  pretty_printer: SWITCHES,
  synchronize: SWITCHES,
};

/** Where an attribute that the tables lack is an error. Elsewhere, tools add their own. */
const CLOSED = new Set(["", "naming", "compiler", "builder", "binder", "linker", "clean"]);

const OLD_NAMING_NAMES = new Map([
  ["specification", "spec"],
  ["implementation", "body"],
  ["specification_suffix", "spec_suffix"],
  ["implementation_suffix", "body_suffix"],
]);

const rules = new Map<string, Map<string, AttributeRule>>();

function rulesOf(table: Table): Map<string, AttributeRule> {
  return new Map(
    Object.entries(table).flatMap(([heading, names]) => {
      const [kind, index] = heading.split(" ") as [AttributeRule["kind"], IndexKind];
      return names.split(/\s+/).map((name) => [name, { kind, index }] as const);
    }),
  );
}

/** Names are in lower case here and below, and the project's own attributes are in package "". */
export function ruleOf(pkg: string, name: string): AttributeRule | undefined {
  return packageRules(pkg)?.get(name);
}

function packageRules(pkg: string): ReadonlyMap<string, AttributeRule> | undefined {
  if (!rules.has(pkg) && isKnownPackage(pkg)) rules.set(pkg, rulesOf(TABLES[pkg] ?? {}));
  return rules.get(pkg);
}

/** The attributes that gprbuild knows in a package, each with whether it is indexed. Undefined for other packages. */
export function knownAttributes(pkg: string): ReadonlyMap<string, boolean> | undefined {
  const known = packageRules(pkg);
  const old = pkg === "naming" ? [...OLD_NAMING_NAMES.keys()].map((name) => [name, true] as const) : [];
  return known && new Map([...[...known].map(([name, { index }]) => [name, index !== "none"] as const), ...old]);
}

export function isKnownPackage(pkg: string): boolean {
  return Object.hasOwn(TABLES, pkg);
}

export function isClosedPackage(pkg: string): boolean {
  return CLOSED.has(pkg);
}

/** The present name of an attribute that has an obsolescent one too. */
export function canonicalName(pkg: string, name: string): string {
  return (pkg === "naming" ? OLD_NAMING_NAMES.get(name) : undefined) ?? name;
}

/** The form in which two spellings of an index are equal. Like gprbuild, this tells a file by its dot. */
export function canonicalIndex(pkg: string, name: string, index: string): string {
  const kind = ruleOf(pkg, name)?.index;
  if (index === OTHERS || kind === "exact" || (kind !== "name" && index.includes("."))) return index;
  return /^[\w.]*$/.test(index) || kind !== "name" ? index.toLowerCase() : foldName(index);
}

export function takesUnitPosition(pkg: string, name: string): boolean {
  return pkg === "naming" ? name === "spec" || name === "body" : !CLOSED.has(pkg) || name === "main";
}

/** `source_dirs` as `Source_Dirs`, for messages. */
export function displayName(name: string): string {
  return name.replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
}

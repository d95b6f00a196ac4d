import { type DependencyRecord, recordPath, type UnitRecord } from "@adapipe/records";
import type { Dependency, Unit } from "@adapipe/units";

export function unitRecord({ file, line, column, name, key, kind, source, isPredefined }: Unit): UnitRecord {
  return {
    type: "unit",
    file: recordPath(file),
    line,
    column,
    name,
    unit: key,
    kind,
    ...(source.project && { project: source.project.name }),
    ...(isPredefined && { predefined: true }),
  };
}

export function dependencyRecord(dependency: Dependency): DependencyRecord {
  const { from, to, name, kind, line, column, isLimited, isPrivate, elaborate, status } = dependency;
  return {
    type: "dependency",
    file: recordPath(from.file),
    line,
    column,
    from: from.key,
    fromKind: from.kind,
    to: to?.key ?? name.toLowerCase(),
    ...(to && { toKind: to.kind, toFile: recordPath(to.file) }),
    kind,
    ...(isLimited && { limited: true }),
    ...(isPrivate && { private: true }),
    ...(elaborate && { elaborate }),
    ...(status === "predefined" && { predefined: true }),
    ...(status === "missing" && { missing: true }),
  };
}

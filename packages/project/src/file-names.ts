/** GNAT's suffixes, then those of Apex, DEC Ada, ObjectAda and other older compilers. */
const ADA_FILE_NAME = /\.(?:ads|adb|ada|spc|bdy|sep)$/i;

/** Whether a name alone marks a file as Ada, where no project says. */
export function isAdaFileName(file: string): boolean {
  return ADA_FILE_NAME.test(file);
}

/** Editors' and tools' copies of sources, prose, and languages whose packages can read exactly like Ada's. */
const NEVER_ADA = /(?:[~#]|\.(?:bak|orig|rej|old|swp|npp|dg|rep|prep|md|rst|vhdl?|sql|pks|pkb|pls|o|ali|gpr))$/i;

/** Whether a file is no source even if it reads like one. */
export function isNeverAda(file: string): boolean {
  return NEVER_ADA.test(file);
}

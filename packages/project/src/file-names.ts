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

/** Like gprbuild, this goes by the system and not by the file system. */
export function namesIgnoreCase(): boolean {
  return process.platform === "win32" || process.platform === "darwin";
}

/** The form in which two spellings of a source file's name are equal. */
export function fileKey(name: string): string {
  return namesIgnoreCase() ? name.toLowerCase() : name;
}

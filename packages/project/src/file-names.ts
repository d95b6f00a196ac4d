/** GNAT's suffixes, then those of Apex, DEC Ada, ObjectAda and other older compilers. */
const ADA_FILE_NAME = /\.(?:ads|adb|ada|spc|bdy|sep)$/i;

/** Whether a name alone marks a file as Ada, where no project says. */
export function isAdaFileName(file: string): boolean {
  return ADA_FILE_NAME.test(file);
}

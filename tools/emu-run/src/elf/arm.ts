// An ARM executable's header does not say which kind of core it is for. Its build attributes do.

const [TAG_CPU_ARCH, TAG_PROFILE, TAG_COMPATIBILITY] = [6, 7, 32];
const MICROCONTROLLERS: Readonly<Record<number, string>> = {
  10: "armv7-m",
  11: "armv6-m",
  12: "armv6-m",
  13: "armv7e-m",
};

/** "arm" for an application or real-time core, or where the file does not say. */
export function armArchitecture(section: Buffer | undefined, isLittleEndian: boolean): string {
  if (!isLittleEndian) return "armeb";
  const attributes = section ? numericAttributes(section) : new Map<number, number>();
  if (attributes.get(TAG_PROFILE) !== "M".charCodeAt(0)) return "arm";
  return MICROCONTROLLERS[attributes.get(TAG_CPU_ARCH) ?? 0] ?? "armv8-m";
}

function numericAttributes(section: Buffer): Map<number, number> {
  const attributes = new Map<number, number>();
  const vendor = section.indexOf("aeabi\0");
  // After the vendor's name come the tag for the whole file, and its length.
  let at = vendor < 0 ? section.length : vendor + 11;
  const number = (): number => {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 128) value += ((byte = section[at++] ?? 0) & 0x7f) * scale;
    return value;
  };
  while (at < section.length) {
    const tag = number();
    if (tag >= TAG_COMPATIBILITY) break;
    if (tag === 4 || tag === 5) at = section.indexOf(0, at) + 1 || section.length;
    else attributes.set(tag, number());
  }
  return attributes;
}

// The text of packages Standard (RM A.1) and System (RM 13.7) for a target. They are parsed like any other unit.
import type { FloatFormat, Target } from "./target.ts";

const CONTROL_CHARACTERS =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US";
const GRAPHIC_CHARACTERS = {
  Exclam: "!",
  Quotation: '"',
  Sharp: "#",
  Dollar: "$",
  Percent: "%",
  Ampersand: "&",
  Colon: ":",
  Semicolon: ";",
  Query: "?",
  At_Sign: "@",
  L_Bracket: "[",
  Back_Slash: "\\",
  R_Bracket: "]",
  Circumflex: "^",
  Underline: "_",
  Grave: "`",
  L_Brace: "{",
  Bar: "|",
  R_Brace: "}",
  Tilde: "~",
};
/** The largest model number of each IEEE format, by its digits. */
const FLOAT_LIMITS: Partial<Record<number, string>> = {
  6: "16#0.FFFF_FF#E32",
  15: "16#0.FFFF_FFFF_FFFF_F8#E256",
  18: "16#0.FFFF_FFFF_FFFF_FFFF#E4096",
  33: "16#0.FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_8#E4096",
};

function integerType(name: string, size: number): string {
  return `   type ${name} is range -(2 ** ${size - 1}) .. +(2 ** ${size - 1} - 1);\n   for ${name}'Size use ${size};\n`;
}

function floatType(name: string, { digits, size }: FloatFormat): string {
  const limit = FLOAT_LIMITS[digits];
  const range = limit === undefined ? "" : `\n     range -${limit} .. ${limit}`;
  return `   type ${name} is digits ${digits}${range};\n   for ${name}'Size use ${size};\n`;
}

function characterType(prefix: string, size: number): string {
  return `   type ${prefix}Character is (' ');
   --  With a literal or a name for each of its 2 ** ${Math.min(size, 31)} positions
   for ${prefix}Character'Size use ${size};

   type ${prefix}String is array (Positive range <>) of ${prefix}Character;
   pragma Pack (${prefix}String);
`;
}

function asciiConstants(): string {
  const constant = (name: string, value: string): string =>
    `      ${name.padEnd(10)} : constant Character := ${value};`;
  return [
    ...CONTROL_CHARACTERS.split(" ").map((name, code) => constant(name, `Character'Val (${code})`)),
    constant("DEL", "Character'Val (127)"),
    ...Object.entries(GRAPHIC_CHARACTERS).map(([name, character]) => constant(name, `'${character}'`)),
    ...Array.from("abcdefghijklmnopqrstuvwxyz", (letter) => constant(`LC_${letter.toUpperCase()}`, `'${letter}'`)),
  ].join("\n");
}

export function standardText(target: Target): string {
  return `package Standard is
   pragma Pure (Standard);

   type Boolean is (False, True);
   for Boolean'Size use 1;

${integerType("Integer", target.intSize)}
   subtype Natural is Integer range 0 .. Integer'Last;
   subtype Positive is Integer range 1 .. Integer'Last;

${integerType("Short_Short_Integer", target.charSize)}
${integerType("Short_Integer", target.shortSize)}
${integerType("Long_Integer", target.longSize)}
${integerType("Long_Long_Integer", target.longLongSize)}
${integerType("Long_Long_Long_Integer", target.longLongLongSize)}
${floatType("Short_Float", target.float)}
${floatType("Float", target.float)}
${floatType("Long_Float", target.double)}
${floatType("Long_Long_Float", target.longDouble.digits > 18 ? target.double : target.longDouble)}
${characterType("", 8)}
${characterType("Wide_", 16)}
${characterType("Wide_Wide_", 32)}
   type Duration is delta 0.000000001
     range -((2 ** 63) * 0.000000001) .. +((2 ** 63 - 1) * 0.000000001);
   for Duration'Small use 0.000000001;
   for Duration'Size use 64;

   package ASCII is
${asciiConstants()}
   end ASCII;

   Constraint_Error : exception;
   Program_Error    : exception;
   Storage_Error    : exception;
   Tasking_Error    : exception;
   Numeric_Error    : exception renames Constraint_Error;
end Standard;
`;
}

export function systemText(target: Target): string {
  return `package System is
   pragma Pure;

   type Name is (SYSTEM_NAME_GNAT);
   System_Name : constant Name := SYSTEM_NAME_GNAT;

   Min_Int               : constant := -(2 ** ${target.longLongLongSize - 1});
   Max_Int               : constant := 2 ** ${target.longLongLongSize - 1} - 1;
   Max_Binary_Modulus    : constant := 2 ** ${target.longLongLongSize};
   Max_Nonbinary_Modulus : constant := 2 ** ${target.intSize} - 1;
   Max_Base_Digits       : constant := Long_Long_Float'Digits;
   Max_Digits            : constant := Long_Long_Float'Digits;
   Max_Mantissa          : constant := ${target.longLongLongSize - 1};
   Fine_Delta            : constant := 2.0 ** (-Max_Mantissa);
   Tick                  : constant := 0.000_001;

   type Address is private;
   Null_Address : constant Address;

   Storage_Unit : constant := ${target.storageUnit};
   Word_Size    : constant := ${target.wordSize};
   Memory_Size  : constant := 2 ** ${target.pointerSize};

${["<", "<=", ">", ">=", "="].map((symbol) => `   function "${symbol}" (Left, Right : Address) return Boolean;`).join("\n")}

   type Bit_Order is (High_Order_First, Low_Order_First);
   Default_Bit_Order : constant Bit_Order := ${target.bigEndian ? "High" : "Low"}_Order_First;

   --  The priorities are those of GNAT on Linux. A run-time library has its own.
   Max_Priority           : constant Positive := 97;
   Max_Interrupt_Priority : constant Positive := 98;

   subtype Any_Priority is Integer range 0 .. 98;
   subtype Priority is Any_Priority range 0 .. 97;
   subtype Interrupt_Priority is Any_Priority range 98 .. 98;

   Default_Priority : constant Priority := 48;
private
   type Address is mod Memory_Size;
   Null_Address : constant Address := 0;
end System;
`;
}

// An option is defined once. Its parsing, its help and the type of its value all follow from that.

interface OptionBase {
  readonly describe: string;
  /** Another spelling, with its dash: "-P". A value may be attached to it. */
  readonly short?: string;
}

interface ValueOption extends OptionBase {
  /** What help calls the value: "FILE". */
  readonly value: string;
}

/** `--name` sets it and `--no-name` clears it. */
export interface FlagOption extends OptionBase {
  readonly type: "flag";
  readonly default?: boolean;
}

/** Like a flag, but undefined where it is not given, so that a settings file can decide. */
export interface ToggleOption extends OptionBase {
  readonly type: "toggle";
}

/** The last one given counts. */
export interface StringOption extends ValueOption {
  readonly type: "string";
  readonly choices?: readonly string[];
  readonly default?: string;
  /** Lets the value be left out. The next word is then the value only if `isValue` says so. */
  readonly optional?: { readonly implied: string; readonly isValue: (word: string) => boolean };
}

/** A whole number, not negative. */
export interface CountOption extends ValueOption {
  readonly type: "count";
  readonly default?: number;
}

/** May be repeated. */
export interface ListOption extends ValueOption {
  readonly type: "list";
  /** Whether `--name a,b` is two values. */
  readonly commas?: boolean;
}

export type Option = FlagOption | ToggleOption | StringOption | CountOption | ListOption;

/** The option under the key `outputDir` is typed as `--output-dir`. */
export type Options = Readonly<Record<string, Option>>;

type OrUndefined<O, T> = O extends { readonly default: unknown } ? T : T | undefined;

type ValueOf<O extends Option> = O extends FlagOption
  ? boolean
  : O extends ToggleOption
    ? boolean | undefined
    : O extends ListOption
      ? readonly string[]
      : O extends CountOption
        ? OrUndefined<O, number>
        : OrUndefined<O, O extends { readonly choices: readonly (infer Choice)[] } ? Choice : string>;

export type OptionValues<O extends Options> = { readonly [Key in keyof O]: ValueOf<O[Key]> };

export function isBoolean(option: Option | undefined): option is FlagOption | ToggleOption {
  return option?.type === "flag" || option?.type === "toggle";
}

export function longName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function negatedName(key: string): string {
  return longName(key).replace("--", "--no-");
}

export const INPUT_OPTIONS = {
  project: { type: "string", short: "-P", value: "FILE", describe: "Take the sources of this project" },
  external: { type: "list", short: "-X", value: "NAME=VALUE", describe: "Set a scenario variable" },
  wholeTree: { type: "flag", short: "-U", describe: "Take the sources of imported and extended projects too" },
  main: { type: "list", value: "MAIN", describe: "Take the sources that this unit or file needs. -U MAIN is the same" },
  projectPath: { type: "list", short: "-aP", value: "DIR", describe: "Look for project files here first" },
  searchPath: { type: "list", short: "-I", value: "DIR", describe: "Look for sources here too" },
  runtime: { type: "string", short: "--RTS", value: "NAME", describe: "The Ada run-time library" },
  target: { type: "string", value: "NAME", describe: "The target, such as arm-eabi" },
  compilerSwitch: {
    type: "list",
    value: "SWITCH",
    describe: "Read sources as GNAT would with this switch. -gnateDNAME=VALUE, -gnatep=FILE and -gnat95 need no prefix",
  },
  exclude: { type: "list", value: "GLOB", describe: "Leave out the files and folders that match" },
} as const satisfies Options;

export const GENERAL_OPTIONS = {
  format: { type: "string", value: "FORMAT", describe: "The default is text at a terminal, else ndjson" },
  pass: { type: "flag", describe: "Pass every incoming record on, so that another tool can follow" },
  jobs: { type: "count", short: "-j", value: "N", describe: "Use at most N threads; 0 is one for each core" },
  quiet: { type: "flag", short: "-q", describe: "Show no progress and no notes" },
  listMessages: { type: "flag", describe: "List the messages that this tool can give" },
  help: { type: "flag", short: "-h", describe: "Show this help" },
  version: { type: "flag", describe: "Show the version" },
} as const satisfies Options;

export type SharedOptions = OptionValues<typeof INPUT_OPTIONS & typeof GENERAL_OPTIONS>;

/** A program cannot be run, or not to its end, for a reason that is not its own doing. */
export class RunError extends Error {
  readonly id: "not-run" | "missing-program" | "bad-step" | "debugger-failed";
  readonly place: { readonly file: string; readonly line: number; readonly column: number } | undefined;

  constructor(id: RunError["id"], text: string, place?: RunError["place"]) {
    super(text);
    this.id = id;
    this.place = place;
  }
}

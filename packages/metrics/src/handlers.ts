// Whether a raise statement leaves its body.
import { type ExceptionHandler, forEachChild, type Node } from "@adapipe/syntax";
import { isEligibleUnit, simpleKey } from "./units.ts";

const OTHERS = "others";

/** The handlers around a place in a body, innermost first. */
export class HandlerScope {
  #byException: Map<string, ExceptionHandler> | undefined;

  constructor(
    private readonly handlers: readonly ExceptionHandler[],
    readonly outer: HandlerScope | undefined,
    private readonly keyOf: (exception: Node) => string = simpleKey,
  ) {}

  /** Whether an exception ends at a handler. One that raises in its turn only passes the trouble on. */
  absorbs(exception: Node | undefined): boolean {
    this.#byException ??= new Map(
      this.handlers.flatMap((handler) =>
        handler.choices.map((choice) => [choice.kind === "others_choice" ? OTHERS : this.keyOf(choice), handler]),
      ),
    );
    const handler = (exception && this.#byException.get(this.keyOf(exception))) ?? this.#byException.get(OTHERS);
    return (handler && !raises(handler)) || (this.outer?.absorbs(exception) ?? false);
  }
}

const known = new WeakMap<Node, boolean>();

function raises(node: Node): boolean {
  if (node.kind === "raise_statement") return true;
  if (isEligibleUnit(node)) return false;
  let found = known.get(node);
  if (found !== undefined) return found;
  found = false;
  forEachChild(node, (child) => (found ||= raises(child)));
  if (node.kind === "exception_handler") known.set(node, found);
  return found;
}

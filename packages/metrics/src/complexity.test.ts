import { parse, Source } from "@adapipe/syntax";
import { expect, test } from "vitest";
import { complexityOf } from "./complexity.ts";

function ofUnit(text, options = {}) {
  const tree = parse(new Source("test.adb", text));
  expect(tree.diagnostics).toEqual([]);
  return complexityOf(tree.tokens, tree.root.units[0].item, options);
}

const of = (statements, options = {}) => ofUnit(`procedure P is begin ${statements} end P;`, options);

test.each([
  ["null;", 1, 0],
  ["if A then null; elsif B then null; else null; end if;", 3, 0],
  ["case X is when 1 | 2 => null; when 3 => null; when others => null; end case;", 3, 0],
  ["loop null; end loop;", 1, 0],
  ["loop exit when A; end loop;", 2, 0],
  ["while A and then B loop for I in R loop exit; end loop; end loop;", 3, 1],
  ["select when G => accept A; or accept B; or terminate; end select;", 3, 0],
  ["select accept A; or accept B; else null; end select;", 3, 0],
  ["select T.E; or delay 1.0; end select;", 2, 0],
  ["select T.E; else null; end select;", 2, 0],
  ["select delay 1.0; then abort Work; end select;", 2, 0],
  ["X := (A and B) or (C or else D or else E);", 1, 2],
  ["Q (if A then 1 elsif B then 2 else 3);", 1, 2],
  ["X := (case A is when 1 => 1, when others => 2);", 1, 1],
  ["X := (for some I in R => A);", 1, 2],
  ["declare X : T (1 .. (if A then 1 else 2)) := B or else C; begin null; end;", 1, 2],
  ["pragma Assert (A or else B); declare subtype S is T with Predicate => A or else B; begin null; end;", 1, 0],
  ["pragma Debug (Q (A or else B)); null;", 1, 1],
  ["declare function F return T is (A or else B); begin null; end;", 1, 0],
  ["null; exception when others => if A or else B then null; end if;", 1, 0],
])("cyclomatic: %s", (statements, statement_complexity, expression_complexity) => {
  const cyclomatic_complexity = statement_complexity + expression_complexity;
  expect(of(statements)).toMatchObject({ statement_complexity, expression_complexity, cyclomatic_complexity });
});

test.each([
  ["while A loop if B then null; end if; end loop; return;", 1],
  ["if A then return; elsif B then raise E; end if;", 2],
  ["if A then return R : T; end if;", 2],
  ["loop begin if A then return; end if; end; end loop;", 3],
  ["if A then loop exit when B; end loop; end if;", 2],
  ["Outer : loop loop exit Outer; end loop; end loop Outer;", 3],
  ["loop if A then goto Next; end if; <<Next>> null; end loop;", 2],
  ["<<Again>> loop if A then goto Again; end if; end loop;", 3],
  ["loop select accept A; or terminate; end select; end loop;", 3],
])("essential: %s", (statements, essential) => expect(of(statements).essential_complexity).toBe(essential));

test("exit statements need not count as gotos", () => {
  expect(of("loop if A then exit; end if; end loop;").essential_complexity).toBe(3);
  expect(of("loop if A then exit; end if; end loop;", { exitAsGoto: false }).essential_complexity).toBe(1);
});

test.each([
  ["return; raise E;", 2],
  ["raise E; exception when Q.E => null;", 0],
  ["raise E; exception when F => null;", 1],
  ["begin raise E; exception when F => null; end; exception when others => return;", 0],
  ["raise E; exception when others => Clean_Up; raise;", 1],
  ["begin null; exception when E => null; end; raise E;", 1],
])("extra exit points: %s", (statements, count) => expect(of(statements).extra_exit_points).toBe(count));

test("a function needs one return", () => {
  const exits = (statements) => ofUnit(`function F return T is begin ${statements} end;`).extra_exit_points;
  expect([exits("null;"), exits("return 1;"), exits("return 1; return R : T;")]).toEqual([0, 0, 1]);
});

test("handlers count on request", () => {
  const statements =
    "loop null; end loop; exception when A => loop loop return; end loop; end loop; when B => if C then null; end if;";
  expect(Object.values(of(statements))).toEqual([1, 0, 1, 1, 1, 0]);
  expect(Object.values(of(statements, { countHandlers: true }))).toEqual([4, 0, 4, 3, 2, 1]);
});

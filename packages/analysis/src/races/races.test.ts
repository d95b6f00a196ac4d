// Each program marks the lines that must get a message, and no other line may get one.
import { FlowLibrary, positionOf } from "@adapipe/flow";
import { Program } from "@adapipe/semantics";
import { foldName, parse, Source, unitsOf } from "@adapipe/syntax";
import { describe, expect, test } from "vitest";
import { findRaces, rootsIn } from "./index.ts";

const MARKS = {
  "unprotected-access": "twice",
  "unprotected-shared-access": "shared",
  "mismatched-protected-access": "mismatch",
};

function search(text: string, hints = []) {
  const tree = parse(new Source("all.ada", text));
  const find = (name, part) =>
    unitsOf(tree).some((unit) => foldName(unit.name) === name && unit.kind === part) ? { file: "/all.ada" } : undefined;
  const program = new Program({ finder: { find }, load: () => tree });
  const library = new FlowLibrary(program);
  expect(tree.diagnostics).toEqual([]);
  const procedures = library.procedures(tree);
  expect(procedures.flatMap(({ gaps }) => gaps.map(positionOf))).toEqual([]);
  const entries = rootsIn(procedures, hints).map(({ kind, index }) => ({ kind, procedure: procedures[index] }));
  const bodiesNamed = (key) => procedures.filter(({ entity }) => entity.key === key);
  return findRaces({ entries, library, program, hints, bodiesNamed, trees: () => [tree], isShown: () => true });
}

/** A mark is `-- shared`, `-- twice` or `-- mismatch` for a medium race, and `-- low` for any low one. */
function check(text: string, hints = []) {
  const lines = text.split("\n");
  const { races, cutShort } = search(text, hints);
  const found = races
    .map((race) => ({ ...race, line: positionOf(race.site).line }))
    .sort((a, b) => a.line - b.line)
    .map(
      ({ line, kind, rank }) =>
        `${line}: ${lines[line - 1].split("--")[0].trim()} -- ${rank === "low" ? rank : MARKS[kind]}`,
    );
  expect(found).toEqual(lines.flatMap((line, index) => (line.includes("--") ? `${index + 1}: ${line.trim()}` : [])));
  expect(cutShort).toEqual([]);
}

const main = (declarations: string, statements = "null;") =>
  `procedure Main is\n${declarations}\nbegin\n${statements}\nend Main;`;
const task = (name: string, statements: string) => `task ${name}; task body ${name} is begin\n${statements}\nend;\n`;
const pool = (statements: string, declarations = "") =>
  `task type W; task body W is ${declarations} begin\n${statements}\nend; Pool : array (1 .. 2) of W;\n`;
const GUARD = `
  protected type Guard is procedure Set; function Get return Integer; end;
  protected body Guard is
    procedure Set is begin
      X := 1; SET
    end;
    function Get return Integer is
      (X); GET
  end;`;
const guard = (set = "", get = "") => `X : Integer := 0; ${GUARD.replace("SET", set).replace("GET", get)}\n`;

describe("threads", () => {
  test("reads alone do not race, and neither does one task with itself", () =>
    check(main(`X, Y, Z : Integer := 0; ${task("A", "Y := X + Y;")} ${task("B", "Z := X;")}`)));

  test("the body that declares a task runs beside it, but not before begin or after end", () =>
    check(
      main(
        "X : Integer := 0;",
        `X := 1;
         declare
           ${task("A", "X := 2; -- shared")}
           Y : Integer := X;
         begin
           X := Y; -- shared
         end;
         X := 4;`,
      ),
    ));

  test("tasks of two blocks in a row never meet, nor do those of two calls", () =>
    check(
      main(
        `X : Integer := 0; procedure Run is ${task("A", "X := 1;")} begin null; end;`,
        `Run; X := 2; Run; for I in 1 .. 3 loop declare ${task("B", "X := 3;")} begin null; end; end loop;`,
      ),
    ));

  test.for([
    ["One : W;", "null;", ""],
    ["One, Two : W;", "null;", "-- twice"],
    ["type R is record A, B : W; end record; Both : R;", "null;", "-- twice"],
    ["type R is record A : W; end record; One : R;", "null;", ""],
    ["type P is access W; Q : P;", "X := 0; Q := new W;", ""],
    ["type P is access W; Q : P;", "for I in 1 .. 2 loop Q := new W; end loop;", "-- twice"],
    ["type P is access W; Q : P; procedure Make is begin Q := new W; end;", "Make; Make;", "-- twice"],
    ["", "X := 0;", ""],
  ])("a task type with %s %s", ([objects, statements, mark]) =>
    check(
      main(`X : Integer := 0; task type W; task body W is begin\nX := X + 1; ${mark}\nend; ${objects}`, statements),
    ),
  );

  test("an allocated task outlasts the subprogram that makes it", () =>
    check(
      main(
        `X : Integer := 0; task type W; type P is access W; Q : P;
         task body W is begin
           X := 1; -- shared
         end;
         procedure Make is begin Q := new W; end;`,
        "X := 0; Make;\nX := 2; -- shared",
      ),
    ));

  test("each task has its own copy of its variables, and shares them only with its own tasks", () =>
    check(
      main(`X : Integer := 0;
        procedure Work is
          Own : Integer := 0;
          task Helper; task body Helper is begin
            Own := 1;
            X := 1; -- twice
          end;
        begin null; end;
        ${pool("Mine := 1; Work;", "Mine : Integer;")}`),
    ));

  test("a library task runs beside its package's statements and the main, and a client may make many of a type", () =>
    check(`
      package P is X, Y, Z : Integer := 0; task T; task type Any; end P;
      package body P is
        Copy : Integer := X;
        task body T is begin
          X := 1; -- shared
          Y := 1; -- shared
        end;
        task body Any is begin
          Z := 1; -- twice
        end;
      begin
        X := 2; -- shared
      end P;
      with P; procedure Main is begin
        P.Y := 2; -- shared
      end;`));

  test("tasks of different programs share nothing", () =>
    check(`
      package Data is X : Integer := 0; end;
      package P is task T; end; with Data; package body P is task body T is begin Data.X := 1; end; end;
      package Q is task T; end; with Data; package body Q is task body T is begin Data.X := 2; end; end;
      with P; procedure One is begin null; end;
      with Q; procedure Two is begin null; end;
      with Data; procedure Three is begin Data.X := 3; end;`));

  test("a subprogram that makes tasks counts though nothing calls it", () =>
    check(`package P is procedure Run; end; package body P is
      procedure Run is Sum : Integer := 0; ${pool("Sum := Sum + 1; -- twice")} begin null; end; end;`));

  test("a pragma names the subprograms before it, and a hint from outside all", () => {
    const text = (mark) => `
      package P is
        procedure On_A; procedure On_B;
        pragma Annotate (CodePeer, Single_Thread_Entry_Point, "p.ON_*");
        procedure On_C;
      end;
      package body P is
        X : Integer := 0;
        procedure On_A is begin X := 1; end; -- shared
        procedure On_B is begin X := 2; end; -- shared
        procedure On_C is begin X := 3; end; ${mark}
      begin
        X := 0;
      end;`;
    check(text(""));
    check(text("-- twice"), [{ kind: "reentrant", name: "P:*C" }]);
  });

  test("an interrupt handler is a thread that holds its own lock", () =>
    check(`
      package P is
        X, Y : Integer := 0;
        protected H is procedure Handle with Interrupt_Handler; function Get return Integer; end;
      end;
      package body P is
        protected body H is
          procedure Handle is begin X := 1; Y := 1; end;
          function Get return Integer is (Y);
        end;
      end;
      with P; procedure Main is Z : Integer := P.H.Get; begin
        Z := P.X; -- shared
      end;`));
});

describe("objects", () => {
  test("atomic ones are safe, and volatile ones are not", () =>
    check(
      main(`
        type Flag is new Boolean with Atomic;
        type Child is new Flag;
        type R is record A : Integer with Atomic; B : Integer; end record;
        type Row is array (1 .. 2) of Integer with Atomic_Components;
        A : Integer; pragma Atomic (A);
        F : Child; S : R; T : Row; V : Integer with Volatile;
        ${pool("A := 1; F := True; S.A := 1; T (1) := 1;\nV := 1; -- twice\nS.B := 1; -- twice")}`),
    ));

  test("components and static indexes are apart, and the whole overlaps each", () =>
    check(
      main(`
        type R is record A, B : Integer; end record;
        S, T, U : R; Row : String (1 .. 4);
        ${task("A", "S.A := 1; Row (1) := 'a';\nT.A := 1; -- shared")}
        ${task("B", "S.B := Row'Length; Row (2) := 'b';\nU := T; -- shared")}`),
    ));

  test("an index of each task's own is doubtful, and a loop over the array is not", () =>
    check(
      main(`
        Own, Every : String (1 .. 4);
        function Id return Integer with Import;
        ${pool("Own (Id) := 'a'; -- low\nfor I in Every'Range loop\nEvery (I) := 'b'; -- twice\nend loop;")}`),
    ));

  test("are followed through renamings, parameters and access values", () =>
    check(
      main(`
        type R is record A, B : Integer; end record;
        type P is access R;
        S, T : R; Q : constant P := new R; N : Integer := 0;
        Alias : Integer renames T.B;
        procedure Set_A (Item : in out R) is begin
          Item.A := 1; -- shared
        end;
        procedure Set_B (Item : P) is begin
          Item.B := 1; -- shared
        end;
        procedure Bump (Item : in out Integer) is begin Item := Item + 1; end;
        ${task("A", "Set_A (S); Set_B (Q);\nAlias := 1; -- shared\nBump (N); -- shared")}
        task B; task body B is Own : R; begin
          Set_A (Own); S.B := 1; Q.A := 1;
          Own.A := S.A; -- shared
          Own.A := Q.B; -- shared
          Own.A := T.B; -- shared
          Own.A := N; -- shared
        end;`),
    ));

  test("taking an address, or reading a fixed discriminant, is no access", () =>
    check(
      main(`
        type R (Size : Integer) is record A : Integer; end record;
        S : R (2); X : aliased Integer;
        ${task("A", "X := 1; S := (2, 1);")}
        task B; task body B is P : access Integer := X'Access; N : Integer := S.Size; begin null; end;`),
    ));

  test("each instance of a generic unit has its own", () =>
    check(
      main(`
        generic package G is procedure Bump; end;
        package body G is
          N : Integer := 0;
          procedure Inner is begin N := N + 1; end;
          procedure Bump is begin Inner; end;
        end;
        package One is new G; package Two is new G;
        ${task("A", "One.Bump;")} ${task("B", "Two.Bump;")}`),
    ));

  test("and two tasks share those of one instance", () =>
    check(`
      generic package G is procedure Bump; end;
      package body G is
        N : Integer := 0;
        procedure Bump is begin N := N + 1; end; -- shared
      end;
      with G; package One is new G;
      with One; ${main(task("A", "One.Bump;"), "One.Bump;")}`));
});

describe("calls", () => {
  const PERIODIC = `
    generic with procedure Action; package Periodic is end;
    package body Periodic is
      Rounds : Integer := 0;
      task T; task body T is begin loop Action; Rounds := Rounds + 1; end loop; end;
    end;`;

  test("each instance of a generic package has its own task, which calls its own actual", () =>
    check(`${PERIODIC}
      package Jobs is procedure One; procedure Two; end;
      package body Jobs is
        X, Y : Integer := 0;
        procedure One is begin X := 1; end; -- shared
        procedure Two is begin Y := X; end; -- shared
      end;
      with Jobs, Periodic; package Fast is new Periodic (Jobs.One);
      with Jobs, Periodic; package Slow is new Periodic (Jobs.Two);`));

  test("such a task sees the variables of the main, and takes the lock of a protected actual", () =>
    check(`${PERIODIC}
      with Periodic; ${main(
        `${guard()} Y : Integer := 0; G : Guard;
         procedure Tick is begin Y := 1; G.Set; end; -- shared
         package P is new Periodic (Tick);`,
        "G.Set;\nY := 2; -- shared",
      )}`));

  test("a dispatching call runs any overriding body, and is sure only where there is one", () =>
    check(`
      package Jobs is
        type Job is interface;
        procedure Run (J : Job) is abstract; procedure Stop (J : Job) is null;
        type Mine is new Job with null record;
        overriding procedure Run (J : Mine); overriding procedure Stop (J : Mine);
      end;
      package body Jobs is
        X, Y : Integer := 0;
        procedure Run (J : Mine) is begin X := 1; end; -- twice
        procedure Stop (J : Mine) is begin Y := 1; end; -- low
      end;
      with Jobs; ${main(`J : access Jobs.Job'Class; ${pool("J.Run; J.Stop;")}`)}`));
});

describe("locks", () => {
  test("one protected object excludes, for reading too", () =>
    check(main(`${guard()} G : Guard; ${pool("G.Set; N := G.Get;", "N : Integer;")}`)));

  test("two objects of one protected type do not", () =>
    check(main(`${guard("-- mismatch")} G, H : Guard; ${task("A", "G.Set;")}`, "H.Set;")));

  test("one that is local to a task protects nothing", () =>
    check(main(`${guard("-- twice")} ${pool("G.Set;", "G : Guard;")}`)));

  test("is followed through a parameter", () =>
    check(
      main(`${guard()} type R is limited record G : Guard; end record; S : R;
        procedure Use_It (Item : in out R) is begin Item.G.Set; end; ${pool("Use_It (S);")}`),
    ));

  test("one that is not known may be the same", () =>
    check(main(`${guard("-- low")} function Some_Guard return access Guard with Import; ${pool("Some_Guard.Set;")}`)));

  test("a protected function does not protect a write", () =>
    check(
      main(`X : Integer := 0;
        protected G is function Next return Integer; end;
        protected body G is
          function Next return Integer is begin
            X := X + 1; -- twice
            return 0;
          end;
        end;
        ${pool("N := G.Next;", "N : Integer;")}`),
    ));

  test("a mutex counts where every path holds it, through wrappers and handlers", () =>
    check(
      main(`
        procedure Lock with Import; procedure Unlock with Import; function Test return Boolean with Import;
        pragma Annotate (CodePeer, Mutex, "Main.Lock", "Main.Unlock");
        A, B, C, D : Integer := 0;
        procedure Enter is begin Lock; end;
        procedure Leave is begin A := 1; Unlock; end;
        ${pool(`
          Enter; A := 2; Leave;
          B := 1; -- twice
          if Test then Lock; end if;
          C := 1; -- twice
          Lock;
          while Test loop
            D := 1; -- twice
            Unlock;
          end loop;
          begin Lock; A := A + 1; Unlock; exception when others => A := 0; Unlock; end;`)}`),
    ));

  test("what only looks like one by its name ranks low", () =>
    check(
      main(`procedure Write_Lock with Import; procedure Unlock with Import; A, B : Integer := 0;
        ${pool("Write_Lock;\nA := 1; -- low\nUnlock;\nB := 1; -- twice")}`),
    ));

  test("a rendezvous excludes its one caller, and no other task", () =>
    check(
      main(
        `X, Y : Integer := 0;
         task Server is entry Put; end;
         task body Server is begin
           loop accept Put do
             X := 1;
             Y := 1; -- shared
           end; end loop;
         end;
         ${task("Other", "Y := 2; -- shared")}`,
        "X := 2; Server.Put; X := 3;",
      ),
    ));

  test("a server's accept statements exclude each other, whoever calls", () =>
    check(
      main(`X : Integer := 0;
        task Server is entry Put; entry Get; end;
        task body Server is begin
          loop select accept Put do X := 1; end; or accept Get do X := 2; end; or terminate; end select; end loop;
        end;
        ${pool("Server.Put; Server.Get;")}`),
    ));
});

describe("signals", () => {
  const server = (statements) =>
    `X : Integer := 0; task T is entry Go; entry Done; end; task body T is begin\n${statements}\nend;`;

  test("what one task does before a rendezvous, and the other after, ranks low", () =>
    check(main(server("accept Go;\nX := 1; -- low\naccept Done;"), "X := 0; -- low\nT.Go; T.Done;\nX := 2; -- low")));

  test("so do turns in a loop", () =>
    check(
      main(
        server("loop accept Go;\nX := 1; -- low\naccept Done; end loop;"),
        "loop\nX := 0; -- low\nT.Go; T.Done; end loop;",
      ),
    ));

  test("but not what both do after it", () =>
    check(main(server("accept Go;\nX := 1; -- shared"), "T.Go;\nX := 0; -- shared")));

  test("nor a loop that waits for no answer", () =>
    check(main(server("loop accept Go;\nX := 1; -- shared\nend loop;"), "loop\nX := 0; -- shared\nT.Go; end loop;")));

  test("a protected entry that another task opens ranks low, and so does 'Terminated", () =>
    check(
      main(
        `X, Y : Integer := 0;
         protected Gate is entry Wait; procedure Open; private Is_Open : Boolean := False; end;
         protected body Gate is
           entry Wait when Is_Open is begin null; end;
           procedure Open is begin Is_Open := True; end;
         end;
         ${task("A", "X := 1; -- low\nGate.Open;\nY := 1; -- low")}`,
        "Gate.Wait;\nX := 2; -- low\nwhile not A'Terminated loop delay 0.1; end loop;\nY := 2; -- low",
      ),
    ));
});

test("a message names both tasks, and the calls that lead each to the object", () => {
  const { races } = search(
    main(`${guard()} G : Guard;\nprocedure Reset is begin X := 0; end;\n${task("A", "Reset;")}`, "G.Set;"),
  );
  expect(races).toMatchObject([
    {
      text: "unprotected shared access of X via Main.A: Main writes it",
      within: "Main.Reset",
      related: [
        { text: "Main.A gets there through this call of Reset" },
        { text: "Main writes it here, holding G" },
        { text: "Main gets there through this call of Set" },
      ],
    },
  ]);
});

test("recursion ends, and a long chain of calls needs no deep stack", () => {
  const chain = Array.from({ length: 2000 }, (_, at) => `procedure P${at + 1} is begin P${at}; end;`).join(" ");
  check(
    main(`type Node; type Link is access Node; type Node is record Next : Link; end record;
      X : Integer := 0; Head : Link;
      procedure Visit (L : Link) is begin Visit (L.Next); end;
      procedure P0 is begin X := 1; P0; end; -- twice
      ${chain} ${pool("Visit (Head); P2000;")}`),
  );
});

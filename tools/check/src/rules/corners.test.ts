// The parameters and corners that the rules' own examples do not show.
import { expect, test } from "vitest";
import { wholeExample } from "../reference/examples.ts";
import { checkText, fixText } from "./testing.ts";

const marked = (text) => text.replaceAll(" !", "  -- flagged");
const HANDLER = (statements) => `begin\n Start;\nexception\n when others => ${statements}`;

test.each([
  ["Silent_Exception_Handlers", HANDLER("if Ready then raise; end if; !")],
  ["Silent_Exception_Handlers", HANDLER("if Ready then raise; else Stop; raise; end if;")],
  ["Silent_Exception_Handlers", HANDLER("if Ready then return; end if; raise; !")],
  ['Silent_Exception_Handlers:"\\.log$"', HANDLER('Log ("x");')],
  ["Silent_Exception_Handlers:Likely_Mistakes", HANDLER("null; !")],
  ["Silent_Exception_Handlers:Likely_Mistakes", HANDLER("null;  --  Nothing can be done.")],
  [
    "Unassigned_OUT_Parameters",
    "procedure P (A : out Integer) is begin Swap (A, Count);\nexception when others => null; end; !",
  ],
  ["Unassigned_OUT_Parameters", "procedure P (A : out Table) is begin for E of A loop E := 0; end loop; end;"],
  ["Unassigned_OUT_Parameters", "procedure P (A : out Integer) is begin Unknown (A); end;"],
  ["Unassigned_OUT_Parameters:Ignore_Component_Assignments", "procedure P (A : out Point) is begin A.X := 0; end; !"],
  ["Unassigned_OUT_Parameters:Likely_Mistakes", "procedure P (A : out Integer) is begin raise Program_Error; end;"],
  ["Duplicate_Branches", "if Ready then Start; else Start; end if;"],
  [
    "Duplicate_Branches:Likely_Mistakes",
    "if Ready then Start; else START; end if; !\nCount := (if Ready then 1 else 1); !",
  ],
  [
    "Duplicate_Branches:Likely_Mistakes",
    "case State is when Idle => Start; when Fault => Start; when others => Stop; end case;",
  ],
  ["Same_Operands", "Ready := Level = Level;\nCount := (Count + 1) / (count + 1); !"],
  ["Same_Logic", "Ready := Done or (Count > 0 or Done); !\nReady := Done or (Count > 0 and Done);"],
  ["Suspicious_Equalities", "Ready := Sample = 1 and then Sample = 2;\nReady := Count = 1 and then 2 = Count; !"],
  ["Parameters_Aliasing", "Swap (Input (Count), Input (Limit));\nSwap (Input (Count), Input (Count)); !"],
  ["Parameters_Aliasing", "X : Integer renames Origin.X;\nbegin\nSwap (X, Origin.X); !\nSwap (X, Origin.Y);"],
  [
    "Parameters_Aliasing:In_Parameters",
    "procedure P (A : Point; B : out Integer) is null;\nbegin\nP (Origin, Origin.X); !",
  ],
  ["Endless_Recursion", "procedure P (N : Natural) is begin if N = 0 then return; end if; P (N - 1); end;"],
  ["Endless_Recursion", "function F (N : Natural) return Boolean is (N = 0 or else F (N - 1));"],
  ["Endless_Recursion", "function F (N : Natural) return Natural is begin return F (N) + 1; end; !"],
  ["Unreachable_Statements", "goto L;\n<<L>> raise Program_Error;\nreturn;"],
  ["Self_Assignments", "Port : Integer with Volatile;\nbegin\nPort := Port;\nInput (Sample) := Input (Sample);"],
  [
    "Unused_With_Clauses",
    "package A is type T is range 1 .. 2; end A;\nwith A; package B is X : A.T; end B;\nwith A, B; use A; procedure Example is begin B.X := B.X + 1; end;",
  ],
  ["Unused_With_Clauses", "package A is X : Integer; end A;\nwith A; use A; procedure Example is begin null; end; !"],
  [
    "Unused_With_Clauses",
    "package A is X : Integer; end A;\nwith A; pragma Elaborate_All (A); procedure Example is begin null; end;",
  ],
  [
    "Recursive_Subprograms",
    "procedure A; !\nprocedure B is begin A; end; !\nprocedure A is begin B; end;\nprocedure C is begin A; end;",
  ],
  ["Recursive_Subprograms", "procedure A is procedure B is begin A; end; begin null; end;"],
  [
    "Recursive_Subprograms",
    "package P is type T is tagged null record;\nprocedure A (X : T); end P;\npackage body P is procedure A (X : T) is begin A (T'Class (X)); end; end P;",
  ],
  [
    "Recursive_Subprograms:Follow_Dispatching_Calls",
    "package P is type T is tagged null record;\nprocedure A (X : T); end P; !\npackage body P is procedure A (X : T) is begin A (T'Class (X)); end; end P;",
  ],
  [
    "OTHERS_In_CASE_Statements:3",
    "case State is when Idle => null; when others => null; end case;\ncase State is when Idle .. Heating => null; when others => null; end case; !",
  ],
  [
    "OTHERS_In_Aggregates",
    "Input := (others => 0);\nInput := (1 => 1, others => 0);\nInput := (1 .. 1 => 1, others => 0); !",
  ],
  ["GOTO_Statements:Only_Unconditional", "if Ready then goto L; end if;\ngoto L; !\n<<L>> null;"],
  ["EXIT_Statements_With_No_Loop_Name:Nested_Only", "loop\nloop exit; end loop; !\nexit; end loop;"],
  [
    "Null_Paths:Except_Enums",
    "case State is when others => null; end case;\ncase Count is when others => null; end case; !",
  ],
  [
    "Non_Short_Circuit_Operators:Except_Assertions",
    "type Byte is mod 256; B : Byte := 1;\nbegin\nB := B and 3;\npragma Assert (Ready and Done);",
  ],
  [
    "Float_Equality_Checks",
    'type M is new Float; function "=" (A, B : M) return Boolean is (True); X : M;\nbegin\nReady := X = X;\nReady := "/=" (Level, 0.0); !',
  ],
  [
    "Float_Equality_Checks:Follow_Renamings",
    'function Same (A, B : Float) return Boolean renames "=";\nbegin\nReady := Same (Level, 0.0); !',
  ],
  [
    "Positional_Parameters",
    "type T is tagged null record; procedure P (A : T; B : Integer) is null; X : T;\nbegin\nX.P (1);\nCount := Integer'Max (1, Input (2));",
  ],
  ["Numeric_Literals:3,Statements_Only", "X : Integer := 9;\nbegin\nX := 3 + X ** 7;\nX := 4; !"],
  ["Numeric_Format", "Level := 1.234_5E10 + 16#F.F#E1;\nCount := 3#12#; !\nLevel := 1.0e3; !"],
  ["Parameters_Out_Of_Order:out,in_out,in,access,defaulted_in", "procedure P (A : out Integer; B : Integer) is null;"],
  ["Forbidden_Attributes:All,Allowed=First,Last", "Count := Input'First + Input'Last;\nCount := Input'Length; !"],
  [
    "Identifier_Prefixes:Type=T_,Access=A_,Derived=Surroundings.Mode:M_",
    "type A_X is access Point; type M_X is new Mode;\ntype T_Y is access Point; !",
  ],
  [
    "Identifier_Suffixes:Access_Suffix=_A(_P)",
    "type X_A is access Point; type Y_A_P is access X_A;\ntype Z_A is access X_A; !",
  ],
  [
    "Identifier_Casing:Enum=upper,Exception=lower",
    "type Gear is (LOW, 'h'); stuck : exception;\nfunction Low_Gear return Gear renames LOW; !",
  ],
  ["Maximum_Parameters:1", "procedure P (A, B : Integer); !\nprocedure P (A, B : Integer) is null;"],
  [
    "Metrics_Cyclomatic_Complexity:2,Exempt_Case_Statements",
    "function F return Integer is (case State is when Idle => 1, when Fault => 2, when others => 3);",
  ],
  [
    "Unconstrained_Array_Returns:Except_String",
    'function F return String is ("");\nfunction G return Wide_String is (""); !',
  ],
  [
    "No_Explicit_Real_Range",
    "type A is digits 6 range 0.0 .. 1.0; type B is new A; type C is new Float range 0.0 .. 1.0;\ntype D is new Float; !",
  ],
  [
    "SPARK_Procedures_Without_Globals",
    "package Example is\nprocedure A; pragma SPARK_Mode; !\nprocedure B;\nend Example;",
  ],
  [
    "Anonymous_Subtypes",
    "type R (N : Natural) is record S : String (1 .. N); end record;\nbegin\nfor I in 1 .. 3 loop null; end loop; !",
  ],
])("%s: %j", (rule, example) => {
  const { text, flagged, ownLines } = wholeExample(marked(example));
  const lines = checkText(text, rule).map(({ line }) => line);
  expect(lines.filter((line) => line >= ownLines[0] && line <= ownLines[1])).toEqual(flagged);
});

test.each([
  ["Boolean_Negations", "Ready := not (Count = 0) = Done;", "Ready := (Count /= 0) = Done;"],
  ["Boolean_Negations", "if not(Count<0)then null; end if;", "if Count>=0 then null; end if;"],
  ["Boolean_Negations", "Ready := not (Count  --  why\n = 0);", "Ready := Count  --  why\n /= 0;"],
  [
    "Redundant_Boolean_Expressions",
    "Ready := (if Done or Ready then False else True);",
    "Ready := (not (Done or Ready));",
  ],
  [
    "Positional_Parameters:All",
    "procedure P (A : Integer) is null;\nbegin P (if Done then 1 else 2);",
    "procedure P (A : Integer) is null;\nbegin P (A => (if Done then 1 else 2));",
  ],
  ["Redundant_Null_Statements", "null; null;  --  why\nnull;", "null; --  why"],
  ["Numeric_Format", "Level := 12345.67891e3;", "Level := 12_345.678_91E3;"],
])("%s mends %j", (rule, before, after) => {
  expect(fixText(wholeExample(before).text, rule)).toBe(wholeExample(after).text);
});

test.each([
  ["Boolean_Negations", "a NaN has no order", "Ready := not (Level < 1.0);"],
  [
    "Boolean_Negations",
    "the opposite operator is the user's",
    'function ">=" (A, B : Mode) return Boolean is (True);\nbegin Ready := not (State < Idle);',
  ],
  ["Boolean_Negations", "a body must repeat the default", "procedure P (A : Boolean := not (Count = 0)) is null;"],
  [
    "Redundant_Boolean_Expressions",
    "a comment would go",
    "if Done then\nReady := True;  --  why\nelse Ready := False; end if;",
  ],
  [
    "Redundant_Boolean_Expressions",
    "the types differ",
    "type Flag is new Boolean; F : Flag;\nbegin if Done then F := True; else F := False; end if;",
  ],
  ["Redundant_Null_Statements", "Ada 2005 needs a statement", "null; pragma Assert (Done);"],
  [
    "Use_Ranges",
    "a call would be made less often",
    "function F return Table is (Input);\nbegin for I in F'First .. F'Last loop null; end loop;",
  ],
  [
    "Positional_Parameters",
    "a call goes through another's result",
    "type P is access procedure (A, B : Integer); function F (N : Integer) return P is (null);\nbegin F (1) (2, B => 3);",
  ],
  ["Use_While_Loops", "the loop would be empty", "loop exit when Done; end loop;"],
  [
    "Use_Simple_Loops",
    "a constant may change",
    "Forever : constant Boolean := True;\nbegin while Forever loop null; end loop;",
  ],
  ["Unnamed_Exits", "the name is hidden", "L : loop declare L : Integer; begin exit; end; end loop L;"],
  [
    "Overriding_Marks",
    "only the private part overrides",
    "package Example is type A is tagged null record; procedure P (X : A);\ntype B is tagged private; procedure P (X : B);\nprivate type B is new A with null record; end Example;",
  ],
])("%s has no fix where %s", (rule, _, example) => {
  const found = checkText(wholeExample(example).text, rule);
  expect(found.map(({ fix }) => fix)).toEqual([undefined]);
});

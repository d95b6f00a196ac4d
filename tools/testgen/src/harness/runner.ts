// The Ada package that every driver runs its tests with. running/driver.ts reads what it prints for a program.

export const HARNESS = "Testgen_Harness";
/** Set to N, it makes a driver start at its Nth test, and print lines that start with `TAG`. */
export const FROM_VARIABLE = "ADA_TESTGEN_FROM";
export const TAG = "##ada-testgen";

export interface Defaults {
  readonly skeletonsPass: boolean;
  readonly showsPassed: boolean;
  readonly setsStatus: boolean;
}

const truth = (value: boolean): string => (value ? "True" : "False");

export function runnerSpec({ skeletonsPass, showsPassed, setsStatus }: Defaults): string {
  return `with AUnit.Simple_Test_Cases;

package ${HARNESS} is

--  A driver's command line can change these.
Skeletons_Pass : Boolean := ${truth(skeletonsPass)};
Shows_Passed : Boolean := ${truth(showsPassed)};
Sets_Status : Boolean := ${truth(setsStatus)};

type Hook is access procedure;

procedure Add (Test : access AUnit.Simple_Test_Cases.Test_Case'Class; Name : String; Subject : String; Place : String);
--  Subject and Place, the test's own, are FILE:LINE:COLUMN.

procedure Run (Only : Natural := 0; Before_Each : Hook := null);
--  Runs all tests, or only the Nth, and ends the program.

end ${HARNESS};
`;
}

export const RUNNER_BODY = `with Ada.Command_Line;
with Ada.Environment_Variables;
with Ada.Exceptions;
with Ada.Text_IO;
with AUnit.Options;
with AUnit.Test_Results;
with GNAT.OS_Lib;

package body ${HARNESS} is

use Ada.Text_IO;
use AUnit.Test_Results;
use type AUnit.Message_String;

type Text is access String;
type Item;
type Link is access Item;
type Item is record
Test : AUnit.Simple_Test_Cases.Test_Case_Access;
Name : Text;
Subject : Text;
Place : Text;
Next : Link;
end record;

type Verdict is (Passed, Failed, Crashed);

Tab : constant Character := Character'Val (9);
Variable : constant String := "${FROM_VARIABLE}";
For_Program : constant Boolean := Ada.Environment_Variables.Exists (Variable);

First, Last : Link;
Counts : array (Verdict) of Natural := (others => 0);

procedure Add (Test : access AUnit.Simple_Test_Cases.Test_Case'Class; Name : String; Subject : String; Place : String) is
Added : constant Link := new Item'(Test.all'Unchecked_Access, new String'(Name), new String'(Subject), new String'(Place), null);
begin
if Last = null then
First := Added;
else
Last.Next := Added;
end if;
Last := Added;
end Add;

function Image (Number : Natural) return String is
Spaced : constant String := Natural'Image (Number);
begin
return Spaced (Spaced'First + 1 .. Spaced'Last);
end Image;

function One_Line (Message : String) return String is
Line : String := Message;
begin
for Index in Line'Range loop
if Line (Index) < ' ' then
Line (Index) := ' ';
end if;
end loop;
return Line;
end One_Line;

function Value (Message : AUnit.Message_String) return String is
begin
if Message = null then
return "";
end if;
return One_Line (Message.all);
end Value;

function Without_Folder (Place : String) return String is
begin
for Index in reverse Place'Range loop
if Place (Index) = '/' then
return Place (Index + 1 .. Place'Last);
end if;
end loop;
return Place;
end Without_Folder;

procedure Tell (Fields : String) is
begin
if For_Program then
Put_Line (Standard_Output, "${TAG}" & Tab & Fields);
Flush (Standard_Output);
end if;
end Tell;

procedure Show (Test : Item; Severity, Outcome : String) is
begin
if not For_Program then
Put_Line (Standard_Output, Without_Folder (Test.Subject.all) & ": " & Severity & ": corresponding test " & Outcome);
end if;
end Show;

procedure Run_One (Test : Item; Before_Each : Hook) is
Results : Result;
Outcome : AUnit.Status;
Errors, Failures : Result_Lists.List;
Worst : Verdict := Passed;

procedure Crash (Name, Message : String) is
begin
Worst := Crashed;
Tell ("error" & Tab & Name & Tab & Message);
Show (Test, "error", "CRASHED: " & Name & ": " & Message);
end Crash;

procedure Fail (Failure : Test_Failure) is
Place : constant String := Value (Failure.Source_Name) & ":" & Image (Failure.Line);
begin
Worst := Verdict'Max (Worst, Failed);
Tell ("failed" & Tab & Place & Tab & Value (Failure.Message));
Show (Test, "error", "FAILED: " & Value (Failure.Message) & " (" & Place & ")");
end Fail;

procedure Report (Problems : Result_Lists.List) is
Position : Result_Lists.Cursor := Result_Lists.First (Problems);
Problem : Test_Result;
begin
while Result_Lists.Has_Element (Position) loop
Problem := Result_Lists.Element (Position);
if Problem.Error /= null then
Crash (Value (Problem.Error.Exception_Name), Value (Problem.Error.Exception_Message));
else
Fail (Problem.Failure.all);
end if;
Result_Lists.Next (Position);
end loop;
end Report;
begin
begin
if Before_Each /= null then
Before_Each.all;
end if;
AUnit.Simple_Test_Cases.Run (Test.Test, AUnit.Options.Default_Options, Results, Outcome);
exception
--  AUnit handles those of the test, but not those of its fixture.
when Error : others =>
Crash (Ada.Exceptions.Exception_Name (Error), One_Line (Ada.Exceptions.Exception_Message (Error)));
end;
AUnit.Test_Results.Errors (Results, Errors);
AUnit.Test_Results.Failures (Results, Failures);
Report (Errors);
Report (Failures);
if Worst = Passed and Shows_Passed then
Show (Test, "info", "PASSED");
end if;
Counts (Worst) := Counts (Worst) + 1;
end Run_One;

procedure Read_Switch (Word : String) is
begin
if Word = "--skeleton-default=pass" or Word = "--skeleton-default=fail" then
Skeletons_Pass := Word = "--skeleton-default=pass";
elsif Word = "--passed-tests=show" or Word = "--passed-tests=hide" then
Shows_Passed := Word = "--passed-tests=show";
elsif Word = "--exit-status=on" or Word = "--exit-status=off" then
Sets_Status := Word = "--exit-status=on";
else
Put_Line (Standard_Error, "unknown switch " & Word);
GNAT.OS_Lib.OS_Exit (2);
end if;
end Read_Switch;

procedure Run (Only : Natural := 0; Before_Each : Hook := null) is
Test : Link := First;
Number : Positive := 1;
From : Positive := 1;
begin
for Index in 1 .. Ada.Command_Line.Argument_Count loop
Read_Switch (Ada.Command_Line.Argument (Index));
end loop;
if For_Program then
From := Positive'Value (Ada.Environment_Variables.Value (Variable));
end if;
while Test /= null loop
if Number >= From and (Only = 0 or Only = Number) then
Tell ("start" & Tab & Image (Number) & Tab & Test.Name.all & Tab & Test.Subject.all & Tab & Test.Place.all);
Run_One (Test.all, Before_Each);
Tell ("end");
end if;
Test := Test.Next;
Number := Number + 1;
end loop;
Tell ("done");
if not For_Program then
Put_Line (Standard_Output, Image (Counts (Passed) + Counts (Failed) + Counts (Crashed)) & " tests run: " & Image (Counts (Passed)) & " passed; " & Image (Counts (Failed)) & " failed; " & Image (Counts (Crashed)) & " crashed.");
end if;
Flush (Standard_Output);
--  The tasks of the code under test may never end.
GNAT.OS_Lib.OS_Exit (Boolean'Pos (Sets_Status and Counts (Failed) + Counts (Crashed) > 0));
end Run;

end ${HARNESS};
`;

with Ada.Long_Float_Text_IO;
with Ada.Strings.Fixed;
with Ada.Text_IO;
with Checked_Heap;

package body Trace is
   use Ada.Exceptions;

   type Bits is mod 2 ** 64;
   type Line_Record is record
      Begun                     : Boolean := False;
      Pending, Passed, Outcomes : Bits := 0;
      Least                     : Big := Big'Last;
      Greatest                  : Big := Big'First;
      Least_Real                : Long_Float := Long_Float'Last;
      Greatest_Real             : Long_Float := Long_Float'First;
   end record;
   type Text is access String;

   Lines       : array (1 .. 5_000) of Line_Record;
   Printed     : array (1 .. 10_000) of Text;
   Print_Count : Natural := 0;
   Program     : Text;
   Current     : Natural := 0;
   Fuel        : Integer := 0;
   State       : Bits := 1;
   Out_Of_Fuel : exception;

   procedure Enter (Line : Positive) is
   begin
      Fuel := Fuel - 1;
      if Fuel < 0 then
         raise Out_Of_Fuel;
      end if;
      Current := Line;
      Lines (Line).Begun := True;
      Lines (Line).Pending := 1;
   end Enter;

   function Enter (Line : Positive) return Boolean is
   begin
      Enter (Line);
      return True;
   end Enter;

   function Reach (Line, Operand : Positive) return Boolean is
   begin
      Lines (Line).Pending := Lines (Line).Pending or 2 ** Operand;
      return True;
   end Reach;

   procedure Pass (Line : Positive) is
   begin
      Lines (Line).Passed := Lines (Line).Passed or Lines (Line).Pending;
   end Pass;

   function Test (Line : Positive; Value : Boolean) return Boolean is
   begin
      Pass (Line);
      Lines (Line).Outcomes := Lines (Line).Outcomes or (if Value then 2 else 1);
      return Value;
   end Test;

   function Holds (Line : Positive; Value : Boolean) return Boolean is (Value and then Test (Line, Value));

   procedure Probe (Line : Positive; Value : Big) is
      Seen : Line_Record renames Lines (Line);
   begin
      Seen.Least := Big'Min (Seen.Least, Value);
      Seen.Greatest := Big'Max (Seen.Greatest, Value);
   end Probe;

   procedure Probe (Line : Positive; Value : Long_Float) is
      Seen : Line_Record renames Lines (Line);
   begin
      Seen.Least_Real := Long_Float'Min (Seen.Least_Real, Value);
      Seen.Greatest_Real := Long_Float'Max (Seen.Greatest_Real, Value);
   end Probe;

   function Is_Exhausted (Error : Exception_Occurrence) return Boolean is
     (Exception_Identity (Error) in Out_Of_Fuel'Identity | Storage_Error'Identity);

   procedure Note (Error : Exception_Occurrence) is
      Row : constant String := "failed" & ASCII.HT & Current'Image & ASCII.HT & Exception_Message (Error);
   begin
      if not Is_Exhausted (Error)
        and then (for all Old of Printed (1 .. Print_Count) => Old.all /= Row)
      then
         Print_Count := Print_Count + 1;
         Printed (Print_Count) := new String'(Row);
         Ada.Text_IO.Put_Line (Program.all & ASCII.HT & Row);
      end if;
   end Note;

   procedure Caught (Error : Exception_Occurrence) is
   begin
      Note (Error);
      if Is_Exhausted (Error)
        or else Exception_Identity (Error) = Checked_Heap.Use_After_Free'Identity
        or else Ada.Strings.Fixed.Index (Exception_Message (Error), "invalid data") > 0
      then
         Reraise_Occurrence (Error);
      end if;
   end Caught;

   procedure Print (Line : Positive; Seen : Line_Record) is
      procedure Row (Kind, First, Second : String) is
         use ASCII;
      begin
         Ada.Text_IO.Put_Line (Program.all & HT & Kind & HT & Line'Image & HT & First & HT & Second);
      end Row;

      function Exact (Value : Long_Float) return String is
         Image : String (1 .. 30);
      begin
         Ada.Long_Float_Text_IO.Put (Image, Value, Aft => 17);
         return Image;
      end Exact;
   begin
      if Seen.Begun then
         Row ("line", Seen.Passed'Image, Seen.Outcomes'Image);
      elsif Seen.Least <= Seen.Greatest then
         Row ("probe", Seen.Least'Image, Seen.Greatest'Image);
      elsif Seen.Least_Real <= Seen.Greatest_Real then
         Row ("probe", Exact (Seen.Least_Real), Exact (Seen.Greatest_Real));
      end if;
   end Print;

   procedure Exercise (Name : String; Runs : Positive; Run : not null access procedure) is
   begin
      Program := new String'(Name);
      Lines := (others => <>);
      Print_Count := 0;
      State := 1;
      for Turn in 1 .. Runs loop
         Checked_Heap.Reset;
         Current := 0;
         Fuel := 1_000;
         begin
            Run.all;
         exception
            when Error : others => Note (Error);
         end;
      end loop;
      for Line in Lines'Range loop
         Print (Line, Lines (Line));
      end loop;
   end Exercise;

   --  Forty random bits: the top of a linear congruential sequence.
   function Random return Big is
   begin
      State := State * 6_364_136_223_846_793_005 + 1_442_695_040_888_963_407;
      return Big (State / 2 ** 24);
   end Random;

   function Any (First, Last : Big; Marks : Bigs := (1 => 0)) return Big is
      Value : constant Big :=
        (case Random mod 8 is
           when 0 => First + Random mod 3 / 2,
           when 1 => Last - Random mod 3 / 2,
           when 2 | 3 => Random mod 9 - 2,
           when 4 | 5 | 6 => Marks (Marks'First + Integer (Random mod Marks'Length)) + Random mod 3 - 1,
           when others => Last + 1);
   begin
      return (if Value in First .. Last then Value else First + (Random * 2 ** 40 + Random) mod (Last - First + 1));
   end Any;

   function Any_Real (First, Last : Long_Float) return Long_Float is
      Share : constant Long_Float := Long_Float (Random) / 2.0 ** 40;
      Value : constant Long_Float :=
        (case Random mod 6 is
           when 0 => First,
           when 1 => Last,
           when 2 => 0.0,
           when 3 => Long_Float (Random mod 13 - 6) / 2.0,
           when others => First * (1.0 - Share) + Last * Share);
   begin
      return Long_Float'Max (First, Long_Float'Min (Last, Value));
   end Any_Real;
end Trace;

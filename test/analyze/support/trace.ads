--  Records what a generated program does, line by line, and makes up its inputs.
with Ada.Exceptions;

package Trace is
   subtype Big is Long_Long_Long_Integer;
   type Bigs is array (Positive range <>) of Big;

   --  A line is begun; one of its conditional operands is evaluated; it is completed. The first two return True.
   procedure Enter (Line : Positive);
   function Enter (Line : Positive) return Boolean;
   function Reach (Line, Operand : Positive) return Boolean;
   procedure Pass (Line : Positive);

   --  These return Value. Test completes the line and notes the outcome; Holds completes it only if Value is True.
   function Test (Line : Positive; Value : Boolean) return Boolean;
   function Holds (Line : Positive; Value : Boolean) return Boolean;

   --  Notes the least and the greatest value at a line.
   procedure Probe (Line : Positive; Value : Big);
   procedure Probe (Line : Positive; Value : Long_Float);

   --  Every handler calls this first. It ends the run, by raising again, where what follows would prove nothing:
   --  after the use of an invalid value or of freed storage, and when steps or memory have run out.
   procedure Caught (Error : Ada.Exceptions.Exception_Occurrence);

   --  Calls Run many times, and prints, between tabs:
   --    Name, "failed", the line last begun, the exception's message
   --    Name, "line", a line that was begun, the set of its operands that completed (bit 0: the line), its outcomes
   --    Name, "probe", a line, the least value there, the greatest
   procedure Exercise (Name : String; Runs : Positive; Run : not null access procedure);

   --  A value in the range: often a bound, near zero or near one of Marks.
   function Any (First, Last : Big; Marks : Bigs := (1 => 0)) return Big;
   function Any_Real (First, Last : Long_Float) return Long_Float;
end Trace;

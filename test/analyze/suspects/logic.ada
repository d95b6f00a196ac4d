--  case: "or" between two inequalities holds for every value.
package Answers is
   function Is_Other (Key : Character) return Boolean;
end Answers;
package body Answers is
   function Is_Other (Key : Character) return Boolean is
   begin
      if Key /= 'y' or else Key /= 'n' then  --  flags: test-always-true condition-predetermined
      --  fix: if Key /= 'y' and then Key /= 'n' then
         return True;
      end if;
      return False;
   end Is_Other;
end Answers;

--  case: The wider test comes first, and hides the narrower.
package Alarms is
   function Severity (Temperature : Integer) return Natural;
end Alarms;
package body Alarms is
   function Severity (Temperature : Integer) return Natural is
   begin
      if Temperature > 80 then
      --  fix: if Temperature in 81 .. 100 then
         return 1;
      elsif Temperature > 100 then  --  flags: test-always-false
         return 2;
      end if;
      return 0;
   end Severity;
end Alarms;

--  case: A modular difference is tested for being negative.
package Sequence_Numbers is
   type Number is mod 2 ** 16;
   function Is_Stale (Seen, Expected : Number) return Boolean;
end Sequence_Numbers;
package body Sequence_Numbers is
   function Is_Stale (Seen, Expected : Number) return Boolean is
      Gap : constant Number := Seen - Expected;
   begin
      if Gap < 0 then  --  flags: test-always-false
      --  fix: if Gap >= 2 ** 15 then
         return True;
      end if;
      return False;
   end Is_Stale;
end Sequence_Numbers;

--  case: The second test repeats the first, instead of testing the other axis.
package Bounds is
   function Inside (X, Y : Integer) return Boolean;
end Bounds;
package body Bounds is
   function Inside (X, Y : Integer) return Boolean is
   begin
      if X < 0 then
         return False;
      end if;
      if X >= 0 then  --  flags: test-always-true
      --  fix: if Y >= 0 then
         return True;
      end if;
      return False;
   end Inside;
end Bounds;

--  case: One operand of a condition is settled by the one before it.
package Windows is
   function In_Window (Time : Integer) return Boolean;
end Windows;
package body Windows is
   function In_Window (Time : Integer) return Boolean is
   begin
      if Time > 20 and then Time > 10 then  --  flags: condition-predetermined test-always-true
      --  fix: if Time < 20 and then Time > 10 then
         return True;
      end if;
      return False;
   end In_Window;
end Windows;

--  case: An alternative is for a value that "mod" never yields.
package Quadrants is
   function Name (Turns : Natural) return Character;
end Quadrants;
package body Quadrants is
   function Name (Turns : Natural) return Character is
      Quadrant : constant Integer := Turns mod 4;
      --  fix: Quadrant : constant Integer := Turns mod 4 + 1;
   begin
      case Quadrant is
         when 1 => return 'N';
         when 2 => return 'E';
         when 4 => return 'W';  --  flags: dead-code
         when others => return 'S';
      end case;
   end Name;
end Quadrants;

--  case: The clean-up stands after the return.
package Cleanup is
   Busy : Boolean := False;
   function Finish (Code : Integer) return Integer;
end Cleanup;
package body Cleanup is
   function Finish (Code : Integer) return Integer is
   begin
      if Code < 0 then
         return -1;
         --  fix:
         Busy := False;  --  flags: dead-code
         --  add: return -1;
      end if;
      return 0;
   end Finish;
end Cleanup;

--  case: The limited value is overwritten by the raw one.
package Limiter is
   function Output (Demand : Integer) return Integer;
end Limiter;
package body Limiter is
   function Output (Demand : Integer) return Integer is
      Value : Integer;
   begin
      Value := Integer'Min (Demand, 100);  --  flags: unused-assignment
      Value := Integer'Max (Demand, 0);
      --  fix: Value := Integer'Max (Value, 0);
      return Value;
   end Output;
end Limiter;

--  case: The corrected value is computed, and the old one is returned.
package Corrections is
   subtype Reading is Integer range 0 .. 1_000;
   function Corrected (Raw : Reading) return Integer;
end Corrections;
package body Corrections is
   function Corrected (Raw : Reading) return Integer is
      Value : Integer;
   begin
      Value := Raw * 9 / 8;  --  flags: unused-assignment
      return Raw;
      --  fix: return Value;
   end Corrected;
end Corrections;

--  case: The loop never steps its index.
package Zeroing is
   Cells : array (1 .. 8) of Integer := (others => 1);
   procedure Zero;
end Zeroing;
package body Zeroing is
   procedure Zero is
      I : Positive := 1;
   begin
      while I <= Cells'Last loop  --  flags: loop-does-not-complete-normally
         Cells (I) := 0;
         --  add: I := I + 1;
      end loop;
   end Zero;
end Zeroing;

--  case: A modular counter wraps before it reaches the end.
package Byte_Tables is
   type Byte is mod 256;
   Table : array (Byte) of Byte := (others => 0);
   procedure Fill;
end Byte_Tables;
package body Byte_Tables is
   procedure Fill is
      I : Byte := 0;
   begin
      loop  --  flags: loop-does-not-complete-normally
         Table (I) := I;
         I := I + 1;
         exit when Integer (I) = 256;
         --  fix: exit when I = 0;
      end loop;
   end Fill;
end Byte_Tables;

--  case: A wait has no way out.
package Waiting is
   Ready : Boolean := False with Volatile;
   Seen  : Boolean := False;
   procedure Await;
end Waiting;
package body Waiting is
   procedure Await is  --  flags: subp-never-returns
   begin
      loop
         Seen := Ready;
         --  add: exit when Seen;
      end loop;
   end Await;
end Waiting;

--  case: Every path through the subprogram fails a check.
package Resets is
   Level : Positive := 1;
   procedure Reset (Hard : Boolean);
end Resets;
package body Resets is
   procedure Reset (Hard : Boolean) is  --  flags: subp-always-fails
      Start : Integer := 0;
      --  fix: Start : Integer := 2;
   begin
      if Hard then
         Start := Start - 1;
      end if;
      Level := Start;
   end Reset;
end Resets;

--  case: A masked bit is compared with one.
package Status_Bits is
   type Register is mod 256;
   function Is_Ready (Status : Register) return Boolean;
end Status_Bits;
package body Status_Bits is
   function Is_Ready (Status : Register) return Boolean is
   begin
      if (Status and 16#10#) = 1 then  --  flags: test-always-false
      --  fix: if (Status and 16#10#) /= 0 then
         return True;
      end if;
      return False;
   end Is_Ready;
end Status_Bits;

--  case: A recursion has no base.
package Halvings is
   function Depth (N : Natural) return Natural;
end Halvings;
package body Halvings is
   function Depth (N : Natural) return Natural is  --  flags: subp-never-returns
   begin
      --  add: if N = 0 then return 0; end if;
      return Depth (N / 2);
   end Depth;
end Halvings;

--  case: The clamp lets through the value that the assertion excludes.
--  run: Select_Page (9);
package Pages is
   Current : Integer := 0;
   procedure Select_Page (Wanted : Natural);
end Pages;
package body Pages is
   Count : constant := 8;

   procedure Select_Page (Wanted : Natural) is
      Page : Natural := Wanted;
   begin
      if Page >= Count then
         Page := Count;
         --  fix: Page := Count - 1;
      end if;
      pragma Assert (Page < Count);  --  fails: assertion
      Current := Page;
   end Select_Page;
end Pages;

--  case: The loop stops one short of what is asserted after it.
--  run: Fill;
package Filling is
   Table : array (1 .. 10) of Integer := (others => 0);
   procedure Fill;
end Filling;
package body Filling is
   procedure Fill is
      Next : Positive := Table'First;
   begin
      while Next < Table'Last loop
      --  fix: while Next <= Table'Last loop
         Table (Next) := Next;
         Next := Next + 1;
      end loop;
      pragma Assert (Next = Table'Last + 1);  --  fails: assertion
   end Fill;
end Filling;

--  case: A swap without a temporary loses one value.
--  run: declare A : Integer := 5; B : Integer := 1; begin Order (A, B); end;
package Pairs is
   procedure Order (Low, High : in out Integer);
end Pairs;
package body Pairs is
   procedure Order (Low, High : in out Integer) is
      Saved : constant Integer := Low;
   begin
      if Low > High then
         Low := High;
         High := Low;
         --  fix: High := Saved;
         pragma Assert (Low < High);  --  fails: assertion
      end if;
   end Order;
end Pairs;

--  case: A branch that "cannot happen" is reached by a state that was added.
--  run: Show (Power (Purging)'Image);
package Burner is
   type Mode is (Off, Lit, Purging);
   function Power (Current : Mode) return Natural;
end Burner;
package body Burner is
   function Power (Current : Mode) return Natural is
   begin
      case Current is
         when Lit => return 100;
         when Off | Purging =>
            pragma Assert (Current = Off);  --  fails: assertion
            --  fix: pragma Assert (Current /= Lit);
            return 0;
      end case;
   end Power;
end Burner;

--  case: A callee asserts that the lock is held, and the caller has let go of it.
--  run: Update;
package Journal is
   Locked  : Boolean := False;
   Written : Boolean := False;
   procedure Update;
end Journal;
package body Journal is
   procedure Write is
   begin
      pragma Assert (Locked);  --  fails: assertion
      Written := True;
   end Write;

   procedure Update is
   begin
      Locked := True;
      Write;
      Locked := False;
      Write;
      --  fix:
   end Update;
end Journal;

--  case: A value outside a static predicate is chosen on one branch.
--  run: Show (Rate (Fast => True)'Image);
package Serial is
   subtype Baud is Integer with Static_Predicate => Baud in 9_600 | 19_200 | 115_200;
   function Rate (Fast : Boolean) return Baud;
end Serial;
package body Serial is
   function Rate (Fast : Boolean) return Baud is
      Chosen : Integer := 9_600;
   begin
      if Fast then
         Chosen := 115_000;
         --  fix: Chosen := 115_200;
      end if;
      return Chosen;  --  fails: assertion
   end Rate;
end Serial;

--  case: The bounds of an interval are swapped against its predicate.
--  run: Show (Around (10).Low'Image);
package Intervals is
   type Interval is record
      Low, High : Integer;
   end record with Dynamic_Predicate => Interval.Low <= Interval.High;
   subtype Centre is Integer range -1_000 .. 1_000;
   function Around (Middle : Centre) return Interval;
end Intervals;
package body Intervals is
   function Around (Middle : Centre) return Interval is
      Result : constant Interval := (Middle + 5, Middle - 5);  --  fails: assertion
      --  fix: Result : constant Interval := (Middle - 5, Middle + 5);
   begin
      return Result;
   end Around;
end Intervals;

--  case: A step of zero breaks a dynamic predicate.
--  run: Show (Direction (3, 3)'Image);
package Stepper is
   subtype Stride is Integer with Dynamic_Predicate => Stride /= 0;
   function Direction (From, To : Integer) return Stride;
end Stepper;
package body Stepper is
   function Direction (From, To : Integer) return Stride is
      Sign : constant Integer := (if To > From then 1 elsif To < From then -1 else 0);
      --  fix: Sign : constant Integer := (if To >= From then 1 else -1);
   begin
      return Sign;  --  fails: assertion
   end Direction;
end Stepper;

--  case: Finalization writes a global.
--  run: Show (Try'Image);
with Ada.Finalization;
package Finalizer is
   type Guard is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Finalize (G : in out Guard);
   function Try return Integer;
end Finalizer;
package body Finalizer is
   N : Integer := 1;

   procedure Finalize (G : in out Guard) is
   begin
      N := 0;
   end Finalize;

   function Try return Integer is
   begin
      N := 1;
      declare
         G : Guard;
      begin
         N := 2;
      end;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Finalizer;

--  case: An assignment adjusts its target.
--  run: Show (Try'Image);
with Ada.Finalization;
package Adjuster is
   type Counted is new Ada.Finalization.Controlled with record
      Count : Integer := 1;
   end record;
   overriding procedure Adjust (C : in out Counted);
   function Try return Integer;
end Adjuster;
package body Adjuster is
   procedure Adjust (C : in out Counted) is
   begin
      C.Count := 0;
   end Adjust;

   function Try return Integer is
      A, B : Counted;
   begin
      A.Count := 1;
      B := A;
      return 10 / B.Count;  --  fails: divide-by-zero
   end Try;
end Adjuster;

--  case: Initialize overrides a default.
--  run: Show (Try'Image);
with Ada.Finalization;
package Initializer is
   type Counted is new Ada.Finalization.Controlled with record
      Count : Integer := 1;
   end record;
   overriding procedure Initialize (C : in out Counted);
   function Try return Integer;
end Initializer;
package body Initializer is
   procedure Initialize (C : in out Counted) is
   begin
      C.Count := 0;
   end Initialize;

   function Try return Integer is
      A : Counted;
   begin
      return 10 / A.Count;  --  fails: divide-by-zero
   end Try;
end Initializer;

--  case: The default of a component has an effect.
--  run: Show (Try'Image);
package Default_Component is
   function Try return Integer;
end Default_Component;
package body Default_Component is
   N : Integer := 1;

   function Clear return Integer is
   begin
      N := 0;
      return 1;
   end Clear;

   type Stamped is record
      Stamp : Integer := Clear;
   end record;

   function Try return Integer is
   begin
      N := 1;
      declare
         Item : Stamped;
      begin
         return 10 / N;  --  fails: divide-by-zero
      end;
   end Try;
end Default_Component;

--  case: The default of an allocated component has an effect.
--  run: Show (Try'Image);
package Default_Allocated is
   function Try return Integer;
end Default_Allocated;
package body Default_Allocated is
   N : Integer := 1;

   function Clear return Integer is
   begin
      N := 0;
      return 1;
   end Clear;

   type Stamped is record
      Stamp : Integer := Clear;
   end record;

   function Try return Integer is
      Item : access Stamped;
   begin
      N := 1;
      Item := new Stamped;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Default_Allocated;

--  case: The default of a parameter has an effect.
--  run: Show (Try'Image);
package Default_Parameter is
   function Try return Integer;
end Default_Parameter;
package body Default_Parameter is
   N : Integer := 1;

   function Clear return Integer is
   begin
      N := 0;
      return 1;
   end Clear;

   procedure Log (Stamp : Integer := Clear) is null;

   function Try return Integer is
   begin
      N := 1;
      Log;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Default_Parameter;

--  case: The second operand of a test changes the first.
--  run: Show (Try'Image);
package Effect_In_Test is
   function Try return Integer;
end Effect_In_Test;
package body Effect_In_Test is
   N : Integer := 1;

   function Clear return Integer is
   begin
      N := 0;
      return 1;
   end Clear;

   function Try return Integer is
   begin
      if N = 1 and then Clear = 1 then
         return 10 / N;  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Effect_In_Test;

--  case: A component of an aggregate has an effect.
--  run: Show (Try'Image);
package Effect_In_Aggregate is
   function Try return Integer;
end Effect_In_Aggregate;
package body Effect_In_Aggregate is
   N : Integer := 1;

   function Clear return Integer is
   begin
      N := 0;
      return 1;
   end Clear;

   function Try return Integer is
      Items : array (1 .. 3) of Integer;
   begin
      N := 1;
      Items := (others => Clear);
      return Items (1) / N;  --  fails: divide-by-zero
   end Try;
end Effect_In_Aggregate;

--  case: An operator has an effect.
--  run: Show (Try'Image);
package Effect_In_Operator is
   function Try return Integer;
end Effect_In_Operator;
package body Effect_In_Operator is
   N : Integer := 1;
   type Meter is range 0 .. 9;

   function "+" (Left, Right : Meter) return Meter is
   begin
      N := 0;
      return Left;
   end "+";

   function Try return Integer is
      Sum : Meter := 1;
   begin
      N := 1;
      Sum := Sum + Sum;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Effect_In_Operator;

--  case: A goto makes a loop.
--  run: Show (Try'Image);
package Backward_Goto is
   function Try return Integer;
end Backward_Goto;
package body Backward_Goto is
   function Try return Integer is
      N : Integer := 3;
      Sum : Integer := 0;
   begin
      <<Again>>
      Sum := 10 / N;  --  fails: divide-by-zero
      N := N - 1;
      if N >= 0 then
         goto Again;
      end if;
      return Sum;
   end Try;
end Backward_Goto;

--  case: The comparison that a library's sort is given changes a variable.
--  run: Try;
package Sort_Writes is
   procedure Try;
end Sort_Writes;
with Ada.Containers.Generic_Array_Sort;
package body Sort_Writes is
   procedure Try is
      Divisor : Integer := 1;
      type Row is array (Positive range <>) of Integer;
      function "<" (Left, Right : Integer) return Boolean is
      begin
         Divisor := 0;
         return Right > Left;
      end "<";
      procedure Sort is new Ada.Containers.Generic_Array_Sort (Positive, Integer, Row);
      Values : Row := (3, 1, 2);
   begin
      Sort (Values);
      Divisor := 10 / Divisor;  --  fails: divide-by-zero
   end Try;
end Sort_Writes;

--  case: The equality of a vector counts its comparisons.
--  run: Try;
package Search_Counts is
   procedure Try;
end Search_Counts;
with Ada.Containers.Vectors;
package body Search_Counts is
   Count : Integer;

   function Is_Same (Left, Right : Integer) return Boolean is
   begin
      Count := Count + 1;
      return Left = Right;
   end Is_Same;

   package Lists is new Ada.Containers.Vectors (Positive, Integer, Is_Same);

   procedure Try is
      Seen : Lists.Vector;
   begin
      Count := 0;
      Seen.Append (1);
      if Seen.Contains (1) then
         Count := 10 / Count;  --  passes: divide-by-zero
      end if;
   end Try;
end Search_Counts;

--  case: A component is finalized with its record.
--  run: Try;
package Part_Finalized is
   procedure Try;
end Part_Finalized;
with Ada.Finalization;
package body Part_Finalized is
   Divisor : Integer := 1;
   type Guard is new Ada.Finalization.Controlled with null record;
   overriding procedure Finalize (Item : in out Guard);
   type Holder is record
      Inner : Guard;
   end record;

   overriding procedure Finalize (Item : in out Guard) is
   begin
      Divisor := 0;
   end Finalize;

   procedure Try is
   begin
      declare
         Held : Holder;
      begin
         Divisor := 1;
      end;
      Divisor := 10 / Divisor;  --  fails: divide-by-zero
   end Try;
end Part_Finalized;

--  case: A vector is emptied through another name.
--  run: Show (Try'Image);
package Cleared_Aside is
   function Try return Integer;
end Cleared_Aside;
with Ada.Containers.Vectors;
package body Cleared_Aside is
   package Lists is new Ada.Containers.Vectors (Positive, Integer);
   Shared : aliased Lists.Vector;
   Other  : access Lists.Vector := Shared'Access;

   function Try return Integer is
   begin
      Shared.Append (1);
      Other.Clear;
      return 10 / Integer (Shared.Length);  --  fails: divide-by-zero
   end Try;
end Cleared_Aside;

--  case: A block waits for its tasks, whose type is declared elsewhere.
--  run: Show (Try'Image);
package Awaited_Task is
   function Try return Integer;
end Awaited_Task;
package body Awaited_Task is
   Left : Integer;
   task type Worker;
   task body Worker is
   begin
      Left := 0;
   end Worker;
   function Try return Integer is
   begin
      Left := 1;
      declare
         One : Worker;
      begin
         null;
      end;
      return 100 / Left;  --  fails: divide-by-zero
   end Try;
end Awaited_Task;

--  case: An allocator waits for its task's declarations.
--  run: Show (Try'Image);
package Activated_Task is
   function Try return Integer;
end Activated_Task;
package body Activated_Task is
   Left : Integer;
   function Clear return Integer is
   begin
      Left := 0;
      return 0;
   end Clear;
   task type Worker;
   task body Worker is
      Own : Integer := Clear;
   begin
      null;
   end Worker;
   type Worker_Access is access Worker;
   function Try return Integer is
      One : Worker_Access;
   begin
      Left := 1;
      One := new Worker;
      return 100 / Left;  --  fails: divide-by-zero
   end Try;
end Activated_Task;

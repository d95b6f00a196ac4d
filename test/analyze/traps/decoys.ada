--  case: An overlay sets the variable.
--  run: Show (Try'Image);
package Set_By_Overlay is
   function Try return Integer;
end Set_By_Overlay;
package body Set_By_Overlay is
   function Try return Integer is
      N : Integer := 0;
      View : Integer with Address => N'Address, Import;
   begin
      View := 1;
      return 10 / N;  --  passes: divide-by-zero
   end Try;
end Set_By_Overlay;

--  case: Finalization sets a global.
--  run: Show (Try'Image);
with Ada.Finalization;
package Set_By_Finalizer is
   type Guard is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Finalize (G : in out Guard);
   function Try return Integer;
end Set_By_Finalizer;
package body Set_By_Finalizer is
   N : Integer := 1;

   procedure Finalize (G : in out Guard) is
   begin
      N := 1;
   end Finalize;

   function Try return Integer is
   begin
      N := 0;
      declare
         G : Guard;
      begin
         null;
      end;
      return 10 / N;  --  passes: divide-by-zero
   end Try;
end Set_By_Finalizer;

--  case: A variable without a value is set through a pointer.
--  run: Show (Try'Image);
package Set_Through_Pointer is
   function Try return Integer;
end Set_Through_Pointer;
package body Set_Through_Pointer is
   function Try return Integer is
      N : aliased Natural;
      P : constant access Natural := N'Access;
   begin
      P.all := 1;
      return N;  --  passes: validity-check
   end Try;
end Set_Through_Pointer;

--  case: A variable without a value is set through its address.
--  run: Show (Try'Image);
with System;
package Set_Through_Address is
   function Try return Integer;
end Set_Through_Address;
package body Set_Through_Address is
   procedure Fill (Where : System.Address) is
      Cell : Natural with Address => Where, Import;
   begin
      Cell := 1;
   end Fill;

   function Try return Integer is
      N : Natural;
   begin
      Fill (N'Address);
      return N;  --  passes: validity-check
   end Try;
end Set_Through_Address;

--  case: A type gives its variables a value.
--  run: Show (Try'Image);
package Set_By_Default is
   function Try return Integer;
end Set_By_Default;
package body Set_By_Default is
   function Try return Integer is
      type Count is range 0 .. 9 with Default_Value => 1;
      N : Count;
   begin
      return Integer (N);  --  passes: validity-check
   end Try;
end Set_By_Default;

--  case: A callback sets the variable.
--  run: Show (Try'Image);
package Set_By_Callback is
   function Try return Integer;
end Set_By_Callback;
package body Set_By_Callback is
   procedure Each (Visit : not null access procedure) is
   begin
      Visit.all;
   end Each;

   function Try return Integer is
      N : Natural;
      procedure Set is
      begin
         N := 1;
      end Set;
   begin
      Each (Set'Access);
      return N;  --  passes: validity-check
   end Try;
end Set_By_Callback;

--  case: Copying a record does not read its components.
--  run: Show (Try'Image);
package Copied_Unset is
   function Try return Integer;
end Copied_Unset;
package body Copied_Unset is
   function Try return Integer is
      type Pair is record
         A, B : Natural;
      end record;
      One, Two : Pair;
   begin
      One.A := 1;
      Two := One;  --  passes: validity-check
      return Two.A;
   end Try;
end Copied_Unset;

--  case: The bounds of an array are not its elements.
--  run: Show (Try'Image);
package Bounds_Of_Unset is
   function Try return Integer;
end Bounds_Of_Unset;
package body Bounds_Of_Unset is
   function Try return Integer is
      Items : array (1 .. 3) of Natural;
   begin
      return Items'Length + Items (1)'Size;  --  passes: validity-check
   end Try;
end Bounds_Of_Unset;

--  case: An empty slice may lie anywhere.
--  run: Show (Try'Image);
package Empty_Slice is
   function Try return Integer;
end Empty_Slice;
package body Empty_Slice is
   function Try return Integer is
      Text : constant String := "abc";
      Last : Integer := 8;
   begin
      return Text (9 .. Last)'Length;  --  passes: array-index-check
   end Try;
end Empty_Slice;

--  case: An empty range need not fit its subtype.
--  run: Show (Try'Image);
package Empty_Range is
   function Try return Integer;
end Empty_Range;
package body Empty_Range is
   function Try return Integer is
      First : Integer := 0;
      Text : constant String (First .. -1) := "";  --  passes: range-check
   begin
      return Text'Length;
   end Try;
end Empty_Range;

--  case: An intermediate result need only fit the base type.
--  run: Show (Try'Image);
package Wide_Intermediate is
   function Try return Integer;
end Wide_Intermediate;
package body Wide_Intermediate is
   function Try return Integer is
      subtype Digit is Integer range 0 .. 9;
      N : Digit := 9;
   begin
      N := N * N / 9;  --  passes: range-check
      return N;
   end Try;
end Wide_Intermediate;

--  case: Succ works on the base type.
--  run: Show (Try'Image);
package Successor_Of_Subtype is
   function Try return Integer;
end Successor_Of_Subtype;
package body Successor_Of_Subtype is
   function Try return Integer is
      subtype Digit is Integer range 0 .. 9;
      N : Digit := 9;
   begin
      return Digit'Succ (N);  --  passes: range-check
   end Try;
end Successor_Of_Subtype;

--  case: Modular arithmetic does not overflow.
--  run: Show (Try'Image);
package Modular_Wrap is
   function Try return Integer;
end Modular_Wrap;
package body Modular_Wrap is
   function Try return Integer is
      type Byte is mod 256;
      N : Byte := 255;
   begin
      N := Byte'Succ (N) - 1 + N * N;  --  passes: overflow-check
      return Integer (N);
   end Try;
end Modular_Wrap;

--  case: A type has its own division.
--  run: Show (Try'Image);
package Own_Division is
   function Try return Integer;
end Own_Division;
package body Own_Division is
   function Try return Integer is
      function "/" (Left, Right : Integer) return Integer is (Left);
      N : Integer := 0;
   begin
      return 10 / N;  --  passes: divide-by-zero
   end Try;
end Own_Division;

--  case: An out parameter is not checked on the way in.
--  run: Show (Try'Image);
package Out_Not_Checked_In is
   function Try return Integer;
end Out_Not_Checked_In;
package body Out_Not_Checked_In is
   procedure Set (Value : out Positive) is
   begin
      Value := 1;
   end Set;

   function Try return Integer is
      N : Integer := -1;
   begin
      Set (N);  --  passes: range-check
      return N;
   end Try;
end Out_Not_Checked_In;

--  case: A callee handles its own failure.
--  run: Show (Try'Image);
package Handled_By_Callee is
   function Try return Integer;
end Handled_By_Callee;
package body Handled_By_Callee is
   function Safe_Inverse (N : Integer) return Integer is
   begin
      return 10 / N;
   exception
      when Constraint_Error => return 0;
   end Safe_Inverse;

   function Try return Integer is
   begin
      return Safe_Inverse (0);  --  passes: precondition
   end Try;
end Handled_By_Callee;

--  case: A callee divides only on request.
--  run: Show (Try'Image);
package Not_Reached_In_Callee is
   function Try return Integer;
end Not_Reached_In_Callee;
package body Not_Reached_In_Callee is
   function Inverse (N : Integer; Really : Boolean) return Integer is (if Really then 10 / N else 0);

   function Try return Integer is
   begin
      return Inverse (0, Really => False);  --  passes: precondition
   end Try;
end Not_Reached_In_Callee;

--  case: A callee mends its parameter before it divides.
--  run: Show (Try'Image);
package Mended_By_Callee is
   function Try return Integer;
end Mended_By_Callee;
package body Mended_By_Callee is
   function Inverse (N : in out Integer) return Integer is
   begin
      if N = 0 then
         N := 1;
      end if;
      return 10 / N;
   end Inverse;

   function Try return Integer is
      N : Integer := 0;
   begin
      return Inverse (N);  --  passes: precondition
   end Try;
end Mended_By_Callee;

--  case: A dispatching call goes to another body.
--  run: Show (Try (Child'(null record))'Image);
package Overridden is
   type Root is tagged null record;
   function Share (Item : Root; N : Integer) return Integer is (10 / N);
   type Child is new Root with null record;
   overriding function Share (Item : Child; N : Integer) return Integer is (0);
   function Try (Item : Root'Class) return Integer;
end Overridden;
package body Overridden is
   function Try (Item : Root'Class) return Integer is
   begin
      return Item.Share (0);  --  passes: precondition
   end Try;
end Overridden;

--  case: Freeing twice through one pointer is harmless.
--  run: Show (Try'Image);
with Ada.Unchecked_Deallocation;
package Free_Of_Null is
   function Try return Integer;
end Free_Of_Null;
package body Free_Of_Null is
   function Try return Integer is
      type Ref is access Integer;
      procedure Free is new Ada.Unchecked_Deallocation (Integer, Ref);
      P : Ref := new Integer'(1);
   begin
      Free (P);
      Free (P);  --  passes: use-after-free
      return 0;
   end Try;
end Free_Of_Null;

--  case: One allocator makes many objects.
--  run: Show (Try'Image);
with Ada.Unchecked_Deallocation;
package Freed_Earlier_Turn is
   function Try return Integer;
end Freed_Earlier_Turn;
package body Freed_Earlier_Turn is
   function Try return Integer is
      type Ref is access Integer;
      procedure Free is new Ada.Unchecked_Deallocation (Integer, Ref);
      Old, Fresh : Ref;
   begin
      for I in 1 .. 3 loop
         Old := Fresh;
         Fresh := new Integer'(I);
         Free (Old);
      end loop;
      return Fresh.all;  --  passes: use-after-free
   end Try;
end Freed_Earlier_Turn;

--  case: The constraint that the discriminant breaks belongs to another variant.
--  run: Show (Try (-1)'Image);
package Absent_Constraint is
   function Try (Size : Integer) return Integer;
end Absent_Constraint;
package body Absent_Constraint is
   type Column (Height : Positive) is null record;
   type Cell (Size : Integer) is record
      case Size is
         when 0      => Filled : Column (Size);
         when others => null;
      end case;
   end record;
   function Try (Size : Integer) return Integer is
      Empty : Cell (Size);  --  passes: range-check
   begin
      return Empty.Size;
   end Try;
end Absent_Constraint;

--  case: The default that would fail belongs to another variant.
--  run: Show (Try'Image);
package Absent_Default is
   function Try return Integer;
end Absent_Default;
package body Absent_Default is
   function None return Integer is (0);
   type Share (Parts : Integer) is record
      case Parts is
         when 0      => null;
         when others => Each : Integer := 100 / Parts;
      end case;
   end record;
   function Try return Integer is
      Nobody : Share (None);  --  passes: divide-by-zero
   begin
      return Nobody.Parts;
   end Try;
end Absent_Default;

--  case: A static expression is exact, also beyond the base range.
--  run: Show (Try'Image);
package Exact_Width is
   function Try return Boolean;
end Exact_Width;
package body Exact_Width is
   type Volts is delta 0.125 range -10.0 .. 10.0;
   function Try return Boolean is
   begin
      return Volts'Base'Last - Volts'Base'First > Volts'Last;  --  passes: overflow-check
   end Try;
end Exact_Width;

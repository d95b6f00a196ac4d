--  case: An index changes between a write and a read.
--  run: Show (Try'Image);
package Index_Changed is
   function Try return Integer;
end Index_Changed;
package body Index_Changed is
   function Try return Integer is
      Items : array (1 .. 2) of Integer := (0, 0);
      I : Integer := 1;
   begin
      Items (I) := 1;
      I := 2;
      return 10 / Items (I);  --  fails: divide-by-zero
   end Try;
end Index_Changed;

--  case: Two indices are equal.
--  run: Show (Try (1, 1)'Image);
package Same_Index is
   subtype Two is Integer range 1 .. 2;
   function Try (I, J : Two) return Integer;
end Same_Index;
package body Same_Index is
   function Try (I, J : Two) return Integer is
      Items : array (Two) of Integer := (1, 1);
   begin
      Items (I) := 1;
      Items (J) := 0;
      return 10 / Items (I);  --  fails: divide-by-zero
   end Try;
end Same_Index;

--  case: An element is tested, and then written under another index.
--  run: Show (Try (1, 1)'Image);
package Tested_Then_Written is
   subtype Two is Integer range 1 .. 2;
   function Try (I, J : Two) return Integer;
end Tested_Then_Written;
package body Tested_Then_Written is
   function Try (I, J : Two) return Integer is
      Items : array (Two) of Integer := (I, J);
   begin
      if Items (I) /= 0 then
         Items (J) := 0;
         return 10 / Items (I);  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Tested_Then_Written;

--  case: A pointer moves between a test and a read.
--  run: Show (Try (new Node'(1, new Node'(0, null)))'Image);
package Pointer_Moved is
   type Node;
   type Link is access Node;
   type Node is record
      N    : Integer;
      Next : Link;
   end record;
   function Try (Head : Link) return Integer;
end Pointer_Moved;
package body Pointer_Moved is
   function Try (Head : Link) return Integer is
      P : Link := Head;
   begin
      if P /= null and then P.N /= 0 and then P.Next /= null then
         P := P.Next;
         return 10 / P.N;  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Pointer_Moved;

--  case: A node is its own successor.
--  run: Show (Try'Image);
package Cycle is
   function Try return Integer;
end Cycle;
package body Cycle is
   type Node;
   type Link is access Node;
   type Node is record
      N    : Integer;
      Next : Link;
   end record;

   function Try return Integer is
      Head : constant Link := new Node'(1, null);
   begin
      Head.Next := Head;
      Head.N := 1;
      Head.Next.N := 0;
      return 10 / Head.N;  --  fails: divide-by-zero
   end Try;
end Cycle;

--  case: A pointer and a parameter are one object.
--  run: Show (Try'Image);
package Pointer_To_Parameter is
   function Try return Integer;
end Pointer_To_Parameter;
package body Pointer_To_Parameter is
   type Box is tagged record
      N : Integer;
   end record;

   function Both (Item : in out Box; P : not null access Box'Class) return Integer is
   begin
      Item.N := 1;
      P.N := 0;
      return 10 / Item.N;  --  fails: divide-by-zero
   end Both;

   function Try return Integer is
      Item : aliased Box := (N => 1);
   begin
      return Both (Item, Item'Access);
   end Try;
end Pointer_To_Parameter;

--  case: One parameter is a part of another.
--  run: Show (Try'Image);
package Part_And_Whole is
   function Try return Integer;
end Part_And_Whole;
package body Part_And_Whole is
   type Inner is tagged record
      N : Integer;
   end record;
   type Outer is record
      Part : Inner;
   end record;

   function Both (Whole : in out Outer; Part : Inner) return Integer is
   begin
      if Part.N /= 0 then
         Whole := (Part => (N => 0));
         return 10 / Part.N;  --  fails: divide-by-zero
      end if;
      return 0;
   end Both;

   function Try return Integer is
      Item : Outer := (Part => (N => 1));
   begin
      return Both (Item, Item.Part);
   end Try;
end Part_And_Whole;

--  case: An aliased parameter is passed by reference.
--  run: Show (Try'Image);
package Aliased_Scalar is
   function Try return Integer;
end Aliased_Scalar;
package body Aliased_Scalar is
   N : aliased Integer := 1;

   function Both (Value : aliased Integer) return Integer is
   begin
      if Value /= 0 then
         N := 0;
         return 10 / Value;  --  fails: divide-by-zero
      end if;
      return 0;
   end Both;

   function Try return Integer is
   begin
      return Both (N);
   end Try;
end Aliased_Scalar;

--  case: A constant view sees a write.
--  run: Show (Try'Image);
package Constant_View is
   function Try return Integer;
end Constant_View;
package body Constant_View is
   function Try return Integer is
      N : aliased Integer := 1;
      P : constant access constant Integer := N'Access;
   begin
      if P.all /= 0 then
         N := 0;
         return 10 / P.all;  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Constant_View;

--  case: A function returns a pointer to a global.
--  run: Show (Try'Image);
package Returned_Pointer is
   function Try return Integer;
end Returned_Pointer;
package body Returned_Pointer is
   N : aliased Integer := 1;
   function Where return not null access Integer is (N'Access);

   function Try return Integer is
   begin
      N := 1;
      Where.all := 0;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Returned_Pointer;

--  case: An object writes through its access discriminant.
--  run: Show (Try'Image);
package Access_Discriminant is
   function Try return Integer;
end Access_Discriminant;
package body Access_Discriminant is
   type Handle (Target : not null access Integer) is limited null record;

   function Try return Integer is
      N : aliased Integer := 1;
      Item : Handle (N'Access);
   begin
      N := 1;
      Item.Target.all := 0;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Access_Discriminant;

--  case: A reference object writes.
--  run: Show (Try'Image);
package Implicit_Dereference_Write is
   function Try return Integer;
end Implicit_Dereference_Write;
package body Implicit_Dereference_Write is
   type Handle (Target : not null access Integer) is limited null record with Implicit_Dereference => Target;

   function Try return Integer is
      N : aliased Integer := 1;
      Item : Handle (N'Access);
   begin
      N := 1;
      Item := 0;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Implicit_Dereference_Write;

--  case: A global is copied back over a later write.
--  run: Show (Try'Image);
package Two_Copies_Back is
   function Try return Integer;
end Two_Copies_Back;
package body Two_Copies_Back is
   N : Integer := 1;

   procedure Set (Value : out Integer) is
   begin
      Value := 0;
      N := 1;
   end Set;

   function Try return Integer is
   begin
      Set (N);
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Two_Copies_Back;

--  case: The element of an out parameter is chosen before the call.
--  run: Show (Try'Image);
package Target_Before_Call is
   function Try return Integer;
end Target_Before_Call;
package body Target_Before_Call is
   function Try return Integer is
      Items : array (1 .. 2) of Integer := (1, 1);
      I : Integer := 1;
      procedure Set (Value : out Integer) is
      begin
         Value := 0;
         I := 2;
      end Set;
   begin
      Set (Items (I));
      return 10 / Items (1);  --  fails: divide-by-zero
   end Try;
end Target_Before_Call;

--  case: An inner call writes a local of an outer call.
--  run: Show (Try'Image);
package Recursive_Local is
   function Try return Integer;
end Recursive_Local;
package body Recursive_Local is
   function Descend (Depth : Natural; Outer : access procedure) return Integer is
      N : Integer := 1;
      procedure Clear is
      begin
         N := 0;
      end Clear;
   begin
      if Depth = 0 then
         Outer.all;
         return 1;
      elsif Descend (Depth - 1, Clear'Access) = 1 then
         return 10 / N;  --  fails: divide-by-zero
      end if;
      return 0;
   end Descend;

   function Try return Integer is
   begin
      return Descend (1, null);
   end Try;
end Recursive_Local;

--  case: A pointer in an array outlives its object.
--  run: Show (Try'Image);
with Ada.Unchecked_Deallocation;
package Freed_In_Array is
   function Try return Integer;
end Freed_In_Array;
package body Freed_In_Array is
   type Ref is access Integer;
   procedure Free is new Ada.Unchecked_Deallocation (Integer, Ref);

   function Try return Integer is
      P : Ref := new Integer'(1);
      Kept : constant array (1 .. 2) of Ref := (P, P);
   begin
      Free (P);
      return Kept (1).all;  --  fails: use-after-free
   end Try;
end Freed_In_Array;

--  case: Two parameters point to one object.
--  run: Show (Try'Image);
with Ada.Unchecked_Deallocation;
package Freed_Parameter is
   function Try return Integer;
end Freed_Parameter;
package body Freed_Parameter is
   type Ref is access Integer;
   procedure Free is new Ada.Unchecked_Deallocation (Integer, Ref);

   function Drop (Old : in out Ref; Kept : not null Ref) return Integer is
   begin
      Free (Old);
      return Kept.all;  --  fails: use-after-free
   end Drop;

   function Try return Integer is
      P : Ref := new Integer'(1);
      Q : constant Ref := P;
   begin
      return Drop (P, Q);
   end Try;
end Freed_Parameter;

--  case: One element is set, and another is read.
--  run: Show (Try'Image);
package Partly_Set_Array is
   function Try return Integer;
end Partly_Set_Array;
package body Partly_Set_Array is
   function Try return Integer is
      Items : array (1 .. 2) of Natural;
   begin
      Items (1) := 1;
      return Items (2);  --  fails: validity-check
   end Try;
end Partly_Set_Array;

--  case: An allocator leaves a component without a value.
--  run: Show (Try'Image);
package Unset_On_Heap is
   function Try return Integer;
end Unset_On_Heap;
package body Unset_On_Heap is
   type Box is record
      N : Natural;
   end record;

   function Try return Integer is
      P : constant access Box := new Box;
   begin
      return P.N;  --  fails: validity-check
   end Try;
end Unset_On_Heap;

--  case: A variable loses its value on each turn.
--  run: Show (Try'Image);
package Unset_Each_Turn is
   function Try return Integer;
end Unset_Each_Turn;
package body Unset_Each_Turn is
   function Try return Integer is
      Sum : Integer := 0;
   begin
      for I in 1 .. 2 loop
         declare
            N : Natural;
         begin
            if I = 1 then
               N := 1;
            end if;
            Sum := N;  --  fails: validity-check
         end;
      end loop;
      return Sum;
   end Try;
end Unset_Each_Turn;

--  case: A qualified expression checks.
--  run: Show (Try (-1)'Image);
package Qualified is
   function Try (Value : Integer) return Integer;
end Qualified;
package body Qualified is
   function Try (Value : Integer) return Integer is
   begin
      return Natural'(Value);  --  fails: range-check
   end Try;
end Qualified;

--  case: The bounds of an aggregate must fit the index subtype.
--  run: Show (Try (0)'Image);
package Aggregate_Bounds is
   function Try (First : Natural) return Integer;
end Aggregate_Bounds;
package body Aggregate_Bounds is
   function Try (First : Natural) return Integer is
      Text : constant String := (First .. 3 => ' ');  --  fails: range-check
   begin
      return Text'Length;
   end Try;
end Aggregate_Bounds;

--  case: A range must fit the subtype that it constrains.
--  run: Show (Try (0)'Image);
package Subtype_Bounds is
   function Try (First : Natural) return Integer;
end Subtype_Bounds;
package body Subtype_Bounds is
   function Try (First : Natural) return Integer is
      subtype Span is Positive range First .. 3;  --  fails: range-check
   begin
      return Span'Last;
   end Try;
end Subtype_Bounds;

--  case: A discriminant must fit the component that it bounds.
--  run: Show (Try (0)'Image);
package Discriminant_Bounds is
   function Try (First : Natural) return Integer;
end Discriminant_Bounds;
package body Discriminant_Bounds is
   function Try (First : Natural) return Integer is
      --  On one line, since the check belongs to both.
      type Text (F : Natural) is record Data : String (F .. 3); end record; Item : Text (First);  --  fails: range-check
   begin
      return Item.Data'Length;
   end Try;
end Discriminant_Bounds;

--  case: The default of a component is checked.
--  run: Show (Try (0)'Image);
package Default_Out_Of_Range is
   function Try (Value : Natural) return Integer;
end Default_Out_Of_Range;
package body Default_Out_Of_Range is
   function Try (Value : Natural) return Integer is
      type Box is record
         N : Positive := Value;  --  fails: range-check
      end record;
      Item : Box;
   begin
      return Item.N;
   end Try;
end Default_Out_Of_Range;

--  case: A conversion checks the bounds.
--  run: Show (Try ((1, 2))'Image);
package Array_Conversion is
   type List is array (Natural range <>) of Integer;
   function Try (Items : List) return Integer;
end Array_Conversion;
package body Array_Conversion is
   function Try (Items : List) return Integer is
      type Short is array (Positive range <>) of Integer;
      Copy : constant Short := Short (Items);  --  fails: range-check
   begin
      return Copy'Length;
   end Try;
end Array_Conversion;

--  case: An assignment to a pointer that excludes null.
--  run: Show (Try (null)'Image);
package Null_Exclusion is
   type Ref is access Integer;
   function Try (Value : Ref) return Integer;
end Null_Exclusion;
package body Null_Exclusion is
   function Try (Value : Ref) return Integer is
      P : not null Ref := new Integer'(1);
   begin
      P := Value;  --  fails: access-check
      return 0;
   end Try;
end Null_Exclusion;

--  case: An attribute dereferences.
--  run: Show (Try (null)'Image);
package Bounds_Of_Null is
   type Text is access String;
   function Try (Value : Text) return Integer;
end Bounds_Of_Null;
package body Bounds_Of_Null is
   function Try (Value : Text) return Integer is
   begin
      return Value'Length;  --  fails: access-check
   end Try;
end Bounds_Of_Null;

--  case: The index of an entry family is checked.
--  run: Show (Try (4)'Image);
package Entry_Family is
   function Try (Which : Integer) return Integer;
end Entry_Family;
package body Entry_Family is
   function Try (Which : Integer) return Integer is
      protected Gate is
         entry Pass (1 .. 3);
      end Gate;
      protected body Gate is
         entry Pass (for I in 1 .. 3) when True is
         begin
            null;
         end Pass;
      end Gate;
   begin
      Gate.Pass (Which);  --  fails: range-check
      return 0;
   end Try;
end Entry_Family;

--  case: A check inside an expression function.
--  run: Show (Try (0)'Image);
package In_Expression_Function is
   function Try (Value : Integer) return Integer;
end In_Expression_Function;
package body In_Expression_Function is
   function Inverse (N : Integer) return Integer is (10 / N);  --  fails: divide-by-zero

   function Try (Value : Integer) return Integer is
   begin
      return Inverse (Value);
   end Try;
end In_Expression_Function;

--  case: A check inside a precondition.
--  run: Show (Try (0)'Image);
package In_Precondition is
   function Try (Value : Integer) return Integer;
end In_Precondition;
package body In_Precondition is
   function Same (N : Integer) return Integer is (N) with Pre => 10 / N > -99;  --  fails: divide-by-zero

   function Try (Value : Integer) return Integer is
   begin
      return Same (Value);
   end Try;
end In_Precondition;

--  case: A check inside the message of a raise.
--  run: Show (Try (0)'Image);
package In_Raise_Message is
   function Try (Value : Integer) return Integer;
end In_Raise_Message;
package body In_Raise_Message is
   function Try (Value : Integer) return Integer is
   begin
      raise Program_Error with Integer'Image (10 / Value);  --  fails: divide-by-zero
      return 0;
   end Try;
end In_Raise_Message;

--  case: A check inside a delay.
--  run: Show (Try (0)'Image);
package In_Delay is
   function Try (Value : Integer) return Integer;
end In_Delay;
package body In_Delay is
   function Try (Value : Integer) return Integer is
   begin
      delay Duration (0 / Value);  --  fails: divide-by-zero
      return 0;
   end Try;
end In_Delay;

--  case: A check inside the declaration of a local package.
--  run: Show (Try (0)'Image);
package In_Local_Package is
   function Try (Value : Integer) return Integer;
end In_Local_Package;
package body In_Local_Package is
   function Try (Value : Integer) return Integer is
      package Local is
         Share : constant Integer := 10 / Value;  --  fails: divide-by-zero
      end Local;
   begin
      return Local.Share;
   end Try;
end In_Local_Package;

--  case: A check inside the actual of an instance.
--  run: Show (Try (0)'Image);
package In_Generic_Actual is
   function Try (Value : Integer) return Integer;
end In_Generic_Actual;
package body In_Generic_Actual is
   generic
      Size : Integer;
   package Holder is
      Held : Integer := Size;
   end Holder;

   function Try (Value : Integer) return Integer is
      package Local is new Holder (10 / Value);  --  fails: divide-by-zero
   begin
      return Local.Held;
   end Try;
end In_Generic_Actual;

--  case: A check inside a protected function.
--  run: Show (Try'Image);
package In_Protected_Body is
   function Try return Integer;
end In_Protected_Body;
package body In_Protected_Body is
   protected Store is
      function Share return Integer;
   private
      Count : Integer := 0;
   end Store;
   protected body Store is
      function Share return Integer is (10 / Count);  --  fails: divide-by-zero
   end Store;

   function Try return Integer is
   begin
      return Store.Share;
   end Try;
end In_Protected_Body;

--  case: A loop invariant is an assertion.
--  run: Show (Try (2)'Image);
package In_Loop_Invariant is
   function Try (Value : Integer) return Integer;
end In_Loop_Invariant;
package body In_Loop_Invariant is
   function Try (Value : Integer) return Integer is
   begin
      for I in 1 .. 3 loop
         pragma Loop_Invariant (I < Value);  --  fails: assertion
      end loop;
      return 0;
   end Try;
end In_Loop_Invariant;

--  case: An aggregate for an array of an anonymous type checks its components.
--  run: Show (Try (0)'Image);
package Anonymous_Array is
   function Try (Value : Integer) return Integer;
end Anonymous_Array;
package body Anonymous_Array is
   function Try (Value : Integer) return Integer is
      Items : array (1 .. 2) of Positive := (1, 1);
   begin
      Items := (others => Value);  --  fails: range-check
      return Items (1);
   end Try;
end Anonymous_Array;

--  case: The actual of a formal object must fit its subtype.
--  run: Show (Try (0)'Image);
package Generic_Actual_Range is
   function Try (Value : Integer) return Integer;
end Generic_Actual_Range;
package body Generic_Actual_Range is
   generic
      Size : Positive;
   package Holder is
      Held : Integer := Size;
   end Holder;

   function Try (Value : Integer) return Integer is
      package Local is new Holder (Value);  --  fails: range-check
   begin
      return Local.Held;
   end Try;
end Generic_Actual_Range;

--  case: A check inside the default of a protected component.
--  run: Show (Try (0)'Image);
package Protected_Default is
   function Try (Value : Integer) return Integer;
end Protected_Default;
package body Protected_Default is
   function Try (Value : Integer) return Integer is
      protected Store is
         function Get return Integer;
      private
         Share : Integer := 10 / Value;  --  fails: divide-by-zero
      end Store;
      protected body Store is
         function Get return Integer is (Share);
      end Store;
   begin
      return Store.Get;
   end Try;
end Protected_Default;

--  case: The discriminant of a task has a range.
--  run: Show (Try (0)'Image);
package Task_Discriminant is
   function Try (Value : Integer) return Integer;
end Task_Discriminant;
package body Task_Discriminant is
   task type Worker (Id : Positive);
   task body Worker is
   begin
      null;
   end Worker;

   function Try (Value : Integer) return Integer is
      One : Worker (Value);  --  fails: range-check
   begin
      return 0;
   end Try;
end Task_Discriminant;

--  case: A check inside the constraint of an access type.
--  run: Show (Try (0)'Image);
package Access_Constraint is
   function Try (Value : Integer) return Integer;
end Access_Constraint;
package body Access_Constraint is
   function Try (Value : Integer) return Integer is
      type Text is access String (1 .. 10 / Value);  --  fails: divide-by-zero
   begin
      return 0;
   end Try;
end Access_Constraint;

--  case: An allocator converts its value to the designated subtype.
--  run: Show (Try'Image);
package Allocated_Value is
   function Try return Integer;
end Allocated_Value;
package body Allocated_Value is
   type Count_Access is access Natural;
   function Less return Integer is (-1);
   function Try return Integer is
      Count : Count_Access;
   begin
      Count := new Integer'(Less);  --  fails: range-check
      return Count.all;
   end Try;
end Allocated_Value;

--  case: An allocated array must have the bounds that its access type gives.
--  run: Show (Try'Image);
package Allocated_Bounds is
   function Try return Integer;
end Allocated_Bounds;
package body Allocated_Bounds is
   type Code_Access is access String (1 .. 4);
   function Short return Integer is (3);
   function Try return Integer is
      Code : Code_Access;
   begin
      Code := new String (1 .. Short);  --  fails: length-check
      return Code'Length;
   end Try;
end Allocated_Bounds;

--  case: An allocated record must have the discriminant that its access type gives.
--  run: Show (Try'Image);
package Allocated_Kind is
   function Try return Integer;
end Allocated_Kind;
package body Allocated_Kind is
   type Frame (Size : Natural) is null record;
   type Small_Access is access Frame (8);
   function Large return Natural is (64);
   function Try return Integer is
      Small : Small_Access;
   begin
      Small := new Frame (Large);  --  fails: discriminant-check
      return Small.Size;
   end Try;
end Allocated_Kind;

--  case: A discriminant is handed down through two records.
--  run: Show (Try'Image);
package Handed_Down is
   function Try return Integer;
end Handed_Down;
package body Handed_Down is
   type Inner (Size : Positive) is null record;
   type Middle (Size : Integer) is record
      Part : Inner (Size);  --  fails: range-check
   end record;
   type Outer (Size : Integer) is record
      Part : Middle (Size);
   end record;
   function None return Integer is (0);
   function Try return Integer is
      Whole : Outer (None);  --  reported
   begin
      return Whole.Size;
   end Try;
end Handed_Down;

--  case: The rows of an aggregate must have the same bounds.
--  run: Show (Try'Image);
package Ragged_Rows is
   function Try return Integer;
end Ragged_Rows;
package body Ragged_Rows is
   type Grid is array (Positive range <>, Positive range <>) of Integer;
   function Width return Positive is (3);
   function Try return Integer is
      Cells : constant Grid := ((1 .. 2 => 0), (1 .. Width => 0));  --  fails: length-check
   begin
      return Cells'Length (2);
   end Try;
end Ragged_Rows;

--  case: The characters of a literal must belong to the component subtype.
--  run: Show (Try'Image);
package Odd_Digit is
   function Try return Integer;
end Odd_Digit;
package body Odd_Digit is
   function Nine return Character is ('9');
   subtype Digit is Character range '0' .. Nine;
   type Number is array (Positive range <>) of Digit;
   function Try return Integer is
      Code : constant Number := "12A";  --  fails: range-check
   begin
      return Code'Length;
   end Try;
end Odd_Digit;

--  case: An attribute of a task dereferences its prefix.
--  run: Show (Try'Image);
package No_Worker is
   function Try return Integer;
end No_Worker;
package body No_Worker is
   task type Worker;
   task body Worker is
   begin
      null;
   end Worker;
   type Worker_Access is access Worker;
   Idle : Worker_Access;
   function Try return Integer is
   begin
      return Boolean'Pos (Idle'Terminated);  --  fails: access-check
   end Try;
end No_Worker;

--  case: A positional aggregate must fit an index subtype that is not static.
--  run: Show (Try'Image);
package Crowded_Index is
   function Try return Integer;
end Crowded_Index;
package body Crowded_Index is
   function One return Integer is (1);
   subtype Slot is Integer range One .. One + 1;
   type Slots is array (Slot range <>) of Integer;
   function Try return Integer is
      Taken : constant Slots := (3, 4, 5);  --  fails: range-check
   begin
      return Taken'Length;
   end Try;
end Crowded_Index;

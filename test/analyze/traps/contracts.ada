--  case: A precondition is given by a pragma.
--  run: Show (Try (0)'Image);
package Pragma_Pre is
   function Try (Value : Integer) return Integer;
end Pragma_Pre;
package body Pragma_Pre is
   function Same (N : Integer) return Integer;
   pragma Precondition (N > 0);
   function Same (N : Integer) return Integer is (N);

   function Try (Value : Integer) return Integer is
   begin
      return Same (Value);  --  fails: precondition
   end Try;
end Pragma_Pre;

--  case: A call through a pointer meets the precondition of its target.
--  run: Show (Try (0)'Image);
package Pre_Through_Pointer is
   function Try (Value : Integer) return Integer;
end Pre_Through_Pointer;
package body Pre_Through_Pointer is
   function Same (N : Integer) return Integer is (N) with Pre => N > 0;
   Call : constant access function (N : Integer) return Integer := Same'Access;  --  reported

   function Try (Value : Integer) return Integer is
   begin
      return Call (Value);  --  fails: precondition
   end Try;
end Pre_Through_Pointer;

--  case: A renaming keeps the precondition.
--  run: Show (Try (0)'Image);
package Pre_Through_Renaming is
   function Try (Value : Integer) return Integer;
end Pre_Through_Renaming;
package body Pre_Through_Renaming is
   function Same (N : Integer) return Integer is (N) with Pre => N > 0;
   function Alias (N : Integer) return Integer renames Same;

   function Try (Value : Integer) return Integer is
   begin
      return Alias (Value);  --  fails: precondition
   end Try;
end Pre_Through_Renaming;

--  case: An instance keeps the precondition.
--  run: Show (Try (0)'Image);
package Pre_Of_Instance is
   function Try (Value : Integer) return Integer;
end Pre_Of_Instance;
package body Pre_Of_Instance is
   generic
   function Same (N : Integer) return Integer with Pre => N > 0;
   function Same (N : Integer) return Integer is (N);

   function Try (Value : Integer) return Integer is
      function Instance is new Same;
   begin
      return Instance (Value);  --  fails: precondition
   end Try;
end Pre_Of_Instance;

--  case: An operator has a precondition.
--  run: Show (Try (0)'Image);
package Pre_Of_Operator is
   type Meter is range 0 .. 9;
   function "-" (N : Meter) return Meter is (N) with Pre => N > 0;
   function Try (Value : Meter) return Integer;
end Pre_Of_Operator;
package body Pre_Of_Operator is
   function Try (Value : Meter) return Integer is
   begin
      return Integer (-Value);  --  fails: precondition
   end Try;
end Pre_Of_Operator;

--  case: A dispatching call meets the precondition of the overriding.
--  run: Show (Try (Child'(null record), 0)'Image);
package Pre_Of_Overriding is
   type Root is tagged null record;
   function Share (Item : Root; N : Integer) return Integer is (N);
   type Child is new Root with null record;
   overriding function Share (Item : Child; N : Integer) return Integer is (N) with Pre => N > 0;  --  reported
   function Try (Item : Root'Class; Value : Integer) return Integer;
end Pre_Of_Overriding;
package body Pre_Of_Overriding is
   function Try (Item : Root'Class; Value : Integer) return Integer is
   begin
      return Item.Share (Value);  --  fails: precondition
   end Try;
end Pre_Of_Overriding;

--  case: Old of a global is its value on entry.
--  run: Show (Try'Image);
package Old_Of_Global is
   function Try return Integer;
end Old_Of_Global;
package body Old_Of_Global is
   N : Integer := 1;

   procedure Keep with Post => N = N'Old is  --  fails: postcondition
   begin
      N := 0;
   end Keep;

   function Try return Integer is
   begin
      Keep;
      return 0;
   end Try;
end Old_Of_Global;

--  case: Old of a pointer's target is a copy.
--  run: Show (Try'Image);
package Old_Of_Target is
   function Try return Integer;
end Old_Of_Target;
package body Old_Of_Target is
   procedure Keep (P : not null access Integer) with Post => P.all = P.all'Old is  --  fails: postcondition
   begin
      P.all := 0;
   end Keep;

   function Try return Integer is
   begin
      Keep (new Integer'(1));
      return 0;
   end Try;
end Old_Of_Target;

--  case: Old of an array is a copy.
--  run: Show (Try'Image);
package Old_Of_Array is
   function Try return Integer;
end Old_Of_Array;
package body Old_Of_Array is
   subtype Pair is String (1 .. 2);

   procedure Keep (S : in out Pair) with Post => S (1) = S'Old (1) is  --  fails: postcondition
   begin
      S (1) := 'x';
   end Keep;

   function Try return Integer is
      Text : String (1 .. 2) := "ab";
   begin
      Keep (Text);
      return 0;
   end Try;
end Old_Of_Array;

--  case: A subtype keeps the predicate of its parent.
--  run: Show (Try (2)'Image);
package Inherited_Predicate is
   subtype Odd is Integer with Dynamic_Predicate => Odd mod 2 = 1;
   subtype Digit is Integer range 1 .. 9;
   function Try (Value : Digit) return Integer;
end Inherited_Predicate;
package body Inherited_Predicate is
   function Try (Value : Digit) return Integer is
      subtype Small_Odd is Odd range 1 .. 9;
      N : Small_Odd := 1;
   begin
      N := Value;  --  fails: assertion
      return N;
   end Try;
end Inherited_Predicate;

--  case: A component has a predicate.
--  run: Show (Try (2)'Image);
package Predicate_Of_Component is
   subtype Odd is Integer with Dynamic_Predicate => Odd mod 2 = 1;
   function Try (Value : Integer) return Integer;
end Predicate_Of_Component;
package body Predicate_Of_Component is
   function Try (Value : Integer) return Integer is
      Items : array (1 .. 2) of Odd := (1, 1);
   begin
      Items (1) := Value;  --  fails: assertion
      return Items (1);
   end Try;
end Predicate_Of_Component;

--  case: An assignment to a component does not check the record's predicate.
--  run: Show (Try'Image);
package Broken_By_Component is
   function Try return Integer;
end Broken_By_Component;
package body Broken_By_Component is
   type Ordered is record
      Low, High : Natural;
   end record with Dynamic_Predicate => Ordered.Low < Ordered.High;

   function Try return Integer is
      Item : Ordered := (1, 2);
   begin
      Item.Low := 2;
      return 10 / (Item.High - Item.Low);  --  fails: divide-by-zero
   end Try;
end Broken_By_Component;

--  case: A predicate that reads a variable does not stay true.
--  run: Show (Try'Image);
package Predicate_Moves is
   function Try return Integer;
end Predicate_Moves;
package body Predicate_Moves is
   Limit : Natural := 5;
   subtype Below is Natural with Dynamic_Predicate => Below < Limit;

   function Try return Integer is
      N : Below := 4;
   begin
      Limit := 4;
      return 10 / (Limit - N);  --  fails: divide-by-zero
      --  presumed
   end Try;
end Predicate_Moves;

--  case: Inside its package, a visible function is given a value whose invariant is broken.
--  run: declare G : Gauge; begin Recalibrate (G); end;
package Broken_For_A_While is
   type Gauge is private;
   function Scale (G : Gauge) return Integer;
   procedure Recalibrate (G : in out Gauge);
private
   type Gauge is record
      Span : Integer := 1;
   end record
     with Type_Invariant => Gauge.Span > 0;
end Broken_For_A_While;
package body Broken_For_A_While is
   function Scale (G : Gauge) return Integer is
   begin
      return 100 / G.Span;  --  fails: divide-by-zero
   end Scale;

   procedure Recalibrate (G : in out Gauge) is
   begin
      G.Span := 0;
      G.Span := Scale (G) + 1;
   end Recalibrate;
end Broken_For_A_While;

--  case: An inherited postcondition calls the overriding function, and not the one that it names.
--  run: declare B : Big_Box; begin Show (Try (B)'Image); end;
package Inherited_Calls is
   type Box is tagged null record;
   function Limit (B : Box) return Integer is (10);
   function Load (B : Box) return Integer with Post'Class => Load'Result <= Limit (B);
   type Big_Box is new Box with null record;
   overriding function Limit (B : Big_Box) return Integer is (100);
   overriding function Load (B : Big_Box) return Integer;
   function Try (B : Box'Class) return Integer;
end Inherited_Calls;
package body Inherited_Calls is
   function Load (B : Box) return Integer is (5);
   overriding function Load (B : Big_Box) return Integer is (50);

   function Try (B : Box'Class) return Integer is
   begin
      return 1 / (B.Load - 50);  --  fails: divide-by-zero
   end Try;
end Inherited_Calls;

--  case: The old value of a case that does not apply is not evaluated.
--  run: Show (Try (0)'Image);
package Unused_Old is
   function Try (Value : Natural) return Integer;
end Unused_Old;
package body Unused_Old is
   procedure Keep (N : in out Natural)
     with Contract_Cases => (N = 0 => N = 0, others => 10 / N = Integer'(10 / N)'Old);
   procedure Keep (N : in out Natural) is null;

   function Try (Value : Natural) return Integer is
      N : Natural := Value;
   begin
      Keep (N);
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Unused_Old;

--  case: A loop that is not entered evaluates no value at its entry.
--  run: Show (Try (null, 0)'Image);
package Unentered_Loop is
   function Try (Cell : access Integer; Count : Natural) return Integer;
end Unentered_Loop;
package body Unentered_Loop is
   function Try (Cell : access Integer; Count : Natural) return Integer is
   begin
      for I in 1 .. Count loop
         pragma Loop_Invariant (Cell.all = Cell.all'Loop_Entry);
      end loop;
      return Cell.all;  --  fails: access-check
   end Try;
end Unentered_Loop;

--  case: An inner loop starts its variant afresh each time.
--  run: Try;
package Inner_Variant is
   procedure Try;
end Inner_Variant;
package body Inner_Variant is
   procedure Try is
   begin
      for Outer in 1 .. 3 loop
         for Inner in 1 .. 1 loop
            pragma Loop_Variant (Increases => Inner);  --  passes: assertion
         end loop;
      end loop;
   end Try;
end Inner_Variant;

--  case: A component breaks its record's predicate, which is checked when the record is next passed.
--  run: Show (Try'Image);
package Part_Breaks is
   function Try return Integer;
end Part_Breaks;
package body Part_Breaks is
   type Span is record
      Low, High : Integer;
   end record
     with Dynamic_Predicate => Span.Low <= Span.High;
   function Top (S : Span) return Integer is (S.High);

   function Try return Integer is
      S : Span := (1, 2);
   begin
      S.Low := 3;
      return Top (S);  --  fails: assertion
   end Try;
end Part_Breaks;

--  case: A predicate is checked when a parameter is given back.
--  run: Try;
package Given_Back is
   procedure Try;
end Given_Back;
package body Given_Back is
   type Span is record
      Low, High : Integer;
   end record
     with Dynamic_Predicate => Span.Low <= Span.High;

   procedure Stretch (S : in out Span) is  --  reported
   begin
      S.Low := 9;
   end Stretch;

   procedure Try is
      S : Span := (1, 2);
   begin
      Stretch (S);  --  fails: assertion
   end Try;
end Given_Back;

--  case: A qualified expression does not slide its operand.
--  run: Show (Try ("abc"));
package No_Sliding is
   subtype Pair is String (1 .. 2);
   function Try (Text : String) return Pair with Pre => Text'First = 1 and Text'Last = 3;
end No_Sliding;
package body No_Sliding is
   function Try (Text : String) return Pair is
   begin
      return Pair'(Text (2 .. 3));  --  fails: range-check length-check
   end Try;
end No_Sliding;

--  case: The actual of a modular formal type need not start at zero.
--  run: Show (Try'Image);
package Narrow_Modular is
   function Try return Integer;
end Narrow_Modular;
package body Narrow_Modular is
   generic
      type Code is mod <>;
   function Zero return Code;
   function Zero return Code is
      Least : Code'Base := 0;
   begin
      return Least;  --  fails: range-check
   end Zero;
   type Byte is mod 256;
   subtype Letter is Byte range 65 .. 90;
   function No_Letter is new Zero (Letter);
   function Try return Integer is (Integer (No_Letter));
end Narrow_Modular;

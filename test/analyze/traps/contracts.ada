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

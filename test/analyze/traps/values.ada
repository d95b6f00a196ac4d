--  case: A subtype keeps the bound that it was elaborated with.
--  run: Show (Try'Image);
package Frozen_Bound is
   function Try return Integer;
end Frozen_Bound;
package body Frozen_Bound is
   function Try return Integer is
      N : Integer := 3;
      subtype Span is Integer range 1 .. N;
      Value : Span := 1;
   begin
      N := 10;
      Value := N;  --  fails: range-check
      return Value;
   end Try;
end Frozen_Bound;

--  case: An array keeps the bound that it was elaborated with.
--  run: Show (Try (3)'Image);
package Frozen_Array is
   function Try (Size : Positive) return Integer;
end Frozen_Array;
package body Frozen_Array is
   function Try (Size : Positive) return Integer is
      N : Integer := Size;
      Text : String (1 .. N) := (others => ' ');
   begin
      N := N + 1;
      return Character'Pos (Text (N));  --  fails: array-index-check
   end Try;
end Frozen_Array;

--  case: A loop keeps the bound that it began with.
--  run: Show (Try'Image);
package Frozen_Loop is
   function Try return Integer;
end Frozen_Loop;
package body Frozen_Loop is
   function Try return Integer is
      N : Integer := 3;
      Sum : Integer := 0;
   begin
      for I in 1 .. N loop
         N := 1;
         Sum := 10 / (N - I + 1);  --  fails: divide-by-zero
      end loop;
      return Sum;
   end Try;
end Frozen_Loop;

--  case: The bounds of an empty string need not be positive.
--  run: Show (Try ((-5 .. -9 => ' '))'Image);
package Null_Bounds is
   function Try (Text : String) return Integer;
end Null_Bounds;
package body Null_Bounds is
   function Try (Text : String) return Integer is
      First : Positive;
   begin
      First := Text'First;  --  fails: range-check
      return First;
   end Try;
end Null_Bounds;

--  case: The length of an empty string is not its last less its first plus one.
--  run: Show (Try ((9 .. 1 => ' '))'Image);
package Null_Length is
   function Try (Text : String) return Integer;
end Null_Length;
package body Null_Length is
   function Try (Text : String) return Integer is
      Size : Natural;
   begin
      Size := Text'Last - Text'First + 1;  --  fails: range-check
      return Size;
   end Try;
end Null_Length;

--  case: An assignment slides the bounds.
--  run: Show (Try'Image);
package Sliding is
   function Try return Integer;
end Sliding;
package body Sliding is
   function Try return Integer is
      Text : constant String (5 .. 7) := "abc";
      Copy : constant String := Text;
      I : Integer := 1;
   begin
      return Character'Pos (Copy (I));  --  fails: array-index-check
   end Try;
end Sliding;

--  case: A concatenation with an empty left side takes the bounds of the right.
--  run: Show (Try ("")'Image);
package Concatenation is
   function Try (Left : String) return Integer;
end Concatenation;
package body Concatenation is
   function Try (Left : String) return Integer is
      Right : constant String (5 .. 7) := "abc";
      Both : constant String := Left & Right;
   begin
      return Character'Pos (Both (Left'First));  --  fails: array-index-check
   end Try;
end Concatenation;

--  case: A conversion rounds away from zero.
--  run: Show (Try (9.5)'Image);
package Rounding is
   subtype Small is Float range 0.0 .. 9.5;
   function Try (Value : Small) return Integer;
end Rounding;
package body Rounding is
   function Try (Value : Small) return Integer is
      subtype Digit is Integer range 0 .. 9;
      Result : Digit;
   begin
      Result := Integer (Value);  --  fails: range-check
      return Result;
   end Try;
end Rounding;

--  case: A float absorbs a small addend.
--  run: Show (Try (1.0e9)'Image);
package Absorption is
   subtype Large is Float range 0.0 .. 1.0e9;
   function Try (Value : Large) return Integer;
end Absorption;
package body Absorption is
   function Try (Value : Large) return Integer is
      Sum : constant Float := Value + 1.0;
   begin
      pragma Assert (Sum > Value);  --  fails: assertion
      return 0;
   end Try;
end Absorption;

--  case: A product of positive floats is zero.
--  run: Show (Try (1.0e-30)'Image);
package Underflow is
   subtype Tiny is Float range 1.0e-30 .. 1.0;
   function Try (Value : Tiny) return Integer;
end Underflow;
package body Underflow is
   function Try (Value : Tiny) return Integer is
      Square : constant Float := Value * Value;
   begin
      pragma Assert (Square > 0.0);  --  fails: assertion
      return 0;
   end Try;
end Underflow;

--  case: A large integer changes on its way through a float.
--  run: Show (Try (16_777_219)'Image);
package Inexact_Integer is
   subtype Large is Integer range 0 .. 16_777_219;
   function Try (Value : Large) return Integer;
end Inexact_Integer;
package body Inexact_Integer is
   function Try (Value : Large) return Integer is
      Back : constant Integer := Integer (Float (Value));
   begin
      pragma Assert (Back <= 16_777_219);  --  fails: assertion
      return 0;
   end Try;
end Inexact_Integer;

--  case: A sum is rounded to single precision.
--  run: Show (Try (8_388_608.0)'Image);
package Single_Precision is
   subtype Large is Float range 0.0 .. 8_388_608.0;
   function Try (Value : Large) return Integer;
end Single_Precision;
package body Single_Precision is
   function Try (Value : Large) return Integer is
      Sum : Float;
   begin
      Sum := Value + 0.75;
      pragma Assert (Sum < 8_388_609.0);  --  fails: assertion
      return 0;
   end Try;
end Single_Precision;

--  case: A fixed-point quotient is truncated to zero.
--  run: Show (Try (0.25)'Image);
package Fixed_Truncation is
   type Fixed is delta 0.25 range -8.0 .. 8.0;
   subtype Some_Fixed is Fixed range 0.25 .. 4.0;
   function Try (Value : Some_Fixed) return Integer;
end Fixed_Truncation;
package body Fixed_Truncation is
   function Try (Value : Some_Fixed) return Integer is
      Half : constant Fixed := Value / 4;
   begin
      pragma Assert (Half > 0.0);  --  fails: assertion
      return 0;
   end Try;
end Fixed_Truncation;

--  case: The least integer is divided by minus one.
--  run: Show (Try (Integer'First, -1)'Image);
package Least_By_Minus_One is
   function Try (Left, Right : Integer) return Integer;
end Least_By_Minus_One;
package body Least_By_Minus_One is
   function Try (Left, Right : Integer) return Integer is
   begin
      return (if Right = 0 then 0 else Left / Right);  --  fails: overflow-check
   end Try;
end Least_By_Minus_One;

--  case: "mod" takes the sign of its right operand.
--  run: Show (Try (1)'Image);
package Negative_Modulus is
   function Try (Left : Natural) return Integer;
end Negative_Modulus;
package body Negative_Modulus is
   function Try (Left : Natural) return Integer is
      Result : Natural;
   begin
      Result := Left mod (-4);  --  fails: range-check
      return Result;
   end Try;
end Negative_Modulus;

--  case: An exponent must not be negative.
--  run: Show (Try (-1)'Image);
package Negative_Exponent is
   function Try (Power : Integer) return Integer;
end Negative_Exponent;
package body Negative_Exponent is
   function Try (Power : Integer) return Integer is
   begin
      return 1 ** Power;  --  fails: range-check
   end Try;
end Negative_Exponent;

--  case: A modular sum is less than its operands.
--  run: Show (Try (255)'Image);
package Wrapping is
   type Byte is mod 256;
   function Try (Value : Byte) return Integer;
end Wrapping;
package body Wrapping is
   function Try (Value : Byte) return Integer is
      Sum : constant Byte := Value + 1;
   begin
      pragma Assert (Sum > Value);  --  fails: assertion
      return 0;
   end Try;
end Wrapping;

--  case: "or" wraps where the modulus is no power of two.
--  run: Show (Try (2)'Image);
package Odd_Modulus is
   type Digit is mod 10;
   function Try (Value : Digit) return Integer;
end Odd_Modulus;
package body Odd_Modulus is
   function Try (Value : Digit) return Integer is
      Both : constant Digit := Value or 8;
   begin
      return 10 / Integer (Both);  --  fails: divide-by-zero
   end Try;
end Odd_Modulus;

--  case: A shift loses its bits.
--  run: Show (Try (8)'Image);
with Interfaces;
package Shifted_Out is
   function Try (Count : Natural) return Integer;
end Shifted_Out;
package body Shifted_Out is
   function Try (Count : Natural) return Integer is
      use Interfaces;
      Bit : constant Unsigned_8 := Shift_Left (1, Count);
   begin
      return 10 / Integer (Bit);  --  fails: divide-by-zero
   end Try;
end Shifted_Out;

--  case: An unchecked conversion changes the sign.
--  run: Show (Try'Image);
with Ada.Unchecked_Conversion;
package Unchecked is
   function Try return Integer;
end Unchecked;
package body Unchecked is
   function Try return Integer is
      type Byte is mod 256;
      type Signed is range -128 .. 127 with Size => 8;
      function To_Signed is new Ada.Unchecked_Conversion (Byte, Signed);
      Raw : Byte := 200;
      Result : Natural;
   begin
      Result := Integer (To_Signed (Raw));  --  fails: range-check
      return Result;
   end Try;
end Unchecked;

--  case: A type has its own minus.
--  run: Show (Try'Image);
package Own_Operator is
   function Try return Integer;
end Own_Operator;
package body Own_Operator is
   function Try return Integer is
      function "-" (Left, Right : Integer) return Integer is (0);
      N : Integer := 5;
   begin
      return 10 / (N - 1);  --  fails: divide-by-zero
   end Try;
end Own_Operator;

--  case: A type has its own equality.
--  run: Show (Try (0)'Image);
package Own_Equality is
   type Loose is range 0 .. 9;
   overriding function "=" (Left, Right : Loose) return Boolean is (True);
   function Try (Value : Loose) return Integer;
end Own_Equality;
package body Own_Equality is
   function Try (Value : Loose) return Integer is
   begin
      if Value = 1 then
         return 10 / Integer (Value);  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Own_Equality;

--  case: A function gives another result the second time.
--  run: Show (Try'Image);
package Changing_Function is
   function Try return Integer;
end Changing_Function;
package body Changing_Function is
   Left : Integer := 2;

   function Next return Integer is
   begin
      Left := Left - 1;
      return Left;
   end Next;

   function Try return Integer is
   begin
      if Next /= 0 then
         return 10 / Next;  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Changing_Function;

--  case: A code is not a position.
--  run: Show (Try (High)'Image);
package Representation is
   type Level is (Low, High);
   for Level use (1, 8);
   function Try (Value : Level) return Integer;
end Representation;
package body Representation is
   function Try (Value : Level) return Integer is
   begin
      return 10 / (Level'Enum_Rep (Value) - 8);  --  fails: divide-by-zero
   end Try;
end Representation;

--  case: A type has a default value.
--  run: Show (Try'Image);
package Default_Value is
   function Try return Integer;
end Default_Value;
package body Default_Value is
   function Try return Integer is
      type Count is range 0 .. 9 with Default_Value => 0;
      N : Count;
   begin
      return 10 / Integer (N);  --  fails: divide-by-zero
   end Try;
end Default_Value;

--  case: A box takes the default.
--  run: Show (Try'Image);
package Box_Aggregate is
   function Try return Integer;
end Box_Aggregate;
package body Box_Aggregate is
   function Try return Integer is
      type Pair is record
         A : Integer := 1;
         B : Integer := 0;
      end record;
      Item : Pair := (1, 1);
   begin
      Item := (A => 2, others => <>);
      return 10 / Item.B;  --  fails: divide-by-zero
   end Try;
end Box_Aggregate;

--  case: An aggregate reads its own target.
--  run: Show (Try'Image);
package Swap_Aggregate is
   function Try return Integer;
end Swap_Aggregate;
package body Swap_Aggregate is
   function Try return Integer is
      type Pair is record
         A, B : Integer;
      end record;
      Item : Pair := (0, 1);
   begin
      Item := (A => Item.B, B => Item.A);
      return 10 / Item.B;  --  fails: divide-by-zero
   end Try;
end Swap_Aggregate;

--  case: A membership test looks at the predicate too.
--  run: Show (Try (4)'Image);
package Membership_Subtype is
   subtype Odd is Integer range 1 .. 9 with Dynamic_Predicate => Odd mod 2 = 1;
   function Try (Value : Integer) return Integer;
end Membership_Subtype;
package body Membership_Subtype is
   function Try (Value : Integer) return Integer is
   begin
      if Value not in Odd and then Value in 1 .. 9 then
         return 10 / (Value - 4);  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Membership_Subtype;

--  case: All holds of nothing.
--  run: Show (Try (0)'Image);
package Empty_For_All is
   function Try (Count : Natural) return Integer;
end Empty_For_All;
package body Empty_For_All is
   function Try (Count : Natural) return Integer is
   begin
      if (for all I in 1 .. Count => Count > 0) then
         return 10 / Count;  --  fails: divide-by-zero
      end if;
      return 0;
   end Try;
end Empty_For_All;

--  case: An extended return changes its result.
--  run: Show (Try'Image);
package Extended_Return is
   function Try return Integer;
end Extended_Return;
package body Extended_Return is
   function Make return Integer is
   begin
      return Result : Integer := 1 do
         Result := 0;
      end return;
   end Make;

   function Try return Integer is
   begin
      return 10 / Make;  --  fails: divide-by-zero
   end Try;
end Extended_Return;

--  case: The component of an empty aggregate is never evaluated.
--  run: Show (Try (0)'Image);
package Empty_Aggregate is
   function Try (Last : Natural) return Integer;
end Empty_Aggregate;
package body Empty_Aggregate is
   function Try (Last : Natural) return Integer is
      type List is array (1 .. 5) of Positive;
      Items : List := (others => 1);
   begin
      Items (1 .. Last) := (others => Last);
      return 10 / Last;  --  fails: divide-by-zero
   end Try;
end Empty_Aggregate;

--  case: The first element is taken from a vector that is filled on one branch only.
--  run: Show (Lowest (False)'Image);
package Minima is
   function Lowest (Sampled : Boolean) return Integer;
end Minima;
with Ada.Containers.Vectors;
package body Minima is
   package Samples is new Ada.Containers.Vectors (Positive, Integer);

   function Lowest (Sampled : Boolean) return Integer is
      Taken : Samples.Vector;
   begin
      if Sampled then
         Taken.Append (7);
      end if;
      return Taken.First_Element;  --  fails: precondition
      --  fix: return (if Taken.Is_Empty then 0 else Taken.First_Element);
   end Lowest;
end Minima;

--  case: A vector that starts at zero is indexed up to its length.
--  run: Show (Total'Image);
package Tallies is
   function Total return Integer;
end Tallies;
with Ada.Containers.Vectors;
package body Tallies is
   package Counts is new Ada.Containers.Vectors (Natural, Integer);

   function Total return Integer is
      Seen : Counts.Vector;
      Last : Integer := 0;
   begin
      Seen.Append (1, Count => 3);
      for I in 0 .. Natural (Seen.Length) loop
      --  fix: for I in Seen.First_Index .. Seen.Last_Index loop
         Last := Seen (I);  --  fails: array-index-check
      end loop;
      return Last;
   end Total;
end Tallies;

--  case: A mean is taken after its list is cleared.
--  run: declare L : Readings.List; begin L.Append (4); Show (Flush (L, 4)'Image); end;
with Ada.Containers.Doubly_Linked_Lists;
package Flushes is
   package Readings is new Ada.Containers.Doubly_Linked_Lists (Integer);
   function Flush (Taken : in out Readings.List; Sum : Integer) return Integer with Pre => not Taken.Is_Empty;
end Flushes;
package body Flushes is
   function Flush (Taken : in out Readings.List; Sum : Integer) return Integer is
   begin
      Taken.Clear;
      --  fix:
      return Sum / Integer (Taken.Length);  --  fails: divide-by-zero
   end Flush;
end Flushes;

--  case: A label grows past the field that it is copied into.
--  run: Show (Label);
package Channel_Labels is
   subtype Field is String (1 .. 4);
   function Label return Field;
end Channel_Labels;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
package body Channel_Labels is
   function Label return Field is
      Text : Unbounded_String := To_Unbounded_String ("CH");
   begin
      Append (Text, "-01");
      --  fix: Append (Text, "01");
      return To_String (Text);  --  fails: length-check
   end Label;
end Channel_Labels;

--  case: An image has a space before its two digits.
--  run: Show (Two_Digits (42));
package Images is
   subtype Pair is String (1 .. 2);
   subtype Teen_Or_More is Integer range 10 .. 99;
   function Two_Digits (N : Teen_Or_More) return Pair;
end Images;
package body Images is
   function Two_Digits (N : Teen_Or_More) return Pair is
      Text : constant String := Integer'Image (N);
   begin
      return Text;  --  fails: length-check
      --  fix: return Text (2 .. 3);
   end Two_Digits;
end Images;

--  case: A search that finds nothing gives zero, which is used as an index.
--  run: Show (After_Colon ("none")'Image);
package Searches is
   function After_Colon (Line : String) return Character;
end Searches;
with Ada.Strings.Fixed;
package body Searches is
   function After_Colon (Line : String) return Character is
      Place : constant Natural := Ada.Strings.Fixed.Index (Line, ":");
   begin
      --  add: if Place = 0 then return ' '; end if;
      return Line (Place);  --  fails: array-index-check
   end After_Colon;
end Searches;

--  case: A field of four bits is shifted out by three.
--  run: Show (High_Digit (16#F0#)'Image);
with Interfaces; use Interfaces;
package Nibbles is
   function High_Digit (Byte : Unsigned_8) return Character;
end Nibbles;
package body Nibbles is
   Hex : constant array (Unsigned_8 range 0 .. 15) of Character := "0123456789ABCDEF";

   function High_Digit (Byte : Unsigned_8) return Character is
   begin
      return Hex (Shift_Right (Byte, 3));  --  fails: array-index-check
      --  fix: return Hex (Shift_Right (Byte, 4));
   end High_Digit;
end Nibbles;

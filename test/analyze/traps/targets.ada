--  case: A nested procedure assigns to a renamed element.
--  run: Show (Try'Image);
package Outer_Renaming is
   function Try return Integer;
end Outer_Renaming;
package body Outer_Renaming is
   function Try return Integer is
      Items : array (1 .. 2) of Natural := (0, 0);
      Item : Natural renames Items (1);
      procedure Lower is
      begin
         Item := Item / 2 - 1;  --  fails: range-check
      end Lower;
   begin
      Lower;
      return Item;
   end Try;
end Outer_Renaming;

--  case: A renaming has the subtype of what it renames.
--  run: Show (Try (-1)'Image);
package Renaming_Subtype is
   function Try (Value : Integer) return Integer;
end Renaming_Subtype;
package body Renaming_Subtype is
   function Try (Value : Integer) return Integer is
      N : Natural := 0;
      View : Integer renames N;
   begin
      View := Value;  --  fails: range-check
      return N;
   end Try;
end Renaming_Subtype;

--  case: A renaming does not narrow what it renames.
--  run: Show (Try (0)'Image);
package Renaming_Wider is
   function Try (Value : Integer) return Integer;
end Renaming_Wider;
package body Renaming_Wider is
   function Try (Value : Integer) return Integer is
      View : Positive renames Value;
   begin
      return 10 / View;  --  fails: divide-by-zero
   end Try;
end Renaming_Wider;

--  case: A formal object of mode in out has the subtype of its actual.
--  run: Show (Try'Image);
package Formal_Object_Subtype is
   function Try return Integer;
end Formal_Object_Subtype;
package body Formal_Object_Subtype is
   generic
      Target : in out Integer;
   procedure Lower;
   procedure Lower is
   begin
      Target := -1;  --  fails: range-check
   end Lower;

   function Try return Integer is
      N : Natural := 0;
      procedure Lower_N is new Lower (N);
   begin
      Lower_N;
      return N;
   end Try;
end Formal_Object_Subtype;

--  case: The actual of a formal integer type may be narrow.
--  run: Show (Try'Image);
package Formal_Type_Range is
   function Try return Integer;
end Formal_Type_Range;
package body Formal_Type_Range is
   generic
      type Number is range <>;
   function Five return Number;
   function Five return Number is
   begin
      return 5;  --  fails: range-check
   end Five;

   function Try return Integer is
      type Bit is range 0 .. 1;
      function Five_Bits is new Five (Bit);
   begin
      return Integer (Five_Bits);
   end Try;
end Formal_Type_Range;

--  case: The actual of a formal array type may start anywhere.
--  run: Show (Try'Image);
package Formal_Array_Index is
   function Try return Integer;
end Formal_Array_Index;
package body Formal_Array_Index is
   generic
      type Index is range <>;
      type List is array (Index) of Integer;
   function First_Of (Items : List) return Integer;
   function First_Of (Items : List) return Integer is
   begin
      return Items (1);  --  fails: array-index-check
   end First_Of;

   function Try return Integer is
      subtype Late is Integer range 5 .. 6;
      type Pair is array (Late) of Integer;
      function First_Of_Pair is new First_Of (Late, Pair);
   begin
      return First_Of_Pair ((1, 2));
   end Try;
end Formal_Array_Index;

--  case: The actual of a formal private type may have variants.
--  run: Show (Try'Image);
package Formal_Private_Variant is
   function Try return Integer;
end Formal_Private_Variant;
package body Formal_Private_Variant is
   type Maybe (Present : Boolean := False) is record
      Value : Integer := 0;
   end record;

   generic
      type Item is private;
   procedure Copy (From : Item; To : out Item);
   procedure Copy (From : Item; To : out Item) is
   begin
      To := From;  --  fails: discriminant-check
      --  presumed
   end Copy;

   function Try return Integer is
      Item : Maybe (False);
      procedure Copy_Maybe is new Copy (Maybe);
   begin
      Copy_Maybe ((True, 1), Item);
      return 0;
   end Try;
end Formal_Private_Variant;

--  case: A loop element has the subtype of the component.
--  run: Show (Try (-1)'Image);
package Loop_Element_Subtype is
   function Try (Value : Integer) return Integer;
end Loop_Element_Subtype;
package body Loop_Element_Subtype is
   function Try (Value : Integer) return Integer is
      Items : array (1 .. 2) of Natural := (0, 0);
   begin
      for Item of Items loop
         Item := Value;  --  fails: range-check
      end loop;
      return Items (1);
   end Try;
end Loop_Element_Subtype;

--  case: A pointer's target has a range.
--  run: Show (Try (-1)'Image);
package Designated_Subtype is
   function Try (Value : Integer) return Integer;
end Designated_Subtype;
package body Designated_Subtype is
   function Try (Value : Integer) return Integer is
      P : constant access Natural := new Natural'(1);
   begin
      P.all := Value;  --  fails: range-check
      return P.all;
   end Try;
end Designated_Subtype;

--  case: A component has a range of its own.
--  run: Show (Try (3)'Image);
package Component_Range is
   function Try (Limit : Natural) return Integer;
end Component_Range;
package body Component_Range is
   function Try (Limit : Natural) return Integer is
      type Box is record
         N : Integer range 0 .. Limit;
      end record;
      Item : Box := (N => 0);
   begin
      Item.N := 5;  --  fails: range-check
      return Item.N;
   end Try;
end Component_Range;

--  case: An inherited function takes the parent's range.
--  run: Show (Try (50)'Image);
package Derived_Range is
   subtype Input is Integer range 0 .. 50;
   function Try (Value : Input) return Integer;
end Derived_Range;
package body Derived_Range is
   package Parents is
      type Parent is range -100 .. 100;
      subtype Small is Parent range 0 .. 9;
      function Same (N : Small) return Parent is (N);
   end Parents;
   type Child is new Parents.Parent;

   function Try (Value : Input) return Integer is
   begin
      return Integer (Same (Child (Value)));  --  fails: range-check
   end Try;
end Derived_Range;

--  case: A view conversion is checked on the way back.
--  run: Show (Try'Image);
package Converted_Back is
   function Try return Integer;
end Converted_Back;
package body Converted_Back is
   type Meter is new Integer;

   procedure Lower (Value : out Meter) is
   begin
      Value := -1;
   end Lower;

   function Try return Integer is
      N : Natural := 1;
   begin
      Lower (Meter (N));  --  fails: range-check
      return N;
   end Try;
end Converted_Back;

--  case: A call through a pointer checks its parameter.
--  run: Show (Try (-1)'Image);
package Through_Access_To_Function is
   function Try (Value : Integer) return Integer;
end Through_Access_To_Function;
package body Through_Access_To_Function is
   function Same (N : Natural) return Integer is (N);
   Call : access function (N : Natural) return Integer := Same'Access;

   function Try (Value : Integer) return Integer is
   begin
      return Call (Value);  --  fails: range-check
   end Try;
end Through_Access_To_Function;

--  case: A renamed function keeps its own subtypes.
--  run: Show (Try (-1)'Image);
package Renamed_Function is
   function Try (Value : Integer) return Integer;
end Renamed_Function;
package body Renamed_Function is
   function Same (N : Natural) return Integer is (N);
   function Alias (N : Integer) return Integer renames Same;

   function Try (Value : Integer) return Integer is
   begin
      return Alias (Value);  --  fails: range-check
   end Try;
end Renamed_Function;

--  case: A renamed function keeps its own result subtype.
--  run: Show (Try (0)'Image);
package Renamed_Result is
   function Try (Value : Integer) return Integer;
end Renamed_Result;
package body Renamed_Result is
   function Same (N : Integer) return Integer is (N);
   function Alias (N : Integer) return Positive renames Same;

   function Try (Value : Integer) return Integer is
   begin
      return 10 / Alias (Value);  --  fails: divide-by-zero
   end Try;
end Renamed_Result;

--  case: An entry call checks its parameter.
--  run: Show (Try (-1)'Image);
package Entry_Parameter is
   function Try (Value : Integer) return Integer;
end Entry_Parameter;
package body Entry_Parameter is
   function Try (Value : Integer) return Integer is
      protected Store is
         entry Put (N : Natural);
      end Store;
      protected body Store is
         entry Put (N : Natural) when True is
         begin
            null;
         end Put;
      end Store;
   begin
      Store.Put (Value);  --  fails: range-check
      return 0;
   end Try;
end Entry_Parameter;

--  case: An access subtype has a constraint.
--  run: Show (Try (new String'("abc"))'Image);
package Constrained_Access is
   type Text is access String;
   function Try (Value : Text) return Integer;
end Constrained_Access;
package body Constrained_Access is
   function Try (Value : Text) return Integer is
      subtype Short is Text (1 .. 2);
      P : Short;
   begin
      P := Value;  --  fails: length-check
      return 0;
   end Try;
end Constrained_Access;

--  case: An assignment checks the length of each dimension.
--  run: Show (Try (((1, 2, 3), (4, 5, 6)))'Image);
package Second_Dimension is
   type Matrix is array (Positive range <>, Positive range <>) of Integer;
   function Try (Value : Matrix) return Integer;
end Second_Dimension;
package body Second_Dimension is
   function Try (Value : Matrix) return Integer is
      Copy : Matrix (1 .. 2, 1 .. 2);
   begin
      if Value'Length (1) = 2 then
         Copy := Value;  --  fails: length-check
      end if;
      return 0;
   end Try;
end Second_Dimension;

--  case: A positional aggregate must fit its target.
--  run: Show (Try (2)'Image);
package Positional_Others is
   function Try (Last : Positive) return Integer;
end Positional_Others;
package body Positional_Others is
   function Try (Last : Positive) return Integer is
      Items : array (1 .. Last) of Integer := (1, 2, 3, others => 0);  --  fails: length-check
   begin
      return Items (1);
   end Try;
end Positional_Others;

--  case: A choice of an aggregate must lie in its target.
--  run: Show (Try (2)'Image);
package Named_Choice is
   function Try (Last : Positive) return Integer;
end Named_Choice;
package body Named_Choice is
   function Try (Last : Positive) return Integer is
      Items : array (1 .. Last) of Integer := (5 => 1, others => 0);  --  fails: array-index-check length-check
   begin
      return Items (1);
   end Try;
end Named_Choice;

--  case: A component of an aggregate has a length.
--  run: Show (Try ("abc")'Image);
package Aggregate_Component_Length is
   function Try (Value : String) return Integer;
end Aggregate_Component_Length;
package body Aggregate_Component_Length is
   function Try (Value : String) return Integer is
      type Named is record
         Name : String (1 .. 4);
      end record;
      Item : constant Named := (Name => Value);  --  fails: length-check
   begin
      return Item.Name'Length;
   end Try;
end Aggregate_Component_Length;

--  case: A component's length follows the discriminant.
--  run: Show (Try ("abc")'Image);
package Aggregate_Discriminant_Length is
   function Try (Value : String) return Integer;
end Aggregate_Discriminant_Length;
package body Aggregate_Discriminant_Length is
   function Try (Value : String) return Integer is
      type Named (Last : Natural) is record
         Name : String (1 .. Last);
      end record;
      Item : constant Named := (4, Value);  --  fails: length-check
   begin
      return Item.Name'Length;
   end Try;
end Aggregate_Discriminant_Length;

--  case: The upper bound of a concatenation must fit the index subtype.
--  run: Show (Try ((1, 2))'Image);
package Concatenation_Bound is
   subtype Few is Integer range 1 .. 3;
   type List is array (Few range <>) of Integer;
   function Try (Value : List) return Integer;
end Concatenation_Bound;
package body Concatenation_Bound is
   function Try (Value : List) return Integer is
      Both : constant List := Value & Value;  --  fails: range-check
   begin
      return Both'Length;
   end Try;
end Concatenation_Bound;

--  case: The bounds in an allocator must fit the index subtype.
--  run: Show (Try (0)'Image);
package Allocator_Bounds is
   function Try (First : Natural) return Integer;
end Allocator_Bounds;
package body Allocator_Bounds is
   function Try (First : Natural) return Integer is
      P : constant access String := new String (First .. 3);  --  fails: range-check
   begin
      return P'Length;
   end Try;
end Allocator_Bounds;

--  case: A discriminant has a range.
--  run: Show (Try (0)'Image);
package Discriminant_Value is
   function Try (Value : Natural) return Integer;
end Discriminant_Value;
package body Discriminant_Value is
   function Try (Value : Natural) return Integer is
      type Sized (Size : Positive) is null record;
      Item : Sized (Value);  --  fails: range-check
   begin
      return Item.Size;
   end Try;
end Discriminant_Value;

--  case: The range of a loop must fit its subtype mark.
--  run: Show (Try (0)'Image);
package Loop_Subtype is
   function Try (Value : Natural) return Integer;
end Loop_Subtype;
package body Loop_Subtype is
   function Try (Value : Natural) return Integer is
   begin
      for I in Positive range Value .. 3 loop  --  fails: range-check
         return I;
      end loop;
      return 0;
   end Try;
end Loop_Subtype;

--  case: The length of an array need not fit Integer.
--  run: Show (Try (0)'Image);
package Long_Length is
   type List is array (Natural range <>) of Boolean;
   function Try (Value : Natural) return Integer;
end Long_Length;
package body Long_Length is
   function Try (Value : Natural) return Integer is
      subtype All_Of is List (Value .. Integer'Last);
   begin
      return All_Of'Length;  --  fails: range-check
   end Try;
end Long_Length;

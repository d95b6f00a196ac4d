--  case: An overlay writes the variable.
--  run: Show (Try'Image);
package Overlay is
   function Try return Integer;
end Overlay;
package body Overlay is
   function Try return Integer is
      N : Integer := 1;
      View : Integer with Address => N'Address, Import;
   begin
      N := 1;
      View := 0;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Overlay;

--  case: The variable writes its overlay.
--  run: Show (Try'Image);
package Overlay_Read is
   function Try return Integer;
end Overlay_Read;
package body Overlay_Read is
   function Try return Integer is
      N : Integer := 1;
      View : Integer with Address => N'Address, Import;
   begin
      View := 1;
      N := 0;
      return 10 / View;  --  fails: divide-by-zero
   end Try;
end Overlay_Read;

--  case: A callee writes through an address.
--  run: Show (Try'Image);
with System;
package Address_Escape is
   function Try return Integer;
end Address_Escape;
package body Address_Escape is
   procedure Clear (Where : System.Address) is
      Cell : Integer with Address => Where, Import;
   begin
      Cell := 0;
   end Clear;

   function Try return Integer is
      N : Integer := 1;
   begin
      Clear (N'Address);
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Address_Escape;

--  case: A pointer to a variable that is not aliased.
--  run: Show (Try'Image);
package Unrestricted is
   function Try return Integer;
end Unrestricted;
package body Unrestricted is
   function Try return Integer is
      type Ref is access all Integer;
      N : Integer := 1;
      P : constant Ref := N'Unrestricted_Access;
   begin
      N := 2;
      P.all := 0;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Unrestricted;

--  case: A converted variable is written.
--  run: Show (Try'Image);
package View_Conversion is
   function Try return Integer;
end View_Conversion;
package body View_Conversion is
   type Meter is new Integer;

   procedure Clear (Value : out Meter) is
   begin
      Value := 0;
   end Clear;

   function Try return Integer is
      N : Integer := 1;
   begin
      Clear (Meter (N));
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end View_Conversion;

--  case: A component is written through the parent type.
--  run: Show (Try'Image);
package Parent_View is
   type Root is tagged record
      N : Integer := 1;
   end record;
   type Child is new Root with null record;
   function Try return Integer;
end Parent_View;
package body Parent_View is
   function Try return Integer is
      Item : Child;
   begin
      Item.N := 1;
      Root (Item).N := 0;
      return 10 / Item.N;  --  fails: divide-by-zero
   end Try;
end Parent_View;

--  case: A pointer to a component.
--  run: Show (Try'Image);
package Aliased_Component is
   function Try return Integer;
end Aliased_Component;
package body Aliased_Component is
   type Box is record
      N : aliased Integer;
   end record;

   function Try return Integer is
      Item : Box := (N => 1);
      P : constant access Integer := Item.N'Access;
   begin
      Item.N := 1;
      P.all := 0;
      return 10 / Item.N;  --  fails: divide-by-zero
   end Try;
end Aliased_Component;

--  case: A record is replaced through another pointer.
--  run: Show (Try'Image);
package Whole_Through_Pointer is
   function Try return Integer;
end Whole_Through_Pointer;
package body Whole_Through_Pointer is
   type Box is record
      N : Integer;
   end record;
   type Link is access Box;
   function Same (P : Link) return Link is (P);

   function Try return Integer is
      P : constant Link := new Box'(N => 1);
      Q : constant Link := Same (P);
   begin
      P.N := 1;
      Q.all := (N => 0);
      return 10 / P.N;  --  fails: divide-by-zero
   end Try;
end Whole_Through_Pointer;

--  case: An in parameter is written through its own pointer.
--  run: Show (Try'Image);
package Self_Reference is
   function Try return Integer;
end Self_Reference;
package body Self_Reference is
   type Box is limited record
      Self : access Box := Box'Unchecked_Access;
      N    : Integer := 1;
   end record;

   procedure Clear (Item : Box) is
   begin
      Item.Self.N := 0;
   end Clear;

   function Try return Integer is
      Item : Box;
   begin
      Item.N := 1;
      Clear (Item);
      return 10 / Item.N;  --  fails: divide-by-zero
   end Try;
end Self_Reference;

--  case: A loop writes the elements.
--  run: Show (Try'Image);
package Element_Loop is
   function Try return Integer;
end Element_Loop;
package body Element_Loop is
   function Try return Integer is
      Items : array (1 .. 3) of Integer := (others => 1);
   begin
      for Item of Items loop
         Item := 0;
      end loop;
      return 10 / Items (2);  --  fails: divide-by-zero
   end Try;
end Element_Loop;

--  case: A renaming keeps the index that it was made with.
--  run: Show (Try'Image);
package Renamed_Element is
   function Try return Integer;
end Renamed_Element;
package body Renamed_Element is
   function Try return Integer is
      Items : array (1 .. 2) of Integer := (1, 1);
      I : Integer := 1;
      Item : Integer renames Items (I);
   begin
      I := 2;
      Item := 0;
      Items (I) := 5;
      return 10 / Item;  --  fails: divide-by-zero
   end Try;
end Renamed_Element;

--  case: A slice is written under another name.
--  run: Show (Try'Image);
package Renamed_Slice is
   function Try return Integer;
end Renamed_Slice;
package body Renamed_Slice is
   function Try return Integer is
      type List is array (Positive range <>) of Integer;
      Items : List (1 .. 4) := (others => 1);
      Tail : List renames Items (3 .. 4);
   begin
      Tail (3) := 0;
      return 10 / Items (3);  --  fails: divide-by-zero
   end Try;
end Renamed_Slice;

--  case: A variable is written under its external name.
--  run: Show (Try'Image);
package Exported is
   function Try return Integer;
end Exported;
package body Exported is
   N    : Integer := 1 with Export, External_Name => "trap_n";
   Twin : Integer with Import, External_Name => "trap_n";

   function Try return Integer is
   begin
      N := 1;
      Twin := 0;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Exported;

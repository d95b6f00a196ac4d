--  A bounded first-in, first-out queue that never allocates

generic
   type Element is private;
   Capacity : Positive;
package Oven.Queues with Pure is

   type Queue is limited private;

   function Length (Self : Queue) return Natural
     with Post => Length'Result <= Capacity;

   function Is_Empty (Self : Queue) return Boolean is (Length (Self) = 0);

   function Is_Full (Self : Queue) return Boolean is
     (Length (Self) = Capacity);

   procedure Append (Self : in out Queue; Item : Element)
   with
     Pre  => not Is_Full (Self),
     Post => Length (Self) = Length (Self)'Old + 1;

   procedure Remove (Self : in out Queue; Item : out Element)
   with
     Pre  => not Is_Empty (Self),
     Post => Length (Self) = Length (Self)'Old - 1;

private

   subtype Slot is Natural range 0 .. Capacity - 1;

   type Element_Array is array (Slot) of Element;

   type Queue is limited record
      Items : Element_Array;
      First : Slot    := 0;
      Count : Natural := 0;
   end record;

   function Length (Self : Queue) return Natural is (Self.Count);

end Oven.Queues;

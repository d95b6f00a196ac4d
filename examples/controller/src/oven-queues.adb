package body Oven.Queues is

   ------------
   -- Append --
   ------------

   procedure Append (Self : in out Queue; Item : Element) is
   begin
      Self.Items ((Self.First + Self.Count) mod Capacity) := Item;
      Self.Count := Self.Count + 1;
   end Append;

   ------------
   -- Remove --
   ------------

   procedure Remove (Self : in out Queue; Item : out Element) is
   begin
      Item       := Self.Items (Self.First);
      Self.First := (Self.First + 1) mod Capacity;
      Self.Count := Self.Count - 1;
   end Remove;

end Oven.Queues;

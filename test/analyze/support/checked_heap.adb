package body Checked_Heap is
   Arena : Storage_Array (0 .. 2 ** 20) with Alignment => 16;
   Freed : array (Arena'Range) of Boolean := (others => False);
   Next  : Storage_Offset := 0;

   procedure Allocate (Pool : in out Heap; Address : out System.Address; Size, Alignment : Storage_Count) is
      Last : constant Storage_Offset := Next + (Size / 16 + 1) * 16 - 1;
   begin
      Address := Arena (Next)'Address;
      Freed (Next .. Last) := (others => False);
      Next := Last + 1;
   end Allocate;

   procedure Deallocate (Pool : in out Heap; Address : System.Address; Size, Alignment : Storage_Count) is
      First : constant Storage_Offset := Address - Arena'Address;
   begin
      Dereference (Pool, Address, Size, Alignment);
      Freed (First .. First + Size - 1) := (others => True);
   end Deallocate;

   procedure Dereference (Pool : in out Heap; Address : System.Address; Size, Alignment : Storage_Count) is
      Offset : constant Storage_Offset := Address - Arena'Address;
   begin
      if Offset in Freed'Range and then Freed (Offset) then
         raise Use_After_Free with "use after free";
      end if;
   end Dereference;

   procedure Reset is
   begin
      Next := 0;
   end Reset;
end Checked_Heap;

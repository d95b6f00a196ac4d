package body Board is
   type Word is mod 2 ** 32;

   Data   : Word with Import, Volatile, Address => 16#8000_0100#;
   Status : Word with Import, Volatile, Address => 16#8000_0104#;

   Data_Ready : constant Word := 1;
   Can_Send   : constant Word := 4;

   procedure Put (Item : Character) is
   begin
      while (Status and Can_Send) = 0 loop
         null;
      end loop;
      Data := Character'Pos (Item);
   end Put;

   function Get return Character is
   begin
      while (Status and Data_Ready) = 0 loop
         null;
      end loop;
      return Character'Val (Data and 16#FF#);
   end Get;

   --  The processor has no way to report a status. ada-emu-run reads it from this call.
   procedure Stop (Status : Integer) is
      procedure Halt (Status : Integer) with No_Return, Import, Convention => C, External_Name => "_exit";
   begin
      Halt (Status);
   end Stop;
end Board;

package body Board is
   type Byte is mod 2 ** 8;
   type Word is mod 2 ** 32;

   Data        : Byte with Import, Volatile, Address => 16#1000_0000#;
   Line_Status : Byte with Import, Volatile, Address => 16#1000_0005#;
   Test_Device : Word with Import, Volatile, Address => 16#10_0000#;

   Data_Ready : constant Byte := 16#01#;
   Can_Send   : constant Byte := 16#20#;

   procedure Put (Item : Character) is
   begin
      while (Line_Status and Can_Send) = 0 loop
         null;
      end loop;
      Data := Character'Pos (Item);
   end Put;

   function Get return Character is
   begin
      while (Line_Status and Data_Ready) = 0 loop
         null;
      end loop;
      return Character'Val (Data);
   end Get;

   procedure Stop (Status : Integer) is
   begin
      Test_Device := (if Status = 0 then 16#5555# else Word'Mod (Status) * 2 ** 16 + 16#3333#);
      loop
         null;
      end loop;
   end Stop;
end Board;

with System;

--  Output and the exit status go through semihosting. Input comes from the first UART.

package body Board is
   type Word is mod 2 ** 32;

   Data    : Word with Import, Volatile, Address => 16#4000_4000#;
   State   : Word with Import, Volatile, Address => 16#4000_4004#;
   Control : Word with Import, Volatile, Address => 16#4000_4008#;

   Receive    : constant Word := 2;
   Data_Ready : constant Word := 2;

   Write_Character  : constant := 16#03#;
   Exit_Extended    : constant := 16#20#;
   Application_Exit : constant := 16#2_0026#;

   procedure Semihost (Operation : Integer; Argument : System.Address) with Import, Convention => C;

   procedure Put (Item : Character) is
      Copy : aliased Character := Item with Volatile;
   begin
      Semihost (Write_Character, Copy'Address);
   end Put;

   function Get return Character is
   begin
      while (State and Data_Ready) = 0 loop
         null;
      end loop;
      return Character'Val (Data and 16#FF#);
   end Get;

   procedure Stop (Status : Integer) is
      Block : aliased array (1 .. 2) of Integer := (Application_Exit, Status) with Volatile;
   begin
      loop
         Semihost (Exit_Extended, Block'Address);
      end loop;
   end Stop;
begin
   --  Before any prompt is printed, or the answer to it could be lost.
   Control := Receive;
end Board;

with Board;
with Console;

package body Last_Chance is
   function Return_Address (Level : Integer) return System.Address
   with Import, Convention => Intrinsic, External_Name => "__builtin_return_address";

   procedure Put_Traceback (Where : System.Address) is
   begin
      Console.Put_Line ("Call stack traceback locations:");
      Console.Put_Address (Where);
      Console.Put_Line;
   end Put_Traceback;

   procedure Handler (File : access constant File_Name; Line : Integer) is
   begin
      Console.Put ("check failed at ");
      for C of File.all loop
         exit when C = ASCII.NUL;
         Board.Put (C);
      end loop;
      Board.Put (':');
      Console.Put (Line);
      Console.Put_Line;
      Put_Traceback (Return_Address (0));
      Board.Stop (1);
   end Handler;

   procedure Trap (Where : System.Address) is
   begin
      Console.Put_Line ("unexpected trap");
      Put_Traceback (Where);
      Board.Stop (2);
   end Trap;
end Last_Chance;

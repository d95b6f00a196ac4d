with Board;

package body Console is
   use type System.Address;

   Figures : constant String := "0123456789abcdef";

   procedure Put (Item : String) is
   begin
      for C of Item loop
         Board.Put (C);
      end loop;
   end Put;

   procedure Put (Item : Natural) is
   begin
      if Item >= 10 then
         Put (Item / 10);
      end if;
      Board.Put (Figures (Item mod 10 + 1));
   end Put;

   procedure Put_Address (Item : System.Address) is
   begin
      if Item >= 16 then
         Put_Address (Item / 16);
      else
         Put ("0x");
      end if;
      Board.Put (Figures (Natural (Item mod 16) + 1));
   end Put_Address;

   procedure Put_Line (Item : String := "") is
   begin
      Put (Item);
      Board.Put (ASCII.LF);
   end Put_Line;
end Console;

with System;

package Console is
   procedure Put (Item : String);
   procedure Put (Item : Natural);
   procedure Put_Address (Item : System.Address);
   procedure Put_Line (Item : String := "");
end Console;

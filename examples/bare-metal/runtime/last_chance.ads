with System;

package Last_Chance is
   subtype File_Name is String (1 .. 256);

   --  The compiler calls this where a check fails. File ends with a NUL.
   procedure Handler (File : access constant File_Name; Line : Integer)
   with No_Return, Export, Convention => C, External_Name => "__gnat_last_chance_handler";

   --  The start-up code calls this with the address of the instruction that trapped.
   procedure Trap (Where : System.Address)
   with No_Return, Export, Convention => C, External_Name => "report_trap";
end Last_Chance;

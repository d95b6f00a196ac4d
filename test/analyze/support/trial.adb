with Ada.Exceptions.Traceback;
with Ada.Text_IO; use Ada.Text_IO;
with System.Address_Image;

package body Trial is
   procedure Passed (Name : String) is
   begin
      Put_Line (Name);
   end Passed;

   procedure Failed (Name : String; Error : Ada.Exceptions.Exception_Occurrence) is
   begin
      Put (Name & ASCII.HT & Ada.Exceptions.Exception_Message (Error));
      for Frame of Ada.Exceptions.Traceback.Tracebacks (Error) loop
         Put (ASCII.HT & System.Address_Image (Ada.Exceptions.Traceback.Get_PC (Frame)));
      end loop;
      New_Line;
   end Failed;
end Trial;

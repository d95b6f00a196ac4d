--  Prints the outcome of a case of the defect suite: its name, the exception's message and the traceback, between tabs.
with Ada.Exceptions;

package Trial is
   --  Uses a result, so that the compiler must compute it.
   procedure Show (Text : String) is null;

   procedure Passed (Name : String);
   procedure Failed (Name : String; Error : Ada.Exceptions.Exception_Occurrence);
end Trial;

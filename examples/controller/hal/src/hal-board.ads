--  What the application needs from a board. Each board has its own body.

with Ada.Real_Time;

package HAL.Board is

   function Name return String;

   function Second return Ada.Real_Time.Time_Span;
   --  How long one second of the oven's time takes on this board

   procedure Read_Probe (Result : out Reading);
   --  To be called once a second

   procedure Set_Heater (Duty : Duty_Cycle);

end HAL.Board;

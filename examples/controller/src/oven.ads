--  The root of the application

with HAL;

package Oven with Pure is

   type Seconds is range 0 .. 24 * 60 * 60;

   subtype Safe_Temperature is HAL.Celsius range 0.0 .. 250.0;

   type Phase is (Ramp, Soak, Cool, Finished, Fault);

   subtype Active_Phase is Phase range Ramp .. Cool;

   type Recipe is record
      Target    : Safe_Temperature;
      Soak_Time : Seconds;
      Unload_At : Safe_Temperature;
   end record;
   --  Heat to Target, hold it for Soak_Time, then let the oven cool

end Oven;

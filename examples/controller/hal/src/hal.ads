--  The quantities that the hardware and the application exchange

package HAL with Pure is

   type Celsius is digits 6 range -100.0 .. 1_000.0;

   type Duty_Cycle is range 0 .. 100;
   --  The share of the time that the heater is on, in percent

   Off : constant Duty_Cycle := 0;

   type Probe_Status is (Valid, Open_Circuit, Short_Circuit);

   type Reading (Status : Probe_Status := Open_Circuit) is record
      case Status is
         when Valid =>
            Temperature : Celsius;
         when Open_Circuit | Short_Circuit =>
            null;
      end case;
   end record;

end HAL;

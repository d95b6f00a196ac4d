--  The layout of the board's registers

with System;

package HAL.Registers with Pure is

   type Sample is range 0 .. 2 ** 12 - 1 with Size => 12;

   type Converter_State is (Idle, Converting, Done, Overrun) with Size => 2;
   for Converter_State use
     (Idle => 2#00#, Converting => 2#01#, Done => 2#10#, Overrun => 2#11#);

   type Converter_Register is record
      Value : Sample;
      State : Converter_State;
      Start : Boolean;
   end record with Size => 16, Bit_Order => System.Low_Order_First;

   for Converter_Register use record
      Value at 0 range 0 .. 11;
      State at 0 range 12 .. 13;
      Start at 0 range 15 .. 15;
   end record;

   type Heater_Register is record
      Duty   : Duty_Cycle;
      Enable : Boolean;
   end record with Size => 8, Bit_Order => System.Low_Order_First;

   for Heater_Register use record
      Duty   at 0 range 0 .. 6;
      Enable at 0 range 7 .. 7;
   end record;

   Counts_Per_Degree : constant := 10.0;

   function To_Reading (Raw : Sample) return Reading is
     (case Raw is
         when Sample'First => (Status => Short_Circuit),
         when Sample'Last  => (Status => Open_Circuit),
         when others =>
           (Valid, Temperature => Celsius (Float (Raw) / Counts_Per_Degree)));
   --  A broken probe pulls the converter's input to one of its rails

end HAL.Registers;

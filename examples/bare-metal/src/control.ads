--  A PI controller for a heater. Whoever calls Step sets the inputs first.

package Control is
   type Mode_Type is (Off, Automatic);
   type Celsius is delta 2.0 ** (-4) range -50.0 .. 400.0;
   type Percent is range 0 .. 100;
   type Errors is array (1 .. 3) of Float;

   type State_Type is record
      Integral  : Float;
      Saturated : Boolean;
      Steps     : Natural;
   end record;

   --  Inputs
   Mode     : Mode_Type := Off;
   Setpoint : Celsius := 0.0;
   Measured : Float := 0.0;

   --  Outputs
   Power  : Percent := 0;
   State  : State_Type := (Integral => 0.0, Saturated => False, Steps => 0);
   Recent : Errors := (others => 0.0);

   procedure Step;
end Control;

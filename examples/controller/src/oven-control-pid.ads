--  A proportional, integral and derivative law

package Oven.Control.PID with Pure is

   subtype Gain is Float range 0.0 .. 100.0;

   type Regulator is new Law with private;

   function Create (Proportional, Integral, Derivative : Gain) return Regulator
     with Pre => Proportional > 0.0;

   overriding procedure Step
     (Self  : in out Regulator;
      Error : Float;
      Duty  : out HAL.Duty_Cycle);

   overriding procedure Reset (Self : in out Regulator);

private

   type Regulator is new Law with record
      Kp, Ki, Kd : Gain  := 0.0;
      Sum        : Float := 0.0;
      Last_Error : Float := 0.0;
   end record;

end Oven.Control.PID;

package body Control is
   Proportional_Gain : constant := 2.0;
   Integral_Gain     : constant := 0.25;

   --  A plain conversion goes through double precision, which a Cortex-M4 lacks.
   function To_Float (Value : Celsius) return Float
   is (Float (Integer (Value / Celsius'(Celsius'Small))) * Celsius'Small);

   procedure Step is
      Error  : constant Float := To_Float (Setpoint) - Measured;
      Demand : constant Float := Proportional_Gain * Error + State.Integral;
   begin
      Recent := (Error, Recent (1), Recent (2));
      State.Steps := State.Steps + 1;
      State.Saturated := Mode = Automatic and then Demand not in 0.0 .. 100.0;
      if Mode = Off then
         State.Integral := 0.0;
         Power := 0;
      elsif State.Saturated then
         Power := (if Demand < 0.0 then 0 else 100);
      else
         State.Integral := State.Integral + Integral_Gain * Error;
         Power := Percent (Demand);
      end if;
   end Step;
end Control;

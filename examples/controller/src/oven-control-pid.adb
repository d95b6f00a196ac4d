package body Oven.Control.PID is

   function Create
     (Proportional, Integral, Derivative : Gain) return Regulator is
     (Kp => Proportional, Ki => Integral, Kd => Derivative, others => <>);

   -----------
   -- Reset --
   -----------

   overriding procedure Reset (Self : in out Regulator) is
   begin
      Self.Sum        := 0.0;
      Self.Last_Error := 0.0;
   end Reset;

   ----------
   -- Step --
   ----------

   overriding procedure Step
     (Self  : in out Regulator;
      Error : Float;
      Duty  : out HAL.Duty_Cycle)
   is
      Demand : constant Float :=
        Self.Kp * Error + Self.Ki * (Self.Sum + Error) +
        Self.Kd * (Error - Self.Last_Error);
   begin
      --  The sum stands still while the heater is at a limit. Otherwise it
      --  would wind up, and the oven overshoot.

      if Demand <= Float (HAL.Off) then
         Duty := HAL.Off;
      elsif Demand >= Float (HAL.Duty_Cycle'Last) then
         Duty := HAL.Duty_Cycle'Last;
      else
         Duty     := HAL.Duty_Cycle (Demand);
         Self.Sum := Self.Sum + Error;
      end if;

      Self.Last_Error := Error;
   end Step;

end Oven.Control.PID;

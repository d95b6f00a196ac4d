package body Oven.Control is

   ----------
   -- Step --
   ----------

   overriding procedure Step
     (Self  : in out Thermostat;
      Error : Float;
      Duty  : out HAL.Duty_Cycle)
   is
      pragma Unreferenced (Self);
   begin
      Duty := (if Error > 0.0 then HAL.Duty_Cycle'Last else HAL.Off);
   end Step;

end Oven.Control;

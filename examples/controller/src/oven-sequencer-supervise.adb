separate (Oven.Sequencer)
procedure Supervise (Self : in out Machine; Probe : HAL.Reading) is

   Max_Misses : constant := 3;
   --  Up to this many readings in a row, the last good one stands in

   Max_Ramp_Time : constant Seconds := 600;

begin
   case Probe.Status is
      when HAL.Valid =>
         Self.Temperature := Probe.Temperature;
         Self.Misses      := 0;

      when HAL.Open_Circuit | HAL.Short_Circuit =>
         Self.Misses := Self.Misses + 1;
         Report (Self, Probe_Lost);
   end case;

   if Self.Misses > Max_Misses then
      Enter (Self, Fault);

   elsif Self.Temperature > Safe_Temperature'Last then
      Report (Self, Too_Hot);
      Enter (Self, Fault);

   elsif Self.State = Ramp and then Self.Clock > Max_Ramp_Time then
      Report (Self, Too_Slow);
      Enter (Self, Fault);
   end if;
end Supervise;

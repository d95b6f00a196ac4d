with Oven.Events; use Oven.Events;

package body Oven.Sequencer is

   Approach : constant := 5.0;
   --  How far below the target the regulator takes over from full power

   procedure Enter (Self : in out Machine; Next : Phase);

   procedure Report (Self : Machine; Kind : Event_Kind);

   procedure Supervise (Self : in out Machine; Probe : HAL.Reading);
   --  Take in a reading, and enter Fault if it is not safe to go on

   -----------
   -- Enter --
   -----------

   procedure Enter (Self : in out Machine; Next : Phase) is
   begin
      Self.State   := Next;
      Self.Entered := Self.Clock;
      Self.Fine.Reset;
      Report (Self, Phase_Entered);
   end Enter;

   ------------
   -- Report --
   ------------

   procedure Report (Self : Machine; Kind : Event_Kind) is
   begin
      Log.Post ((Kind, Self.Clock, Self.State, Self.Temperature));
   end Report;

   -----------
   -- Start --
   -----------

   procedure Start (Self : in out Machine; Plan : Recipe) is
   begin
      Self.Plan    := Plan;
      Self.Clock   := 0;
      Self.Entered := 0;
      Self.Misses  := 0;
      Self.State   := Ramp;
   end Start;

   procedure Supervise
     (Self  : in out Machine;
      Probe : HAL.Reading) is separate;

   ----------
   -- Tick --
   ----------

   procedure Tick
     (Self  : in out Machine;
      Probe : HAL.Reading;
      Duty  : out HAL.Duty_Cycle)
   is
      procedure Apply (Law : in out Control.Law'Class);

      procedure Apply (Law : in out Control.Law'Class) is
      begin
         Law.Step (Float (Self.Plan.Target) - Float (Self.Temperature), Duty);
      end Apply;

   begin
      Duty := HAL.Off;
      Supervise (Self, Probe);

      case Self.State is
         when Ramp =>
            if Self.Clock = 0 then
               Report (Self, Phase_Entered);
            end if;

            if Self.Temperature >= Self.Plan.Target - Approach then
               Enter (Self, Soak);
            else
               Apply (Self.Coarse);
            end if;

         when Soak =>
            if Self.Clock - Self.Entered >= Self.Plan.Soak_Time then
               Enter (Self, Cool);
            else
               Apply (Self.Fine);
            end if;

         when Cool =>
            if Self.Temperature <= Self.Plan.Unload_At then
               Enter (Self, Finished);
            end if;

         when Finished | Fault =>
            null;
      end case;

      Self.Clock := Self.Clock + 1;
   end Tick;

end Oven.Sequencer;

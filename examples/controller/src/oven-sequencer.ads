--  Takes the oven through a recipe, and keeps it safe on the way

private with Oven.Control.PID;

package Oven.Sequencer is

   use type HAL.Celsius;
   use type HAL.Duty_Cycle;

   type Machine is tagged limited private;

   function Current (Self : Machine) return Phase;

   procedure Start (Self : in out Machine; Plan : Recipe)
   with
     Pre  => Plan.Unload_At < Plan.Target,
     Post => Self.Current = Ramp;

   procedure Tick
     (Self  : in out Machine;
      Probe : HAL.Reading;
      Duty  : out HAL.Duty_Cycle)
   with
     Pre  => Self.Current in Active_Phase,
     Post => (if Self.Current not in Ramp | Soak then Duty = HAL.Off);
   --  To be called once a second

private

   type Machine is tagged limited record
      Plan        : Recipe;
      State       : Phase       := Finished;
      Clock       : Seconds     := 0;
      Entered     : Seconds     := 0;
      Temperature : HAL.Celsius := 0.0;
      Misses      : Natural     := 0;
      Coarse      : Control.Thermostat;
      Fine        : Control.PID.Regulator :=
        Control.PID.Create (12.0, Integral => 0.8, Derivative => 2.0);
   end record;

   function Current (Self : Machine) return Phase is (Self.State);

end Oven.Sequencer;

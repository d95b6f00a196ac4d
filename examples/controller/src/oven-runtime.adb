with Ada.Real_Time; use Ada.Real_Time;

with HAL.Board;

with Oven.Events;
with Oven.Sequencer;

package body Oven.Runtime is

   task body Control_Loop is
      Machine : Sequencer.Machine;
      Probe   : HAL.Reading;
      Duty    : HAL.Duty_Cycle;
      Release : Time;
   begin
      loop
         select
            accept Run (Plan : Recipe) do
               Machine.Start (Plan);
            end Run;
         or
            terminate;
         end select;

         Release := Clock;

         while Machine.Current in Active_Phase loop
            HAL.Board.Read_Probe (Probe);
            Machine.Tick (Probe, Duty);
            HAL.Board.Set_Heater (Duty);

            Release := Release + HAL.Board.Second;
            delay until Release;
         end loop;
      end loop;

   exception
      when others =>
         --  Whatever went wrong, the heater must not stay on

         HAL.Board.Set_Heater (HAL.Off);
         Events.Log.Post ((Events.Phase_Entered, 0, Fault, 0.0));
   end Control_Loop;

end Oven.Runtime;

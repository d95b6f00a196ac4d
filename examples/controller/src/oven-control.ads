--  Control laws, which turn a temperature error into heat

package Oven.Control with Pure is

   type Law is interface;

   procedure Step
     (Self  : in out Law;
      Error : Float;
      Duty  : out HAL.Duty_Cycle) is abstract;
   --  To be called once a second. Error is positive while the oven is cold.

   procedure Reset (Self : in out Law) is null;
   --  Forget the past, when the law takes over from another

   type Thermostat is new Law with null record;
   --  Full power or none

   overriding procedure Step
     (Self  : in out Thermostat;
      Error : Float;
      Duty  : out HAL.Duty_Cycle);

end Oven.Control;

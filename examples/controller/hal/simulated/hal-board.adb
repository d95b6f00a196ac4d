--  An oven that exists only as a first-order thermal model

with HAL.Registers; use HAL.Registers;

package body HAL.Board is

   Ambient       : constant := 21.0;
   Heating_Rate  : constant := 0.04;  --  Degrees a second, for each percent
   Time_Constant : constant := 80.0;  --  Seconds

   Glitch_Period : constant := 97;
   --  The probe loses contact once in this many readings

   protected Model is
      procedure Advance (Raw : out Sample);
      procedure Drive (Duty : Duty_Cycle);
   private
      Temperature : Celsius    := Ambient;
      Heater      : Duty_Cycle := Off;
      Readings    : Natural    := 0;
   end Model;

   protected body Model is

      procedure Advance (Raw : out Sample) is
         Gain : constant Celsius := Celsius (Heater) * Heating_Rate;
         Loss : constant Celsius := (Temperature - Ambient) / Time_Constant;
      begin
         Temperature := Temperature + Gain - Loss;
         Readings    := (Readings + 1) mod Glitch_Period;

         if Readings = 0 then
            Raw := Sample'Last;
         else
            Raw := Sample (Float (Temperature) * Counts_Per_Degree);
         end if;
      end Advance;

      procedure Drive (Duty : Duty_Cycle) is
      begin
         Heater := Duty;
      end Drive;

   end Model;

   function Name return String is ("simulated");

   function Second return Ada.Real_Time.Time_Span is
     (Ada.Real_Time.Microseconds (500));

   ----------------
   -- Read_Probe --
   ----------------

   procedure Read_Probe (Result : out Reading) is
      Raw : Sample;
   begin
      Model.Advance (Raw);
      Result := To_Reading (Raw);
   end Read_Probe;

   ----------------
   -- Set_Heater --
   ----------------

   procedure Set_Heater (Duty : Duty_Cycle) is
   begin
      Model.Drive (Duty);
   end Set_Heater;

end HAL.Board;

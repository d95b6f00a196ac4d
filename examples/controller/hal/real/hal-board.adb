--  The oven's own board, whose converter and heater are mapped into memory

with System.Storage_Elements; use System.Storage_Elements;

with HAL.Registers; use HAL.Registers;

package body HAL.Board is

   Base : constant := 16#4001_2000#;

   Converter : Converter_Register
   with
     Import,
     Atomic,
     Address => To_Address (Base);

   Heater : Heater_Register
   with
     Import,
     Atomic,
     Address => To_Address (Base + 4);

   Max_Polls : constant := 1_000;

   function Name return String is ("real");

   function Second return Ada.Real_Time.Time_Span is
     (Ada.Real_Time.Seconds (1));

   ----------------
   -- Read_Probe --
   ----------------

   procedure Read_Probe (Result : out Reading) is
      Seen : Converter_Register;
   begin
      Converter := (Value => 0, State => Idle, Start => True);

      for Poll in 1 .. Max_Polls loop
         Seen := Converter;
         exit when Seen.State = Overrun;

         if Seen.State = Done then
            Result := To_Reading (Seen.Value);
            return;
         end if;
      end loop;

      Result := (Status => Open_Circuit);
   end Read_Probe;

   ----------------
   -- Set_Heater --
   ----------------

   procedure Set_Heater (Duty : Duty_Cycle) is
   begin
      Heater := (Duty => Duty, Enable => Duty /= Off);
   end Set_Heater;

end HAL.Board;

--  case: "mod" yields zero, and the slots start at one.
--  run: Show (Next (7)'Image);
package Slots is
   subtype Slot is Integer range 1 .. 8;
   function Next (Current : Slot) return Slot;
end Slots;
package body Slots is
   function Next (Current : Slot) return Slot is
   begin
      return (Current + 1) mod 8;  --  fails: range-check
      --  fix: return Current mod 8 + 1;
   end Next;
end Slots;

--  case: The clamp is one too high.
--  run: Show (Limit (300)'Image);
package Pwm is
   subtype Duty is Integer range 0 .. 255;
   function Limit (Demand : Integer) return Duty;
end Pwm;
package body Pwm is
   function Limit (Demand : Integer) return Duty is
      Value : Integer := Demand;
   begin
      if Value < 0 then
         Value := 0;
      elsif Value > 255 then
         Value := 256;
         --  fix: Value := 255;
      end if;
      return Value;  --  fails: range-check
   end Limit;
end Pwm;

--  case: The seconds are wrapped after they are stored.
--  run: declare S : Second := 59; begin Tick (S); end;
package Clock is
   subtype Second is Integer range 0 .. 59;
   procedure Tick (Now : in out Second);
end Clock;
package body Clock is
   procedure Tick (Now : in out Second) is
   begin
      if Now <= 59 then
      --  fix: if Now < 59 then
         Now := Now + 1;  --  fails: range-check
      else
         Now := 0;
      end if;
   end Tick;
end Clock;

--  case: "Not found" is minus one, in a Natural.
--  run: Show (Position ("abc", 'z')'Image);
package Searching is
   function Position (Text : String; Wanted : Character) return Natural;
end Searching;
package body Searching is
   function Position (Text : String; Wanted : Character) return Natural is
      Result : Integer := -1;
      --  fix: Result : Integer := 0;
   begin
      for I in Text'Range loop
         if Text (I) = Wanted then
            Result := I;
            exit;
         end if;
      end loop;
      return Result;  --  fails: range-check
   end Position;
end Searching;

--  case: The last state has no successor.
--  run: declare P : Phase := Done; begin Advance (P); end;
package Sequencer is
   type Phase is (Idle, Filling, Heating, Done);
   Cycles : Natural := 0;
   procedure Advance (Current : in out Phase);
end Sequencer;
package body Sequencer is
   procedure Advance (Current : in out Phase) is
   begin
      if Current = Done then
         Cycles := 1;
         --  add: Current := Idle; return;
      end if;
      Current := Phase'Succ (Current);  --  fails: range-check
   end Advance;
end Sequencer;

--  case: Two bits have four values, and the type has three.
--  run: Show (Decode (7)'Image);
package Status_Word is
   type Byte is mod 256;
   type Mode is (Off, Standby, Active);
   function Decode (Status : Byte) return Mode;
end Status_Word;
package body Status_Word is
   function Decode (Status : Byte) return Mode is
      Bits : constant Byte := Status and 3;
   begin
      --  add: if Bits = 3 then return Off; end if;
      return Mode'Val (Bits);  --  fails: range-check
   end Decode;
end Status_Word;

--  case: A twelve-bit reading is scaled as if it had ten.
--  run: Register := 4_000; Show (Level'Image);
package Tank is
   type Raw is mod 2 ** 12;
   subtype Percent is Integer range 0 .. 100;
   Register : Raw := 0 with Volatile;
   function Level return Percent;
end Tank;
package body Tank is
   function Level return Percent is
      Counts : constant Integer := Integer (Register);
   begin
      return Counts * 100 / 1_023;  --  fails: range-check
      --  fix: return Counts * 100 / 4_095;
   end Level;
end Tank;

--  case: The operands of a difference are swapped.
--  run: Show (Excess (90, 80)'Image);
package Overspeed is
   function Excess (Speed, Limit : Natural) return Natural;
end Overspeed;
package body Overspeed is
   function Excess (Speed, Limit : Natural) return Natural is
   begin
      if Speed > Limit then
         return Limit - Speed;  --  fails: range-check
         --  fix: return Speed - Limit;
      end if;
      return 0;
   end Excess;
end Overspeed;

--  case: A countdown goes on at zero.
--  run: Flush;
package Retries is
   Ready : Boolean := False with Volatile;
   procedure Flush;
end Retries;
package body Retries is
   procedure Flush is
      Left : Natural := 3;
   begin
      while Left >= 0 loop
      --  fix: while Left > 0 loop
         exit when Ready;
         Left := Left - 1;  --  fails: range-check
      end loop;
   end Flush;
end Retries;

--  case: The hexadecimal letters run one too far.
--  run: Show (Value ('G')'Image);
package Hex is
   subtype Nibble is Integer range 0 .. 15;
   function Value (C : Character) return Nibble;
end Hex;
package body Hex is
   function Value (C : Character) return Nibble is
   begin
      case C is
         when '0' .. '9' =>
            return Character'Pos (C) - Character'Pos ('0');
         when 'A' .. 'G' =>
         --  fix: when 'A' .. 'F' =>
            return Character'Pos (C) - Character'Pos ('A') + 10;  --  fails: range-check
         when others =>
            return 0;
      end case;
   end Value;
end Hex;

--  case: A float is clamped to the wrong limit.
--  run: Show (Command (2.0)'Image);
package Throttle is
   subtype Opening is Float range 0.0 .. 1.0;
   function Command (Demand : Float) return Opening;
end Throttle;
package body Throttle is
   function Command (Demand : Float) return Opening is
      Value : Float := Float'Max (Demand, 0.0);
   begin
      if Value > 1.0 then
         Value := 100.0;
         --  fix: Value := 1.0;
      end if;
      return Value;  --  fails: range-check
   end Command;
end Throttle;

--  case: Full scale is multiplied by 256, for a byte.
--  run: Show (To_Byte (1.0)'Image);
package Colours is
   subtype Intensity is Float range 0.0 .. 1.0;
   type Byte is range 0 .. 255;
   function To_Byte (Value : Intensity) return Byte;
end Colours;
package body Colours is
   function To_Byte (Value : Intensity) return Byte is
   begin
      return Byte (Value * 256.0);  --  fails: range-check
      --  fix: return Byte (Value * 255.0);
   end To_Byte;
end Colours;

--  case: The trim is added after the fixed-point value is limited.
--  run: Show (Output (12.0)'Image);
package Supply is
   type Volts is delta 0.125 range -100.0 .. 100.0;
   subtype Rail is Volts range 0.0 .. 12.0;
   function Output (Wanted : Rail) return Rail;
end Supply;
package body Supply is
   function Output (Wanted : Rail) return Rail is
      Trim : constant Volts := 0.5;
   begin
      if Wanted >= 12.0 then
      --  fix: if Wanted >= 11.5 then
         return Wanted + Trim;  --  fails: range-check
         --  fix: return Rail'Last;
      end if;
      return Wanted;
      --  fix: return Wanted + Trim;
   end Output;
end Supply;

--  case: A negative offset is converted to a modular type.
--  run: Show (Encode (-5)'Image);
package Offsets is
   type Byte is mod 256;
   subtype Offset is Integer range -127 .. 127;
   function Encode (Value : Offset) return Byte;
end Offsets;
package body Offsets is
   function Encode (Value : Offset) return Byte is
   begin
      if Value < 0 then
         return 128 or Byte (Value);  --  fails: range-check
         --  fix: return 128 or Byte (-Value);
      end if;
      return Byte (Value);
   end Encode;
end Offsets;

--  case: Channels are numbered from one, and the loop starts at zero.
--  run: Mute_All;
package Mixer is
   subtype Channel is Integer range 1 .. 16;
   Muted : array (Channel) of Boolean := (others => False);
   procedure Mute_All;
end Mixer;
package body Mixer is
   procedure Mute (Which : Channel) is
   begin
      Muted (Which) := True;
   end Mute;

   procedure Mute_All is
   begin
      for C in 0 .. 15 loop
         Mute (C);  --  fails: range-check
         --  fix: Mute (C + 1);
      end loop;
   end Mute_All;
end Mixer;

--  case: An out parameter brings back a zero that the variable cannot hold.
--  run: Poll;
package Receiver is
   Pending : Boolean := False with Volatile;
   Last_Size : Natural := 0;
   procedure Poll;
end Receiver;
package body Receiver is
   procedure Read (Size : out Natural) is
   begin
      if Pending then
         Size := 8;
      else
         Size := 0;
      end if;
   end Read;

   procedure Poll is
      Size : Positive;
      --  fix: Size : Natural;
   begin
      Read (Size);  --  fails: range-check
      Last_Size := Size;
   end Poll;
end Receiver;

--  case: "rem" keeps the sign of a negative heading.
--  run: Show (Turn_Left (10)'Image);
package Compass is
   subtype Heading is Integer range 0 .. 359;
   function Turn_Left (From : Heading) return Heading;
end Compass;
package body Compass is
   function Turn_Left (From : Heading) return Heading is
   begin
      return (From - 90) rem 360;  --  fails: range-check
      --  fix: return (From - 90) mod 360;
   end Turn_Left;
end Compass;

--  case: An enumeration value falls outside the subtype on one branch.
--  run: Show (Delivery (Fri)'Image);
package Calendar_Days is
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   subtype Workday is Day range Mon .. Fri;
   function Delivery (Ordered : Workday) return Workday;
end Calendar_Days;
package body Calendar_Days is
   function Delivery (Ordered : Workday) return Workday is
      Result : Day;
   begin
      if Ordered = Fri then
         Result := Sun;
         --  fix: Result := Mon;
      else
         Result := Day'Succ (Ordered);
      end if;
      return Result;  --  fails: range-check
   end Delivery;
end Calendar_Days;

--  case: "or" lets every value through a test of both bounds.
--  run: Set (45);
package Thermostat is
   Target : Integer range 5 .. 30 := 20;
   procedure Set (Degrees : Integer);
end Thermostat;
package body Thermostat is
   procedure Set (Degrees : Integer) is
   begin
      if Degrees >= 5 or else Degrees <= 30 then
      --  fix: if Degrees >= 5 and then Degrees <= 30 then
         Target := Degrees;  --  fails: range-check
      end if;
   end Set;
end Thermostat;

--  case: A component of an aggregate is counted from zero.
--  run: Show (From_Months (24).Month'Image);
package Dates is
   type Date is record
      Year  : Natural;
      Month : Integer range 1 .. 12;
   end record;
   function From_Months (Months : Natural) return Date;
end Dates;
package body Dates is
   function From_Months (Months : Natural) return Date is
   begin
      return (Year => Months / 12, Month => Months mod 12);  --  fails: range-check
      --  fix: return (Year => Months / 12, Month => Months mod 12 + 1);
   end From_Months;
end Dates;

--  case: A value too large goes down through two calls.
--  run: Emergency_Climb;
package Elevator is
   Deflection : Integer range -25 .. 25 := 0;
   procedure Emergency_Climb;
end Elevator;
package body Elevator is
   procedure Drive (Degrees : Integer) is
   begin
      Deflection := Degrees;  --  fails: range-check
   end Drive;

   procedure Pitch_Up (Degrees : Integer) is
   begin
      Drive (Degrees + 5);
   end Pitch_Up;

   procedure Emergency_Climb is
   begin
      Pitch_Up (25);
      --  fix: Pitch_Up (20);
   end Emergency_Climb;
end Elevator;

--  case: A generic stack pops when it is empty.
--  run: declare package S is new Stack (Integer); begin S.Drop; end;
package Generic_Stacks is
   generic
      type Item is private;
   package Stack is
      Items : array (1 .. 10) of Item;
      Top   : Natural range 0 .. 10 := 0;
      procedure Drop;
   end Stack;
end Generic_Stacks;
package body Generic_Stacks is
   package body Stack is
      procedure Drop is
      begin
         if Top = 0 then
         --  fix: if Top /= 0 then
            Top := Top - 1;  --  fails: range-check
         end if;
      end Drop;
   end Stack;
end Generic_Stacks;

--  case: A string is declared from zero.
--  run: Show (Rule (5));
package Rules is
   subtype Width is Integer range 1 .. 80;
   function Rule (Size : Width) return String;
end Rules;
package body Rules is
   function Rule (Size : Width) return String is
      First : constant Integer := 0;
      --  fix: First : constant Integer := 1;
      Line  : constant String (First .. First + Size - 1) := (others => '-');  --  fails: range-check
   begin
      return Line;
   end Rule;
end Rules;

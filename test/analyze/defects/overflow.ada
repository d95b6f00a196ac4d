--  case: The search starts from the greatest integer, and one is added when nothing is found.
--  run: Show (Hops ((others => 0))'Image);
package Routing is
   type Costs is array (1 .. 4) of Integer range 0 .. 1_000;
   function Hops (Neighbours : Costs) return Integer;
end Routing;
package body Routing is
   function Hops (Neighbours : Costs) return Integer is
      Best : Integer := Integer'Last;
   begin
      for Cost of Neighbours loop
         if Cost > 0 and then Cost < Best then
            Best := Cost;
         end if;
      end loop;
      --  add: if Best = Integer'Last then return Best; end if;
      return Best + 1;  --  fails: overflow-check
   end Hops;
end Routing;

--  case: The saturation test is the wrong way round.
--  run: Errors := Integer'Last; Count_Error;
package Error_Counter is
   Errors : Integer := 0;
   procedure Count_Error;
end Error_Counter;
package body Error_Counter is
   procedure Count_Error is
   begin
      if Errors = Integer'Last then
      --  fix: if Errors /= Integer'Last then
         Errors := Errors + 1;  --  fails: overflow-check
      end if;
   end Count_Error;
end Error_Counter;

--  case: The most negative sample marks a fault, and has no absolute value.
--  run: Show (Magnitude (0, Faulty => True)'Image);
package Audio is
   type Sample is range -2 ** 15 .. 2 ** 15 - 1;
   subtype Normal is Sample range -30_000 .. 30_000;
   function Magnitude (Input : Normal; Faulty : Boolean) return Sample;
end Audio;
package body Audio is
   function Magnitude (Input : Normal; Faulty : Boolean) return Sample is
      Value : Sample := Input;
   begin
      if Faulty then
         Value := Sample'First;
         --  fix: Value := -Sample'Last;
      end if;
      return abs Value;  --  fails: overflow-check
   end Magnitude;
end Audio;

--  case: Hours in microseconds do not fit 32 bits.
--  run: Show (Microseconds (1)'Image);
package Uptime is
   subtype Hours is Integer range 1 .. 24;
   function Microseconds (Span : Hours) return Long_Long_Integer;
end Uptime;
package body Uptime is
   function Microseconds (Span : Hours) return Long_Long_Integer is
      Total : constant Integer := Span * 3_600 * 1_000_000;  --  fails: overflow-check
      --  fix: Total : constant Long_Long_Integer := Long_Long_Integer (Span) * 3_600 * 1_000_000;
   begin
      return Long_Long_Integer (Total);
   end Microseconds;
end Uptime;

--  case: The mask of bit 31 is no Integer.
--  run: Show (Highest (5)'Image);
package Bit_Scan is
   function Highest (Value : Natural) return Natural;
end Bit_Scan;
package body Bit_Scan is
   function Highest (Value : Natural) return Natural is
      Result : Natural := 0;
   begin
      for Bit in 0 .. 31 loop
      --  fix: for Bit in 0 .. 30 loop
         if Value >= 2 ** Bit then  --  fails: overflow-check
            Result := Bit;
         end if;
      end loop;
      return Result;
   end Highest;
end Bit_Scan;

--  case: The midpoint of two high addresses is taken by their sum.
--  run: Show (Middle (16#6000_0000#, 16#6000_1000#)'Image);
package Flash is
   subtype Address is Integer range 16#6000_0000# .. 16#6FFF_FFFF#;
   function Middle (Low, High : Address) return Integer;
end Flash;
package body Flash is
   function Middle (Low, High : Address) return Integer is
   begin
      return (Low + High) / 2;  --  fails: overflow-check
      --  fix: return Low + (High - Low) / 2;
   end Middle;
end Flash;

--  case: A sixteen-bit product is divided too late.
--  run: Show (Millivolts (1_000)'Image);
package Converter is
   type Word is range -2 ** 15 .. 2 ** 15 - 1;
   subtype Counts is Word range 0 .. 1_023;
   function Millivolts (Raw : Counts) return Word;
end Converter;
package body Converter is
   function Millivolts (Raw : Counts) return Word is
   begin
      return Raw * 5_000 / 1_023;  --  fails: overflow-check
      --  fix: return Word (Integer (Raw) * 5_000 / 1_023);
   end Millivolts;
end Converter;

--  case: "Wait for ever" is the greatest integer, and is added to the time.
--  run: Now := 10; Wait_For_Ever;
package Deadlines is
   Now      : Positive := 1;
   Deadline : Integer := 0;
   procedure Wait_For_Ever;
end Deadlines;
package body Deadlines is
   procedure Arm (Timeout : Natural) is
   begin
      Deadline := Now + Timeout;  --  fails: overflow-check
      --  fix: Deadline := (if Timeout > Integer'Last - Now then Integer'Last else Now + Timeout);
   end Arm;

   procedure Wait_For_Ever is
   begin
      Arm (Natural'Last);
   end Wait_For_Ever;
end Deadlines;

--  case: An eight-bit counter is stepped past its last value to end the loop.
--  run: Clear;
package Palette is
   type Index is range -128 .. 127;
   Entries : array (Index range 0 .. 127) of Natural := (others => 1);
   procedure Clear;
end Palette;
package body Palette is
   procedure Clear is
      I : Index := 0;
   begin
      while I <= Entries'Last loop
      --  fix: loop
         Entries (I) := 0;
         --  add: exit when I = Entries'Last;
         I := I + 1;  --  fails: overflow-check
      end loop;
   end Clear;
end Palette;

--  case: The least integer stands for "no limit", and is negated.
--  run: Show (Depth_Limit (Limited_Dive => False)'Image);
package Diving is
   function Depth_Limit (Limited_Dive : Boolean) return Integer;
end Diving;
package body Diving is
   function Depth_Limit (Limited_Dive : Boolean) return Integer is
      Floor : Integer := Integer'First;
      --  fix: Floor : Integer := -Integer'Last;
   begin
      if Limited_Dive then
         Floor := -40;
      end if;
      return -Floor;  --  fails: overflow-check
   end Depth_Limit;
end Diving;

--  case: The spread of no samples is the least integer less the greatest.
--  run: Show (Spread ((1 .. 0 => 0))'Image);
package Extremes is
   type Samples is array (Positive range <>) of Integer range -500 .. 500;
   function Spread (Data : Samples) return Integer;
end Extremes;
package body Extremes is
   function Spread (Data : Samples) return Integer is
      Low  : Integer := Integer'Last;
      --  fix: Low  : Integer := 500;
      High : Integer := Integer'First;
      --  fix: High : Integer := -500;
   begin
      for Value of Data loop
         Low := Integer'Min (Low, Value);
         High := Integer'Max (High, Value);
      end loop;
      return High - Low;  --  fails: overflow-check
   end Spread;
end Extremes;

--  case: The top byte of a word is shifted into the sign bit.
--  run: Show (Assemble (200, 0)'Image);
package Words is
   subtype Octet is Integer range 0 .. 255;
   function Assemble (Top, Bottom : Octet) return Integer;
end Words;
package body Words is
   function Assemble (Top, Bottom : Octet) return Integer is
   begin
      if Top >= 128 then
         return Top * 2 ** 24 + Bottom;  --  fails: overflow-check
         --  fix: return (Top - 256) * 2 ** 24 + Bottom;
      end if;
      return Top * 2 ** 24 + Bottom;
   end Assemble;
end Words;

--  case: The test for overflow does the sum that overflows.
--  run: Show (Add (2_000_000_000)'Image);
package Saturating is
   function Add (Total : Natural) return Natural;
end Saturating;
package body Saturating is
   function Add (Total : Natural) return Natural is
      Step : constant := 1_000_000_000;
   begin
      if Total > 1_500_000_000 and then Total + Step > Natural'Last then  --  fails: overflow-check
      --  fix: if Total > Natural'Last - Step then
         return Natural'Last;
      end if;
      return Total + Step;
   end Add;
end Saturating;

--  case: The least sample has no magnitude in its own type.
--  run: Show (Magnitude (Sample'First)'Image);
package Magnitudes is
   type Sample is range -2 ** 15 .. 2 ** 15 - 1;
   function Magnitude (Level : Sample) return Natural;
end Magnitudes;
package body Magnitudes is
   function Magnitude (Level : Sample) return Natural is
   begin
      return Natural (abs Level);  --  fails: overflow-check
      --  fix: return abs Integer (Level);
   end Magnitude;
end Magnitudes;

--  case: The count stays zero when no sample is valid.
--  run: Show (Mean ((-1, -2, -3, -4))'Image);
package Valid_Mean is
   subtype Reading is Integer range -1_000 .. 1_000;
   type Window is array (1 .. 4) of Reading;
   function Mean (Samples : Window) return Integer;
end Valid_Mean;
package body Valid_Mean is
   function Mean (Samples : Window) return Integer is
      Sum, Count : Integer := 0;
   begin
      for S of Samples loop
         if S >= 0 then
            Sum := Sum + S;
            Count := Count + 1;
         end if;
      end loop;
      --  add: if Count = 0 then return 0; end if;
      return Sum / Count;  --  fails: divide-by-zero
   end Mean;
end Valid_Mean;

--  case: Neutral has a ratio of zero.
--  run: Show (Wheel_Speed (900, Neutral)'Image);
package Gearbox is
   type Gear is (Neutral, Low, High);
   function Wheel_Speed (Engine : Natural; Engaged : Gear) return Natural;
end Gearbox;
package body Gearbox is
   function Wheel_Speed (Engine : Natural; Engaged : Gear) return Natural is
      Ratio : Natural;
   begin
      case Engaged is
         when Neutral => Ratio := 0;
         --  fix: when Neutral => return 0;
         when Low => Ratio := 12;
         when High => Ratio := 4;
      end case;
      return Engine / Ratio;  --  fails: divide-by-zero
   end Wheel_Speed;
end Gearbox;

--  case: The guard is the wrong way round.
--  run: Show (Per_Second (10, 0)'Image);
package Rates is
   function Per_Second (Events, Seconds : Natural) return Natural;
end Rates;
package body Rates is
   function Per_Second (Events, Seconds : Natural) return Natural is
   begin
      if Seconds = 0 then
      --  fix: if Seconds /= 0 then
         return Events / Seconds;  --  fails: divide-by-zero
      end if;
      return 0;
   end Per_Second;
end Rates;

--  case: "and" evaluates both operands.
--  run: Show (Is_Aligned (64, 0)'Image);
package Alignment is
   function Is_Aligned (Offset, Size : Natural) return Boolean;
end Alignment;
package body Alignment is
   function Is_Aligned (Offset, Size : Natural) return Boolean is
   begin
      return Size /= 0 and Offset mod Size = 0;  --  fails: divide-by-zero
      --  fix: return Size /= 0 and then Offset mod Size = 0;
   end Is_Aligned;
end Alignment;

--  case: The search for a divisor starts at zero.
--  run: Show (Divisors (12)'Image);
package Factors is
   function Divisors (N : Positive) return Natural;
end Factors;
package body Factors is
   function Divisors (N : Positive) return Natural is
      Found : Natural := 0;
   begin
      for D in 0 .. 100 loop
      --  fix: for D in 1 .. 100 loop
         if N rem D = 0 then  --  fails: divide-by-zero
            Found := Found + 1;
         end if;
      end loop;
      return Found;
   end Divisors;
end Factors;

--  case: The bad calibration is noted, and then used all the same.
--  run: Show (Slope (100, 7, 7)'Image);
package Calibration is
   subtype Counts is Integer range 0 .. 4_095;
   Faulty : Boolean := False;
   function Slope (Span, Low, High : Counts) return Integer;
end Calibration;
package body Calibration is
   function Slope (Span, Low, High : Counts) return Integer is
   begin
      if High = Low then
         Faulty := True;
         --  add: return 0;
      end if;
      return Span / (High - Low);  --  fails: divide-by-zero
   end Slope;
end Calibration;

--  case: The count is reset before it is used.
--  run: Total := 50; Count := 5; Close_Period;
package Periods is
   Total, Count, Average : Natural := 0;
   procedure Close_Period;
end Periods;
package body Periods is
   procedure Close_Period is
   begin
      if Count > 0 then
         Count := 0;
         --  fix:
         Average := Total / Count;  --  fails: divide-by-zero
         --  add: Count := 0;
         Total := 0;
      end if;
   end Close_Period;
end Periods;

--  case: A caller in another package passes zero for "no prescaler".
--  run: Start;
package Timers is
   Reload : Natural := 0;
   procedure Configure (Clock, Prescaler : Natural);
end Timers;
package body Timers is
   procedure Configure (Clock, Prescaler : Natural) is
   begin
      Reload := Clock / Prescaler;  --  fails: divide-by-zero
   end Configure;
end Timers;
package Board is
   procedure Start;
end Board;
with Timers;
package body Board is
   procedure Start is
   begin
      Timers.Configure (Clock => 8_000_000, Prescaler => 0);
      --  fix: Timers.Configure (Clock => 8_000_000, Prescaler => 1);
   end Start;
end Board;

--  case: An integer division truncates the period to zero.
--  run: Show (Ticks (500, Fast => True)'Image);
package Sampling is
   function Ticks (Milliseconds : Natural; Fast : Boolean) return Natural;
end Sampling;
package body Sampling is
   function Ticks (Milliseconds : Natural; Fast : Boolean) return Natural is
      Hertz  : constant Positive := (if Fast then 2_000 else 100);
      --  fix: Hertz  : constant Positive := (if Fast then 1_000 else 100);
      Period : constant Natural := 1_000 / Hertz;
   begin
      return Milliseconds / Period;  --  fails: divide-by-zero
   end Ticks;
end Sampling;

--  case: The counter is decremented before the division.
--  run: declare P : Portions; begin Share (100, P); end;
package Shares is
   type Portions is array (1 .. 5) of Integer;
   procedure Share (Amount : Natural; Result : out Portions);
end Shares;
package body Shares is
   procedure Share (Amount : Natural; Result : out Portions) is
      Left : Natural := Result'Length;
   begin
      Result := (others => 0);
      while Left > 0 loop
         Left := Left - 1;
         Result (Left + 1) := Amount / Left;  --  fails: divide-by-zero
         --  fix: Result (Left + 1) := Amount / (Left + 1);
      end loop;
   end Share;
end Shares;

--  case: A function returns zero for "unknown".
--  run: Show (Elements (64, 'x')'Image);
package Formats is
   function Elements (Bytes : Natural; Code : Character) return Natural;
end Formats;
package body Formats is
   function Width (Code : Character) return Natural is
   begin
      case Code is
         when 'b' => return 1;
         when 'h' => return 2;
         when 'w' => return 4;
         when others => return 0;
      end case;
   end Width;

   function Elements (Bytes : Natural; Code : Character) return Natural is
      Each : constant Natural := Width (Code);
   begin
      return Bytes / Each;  --  fails: divide-by-zero
      --  fix: return (if Each = 0 then 0 else Bytes / Each);
   end Elements;
end Formats;

--  case: A modular sum wraps round to zero.
--  run: Show (Step (200, Full => True)'Image);
package Dimmer is
   type Byte is mod 256;
   function Step (Level : Byte; Full : Boolean) return Byte;
end Dimmer;
package body Dimmer is
   function Step (Level : Byte; Full : Boolean) return Byte is
      Top : Byte := 15;
   begin
      if Full then
         Top := Byte'Last;
      end if;
      return Level / (Top + 1);  --  fails: divide-by-zero
      --  fix: return Byte (Integer (Level) / (Integer (Top) + 1));
   end Step;
end Dimmer;

--  case: The handler leaves a divisor of zero.
--  run: Show (Columns ("wide")'Image);
package Layout is
   function Columns (Setting : String) return Integer;
end Layout;
package body Layout is
   function Columns (Setting : String) return Integer is
      Width : Integer;
   begin
      begin
         Width := Integer'Max (1, Integer'Value (Setting));
      exception
         when Constraint_Error => Width := 0;
         --  fix: when Constraint_Error => Width := 8;
      end;
      return 80 / Width;  --  fails: divide-by-zero
   end Columns;
end Layout;

--  case: A fixed-point interval stays zero on the first cycle.
--  run: Show (Speed (2.0, First_Cycle => True)'Image);
package Odometry is
   type Fixed is delta 2.0 ** (-8) range -10_000.0 .. 10_000.0;
   subtype Distance is Fixed range 0.0 .. 100.0;
   function Speed (Moved : Distance; First_Cycle : Boolean) return Fixed;
end Odometry;
package body Odometry is
   function Speed (Moved : Distance; First_Cycle : Boolean) return Fixed is
      Interval : Fixed := 0.0;
      --  fix: Interval : Fixed := 1.0;
   begin
      if not First_Cycle then
         Interval := 0.25;
      end if;
      return Moved / Interval;  --  fails: divide-by-zero
   end Speed;
end Odometry;

--  case: A generic body divides by the size of a pool that it has just found empty.
--  run: declare package P is new Round_Robin (Integer); begin P.Advance; end;
package Dispatchers is
   generic
      type Job is private;
   package Round_Robin is
      Workers, Current : Natural range 0 .. 64 := 0;
      Starved : Boolean := False;
      procedure Advance;
   end Round_Robin;
end Dispatchers;
package body Dispatchers is
   package body Round_Robin is
      procedure Advance is
      begin
         if Workers = 0 then
            Starved := True;
            --  add: return;
         end if;
         Current := (Current + 1) mod Workers;  --  fails: divide-by-zero
      end Advance;
   end Round_Robin;
end Dispatchers;

--  case: The test for zero comes after the division.
--  run: Show (Rate (10, 0)'Image);
package Late_Tests is
   function Rate (Distance, Time : Natural) return Natural;
end Late_Tests;
package body Late_Tests is
   function Rate (Distance, Time : Natural) return Natural is
      Speed : constant Natural := Distance / Time;  --  fails: divide-by-zero
      --  fix: Speed : constant Natural := Distance / Natural'Max (Time, 1);
   begin
      if Time = 0 then
         return 0;
      end if;
      return Speed;
   end Rate;
end Late_Tests;

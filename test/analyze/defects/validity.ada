--  case: The sum is never set to zero.
--  run: Show (Total ((1, 2, 3))'Image);
package Sums is
   type Weights is array (1 .. 3) of Natural range 0 .. 1_000;
   function Total (Items : Weights) return Natural;
end Sums;
package body Sums is
   function Total (Items : Weights) return Natural is
      Sum : Natural;
      --  fix: Sum : Natural := 0;
   begin
      for Item of Items loop
         Sum := Sum + Item;  --  fails: validity-check
      end loop;
      return Sum;
   end Total;
end Sums;

--  case: No branch covers a reading of exactly the threshold.
--  run: Show (Fan_Speed (50)'Image);
package Fans is
   function Fan_Speed (Temperature : Integer) return Natural;
end Fans;
package body Fans is
   function Fan_Speed (Temperature : Integer) return Natural is
      Speed : Natural;
   begin
      if Temperature < 50 then
         Speed := 0;
      elsif Temperature > 50 then
      --  fix: else
         Speed := 3_000;
      end if;
      return Speed;  --  fails: validity-check
   end Fan_Speed;
end Fans;

--  case: The flag is set only when the search succeeds.
--  run: Show (Contains ("abc", 'z')'Image);
package Membership is
   function Contains (Text : String; Wanted : Character) return Boolean;
end Membership;
package body Membership is
   function Contains (Text : String; Wanted : Character) return Boolean is
      Found : Boolean;
      --  fix: Found : Boolean := False;
   begin
      for C of Text loop
         if C = Wanted then
            Found := True;
         end if;
      end loop;
      return Found;  --  fails: validity-check
   end Contains;
end Membership;

--  case: An out parameter is read as if it were in out.
--  run: declare N : Natural := 0; begin Count_Commas ("a,b", N); end;
package Commas is
   procedure Count_Commas (Text : String; Count : out Natural);
end Commas;
package body Commas is
   procedure Count_Commas (Text : String; Count : out Natural) is
   begin
      --  add: Count := 0;
      for C of Text loop
         if C = ',' then
            Count := Count + 1;  --  fails: validity-check
         end if;
      end loop;
   end Count_Commas;
end Commas;

--  case: One alternative of a case forgets the next state.
--  run: Show (Next (Amber)'Image);
package Signals is
   type Light is (Red, Green, Amber);
   Changes : Natural := 0;
   function Next (Current : Light) return Light;
end Signals;
package body Signals is
   function Next (Current : Light) return Light is
      Result : Light;
   begin
      case Current is
         when Red => Result := Green;
         when Green => Result := Amber;
         when Amber => Changes := 0;
            --  add: Result := Red;
      end case;
      return Result;  --  fails: validity-check
   end Next;
end Signals;

--  case: A component of a local record is left out.
--  run: Show (Area (3)'Image);
package Boxes is
   subtype Size is Integer range 1 .. 1_000;
   function Area (Side : Size) return Integer;
end Boxes;
package body Boxes is
   type Box is record
      Width, Height : Size;
   end record;

   function Area (Side : Size) return Integer is
      Item : Box;
   begin
      Item.Width := Side;
      Item.Width := Side;
      --  fix: Item.Height := Side;
      return Item.Width * Item.Height;  --  fails: validity-check
   end Area;
end Boxes;

--  case: The handler swallows the error, and the variable is read.
--  run: Show (Port_Number ("")'Image);
package Settings is
   function Port_Number (Text : String) return Positive;
end Settings;
package body Settings is
   Missing : exception;

   function Port_Number (Text : String) return Positive is
      Number : Positive;
   begin
      begin
         if Text = "" then
            raise Missing;
         end if;
         Number := Text'Length;
      exception
         when Missing => null;
         --  fix: when Missing => Number := 80;
      end;
      return Number;  --  fails: validity-check
   end Port_Number;
end Settings;

--  case: A filter reads the previous sample on its first turn.
--  run: Show (Largest_Step ((1.0, 2.0, 4.0))'Image);
package Steps is
   subtype Sample is Float range -100.0 .. 100.0;
   type Samples is array (1 .. 3) of Sample;
   function Largest_Step (Data : Samples) return Float;
end Steps;
package body Steps is
   function Largest_Step (Data : Samples) return Float is
      Previous : Sample;
      --  fix: Previous : Sample := Data (Data'First);
      Largest  : Float := 0.0;
   begin
      for Value of Data loop
         Largest := Float'Max (Largest, abs (Value - Previous));  --  fails: validity-check
         Previous := Value;
      end loop;
      return Largest;
   end Largest_Step;
end Steps;

--  case: A variable without a value goes to an in out parameter.
--  run: Show (Fresh_Id'Image);
package Identifiers is
   subtype Id is Integer range 0 .. 9_999;
   function Fresh_Id return Id;
end Identifiers;
package body Identifiers is
   procedure Bump (Value : in out Id) is
   begin
      Value := (Value + 1) mod 10_000;
   end Bump;

   function Fresh_Id return Id is
      Value : Id;
      --  fix: Value : Id := 0;
   begin
      Bump (Value);  --  fails: validity-check
      return Value;
   end Fresh_Id;
end Identifiers;

--  case: A nested procedure reads a variable before its parent sets it.
--  run: Show (Amplify (2)'Image);
package Amplifier is
   subtype Level is Integer range 0 .. 100;
   function Amplify (Input : Level) return Integer;
end Amplifier;
package body Amplifier is
   function Amplify (Input : Level) return Integer is
      Gain   : Level;
      Output : Integer := 0;

      procedure Apply is
      begin
         Output := Input * Gain;  --  fails: validity-check
      end Apply;
   begin
      --  add: Gain := 10;
      Apply;
      Gain := 10;
      --  fix:
      return Output;
   end Amplify;
end Amplifier;

--  case: A goto jumps over the assignment.
--  run: Show (Transmit (Busy => True)'Image);
package Radio is
   type Outcome is (Sent, Deferred);
   function Transmit (Busy : Boolean) return Outcome;
end Radio;
package body Radio is
   function Transmit (Busy : Boolean) return Outcome is
      Status : Outcome;
      --  fix: Status : Outcome := Deferred;
   begin
      if Busy then
         goto Finish;
      end if;
      Status := Sent;
      <<Finish>>
      return Status;  --  fails: validity-check
   end Transmit;
end Radio;

--  case: A callee returns early without setting its out parameter.
--  run: Show (Pressure'Image);
package Gauge is
   Online : Boolean := False with Volatile;
   function Pressure return Natural;
end Gauge;
package body Gauge is
   type Reading is record
      Value : Natural;
   end record;

   procedure Read (Result : out Reading) is
   begin
      if not Online then
         --  add: Result.Value := 0;
         return;
      end if;
      Result.Value := 1_013;
   end Read;

   function Pressure return Natural is
      Latest : Reading;
   begin
      Read (Latest);
      return Latest.Value;  --  fails: validity-check
   end Pressure;
end Gauge;

--  case: The counters of a local array are never cleared.
--  run: Show (Sixes ((6, 2, 6))'Image);
package Dice is
   subtype Face is Integer range 1 .. 6;
   type Throws is array (1 .. 3) of Face;
   function Sixes (Thrown : Throws) return Natural;
end Dice;
package body Dice is
   function Sixes (Thrown : Throws) return Natural is
      Counts : array (Face) of Natural;
      --  fix: Counts : array (Face) of Natural := (others => 0);
   begin
      for F of Thrown loop
         Counts (F) := Counts (F) + 1;  --  fails: validity-check
      end loop;
      return Counts (6);
   end Sixes;
end Dice;

--  case: A loop tests its flag before the first turn sets it.
--  run: Drain;
package Uart is
   Data_Ready : Boolean := False with Volatile;
   procedure Drain;
end Uart;
package body Uart is
   procedure Drain is
      More : Boolean;
      --  fix: More : Boolean := True;
   begin
      while More loop  --  fails: validity-check
         More := Data_Ready;
      end loop;
   end Drain;
end Uart;

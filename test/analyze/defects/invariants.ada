--  case: A saturating step saturates at the wrong end.
--  run: Show (Step (100)'Image);
package Steppers is
   subtype Percent is Integer range 0 .. 100;
   function Step (Level : Percent) return Percent
     with Contract_Cases =>
       (Level < 100 => Step'Result = Level + 1,
        Level = 100 => Step'Result = 100);  --  fails: postcondition
end Steppers;
package body Steppers is
   function Step (Level : Percent) return Percent is
   begin
      if Level = 100 then
         return 0;
         --  fix: return 100;
      end if;
      return Level + 1;
   end Step;
end Steppers;

--  case: The cases of a sign leave out zero.
--  run: Show (Sign (0)'Image);
package Signs is
   function Sign (X : Integer) return Integer
     with Contract_Cases => (X < 0 => Sign'Result = -1, X > 0 => Sign'Result = 1);  --  fails: assertion
     --  fix: with Contract_Cases => (X < 0 => Sign'Result = -1, X >= 0 => Sign'Result = 1);
end Signs;
package body Signs is
   function Sign (X : Integer) return Integer is (if X < 0 then -1 else 1);
end Signs;

--  case: Two bands of a contract share their edge.
--  run: Show (Band (50)'Image);
package Bands is
   function Band (Speed : Natural) return Positive
     with Contract_Cases => (Speed <= 50 => Band'Result = 1, (Speed in 50 .. 90) => Band'Result = 2, others => Band'Result = 3);  --  fails: assertion
     --  fix: with Contract_Cases => (Speed <= 50 => Band'Result = 1, (Speed in 51 .. 90) => Band'Result = 2, others => Band'Result = 3);
end Bands;
package body Bands is
   function Band (Speed : Natural) return Positive is (if Speed <= 50 then 1 elsif Speed <= 90 then 2 else 3);
end Bands;

--  case: The case of all other values changes what it should keep.
--  run: declare N : Natural := 12; begin Charge (N); end;
package Chargers is
   procedure Charge (Cells : in out Natural)
     with Contract_Cases =>
       (Cells < 10 => Cells = Cells'Old + 1,
        others     => Cells = Cells'Old);  --  fails: postcondition
end Chargers;
package body Chargers is
   procedure Charge (Cells : in out Natural) is
   begin
      if Cells < 10 then
         Cells := Cells + 1;
      else
         Cells := Cells - 1;
         --  fix: null;
      end if;
   end Charge;
end Chargers;

--  case: A window is moved at one end only, and turns inside out.
--  run: declare W : Window; begin Close (W); end;
package Windows is
   type Window is private;
   procedure Close (W : in out Window);
private
   type Window is record
      Low  : Natural := 0;
      High : Natural := 5;
   end record
     with Type_Invariant => Window.Low <= Window.High;  --  fails: assertion
end Windows;
package body Windows is
   procedure Close (W : in out Window) is
   begin
      W.Low := W.High + 1;
      --  fix: W.Low := W.High;
   end Close;
end Windows;

--  case: A constructor gives a fraction that its invariant forbids.
--  run: declare F : Fraction := Make (1, 0); begin null; end;
package Fractions is
   type Fraction is private
     with Type_Invariant => Is_Proper (Fraction);  --  fails: assertion
   function Is_Proper (F : Fraction) return Boolean;
   function Make (Top : Integer; Bottom : Natural) return Fraction;
private
   type Fraction is record
      Top    : Integer := 0;
      Bottom : Natural := 1;
   end record;
   function Is_Proper (F : Fraction) return Boolean is (F.Bottom > 0);
end Fractions;
package body Fractions is
   function Make (Top : Integer; Bottom : Natural) return Fraction is
   begin
      if Bottom = 0 then
         return (0, 0);
         --  fix: return (0, 1);
      end if;
      return (Top, Bottom);
   end Make;
end Fractions;

--  case: The invariant allows a full tank, and filling does not look.
--  run: declare T : Tank; begin for I in 1 .. 9 loop Fill (T); end loop; end;
package Tanks is
   type Tank is private;
   procedure Fill (T : in out Tank);
private
   type Tank is record
      Level : Integer := 0;
   end record
     with Type_Invariant => Tank.Level in 0 .. 8;  --  fails: assertion
end Tanks;
package body Tanks is
   procedure Fill (T : in out Tank) is
   begin
      T.Level := T.Level + 1;
      --  fix: T.Level := (if T.Level = 8 then 8 else T.Level + 1);
   end Fill;
end Tanks;

--  case: A dispatching call passes what the class-wide precondition forbids.
--  run: declare M : Motor; begin Stop (M); end;
package Drives is
   type Motor is tagged record
      Speed : Integer := 0;
   end record;
   procedure Set (M : in out Motor; Speed : Integer) with Pre'Class => Speed >= 0;
   procedure Stop (M : in out Motor'Class);
end Drives;
package body Drives is
   procedure Set (M : in out Motor; Speed : Integer) is
   begin
      M.Speed := Speed;
   end Set;

   procedure Stop (M : in out Motor'Class) is
   begin
      M.Set (-1);  --  fails: precondition
      --  fix: M.Set (0);
   end Stop;
end Drives;

--  case: An overriding function breaks the promise of the one that it overrides.
--  run: declare S : Broken_Sensor; begin Show (Read (S)'Image); end;
package Sensors is
   type Sensor is tagged null record;
   function Read (S : Sensor) return Integer
     with Post'Class => Read'Result in 0 .. 1023;  --  fails: postcondition
   type Broken_Sensor is new Sensor with null record;
   overriding function Read (S : Broken_Sensor) return Integer;
end Sensors;
package body Sensors is
   function Read (S : Sensor) return Integer is (512);

   overriding function Read (S : Broken_Sensor) return Integer is
   begin
      return -1;
      --  fix: return 0;
   end Read;
end Sensors;

--  case: The class-wide postcondition allows zero, and a caller divides by the result.
--  run: declare S : Shape; begin Show (Share (S)'Image); end;
package Shapes is
   type Shape is tagged null record;
   function Corners (S : Shape) return Integer with Post'Class => Corners'Result in 0 .. 12;
   function Share (S : Shape'Class) return Integer;
end Shapes;
package body Shapes is
   function Corners (S : Shape) return Integer is (0);

   function Share (S : Shape'Class) return Integer is
   begin
      return 360 / S.Corners;  --  fails: divide-by-zero
      --  fix: return 360 / (S.Corners + 1);
   end Share;
end Shapes;

--  case: A round that skips a sample makes no progress.
--  run: Show (Count_Down (5, True)'Image);
package Countdowns is
   function Count_Down (From : Natural; Hold : Boolean) return Natural;
end Countdowns;
package body Countdowns is
   function Count_Down (From : Natural; Hold : Boolean) return Natural is
      Left : Natural := From;
   begin
      while Left > 1 loop
         pragma Loop_Variant (Decreases => Left);  --  fails: assertion
         if not Hold then
            Left := Left - 1;
         --  add: else Left := Left - 2;
         end if;
      end loop;
      return Left;
   end Count_Down;
end Countdowns;

--  case: A variant is stated the wrong way round.
--  run: Show (Climb (5)'Image);
package Climbs is
   function Climb (Top : Natural) return Natural;
end Climbs;
package body Climbs is
   function Climb (Top : Natural) return Natural is
      Height : Natural := 0;
   begin
      while Height < Top loop
         Height := Height + 1;
         pragma Loop_Variant (Decreases => Height);  --  fails: assertion
         --  fix: pragma Loop_Variant (Increases => Height);
      end loop;
      return Height;
   end Climb;
end Climbs;

--  case: An invariant counts from the value at the loop's entry, one round short.
--  run: declare N : Integer := 3; begin Advance (N); end;
package Odometers is
   procedure Advance (Miles : in out Integer) with Pre => Miles in 0 .. 1000;
end Odometers;
package body Odometers is
   procedure Advance (Miles : in out Integer) is
   begin
      Trip :
      for Leg in 1 .. 10 loop
         Miles := Miles + 1;
         pragma Loop_Invariant (Miles = Miles'Loop_Entry (Trip) + Leg - 1);  --  fails: assertion
         --  fix: pragma Loop_Invariant (Miles = Miles'Loop_Entry (Trip) + Leg);
      end loop Trip;
   end Advance;
end Odometers;

--  case: A UTF-8 lead byte announces more bytes than the table of masks has.
--  run: Show (Payload (16#F0#)'Image);
package Utf_8 is
   type Byte is mod 256;
   function Payload (Lead : Byte) return Byte;
end Utf_8;
package body Utf_8 is
   Masks : constant array (1 .. 3) of Byte := (16#7F#, 16#1F#, 16#0F#);
   --  fix: Masks : constant array (1 .. 4) of Byte := (16#7F#, 16#1F#, 16#0F#, 16#07#);

   function Length (Lead : Byte) return Positive is
     (case Lead is when 16#C0# .. 16#DF# => 2, when 16#E0# .. 16#EF# => 3, when 16#F0# .. 16#F7# => 4, when others => 1);

   function Payload (Lead : Byte) return Byte is
   begin
      return Lead and Masks (Length (Lead));  --  fails: array-index-check
   end Payload;
end Utf_8;

--  case: The digits of a number are written backwards into too small a field.
--  run: Show (Padded (5));
package Numerals is
   subtype Value is Integer range 0 .. 9_999;
   function Padded (Number : Value) return String;
end Numerals;
package body Numerals is
   function Padded (Number : Value) return String is
      Field : String (1 .. 3) := (others => '0');
      --  fix: Field : String (1 .. 4) := (others => '0');
      Rest  : Natural := Number;
      Next  : Integer := Field'Last;
   begin
      for Place in 1 .. 4 loop
         Field (Next) := Character'Val (Character'Pos ('0') + Rest mod 10);  --  fails: array-index-check
         Rest := Rest / 10;
         Next := Next - 1;
      end loop;
      return Field;
   end Padded;
end Numerals;

--  case: A binary search starts with its upper bound past the end.
--  run: Show (Has ((1, 2, 3, 4, 5, 6, 7, 8), 9)'Image);
package Bisection is
   type Table is array (0 .. 7) of Integer;
   function Has (Keys : Table; Key : Integer) return Boolean;
end Bisection;
package body Bisection is
   function Has (Keys : Table; Key : Integer) return Boolean is
      Low  : Integer := Keys'First;
      High : Integer := Keys'Length;
      --  fix: High : Integer := Keys'Last;
   begin
      while Low <= High loop
         declare
            Middle : constant Integer := (Low + High) / 2;
            Found  : constant Integer := Keys (Middle);  --  fails: array-index-check
         begin
            if Found = Key then
               return True;
            elsif Found < Key then
               Low := Middle + 1;
            else
               High := Middle - 1;
            end if;
         end;
      end loop;
      return False;
   end Has;
end Bisection;

--  case: Pairs of bytes are read from a frame of odd length.
--  run: Show (Sum ((others => 1))'Image);
package Word_Sums is
   type Word is mod 2 ** 16;
   type Frame is array (1 .. 9) of Word range 0 .. 255;
   function Sum (Data : Frame) return Word;
end Word_Sums;
package body Word_Sums is
   function Sum (Data : Frame) return Word is
      Total : Word := 0;
      I     : Positive := Data'First;
   begin
      while I <= Data'Last loop
      --  fix: while I < Data'Last loop
         Total := Total + 256 * Data (I) + Data (I + 1);  --  fails: array-index-check
         I := I + 2;
      end loop;
      return Total;
   end Sum;
end Word_Sums;

--  case: An interpolation reads the point after the last.
--  run: Show (Lookup (400)'Image);
package Curves is
   subtype Input is Integer range 0 .. 1_000;
   function Lookup (X : Input) return Integer;
end Curves;
package body Curves is
   Points : constant array (0 .. 4) of Integer range 0 .. 500 := (0, 90, 200, 340, 500);

   function Lookup (X : Input) return Integer is
      Cell : constant Natural := Integer'Min (X / 100, Points'Last);
      --  fix: Cell : constant Natural := Integer'Min (X / 100, Points'Last - 1);
      Rise : constant Integer := Points (Cell + 1) - Points (Cell);  --  fails: array-index-check
   begin
      return Points (Cell) + Rise * (X - 100 * Cell) / 100;
   end Lookup;
end Curves;

--  case: The month before January is month zero.
--  run: Show (Days_Of_Previous (1)'Image);
package Months is
   subtype Month is Integer range 1 .. 12;
   function Days_Of_Previous (Current : Month) return Positive;
end Months;
package body Months is
   Days : constant array (Month) of Positive := (2 => 28, 4 | 6 | 9 | 11 => 30, others => 31);

   function Days_Of_Previous (Current : Month) return Positive is
   begin
      return Days ((Current - 1) mod 12);  --  fails: array-index-check
      --  fix: return Days ((Current - 2) mod 12 + 1);
   end Days_Of_Previous;
end Months;

--  case: The quotes are stripped from a text that may be one quote alone.
--  run: Show (Inner_Length ("'")'Image);
package Quotes is
   function Inner_Length (Text : String) return Natural;
end Quotes;
package body Quotes is
   function Inner_Length (Text : String) return Natural is
   begin
      if Text'Length >= 1 and then Text (Text'First) = ''' and then Text (Text'Last) = ''' then
      --  fix: if Text'Length >= 2 and then Text (Text'First) = ''' and then Text (Text'Last) = ''' then
         return Text'Length - 2;  --  fails: range-check
      end if;
      return Text'Length;
   end Inner_Length;
end Quotes;

--  case: A back-off doubles once more after it has reached its limit.
--  run: declare W : Wait := 32; begin Back_Off (W); end;
package Backing_Off is
   subtype Wait is Integer range 1 .. 60;
   procedure Back_Off (Seconds : in out Wait);
end Backing_Off;
package body Backing_Off is
   procedure Back_Off (Seconds : in out Wait) is
   begin
      if Seconds < Wait'Last then
         Seconds := Seconds * 2;  --  fails: range-check
         --  fix: Seconds := Integer'Min (Seconds * 2, Wait'Last);
      end if;
   end Back_Off;
end Backing_Off;

--  case: The integral is limited on one side only.
--  run: Integral := -50.0; Integrate (-1.0);
package Integrator is
   subtype Error is Float range -10.0 .. 10.0;
   Integral : Float range -50.0 .. 50.0 := 0.0;
   procedure Integrate (Step : Error);
end Integrator;
package body Integrator is
   procedure Integrate (Step : Error) is
      Next : Float := Integral + Step;
   begin
      if Next > 50.0 then
         Next := 50.0;
      elsif Next < -50.0 then
         Next := -500.0;
         --  fix: Next := -50.0;
      end if;
      Integral := Next;  --  fails: range-check
   end Integrate;
end Integrator;

--  case: The queue of a protected object admits one more than it holds.
--  run: for I in 1 .. 5 loop Mailbox.Put (I); end loop;
package Mailboxes is
   type Slots is array (1 .. 4) of Integer;
   protected Mailbox is
      entry Put (Value : Integer);
   private
      Items : Slots := (others => 0);
      Count : Natural := 0;
   end Mailbox;
end Mailboxes;
package body Mailboxes is
   protected body Mailbox is
      entry Put (Value : Integer) when Count <= Slots'Length is
      begin
         --  add: if Count = Slots'Length then return; end if;
         Count := Count + 1;
         Items (Count) := Value;  --  fails: array-index-check
      end Put;
   end Mailbox;
end Mailboxes;

--  case: The variance of one sample divides by zero.
--  run: Show (Variance (9, 1)'Image);
package Statistics is
   function Variance (Squares, Count : Natural) return Natural;
end Statistics;
package body Statistics is
   function Variance (Squares, Count : Natural) return Natural is
   begin
      if Count < 1 then
      --  fix: if Count <= 1 then
         return 0;
      end if;
      return Squares / (Count - 1);  --  fails: divide-by-zero
   end Variance;
end Statistics;

--  case: Euclid's loop tests the wrong variable.
--  run: Show (Gcd (12, 8)'Image);
package Euclid is
   function Gcd (Left, Right : Positive) return Natural;
end Euclid;
package body Euclid is
   function Gcd (Left, Right : Positive) return Natural is
      A    : Natural := Left;
      B    : Natural := Right;
      Rest : Natural;
   begin
      while A /= 0 loop
      --  fix: while B /= 0 loop
         Rest := A mod B;  --  fails: divide-by-zero
         A := B;
         B := Rest;
      end loop;
      return A;
   end Gcd;
end Euclid;

--  case: A configuration record is used with its default of zero.
--  run: Show (Default_Divisor'Image);
package Baud_Rates is
   function Default_Divisor return Natural;
end Baud_Rates;
package body Baud_Rates is
   type Config is record
      Clock : Natural := 16_000_000;
      Baud  : Natural := 0;
   end record;

   function Divisor (Using : Config) return Natural is (Using.Clock / Using.Baud);  --  fails: divide-by-zero

   function Default_Divisor return Natural is
      Settings : Config;
   begin
      Settings.Clock := 9_600;
      --  fix: Settings.Baud := 9_600;
      return Divisor (Settings);
   end Default_Divisor;
end Baud_Rates;

--  case: A factorial outgrows its type at the last turn.
--  run: Tabulate;
package Factorials is
   Table : array (1 .. 13) of Integer := (others => 1);
   procedure Tabulate;
end Factorials;
package body Factorials is
   procedure Tabulate is
      Product : Integer := 1;
   begin
      for N in 1 .. 13 loop
      --  fix: for N in 1 .. 12 loop
         Product := Product * N;  --  fails: overflow-check
         Table (N) := Product;
      end loop;
   end Tabulate;
end Factorials;

--  case: The fast pointer of a pair takes two steps after one test.
--  run: Show (Is_Even (new Node)'Image);
package Halving is
   type Node;
   type Link is access Node;
   type Node is record
      Key  : Integer := 0;
      Next : Link;
   end record;
   function Is_Even (Head : Link) return Boolean;
end Halving;
package body Halving is
   function Is_Even (Head : Link) return Boolean is
      Cursor : Link := Head;
      Odd    : Boolean := False;
   begin
      while Cursor /= null loop
         if Cursor.Next = null then
            Odd := True;
            --  add: exit;
         end if;
         Cursor := Cursor.Next.Next;  --  fails: access-check
      end loop;
      return not Odd;
   end Is_Even;
end Halving;

--  case: A lazy table is used by the one operation that does not create it.
--  run: Reset_And_Count;
package Lazy is
   Total : Natural := 0;
   procedure Reset_And_Count;
end Lazy;
package body Lazy is
   type Text is access String;
   Cache : Text;

   procedure Reset is
   begin
      Cache := null;
      --  fix: Cache := new String'("");
   end Reset;

   function Size return Natural is (Cache'Length);  --  fails: access-check

   procedure Reset_And_Count is
   begin
      Reset;
      Total := Size;
   end Reset_And_Count;
end Lazy;

--  case: An element of an array of variants is read after a test of another.
--  run: Show (Second_Value (((Full => True, Value => 1), (Full => False)))'Image);
package Slot_Pairs is
   type Slot (Full : Boolean := False) is record
      case Full is
         when True => Value : Integer;
         when False => null;
      end case;
   end record;
   type Slots is array (1 .. 2) of Slot;
   function Second_Value (Items : Slots) return Integer;
end Slot_Pairs;
package body Slot_Pairs is
   function Second_Value (Items : Slots) return Integer is
   begin
      if not Items (2).Full then
         return Items (2).Value;  --  fails: discriminant-check
         --  fix: return 0;
      end if;
      return Items (2).Value;
   end Second_Value;
end Slot_Pairs;

--  case: The best index is set only when a later element beats the first.
--  run: Show (Best ((9, 1, 2))'Image);
package Ranking is
   subtype Place is Integer range 1 .. 3;
   type Scores is array (Place) of Integer;
   function Best (Items : Scores) return Place;
end Ranking;
package body Ranking is
   function Best (Items : Scores) return Place is
      Top    : Integer := Items (1);
      Winner : Place;
      --  fix: Winner : Place := 1;
   begin
      for I in 2 .. 3 loop
         if Items (I) > Top then
            Top := Items (I);
            Winner := I;
         end if;
      end loop;
      return Winner;  --  fails: validity-check
   end Best;
end Ranking;

--  case: The value is used although the callee said that there is none.
--  run: Show (Next_Code'Image);
package Keypad is
   Pressed : Boolean := False with Volatile;
   function Next_Code return Natural;
end Keypad;
package body Keypad is
   type Key is record
      Code : Natural;
   end record;

   procedure Poll (Item : out Key; Ready : out Boolean) is
   begin
      Ready := Pressed;
      if Ready then
         Item.Code := 7;
      end if;
   end Poll;

   function Next_Code return Natural is
      Item  : Key;
      Ready : Boolean;
   begin
      Poll (Item, Ready);
      if not Ready then
      --  fix: if Ready then
         return Item.Code;  --  fails: validity-check
      end if;
      return 0;
   end Next_Code;
end Keypad;

--  case: A centred title is padded by halves that both round down.
--  run: Show (Centred ("abc"));
package Titles is
   subtype Line is String (1 .. 20);
   function Centred (Title : String) return Line with Pre => Title'Length < 20;
end Titles;
package body Titles is
   function Centred (Title : String) return Line is
      Spare : constant Positive := Line'Length - Title'Length;
      Left  : constant String (1 .. Spare / 2) := (others => ' ');
      Right : constant String (1 .. Spare / 2) := (others => ' ');
      --  fix: Right : constant String (1 .. Spare - Spare / 2) := (others => ' ');
   begin
      return Left & Title & Right;  --  fails: length-check
   end Centred;
end Titles;

--  case: Rounding up to a block adds a whole block to an exact multiple.
--  run: Show (Rounded (16)'Image);
package Blocks is
   subtype Size is Integer range 0 .. 1_000_000;
   function Rounded (Bytes : Size) return Natural
     with Post => Rounded'Result - Bytes in 0 .. 7;  --  fails: postcondition
end Blocks;
package body Blocks is
   function Rounded (Bytes : Size) return Natural is
   begin
      return Bytes + (8 - Bytes mod 8);
      --  fix: return Bytes + (-Bytes) mod 8;
   end Rounded;
end Blocks;

--  case: A recursion steps past its base case.
--  run: Show (Steps (3)'Image);
package Stairs is
   subtype Height is Integer range 0 .. 20;
   function Steps (Left : Height) return Natural;
end Stairs;
package body Stairs is
   function Steps (Left : Height) return Natural is
   begin
      if Left = 0 then
      --  fix: if Left <= 1 then
         return 1;
      end if;
      return Steps (Left - 1) + Steps (Left - 2);  --  fails: range-check
   end Steps;
end Stairs;

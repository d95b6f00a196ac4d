--  case: Each element is compared with the next, the last one too.
--  run: Show (Is_Sorted ((1, 2, 3))'Image);
package Ordering is
   type List is array (Positive range <>) of Integer;
   function Is_Sorted (Items : List) return Boolean;
end Ordering;
package body Ordering is
   function Is_Sorted (Items : List) return Boolean is
   begin
      for I in Items'Range loop
      --  fix: for I in Items'First .. Items'Last - 1 loop
         if Items (I) > Items (I + 1) then  --  fails: array-index-check
            return False;
         end if;
      end loop;
      return True;
   end Is_Sorted;
end Ordering;

--  case: A delay line is shifted from its first element.
--  run: Push (3);
package Delay_Line is
   Taps : array (1 .. 8) of Integer := (others => 0);
   procedure Push (Value : Integer);
end Delay_Line;
package body Delay_Line is
   procedure Push (Value : Integer) is
   begin
      for I in reverse Taps'Range loop
      --  fix: for I in reverse Taps'First + 1 .. Taps'Last loop
         Taps (I) := Taps (I - 1);  --  fails: array-index-check
      end loop;
      Taps (Taps'First) := Value;
   end Push;
end Delay_Line;

--  case: A hash is reduced with "mod" into a table that starts at one.
--  run: Mark (62);
package Buckets is
   Used : array (1 .. 31) of Boolean := (others => False);
   procedure Mark (Key : Natural);
end Buckets;
package body Buckets is
   procedure Mark (Key : Natural) is
   begin
      Used (Key mod Used'Length) := True;  --  fails: array-index-check
      --  fix: Used (Key mod Used'Length + 1) := True;
   end Mark;
end Buckets;

--  case: The loop runs to the length of an array that starts at zero.
--  run: Show (Checksum ((others => 1))'Image);
package Frames is
   type Byte is mod 256;
   type Frame is array (0 .. 15) of Byte;
   function Checksum (Data : Frame) return Byte;
end Frames;
package body Frames is
   function Checksum (Data : Frame) return Byte is
      Sum : Byte := 0;
   begin
      for I in 0 .. Data'Length loop
      --  fix: for I in 0 .. Data'Length - 1 loop
         Sum := Sum xor Data (I);  --  fails: array-index-check
      end loop;
      return Sum;
   end Checksum;
end Frames;

--  case: The element is read before the bound is tested.
--  run: Show (Skip_Blanks ("   ")'Image);
package Blanks is
   function Skip_Blanks (Line : String) return Integer with Pre => Line'First = 1 and Line'Last in 1 .. 200;
end Blanks;
package body Blanks is
   function Skip_Blanks (Line : String) return Integer is
      I : Integer := Line'First;
   begin
      while Line (I) = ' ' and then I <= Line'Last loop  --  fails: array-index-check
      --  fix: while I <= Line'Last and then Line (I) = ' ' loop
         I := I + 1;
      end loop;
      return I;
   end Skip_Blanks;
end Blanks;

--  case: The test for a full buffer lets one more in.
--  run: declare B : Buffer; begin for I in 1 .. 17 loop Append (B, 'x'); end loop; end;
package Line_Buffers is
   type Buffer is record
      Text : String (1 .. 16) := (others => ' ');
      Used : Natural := 0;
   end record;
   procedure Append (To : in out Buffer; C : Character);
end Line_Buffers;
package body Line_Buffers is
   procedure Append (To : in out Buffer; C : Character) is
   begin
      if To.Used <= To.Text'Last then
      --  fix: if To.Used < To.Text'Last then
         To.Used := To.Used + 1;
         To.Text (To.Used) := C;  --  fails: array-index-check
      end if;
   end Append;
end Line_Buffers;

--  case: The index stays zero when the search fails.
--  run: Show (Price (99)'Image);
package Catalogue is
   Codes, Prices : array (1 .. 10) of Natural := (others => 1);
   function Price (Code : Natural) return Natural;
end Catalogue;
package body Catalogue is
   function Price (Code : Natural) return Natural is
      Found : Natural := 0;
   begin
      for I in Codes'Range loop
         if Codes (I) = Code then
            Found := I;
         end if;
      end loop;
      return Prices (Found);  --  fails: array-index-check
      --  fix: return (if Found = 0 then 0 else Prices (Found));
   end Price;
end Catalogue;

--  case: The cursor is used after the loop has run it off the end.
--  run: Claim;
package Channels is
   Busy : array (1 .. 4) of Boolean := (others => True);
   procedure Claim;
end Channels;
package body Channels is
   procedure Claim is
      I : Positive := Busy'First;
   begin
      while I <= Busy'Last and then Busy (I) loop
         I := I + 1;
      end loop;
      --  add: if I > Busy'Last then return; end if;
      Busy (I) := True;  --  fails: array-index-check
   end Claim;
end Channels;

--  case: Rows and columns are swapped.
--  run: Clear;
package Display is
   Cells : array (1 .. 2, 1 .. 20) of Character := (others => (others => '*'));
   procedure Clear;
end Display;
package body Display is
   procedure Clear is
   begin
      for Row in Cells'Range (1) loop
         for Column in Cells'Range (2) loop
            Cells (Column, Row) := ' ';  --  fails: array-index-check
            --  fix: Cells (Row, Column) := ' ';
         end loop;
      end loop;
   end Clear;
end Display;

--  case: A callee takes a string to start at one, and is given a slice.
--  run: Show (Argument_Is_Flag ("run -v  ")'Image);
package Commands is
   subtype Command is String (1 .. 8);
   function Argument_Is_Flag (Line : Command) return Boolean;
end Commands;
package body Commands is
   function Is_Flag (Word : String) return Boolean is
   begin
      return Word'Length > 0 and then Word (1) = '-';  --  fails: array-index-check
      --  fix: return Word'Length > 0 and then Word (Word'First) = '-';
   end Is_Flag;

   function Argument_Is_Flag (Line : Command) return Boolean is
   begin
      return Is_Flag (Line (5 .. 8));
   end Argument_Is_Flag;
end Commands;

--  case: The top of the stack is read after it is lowered.
--  run: Top := 1; Show (Pop'Image);
package Operands is
   Stack : array (1 .. 32) of Integer := (others => 0);
   Top   : Natural range 0 .. 32 := 0;
   function Pop return Integer;
end Operands;
package body Operands is
   function Pop return Integer is
   begin
      if Top = 0 then
         return 0;
      end if;
      Top := Top - 1;
      return Stack (Top);  --  fails: array-index-check
      --  fix: return Stack (Top + 1);
   end Pop;
end Operands;

--  case: A full score falls into an eleventh bin.
--  run: Note (100);
package Histogram is
   subtype Score is Integer range 0 .. 100;
   Seen : array (0 .. 9) of Boolean := (others => False);
   procedure Note (Value : Score);
end Histogram;
package body Histogram is
   procedure Note (Value : Score) is
   begin
      Seen (Value / 10) := True;  --  fails: array-index-check
      --  fix: Seen (Integer'Min (Value / 10, 9)) := True;
   end Note;
end Histogram;

--  case: A string of digits is indexed from zero.
--  run: Show (Low_Digit (16)'Image);
package Hex_Digits is
   type Byte is mod 256;
   function Low_Digit (Value : Byte) return Character;
end Hex_Digits;
package body Hex_Digits is
   Symbols : constant String := "0123456789ABCDEF";

   function Low_Digit (Value : Byte) return Character is
   begin
      return Symbols (Integer (Value and 16#0F#));  --  fails: array-index-check
      --  fix: return Symbols (Integer (Value and 16#0F#) + 1);
   end Low_Digit;
end Hex_Digits;

--  case: The table lacks the last state of the machine.
--  run: Show (Timeout (Closing, Jammed => True)'Image);
package Doors is
   type State is (Shut, Opening, Open, Closing, Fault);
   subtype Normal is State range Shut .. Closing;
   function Timeout (Current : Normal; Jammed : Boolean) return Natural;
end Doors;
package body Doors is
   Limits : constant array (Normal) of Natural := (0, 30, 100, 30);
   --  fix: Limits : constant array (State) of Natural := (0, 30, 100, 30, 0);

   function Timeout (Current : Normal; Jammed : Boolean) return Natural is
      Next : State := Current;
   begin
      if Jammed then
         Next := Fault;
      end if;
      return Limits (Next);  --  fails: array-index-check
   end Timeout;
end Doors;

--  case: The mirror of an index is one too low.
--  run: Show (Reversed ("abcdef"));
package Mirrors is
   subtype Code is String (1 .. 6);
   function Reversed (Text : Code) return Code;
end Mirrors;
package body Mirrors is
   function Reversed (Text : Code) return Code is
      Result : Code := (others => ' ');
   begin
      for I in Text'Range loop
         Result (I) := Text (Text'Last - I);  --  fails: array-index-check
         --  fix: Result (I) := Text (Text'Last - I + 1);
      end loop;
      return Result;
   end Reversed;
end Mirrors;

--  case: An escape at the end of the text is followed past it.
--  run: Show (Has_Newline ("ab\")'Image);
package Escapes is
   function Has_Newline (Text : String) return Boolean;
end Escapes;
package body Escapes is
   function Has_Newline (Text : String) return Boolean is
   begin
      for I in Text'Range loop
         if Text (I) = '\' and then Text (I + 1) = 'n' then  --  fails: array-index-check
         --  fix: if Text (I) = '\' and then I < Text'Last and then Text (I + 1) = 'n' then
            return True;
         end if;
      end loop;
      return False;
   end Has_Newline;
end Escapes;

--  case: An insertion sort in a generic body looks before the first element.
--  run: declare type L is array (Positive range <>) of Integer; procedure S is new Sort (Integer, L); X : L := (2, 1); begin S (X); end;
package Sorting is
   generic
      type Item is private;
      type List is array (Positive range <>) of Item;
      with function "<" (Left, Right : Item) return Boolean is <>;
   procedure Sort (Items : in out List);
end Sorting;
package body Sorting is
   procedure Sort (Items : in out List) is
   begin
      for I in Items'Range loop
         declare
            Moved : constant Item := Items (I);
            J     : Natural := I;
         begin
            while J >= Items'First and then Moved < Items (J - 1) loop  --  fails: array-index-check
            --  fix: while J > Items'First and then Moved < Items (J - 1) loop
               Items (J) := Items (J - 1);
               J := J - 1;
            end loop;
            Items (J) := Moved;
         end;
      end loop;
   end Sort;
end Sorting;

--  case: A ring index wraps one step late.
--  run: for I in 1 .. 8 loop Put (I); end loop;
package Ring is
   Data : array (0 .. 7) of Integer := (others => 0);
   Head : Natural range 0 .. 7 := 0;
   procedure Put (Value : Integer);
end Ring;
package body Ring is
   procedure Put (Value : Integer) is
      Next : Natural := Head + 1;
   begin
      if Next > Data'Length then
      --  fix: if Next >= Data'Length then
         Next := 0;
      end if;
      Data (Next) := Value;  --  fails: array-index-check
      Head := Next;
   end Put;
end Ring;

--  case: A caller in another package names a pin that does not exist.
--  run: Light_All;
package Port is
   procedure Set (Pin : Natural);
end Port;
package body Port is
   Pins : array (0 .. 7) of Boolean := (others => False) with Volatile;

   procedure Set (Pin : Natural) is
   begin
      Pins (Pin) := True;  --  fails: array-index-check
   end Set;
end Port;
package Lamps is
   procedure Light_All;
end Lamps;
with Port;
package body Lamps is
   procedure Light_All is
   begin
      for Lamp in 1 .. 8 loop
         Port.Set (Lamp);
         --  fix: Port.Set (Lamp - 1);
      end loop;
   end Light_All;
end Lamps;

--  case: The last character of a line is read where the line is empty.
--  run: Show (Is_Continued ("")'Image);
package Continuation is
   function Is_Continued (Line : String) return Boolean;
end Continuation;
package body Continuation is
   function Is_Continued (Line : String) return Boolean is
   begin
      return Line'Length = 0 and then Line (Line'Last) = '&';  --  fails: array-index-check
      --  fix: return Line'Length /= 0 and then Line (Line'Last) = '&';
   end Is_Continued;
end Continuation;

--  case: A length from the wire is limited to more than the buffer holds.
--  run: Show (Payload ((others => 'x'), 200));
package Packets is
   subtype Packet is String (1 .. 64);
   function Payload (Data : Packet; Claimed : Natural) return String;
end Packets;
package body Packets is
   function Payload (Data : Packet; Claimed : Natural) return String is
      Size : Natural := Claimed;
   begin
      if Size > 60 then
         Size := 64;
         --  fix: Size := 60;
      end if;
      return Data (5 .. 4 + Size);  --  fails: array-index-check
   end Payload;
end Packets;

--  case: A slice starts at the separator, which was not found.
--  run: Show (Extension ("Makefile"));
package File_Names is
   function Extension (Name : String) return String;
end File_Names;
package body File_Names is
   function Extension (Name : String) return String is
      Dot : Natural := 0;
   begin
      if Name'Length = 0 then
         return "";
      end if;
      for I in Name'Range loop
         if Name (I) = '.' then
            Dot := I;
         end if;
      end loop;
      --  add: if Dot = 0 then return ""; end if;
      return Name (Dot .. Name'Last);  --  fails: array-index-check
   end Extension;
end File_Names;

--  case: A local array of a size given at run time has no room for the terminator.
--  run: Show (Terminated (3));
package C_Strings is
   subtype Size is Integer range 1 .. 1_000;
   function Terminated (Length : Size) return String;
end C_Strings;
package body C_Strings is
   function Terminated (Length : Size) return String is
      Result : String (1 .. Length) := (others => 'x');
      --  fix: Result : String (1 .. Length + 1) := (others => 'x');
   begin
      Result (Length + 1) := '$';  --  fails: array-index-check
      return Result;
   end Terminated;
end C_Strings;

--  case: A loop counts from one over a string that need not start there.
--  run: declare Line : constant String := "a,b,c"; begin Show (Commas (Line (3 .. 5))'Image); end;
package Comma_Counts is
   function Commas (Text : String) return Natural;
end Comma_Counts;
package body Comma_Counts is
   function Commas (Text : String) return Natural is
      Count : Natural := 0;
   begin
      for I in 1 .. Text'Length loop
      --  fix: for I in Text'Range loop
         if Text (I) = ',' then  --  fails: array-index-check
            Count := Count + 1;
         end if;
      end loop;
      return Count;
   end Commas;
end Comma_Counts;

--  case: The cursor of a ring wraps to zero, which only the next call uses.
--  run: declare R : Wheel; begin for N in 1 .. 5 loop Put (R, N); end loop; end;
package Wrapping_Cursors is
   type Slots is array (1 .. 4) of Integer;
   type Wheel is record
      Items  : Slots := (others => 0);
      Cursor : Natural := 1;
   end record;
   procedure Put (Into : in out Wheel; Item : Integer);
end Wrapping_Cursors;
package body Wrapping_Cursors is
   procedure Put (Into : in out Wheel; Item : Integer) is
   begin
      Into.Items (Into.Cursor) := Item;  --  fails: array-index-check
      Into.Cursor := (Into.Cursor + 1) mod Slots'Length;
      --  fix: Into.Cursor := Into.Cursor mod Slots'Length + 1;
   end Put;
end Wrapping_Cursors;

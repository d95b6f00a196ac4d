--  case: One of the labels is not padded.
--  run: Show (Label (False));
package Labels is
   subtype Text is String (1 .. 4);
   function Label (Passed : Boolean) return Text;
end Labels;
package body Labels is
   function Word (Passed : Boolean) return String is
   begin
      if Passed then
         return "PASS";
      end if;
      return "BAD";
      --  fix: return "BAD ";
   end Word;

   function Label (Passed : Boolean) return Text is
   begin
      return Word (Passed);  --  fails: length-check
   end Label;
end Labels;

--  case: The target slice is one too long.
--  run: Store ("abc", 5);
package Screen is
   Row : String (1 .. 80) := (others => ' ');
   subtype Column is Integer range 1 .. 40;
   procedure Store (Word : String; At_Column : Column) with Pre => Word'Length <= 20;
end Screen;
package body Screen is
   procedure Store (Word : String; At_Column : Column) is
   begin
      Row (At_Column .. At_Column + Word'Length) := Word;  --  fails: length-check
      --  fix: Row (At_Column .. At_Column + Word'Length - 1) := Word;
   end Store;
end Screen;

--  case: A short name is assigned to the whole field.
--  run: Set_Name ("pump");
package Devices is
   Name : String (1 .. 12) := (others => ' ');
   procedure Set_Name (Value : String);
end Devices;
package body Devices is
   procedure Set_Name (Value : String) is
   begin
      if Value'Length < Name'Length then
         Name := Value;  --  fails: length-check
         --  fix: Name (1 .. Value'Length) := Value;
      end if;
   end Set_Name;
end Devices;

--  case: The two slices of a shift differ by one.
--  run: Count := 3; Remove_First;
package Queue is
   Items : array (1 .. 20) of Integer := (others => 0);
   Count : Natural range 0 .. 20 := 0;
   procedure Remove_First;
end Queue;
package body Queue is
   procedure Remove_First is
   begin
      if Count > 0 then
         Items (1 .. Count) := Items (2 .. Count);  --  fails: length-check
         --  fix: Items (1 .. Count - 1) := Items (2 .. Count);
         Count := Count - 1;
      end if;
   end Remove_First;
end Queue;

--  case: The separator is not counted in a concatenation.
--  run: Show (Stamp ("12", "30"));
package Stamps is
   subtype Pair is String (1 .. 2);
   function Stamp (Hour, Minute : Pair) return String;
end Stamps;
package body Stamps is
   function Stamp (Hour, Minute : Pair) return String is
      Result : String (1 .. 4);
      --  fix: Result : String (1 .. 5);
   begin
      Result := Hour & ':' & Minute;  --  fails: length-check
      return Result;
   end Stamp;
end Stamps;

--  case: A key that is too short goes to a callee that copies it.
--  run: Load_Default;
package Cipher is
   type Bytes is array (Positive range <>) of Natural;
   Key : Bytes (1 .. 16) := (others => 0);
   procedure Load_Default;
end Cipher;
package body Cipher is
   procedure Load (Value : Bytes) is
   begin
      Key := Value;  --  fails: length-check
   end Load;

   procedure Load_Default is
      Default : constant Bytes (1 .. 8) := (others => 7);
      --  fix: Default : constant Bytes (1 .. 16) := (others => 7);
   begin
      Load (Default);
   end Load_Default;
end Cipher;

--  case: Two masks of different lengths are combined.
--  run: Show (Any_Enabled (4)'Image);
package Masks is
   type Bits is array (Natural range <>) of Boolean;
   subtype Line_Count is Integer range 1 .. 31;
   Pending, Enabled : Bits (0 .. 31) := (others => True);
   function Any_Enabled (Lines : Line_Count) return Boolean;
end Masks;
package body Masks is
   function Any_Enabled (Lines : Line_Count) return Boolean is
      Both : constant Bits := Pending (0 .. Lines - 1) and Enabled (0 .. Lines);  --  fails: length-check
      --  fix: Both : constant Bits := Pending (0 .. Lines - 1) and Enabled (0 .. Lines - 1);
   begin
      return (for some Bit of Both => Bit);
   end Any_Enabled;
end Masks;

--  case: A slice is passed for a parameter of another length.
--  run: Show (Is_Wave ("RIFF....WAVE")'Image);
package Chunks is
   subtype Header is String (1 .. 12);
   function Is_Wave (Data : Header) return Boolean;
end Chunks;
package body Chunks is
   subtype Tag is String (1 .. 4);
   function Matches (Found, Wanted : Tag) return Boolean is (Found = Wanted);

   function Is_Wave (Data : Header) return Boolean is
      Start : constant Positive := 8;
      --  fix: Start : constant Positive := 9;
   begin
      return Matches (Data (Start .. Data'Last), "WAVE");  --  fails: length-check
   end Is_Wave;
end Chunks;

--  case: The image of a digit has a leading blank.
--  run: Show (Code (7));
package Codes is
   subtype Digit is Integer range 0 .. 9;
   function Code (Value : Digit) return String;
end Codes;
package body Codes is
   function Code (Value : Digit) return String is
      Result : String (1 .. 3) := "E00";
   begin
      Result (3 .. 3) := Integer'Image (Value);  --  fails: length-check
      --  fix: Result (2 .. 3) := Integer'Image (Value);
      return Result;
   end Code;
end Codes;

--  case: A name that is at most as long as its field is assigned to all of it.
--  run: Show (Padded ("pump"));
package Short_Names is
   subtype Field is String (1 .. 8);
   function Padded (Name : String) return Field;
end Short_Names;
package body Short_Names is
   function Padded (Name : String) return Field is
      Result : Field := (others => ' ');
   begin
      if Name'Length <= 8 then
         Result := Name;  --  fails: length-check
         --  fix: Result (1 .. Name'Length) := Name;
      end if;
      return Result;
   end Padded;
end Short_Names;

--  case: The root is taken of a difference that is negative on this branch.
--  run: Show (Distance (1, 5)'Image);
package Roots is
   subtype Square is Integer range 0 .. 10_000;
   function Distance (A, B : Square) return Integer;
end Roots;
package body Roots is
   function Root (Value : Integer) return Integer is (Value / 2) with Pre => Value >= 0;

   function Distance (A, B : Square) return Integer is
   begin
      if A < B then
         return Root (A - B);  --  fails: precondition
         --  fix: return Root (B - A);
      end if;
      return Root (A - B);
   end Distance;
end Roots;

--  case: A stack is popped twice after one push.
--  run: Evaluate;
package Counted_Stacks is
   type Stack is record
      Depth : Natural := 0;
   end record;
   procedure Push (S : in out Stack) with Pre => S.Depth < 100, Post => S.Depth = S.Depth'Old + 1;
   procedure Pop (S : in out Stack) with Pre => S.Depth > 0, Post => S.Depth = S.Depth'Old - 1;
end Counted_Stacks;
package body Counted_Stacks is
   procedure Push (S : in out Stack) is
   begin
      S.Depth := S.Depth + 1;
   end Push;

   procedure Pop (S : in out Stack) is
   begin
      S.Depth := S.Depth - 1;
   end Pop;
end Counted_Stacks;
package Calculator is
   procedure Evaluate;
end Calculator;
with Counted_Stacks;
package body Calculator is
   procedure Evaluate is
      S : Counted_Stacks.Stack;
   begin
      Counted_Stacks.Push (S);
      --  add: Counted_Stacks.Push (S);
      Counted_Stacks.Pop (S);
      Counted_Stacks.Pop (S);  --  fails: precondition
   end Evaluate;
end Calculator;

--  case: A file is written after it is closed, as told by a function of a private type.
--  run: Save;
package Files is
   type File is private;
   function Is_Open (F : File) return Boolean;
   procedure Open (F : in out File) with Post => Is_Open (F);
   procedure Close (F : in out File) with Post => not Is_Open (F);
   procedure Write (F : in out File) with Pre => Is_Open (F), Post => Is_Open (F);
private
   type File is record
      Opened, Dirty : Boolean := False;
   end record;
   function Is_Open (F : File) return Boolean is (F.Opened);
end Files;
package body Files is
   procedure Open (F : in out File) is
   begin
      F.Opened := True;
   end Open;

   procedure Close (F : in out File) is
   begin
      F.Opened := False;
   end Close;

   procedure Write (F : in out File) is
   begin
      F.Dirty := True;
   end Write;
end Files;
package Documents is
   procedure Save;
end Documents;
with Files;
package body Documents is
   procedure Save is
      F : Files.File;
   begin
      Files.Open (F);
      Files.Close (F);
      --  fix:
      Files.Write (F);  --  fails: precondition
      --  add: Files.Close (F);
   end Save;
end Documents;

--  case: The limits of a clamp are passed in the wrong order.
--  run: Show (Steer (5)'Image);
package Steering is
   function Steer (Demand : Integer) return Integer;
end Steering;
package body Steering is
   function Clamp (Value, Low, High : Integer) return Integer is (Integer'Max (Low, Integer'Min (Value, High)))
     with Pre => Low <= High;

   function Steer (Demand : Integer) return Integer is
   begin
      return Clamp (Demand, 30, -30);  --  fails: precondition
      --  fix: return Clamp (Demand, -30, 30);
   end Steer;
end Steering;

--  case: The last turn of a loop breaks a precondition.
--  run: Erase_All;
package Sectors is
   Erased : Integer := 0 with Volatile;
   procedure Erase (Sector : Natural) with Pre => Sector < 64;
   procedure Erase_All;
end Sectors;
package body Sectors is
   procedure Erase (Sector : Natural) is
   begin
      Erased := Sector;
   end Erase;

   procedure Erase_All is
   begin
      for Sector in 0 .. 64 loop
      --  fix: for Sector in 0 .. 63 loop
         Erase (Sector);  --  fails: precondition
      end loop;
   end Erase_All;
end Sectors;

--  case: The destination of a copy is shorter than the source.
--  run: Show (Keep ("abcdefghij"));
package Copying is
   subtype Line is String (1 .. 10);
   procedure Copy (From : String; To : in out String) with Pre => To'Length >= From'Length;
   function Keep (Text : Line) return String;
end Copying;
package body Copying is
   procedure Copy (From : String; To : in out String) is
   begin
      if From'Length > 0 then
         To (To'First .. To'First + (From'Length - 1)) := From;
      end if;
   end Copy;

   function Keep (Text : Line) return String is
      Saved : String (1 .. 8) := (others => ' ');
      --  fix: Saved : String (1 .. 10) := (others => ' ');
   begin
      Copy (Text, Saved);  --  fails: precondition
      return Saved;
   end Keep;
end Copying;

--  case: A float gain stays zero in one mode, against a precondition.
--  run: Show (Correct (1.0, Manual => True)'Image);
package Gains is
   subtype Error is Float range -10.0 .. 10.0;
   function Correct (Value : Error; Manual : Boolean) return Float;
end Gains;
package body Gains is
   function Scaled (Value : Error; Band : Float) return Float is (Value / Band) with Pre => Band >= 0.1;

   function Correct (Value : Error; Manual : Boolean) return Float is
      Band : Float := 0.0;
      --  fix: Band : Float := 1.0;
   begin
      if not Manual then
         Band := 2.5;
      end if;
      return Scaled (Value, Band);  --  fails: precondition
   end Correct;
end Gains;

--  case: The greater of two values is the lesser on one branch.
--  run: Show (Greater (1, 2)'Image);
package Maxima is
   function Greater (A, B : Integer) return Integer
     with Post => Greater'Result >= A and Greater'Result >= B;  --  fails: postcondition
end Maxima;
package body Maxima is
   function Greater (A, B : Integer) return Integer is
   begin
      if A < B then
      --  fix: if A > B then
         return A;
      end if;
      return B;
   end Greater;
end Maxima;

--  case: A reset forgets one component.
--  run: declare F : Fifo := (3, 4, 1); begin Reset (F); end;
package Fifos is
   type Fifo is record
      Head, Tail, Count : Natural;
   end record;
   procedure Reset (F : in out Fifo)
     with Pre  => F.Count > 0,
          Post => F.Head = F.Tail and F.Count = 0;  --  fails: postcondition
end Fifos;
package body Fifos is
   procedure Reset (F : in out Fifo) is
   begin
      F.Head := 0;
      F.Tail := 0;
      --  add: F.Count := 0;
   end Reset;
end Fifos;

--  case: A withdrawal adds.
--  run: declare B : Money := 50; begin Withdraw (B, 20); end;
package Purses is
   subtype Money is Integer range 0 .. 1_000_000;
   procedure Withdraw (Balance : in out Integer; Amount : Money)
     with Pre  => Amount > 0 and Balance in Amount .. Money'Last,
          Post => Balance = Balance'Old - Amount;  --  fails: postcondition
end Purses;
package body Purses is
   procedure Withdraw (Balance : in out Integer; Amount : Money) is
   begin
      Balance := Balance + Amount;
      --  fix: Balance := Balance - Amount;
   end Withdraw;
end Purses;

--  case: An early return leaves the valve as it was.
--  run: declare V : Position := Open; begin Make_Safe (V, Alarm => True); end;
package Valves is
   type Position is (Open, Closed);
   Horn : Boolean := False;
   procedure Make_Safe (Valve : in out Position; Alarm : Boolean)
     with Post => Valve = Closed;  --  fails: postcondition
end Valves;
package body Valves is
   procedure Make_Safe (Valve : in out Position; Alarm : Boolean) is
   begin
      if Alarm and then Valve = Open then
         Horn := True;
         return;
         --  fix:
      end if;
      Valve := Closed;
   end Make_Safe;
end Valves;

--  case: A search returns one past the end for "not found".
--  run: Show (Index ("abc", 'z')'Image);
package Indexing is
   function Index (Text : String; Wanted : Character) return Natural
     with Pre  => Text'First = 1 and Text'Last in 0 .. 999,
          Post => Index'Result <= Text'Last;  --  fails: postcondition
end Indexing;
package body Indexing is
   function Index (Text : String; Wanted : Character) return Natural is
   begin
      for I in Text'Range loop
         if Text (I) = Wanted then
            return I;
         end if;
      end loop;
      return Text'Last + 1;
      --  fix: return 0;
   end Index;
end Indexing;

--  case: A handler returns a value that the postcondition excludes.
--  run: Show (Workers ("many")'Image);
package Options is
   function Workers (Text : String) return Integer
     with Post => Workers'Result in 1 .. 64;  --  fails: postcondition
end Options;
package body Options is
   function Workers (Text : String) return Integer is
   begin
      return Integer'Max (1, Integer'Min (64, Integer'Value (Text)));
   exception
      when Constraint_Error => return 0;
      --  fix: when Constraint_Error => return 1;
   end Workers;
end Options;

--  case: The greatest of three is compared with the wrong one of the other two.
--  run: Show (Greatest (0, 2, 1)'Image);
package Triples is
   function Greatest (A, B, C : Integer) return Integer
     with Post => Greatest'Result >= A and Greatest'Result >= B and Greatest'Result >= C;  --  fails: postcondition
end Triples;
package body Triples is
   function Greatest (A, B, C : Integer) return Integer is
      Best : constant Integer := (if B > A then B else A);
   begin
      return (if C > A then C else Best);
      --  fix: return (if C > Best then C else Best);
   end Greatest;
end Triples;

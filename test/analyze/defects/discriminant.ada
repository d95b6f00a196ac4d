--  case: A branch was copied, and reads the other variant.
--  run: Show (Width ((Square, 3))'Image);
package Figures is
   type Kind is (Circle, Square);
   subtype Size is Integer range 0 .. 1_000;
   type Figure (Form : Kind) is record
      case Form is
         when Circle => Radius : Size;
         when Square => Side : Size;
      end case;
   end record;
   function Width (Item : Figure) return Integer;
end Figures;
package body Figures is
   function Width (Item : Figure) return Integer is
   begin
      case Item.Form is
         when Circle => return 2 * Item.Radius;
         when Square => return Item.Radius;  --  fails: discriminant-check
         --  fix: when Square => return Item.Side;
      end case;
   end Width;
end Figures;

--  case: A variable keeps its default discriminant.
--  run: Show (Some_Value (4).Present'Image);
package Maybes is
   type Maybe (Present : Boolean := False) is record
      case Present is
         when True => Value : Integer;
         when False => null;
      end case;
   end record;
   function Some_Value (Value : Integer) return Maybe;
end Maybes;
package body Maybes is
   function Some_Value (Value : Integer) return Maybe is
      Result : Maybe;
      --  fix: Result : Maybe (Present => True);
   begin
      Result.Value := Value;  --  fails: discriminant-check
      return Result;
   end Some_Value;
end Maybes;

--  case: A test excludes one of the two kinds that lack the component.
--  run: Show (Number_Of ((Kind => Finish))'Image);
package Lexemes is
   type Token_Kind is (Number, Symbol, Finish);
   type Token (Kind : Token_Kind := Finish) is record
      case Kind is
         when Number => Value : Integer;
         when Symbol => Sign : Character;
         when Finish => null;
      end case;
   end record;
   function Number_Of (Item : Token) return Integer;
end Lexemes;
package body Lexemes is
   function Number_Of (Item : Token) return Integer is
   begin
      case Item.Kind is
         when Symbol => return 0;
         --  fix: when Symbol | Finish => return 0;
         when others => return Item.Value;  --  fails: discriminant-check
      end case;
   end Number_Of;
end Lexemes;

--  case: A constrained object is given another variant.
--  run: Show (Answer (Accepted => False).Good'Image);
package Replies is
   type Reply (Good : Boolean := True) is record
      case Good is
         when True => Data : Integer;
         when False => Code : Natural;
      end case;
   end record;
   function Answer (Accepted : Boolean) return Reply;
end Replies;
package body Replies is
   function Answer (Accepted : Boolean) return Reply is
      Result : Reply (Good => True) := (True, 0);
      --  fix: Result : Reply := (True, 0);
   begin
      if not Accepted then
         Result := (Good => False, Code => 22);  --  fails: discriminant-check
      end if;
      return Result;
   end Answer;
end Replies;

--  case: The old state's component is read after the transition.
--  run: declare M : Motor := (Running, 900); begin Halt (M); end;
package Motors is
   type Phase is (Stopped, Running);
   type Motor (State : Phase := Stopped) is record
      case State is
         when Running => Speed : Natural;
         when Stopped => null;
      end case;
   end record;
   Last_Speed : Natural := 0;
   procedure Halt (Item : in out Motor);
end Motors;
package body Motors is
   procedure Halt (Item : in out Motor) is
   begin
      if Item.State = Running then
         Item := (State => Stopped);
         --  fix:
         Last_Speed := Item.Speed;  --  fails: discriminant-check
         --  add: Item := (State => Stopped);
      end if;
   end Halt;
end Motors;

--  case: A result that can be a failure is used untested.
--  run: Show (Doubled ('x')'Image);
package Results is
   function Doubled (C : Character) return Integer;
end Results;
package body Results is
   type Result (Ok : Boolean := False) is record
      case Ok is
         when True => Value : Integer range 0 .. 9;
         when False => null;
      end case;
   end record;

   function Parse (C : Character) return Result is
   begin
      if C in '0' .. '9' then
         return (True, Character'Pos (C) - Character'Pos ('0'));
      end if;
      return (Ok => False);
   end Parse;

   function Doubled (C : Character) return Integer is
      Parsed : constant Result := Parse (C);
   begin
      --  add: if not Parsed.Ok then return 0; end if;
      return 2 * Parsed.Value;  --  fails: discriminant-check
   end Doubled;
end Results;

--  case: A caller passes the wrong variant to a callee that expects one.
--  run: Beat;
package Telegrams is
   Sent : Integer := 0;
   procedure Beat;
end Telegrams;
package body Telegrams is
   type Kind is (Heartbeat, Measurement);
   type Telegram (Class : Kind) is record
      case Class is
         when Measurement => Value : Integer;
         when Heartbeat => null;
      end case;
   end record;

   procedure Send_Value (Item : Telegram) is
   begin
      Sent := Item.Value;  --  fails: discriminant-check
   end Send_Value;

   procedure Beat is
   begin
      Send_Value ((Class => Heartbeat));
      --  fix: Send_Value ((Class => Measurement, Value => 0));
   end Beat;
end Telegrams;

--  case: Bounded strings of two capacities are assigned.
--  run: Show (Widened ((8, "abcdefgh")).Text);
package Bounded is
   type Name (Capacity : Positive) is record
      Text : String (1 .. Capacity);
   end record;
   subtype Short is Name (8);
   function Widened (Item : Short) return Name;
end Bounded;
package body Bounded is
   function Widened (Item : Short) return Name is
      Result : Name (16) := (16, (others => ' '));
   begin
      Result := Item;  --  fails: discriminant-check
      --  fix: Result.Text (1 .. 8) := Item.Text;
      return Result;
   end Widened;
end Bounded;

--  case: Only one of two operands is known to be of the kind.
--  run: Show (Same ((Whole, 1), (Real, 1.0))'Image);
package Values is
   type Kind is (Whole, Real);
   type Value (Of_Kind : Kind := Whole) is record
      case Of_Kind is
         when Whole => I : Integer;
         when Real => F : Float;
      end case;
   end record;
   function Same (Left, Right : Value) return Boolean;
end Values;
package body Values is
   function Same (Left, Right : Value) return Boolean is
   begin
      if Left.Of_Kind = Whole or else Right.Of_Kind = Whole then
      --  fix: if Left.Of_Kind = Whole and then Right.Of_Kind = Whole then
         return Left.I = Right.I;  --  fails: discriminant-check
      end if;
      return False;
   end Same;
end Values;

--  case: An allocated object cannot change its variant.
--  run: Show (Build (2).Leaf'Image);
package Syntax_Nodes is
   type Node (Leaf : Boolean := True) is record
      case Leaf is
         when True => Value : Integer := 0;
         when False => Children : Natural := 0;
      end case;
   end record;
   type Node_Access is access Node;
   function Build (Children : Natural) return Node_Access;
end Syntax_Nodes;
package body Syntax_Nodes is
   function Build (Children : Natural) return Node_Access is
      Result : Node_Access := new Node;
   begin
      if Children > 0 then
         Result.all := (False, Children);  --  fails: discriminant-check
         --  fix: Result := new Node'(False, Children);
      end if;
      return Result;
   end Build;
end Syntax_Nodes;

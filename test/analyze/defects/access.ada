--  case: The walk goes to the end of the list, and then appends to nothing.
--  run: Append (new Node, 1);
package Appending is
   type Node;
   type Link is access Node;
   type Node is record
      Value : Integer := 0;
      Next  : Link;
   end record;
   procedure Append (Head : not null Link; Value : Integer);
end Appending;
package body Appending is
   procedure Append (Head : not null Link; Value : Integer) is
      Cursor : Link := Head;
   begin
      while Cursor /= null loop
      --  fix: while Cursor.Next /= null loop
         Cursor := Cursor.Next;
      end loop;
      Cursor.Next := new Node'(Value, null);  --  fails: access-check
   end Append;
end Appending;

--  case: "or" evaluates both operands.
--  run: Show (Is_Blank (null)'Image);
package Texts is
   type Text is access String;
   function Is_Blank (Value : Text) return Boolean;
end Texts;
package body Texts is
   function Is_Blank (Value : Text) return Boolean is
   begin
      return Value = null or Value.all = "";  --  fails: access-check
      --  fix: return Value = null or else Value.all = "";
   end Is_Blank;
end Texts;

--  case: The record is allocated on one branch only.
--  run: Show (Open (Buffered => False).Handle'Image);
package Streams is
   type Stream is record
      Handle, Size : Natural := 0;
   end record;
   type Stream_Access is access Stream;
   function Open (Buffered : Boolean) return Stream_Access;
end Streams;
package body Streams is
   function Open (Buffered : Boolean) return Stream_Access is
      Result : Stream_Access;
   begin
      if Buffered then
         Result := new Stream'(0, 512);
      --  add: else Result := new Stream;
      end if;
      Result.Handle := 3;  --  fails: access-check
      return Result;
   end Open;
end Streams;

--  case: The result of a search that can fail is used untested.
--  run: Show (Balance (null, 1)'Image);
package Accounts is
   type Account;
   type Link is access Account;
   type Account is record
      Id, Amount : Integer;
      Next       : Link;
   end record;
   function Balance (Book : Link; Id : Integer) return Integer;
end Accounts;
package body Accounts is
   function Find (Book : Link; Id : Integer) return Link is
      Cursor : Link := Book;
   begin
      while Cursor /= null loop
         if Cursor.Id = Id then
            return Cursor;
         end if;
         Cursor := Cursor.Next;
      end loop;
      return null;
   end Find;

   function Balance (Book : Link; Id : Integer) return Integer is
      Found : constant Link := Find (Book, Id);
   begin
      return Found.Amount;  --  fails: access-check
      --  fix: return (if Found = null then 0 else Found.Amount);
   end Balance;
end Accounts;

--  case: The first node has no predecessor.
--  run: declare L : Link := new Node'(1, null); begin Remove (L, 1); end;
package Removal is
   type Node;
   type Link is access Node;
   type Node is record
      Key  : Integer;
      Next : Link;
   end record;
   procedure Remove (Head : in out Link; Key : Integer);
end Removal;
package body Removal is
   procedure Remove (Head : in out Link; Key : Integer) is
      Previous : Link := null;
      Cursor   : Link := Head;
   begin
      while Cursor /= null and then Cursor.Key /= Key loop
         Previous := Cursor;
         Cursor := Cursor.Next;
      end loop;
      if Cursor /= null then
         --  add: if Previous = null then Head := Cursor.Next; return; end if;
         Previous.Next := Cursor.Next;  --  fails: access-check
      end if;
   end Remove;
end Removal;

--  case: The callback is called where it is absent.
--  run: Notify (null);
package Events is
   type Callback is access procedure (Code : Integer);
   procedure Notify (Handler : Callback);
end Events;
package body Events is
   procedure Notify (Handler : Callback) is
   begin
      if Handler = null then
      --  fix: if Handler /= null then
         Handler (1);  --  fails: access-check
      end if;
   end Notify;
end Events;

--  case: A default of null is dereferenced by the callee.
--  run: Start;
package Logging is
   type Options is record
      Level : Natural := 0;
   end record;
   Level : Natural := 0;
   procedure Start;
end Logging;
package body Logging is
   Defaults : aliased Options;

   procedure Configure (Using : access Options := null) is
   begin
      Level := Using.Level;  --  fails: access-check
   end Configure;

   procedure Start is
   begin
      Configure;
      --  fix: Configure (Defaults'Access);
   end Start;
end Logging;

--  case: Deallocation sets the pointer to null.
--  run: declare J : Job_Access := new Job; begin Finish (J); end;
package Jobs is
   type Job is record
      Id : Natural := 0;
   end record;
   type Job_Access is access Job;
   Last_Done : Natural := 0;
   procedure Finish (Item : in out Job_Access);
end Jobs;
with Ada.Unchecked_Deallocation;
package body Jobs is
   procedure Free is new Ada.Unchecked_Deallocation (Job, Job_Access);

   procedure Finish (Item : in out Job_Access) is
   begin
      Free (Item);
      --  fix:
      Last_Done := Item.Id;  --  fails: access-check
      --  add: Free (Item);
   end Finish;
end Jobs;

--  case: A component of a new node is null by default.
--  run: Show (Make (1).Key'Image);
package Trees is
   type Node;
   type Tree is access Node;
   type Node is record
      Key         : Integer := 0;
      Left, Right : Tree;
   end record;
   function Make (Key : Integer) return Tree;
end Trees;
package body Trees is
   function Make (Key : Integer) return Tree is
      Root : constant Tree := new Node;
   begin
      Root.Left := new Node;
      Root.Right.Key := Key;  --  fails: access-check
      --  fix: Root.Left.Key := Key;
      return Root;
   end Make;
end Trees;

--  case: The wrong one of two pointers is tested.
--  run: Show (Larger (new Integer'(1), null)'Image);
package Optionals is
   type Optional is access Integer;
   function Larger (Left, Right : Optional) return Integer;
end Optionals;
package body Optionals is
   function Larger (Left, Right : Optional) return Integer is
   begin
      if Left = null then
         return (if Right = null then 0 else Right.all);
      elsif Right = null then
         return Right.all;  --  fails: access-check
         --  fix: return Left.all;
      end if;
      return Integer'Max (Left.all, Right.all);
   end Larger;
end Optionals;

--  case: The handler uses a pointer that is set only after the raise.
--  run: Show (Parse ("")'Image);
package Parsing is
   function Parse (Text : String) return Integer;
end Parsing;
package body Parsing is
   type Context is record
      Position : Integer := 0;
   end record;
   type Context_Access is access Context;
   Syntax_Error : exception;

   function Parse (Text : String) return Integer is
      State : Context_Access;
      --  fix: State : constant Context_Access := new Context;
   begin
      if Text = "" then
         raise Syntax_Error;
      end if;
      State := new Context;
      --  fix:
      State.Position := Text'Last;
      return 0;
   exception
      when Syntax_Error =>
         return State.Position;  --  fails: access-check
   end Parse;
end Parsing;

--  case: Null goes to a parameter that excludes it.
--  run: Route (Urgent => False);
package Mail is
   type Box is access all Integer;
   procedure Route (Urgent : Boolean);
end Mail;
package body Mail is
   Express, Normal : aliased Integer := 0;

   procedure Deliver (To : not null Box) is
   begin
      To.all := 1;
   end Deliver;

   procedure Route (Urgent : Boolean) is
      Target : Box := null;
      --  fix: Target : Box := Normal'Access;
   begin
      if Urgent then
         Target := Express'Access;
      end if;
      Deliver (Target);  --  fails: access-check
   end Route;
end Mail;

--  case: A generic queue links to its tail when it is empty.
--  run: declare package Q is new Fifo (Integer); begin Q.Put (1); end;
package Generic_Queues is
   generic
      type Item is private;
   package Fifo is
      procedure Put (Value : Item);
   end Fifo;
end Generic_Queues;
package body Generic_Queues is
   package body Fifo is
      type Node;
      type Link is access Node;
      type Node is record
         Value : Item;
         Next  : Link;
      end record;
      Head, Tail : Link;

      procedure Put (Value : Item) is
         Fresh : constant Link := new Node'(Value, null);
      begin
         if Tail = null then
            Head := Fresh;
            --  add: Tail := Fresh; return;
         end if;
         Tail.Next := Fresh;  --  fails: access-check
         Tail := Fresh;
      end Put;
   end Fifo;
end Generic_Queues;

--  case: The link is read from a node that has been freed.
--  run: declare L : Link := new Node'(Next => new Node); begin Clear (L); end;
package Clearing is
   type Node;
   type Link is access Node;
   type Node is record
      Next : Link;
   end record;
   procedure Clear (Head : in out Link);
end Clearing;
with Ada.Unchecked_Deallocation;
package body Clearing is
   procedure Free is new Ada.Unchecked_Deallocation (Node, Link);

   procedure Clear (Head : in out Link) is
      Doomed : Link;
   begin
      while Head /= null loop
         Doomed := Head;
         Free (Doomed);
         --  fix:
         Head := Head.Next;  --  fails: use-after-free
         --  add: Free (Doomed);
      end loop;
   end Clear;
end Clearing;

--  case: The old buffer is copied after it is freed.
--  run: Grow;
package Growing is
   type Text is access String;
   Buffer : Text := new String'("abcd");
   procedure Grow;
end Growing;
with Ada.Unchecked_Deallocation;
package body Growing is
   procedure Free is new Ada.Unchecked_Deallocation (String, Text);

   procedure Grow is
      Old : Text := Buffer;
   begin
      Free (Buffer);
      --  fix:
      Buffer := new String'(Old.all & "    ");  --  fails: use-after-free
      --  add: Free (Old);
   end Grow;
end Growing;

--  case: The error path frees the message and carries on.
--  run: Show (Send (Link_Up => False)'Image);
package Sending is
   function Send (Link_Up : Boolean) return Natural;
end Sending;
with Ada.Unchecked_Deallocation;
package body Sending is
   type Message is record
      Size : Natural := 8;
   end record;
   type Message_Access is access Message;
   procedure Free is new Ada.Unchecked_Deallocation (Message, Message_Access);
   Outbox : Message_Access;

   function Send (Link_Up : Boolean) return Natural is
      Fresh : constant Message_Access := new Message;
   begin
      Outbox := Fresh;
      if not Link_Up then
         Free (Outbox);
         --  add: return 0;
      end if;
      return Fresh.Size;  --  fails: use-after-free
   end Send;
end Sending;

--  case: Two copies of a pointer are both freed.
--  run: Draw;
package Canvas is
   Shown : Integer := 0;
   procedure Draw;
end Canvas;
with Ada.Unchecked_Deallocation;
package body Canvas is
   type Page is access Integer;
   procedure Free is new Ada.Unchecked_Deallocation (Integer, Page);

   procedure Draw is
      Front : Page := new Integer'(0);
      Back  : Page := Front;
      --  fix: Back  : Page := new Integer'(Front.all);
   begin
      Shown := Back.all;
      Free (Front);
      Free (Back);  --  fails: use-after-free
   end Draw;
end Canvas;

--  case: A callee frees what the caller goes on using.
--  run: Show (Serve'Image);
package Sessions is
   function Serve return Natural;
end Sessions;
with Ada.Unchecked_Deallocation;
package body Sessions is
   type Session is record
      Requests : Natural := 0;
   end record;
   type Handle is access Session;
   procedure Free is new Ada.Unchecked_Deallocation (Session, Handle);

   procedure Close (Item : Handle) is
      Copy : Handle := Item;
   begin
      Free (Copy);
   end Close;

   function Serve return Natural is
      Current : constant Handle := new Session;
      Served  : Natural;
   begin
      Close (Current);
      --  fix:
      Served := Current.Requests;  --  fails: use-after-free
      --  add: Close (Current);
      return Served;
   end Serve;
end Sessions;

--  case: A pop returns the value of the node that it has freed.
--  run: Top := new Node'(1, null); Show (Pop'Image);
package Linked_Stack is
   type Node;
   type Link is access Node;
   type Node is record
      Value : Integer;
      Next  : Link;
   end record;
   Top : Link;
   function Pop return Integer with Pre => Top /= null;
end Linked_Stack;
with Ada.Unchecked_Deallocation;
package body Linked_Stack is
   procedure Free is new Ada.Unchecked_Deallocation (Node, Link);

   function Pop return Integer is
      First : constant Link := Top;
      Rest  : constant Link := Top.Next;
      --  add: Value : constant Integer := First.Value;
   begin
      Free (Top);
      Top := Rest;
      return First.Value;  --  fails: use-after-free
      --  fix: return Value;
   end Pop;
end Linked_Stack;

--  case: A record keeps a pointer to storage that is freed.
--  run: Show (First_Letter ("abc")'Image);
package Tokens is
   function First_Letter (Word : String) return Character with Pre => Word'Length > 0;
end Tokens;
with Ada.Unchecked_Deallocation;
package body Tokens is
   type Letter is access Character;
   type Token is record
      Initial : Letter;
   end record;
   procedure Free is new Ada.Unchecked_Deallocation (Character, Letter);

   function First_Letter (Word : String) return Character is
      Scratch : Letter := new Character'(Word (Word'First));
      Result  : Token;
   begin
      Result.Initial := Scratch;
      --  fix: Result.Initial := new Character'(Scratch.all);
      Free (Scratch);
      return Result.Initial.all;  --  fails: use-after-free
   end First_Letter;
end Tokens;

--  case: The scratch cell is freed inside the loop that writes to it.
--  run: Show (Last_Square'Image);
package Scratch_Cells is
   function Last_Square return Integer;
end Scratch_Cells;
with Ada.Unchecked_Deallocation;
package body Scratch_Cells is
   type Cell is access Integer;
   procedure Free is new Ada.Unchecked_Deallocation (Integer, Cell);

   function Last_Square return Integer is
      Owner  : Cell := new Integer'(0);
      View   : constant Cell := Owner;
      Result : Integer := 0;
   begin
      for I in 1 .. 3 loop
         View.all := I * I;  --  fails: use-after-free
         Result := View.all;
         Free (Owner);
         --  fix:
      end loop;
      --  add: Free (Owner);
      return Result;
   end Last_Square;
end Scratch_Cells;

--  case: A nested procedure is called back.
--  run: Show (Try'Image);
package Downward_Closure is
   function Try return Integer;
end Downward_Closure;
package body Downward_Closure is
   procedure Each (Visit : not null access procedure) is
   begin
      Visit.all;
   end Each;

   function Try return Integer is
      N : Integer := 1;
      procedure Clear is
      begin
         N := 0;
      end Clear;
   begin
      Each (Clear'Access);
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Downward_Closure;

--  case: A stored callback writes a private variable.
--  run: Show (Try'Image);
package Stored_Callback is
   function Try return Integer;
end Stored_Callback;
package body Stored_Callback is
   N : Integer := 1;

   procedure Clear is
   begin
      N := 0;
   end Clear;

   Hook : access procedure := Clear'Access;

   function Try return Integer is
   begin
      N := 1;
      Hook.all;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Stored_Callback;

--  case: An instance calls a nested procedure.
--  run: Show (Try'Image);
package Generic_Callback is
   function Try return Integer;
end Generic_Callback;
package body Generic_Callback is
   generic
      with procedure Visit;
   procedure Each;
   procedure Each is
   begin
      Visit;
   end Each;

   function Try return Integer is
      N : Integer := 1;
      procedure Clear is
      begin
         N := 0;
      end Clear;
      procedure Clear_Each is new Each (Clear);
   begin
      N := 1;
      Clear_Each;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Generic_Callback;

--  case: An instance writes its formal object.
--  run: Show (Try'Image);
package Generic_Object is
   function Try return Integer;
end Generic_Object;
package body Generic_Object is
   generic
      Target : in out Integer;
   procedure Clear;
   procedure Clear is
   begin
      Target := 0;
   end Clear;

   function Try return Integer is
      N : Integer := 1;
      procedure Clear_N is new Clear (N);
   begin
      N := 1;
      Clear_N;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Generic_Object;

--  case: A container calls a nested procedure.
--  run: Show (Try'Image);
with Ada.Containers.Vectors;
package Library_Callback is
   function Try return Integer;
end Library_Callback;
package body Library_Callback is
   package Lists is new Ada.Containers.Vectors (Positive, Integer);

   function Try return Integer is
      N : Integer := 1;
      Items : Lists.Vector;
      procedure Clear (Position : Lists.Cursor) is
      begin
         N := 0;
      end Clear;
   begin
      Items.Append (1);
      N := 1;
      Items.Iterate (Clear'Access);
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Library_Callback;

--  case: An overriding function returns what its parent never does.
--  run: Show (Try (Child'(null record))'Image);
package Dispatching is
   type Root is tagged null record;
   function Weight (Item : Root) return Integer is (1);
   type Child is new Root with null record;
   overriding function Weight (Item : Child) return Integer is (0);
   function Try (Item : Root'Class) return Integer;
end Dispatching;
package body Dispatching is
   function Try (Item : Root'Class) return Integer is
   begin
      return 10 / Item.Weight;  --  fails: divide-by-zero
   end Try;
end Dispatching;

--  case: A task writes a variable of its master.
--  run: Show (Try'Image);
package Inner_Task is
   function Try return Integer;
end Inner_Task;
package body Inner_Task is
   function Try return Integer is
      N : Integer := 1;
   begin
      declare
         task Clearer;
         task body Clearer is
         begin
            N := 0;
         end Clearer;
      begin
         null;
      end;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Inner_Task;

--  case: An entry writes a variable.
--  run: Show (Try'Image);
package Rendezvous is
   function Try return Integer;
end Rendezvous;
package body Rendezvous is
   function Try return Integer is
      N : Integer := 1;
      task Server is
         entry Clear;
      end Server;
      task body Server is
      begin
         accept Clear do
            N := 0;
         end Clear;
      end Server;
   begin
      N := 1;
      Server.Clear;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Rendezvous;

--  case: A protected procedure writes a global.
--  run: Show (Try'Image);
package Protected_Write is
   function Try return Integer;
end Protected_Write;
package body Protected_Write is
   N : Integer := 1;

   protected Lock is
      procedure Clear;
   end Lock;
   protected body Lock is
      procedure Clear is
      begin
         N := 0;
      end Clear;
   end Lock;

   function Try return Integer is
   begin
      N := 1;
      Lock.Clear;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Protected_Write;

--  case: The body of a local package writes a variable.
--  run: Show (Try'Image);
package Inner_Package is
   function Try return Integer;
end Inner_Package;
package body Inner_Package is
   function Try return Integer is
      N : Integer := 1;
      package Setup is
      end Setup;
      package body Setup is
      begin
         N := 0;
      end Setup;
   begin
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Inner_Package;

--  case: A write at the bottom of a mutual recursion.
--  run: Show (Try'Image);
package Mutual_Recursion is
   function Try return Integer;
end Mutual_Recursion;
package body Mutual_Recursion is
   N : Integer := 1;
   procedure Pong (Depth : Natural);

   procedure Ping (Depth : Natural) is
   begin
      Pong (Depth);
   end Ping;

   procedure Pong (Depth : Natural) is
   begin
      if Depth = 0 then
         N := 0;
      else
         Ping (Depth - 1);
      end if;
   end Pong;

   function Try return Integer is
   begin
      N := 1;
      Ping (3);
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Mutual_Recursion;

--  case: A renamed procedure writes a global.
--  run: Show (Try'Image);
package Renamed_Procedure is
   function Try return Integer;
end Renamed_Procedure;
package body Renamed_Procedure is
   N : Integer := 1;

   procedure Clear is
   begin
      N := 0;
   end Clear;

   procedure Wipe renames Clear;

   function Try return Integer is
   begin
      N := 1;
      Wipe;
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Renamed_Procedure;

--  case: A callee writes and then raises.
--  run: Show (Try'Image);
package Write_Then_Raise is
   function Try return Integer;
end Write_Then_Raise;
package body Write_Then_Raise is
   N : Integer := 1;

   procedure Fail is
   begin
      N := 0;
      raise Program_Error;
   end Fail;

   function Try return Integer is
   begin
      N := 1;
      Fail;
      return 0;
   exception
      when Program_Error => return 10 / N;  --  fails: divide-by-zero
   end Try;
end Write_Then_Raise;

--  case: A raise skips the copy back.
--  run: Show (Try'Image);
package No_Copy_Back is
   function Try return Integer;
end No_Copy_Back;
package body No_Copy_Back is
   procedure Fail (Value : in out Integer) is
   begin
      Value := 1;
      raise Program_Error;
   end Fail;

   function Try return Integer is
      N : Integer := 0;
   begin
      Fail (N);
      return 0;
   exception
      when Program_Error => return 10 / N;  --  fails: divide-by-zero
   end Try;
end No_Copy_Back;

--  case: A library procedure writes its parameter.
--  run: Show (Try'Image);
with Ada.Strings.Fixed;
with Ada.Strings.Maps;
package Library_Out is
   function Try return Integer;
end Library_Out;
package body Library_Out is
   function Try return Integer is
      N : Integer := 1;
      First : Positive;
   begin
      Ada.Strings.Fixed.Find_Token ("a", Ada.Strings.Maps.Null_Set, Ada.Strings.Inside, First, N);
      return 10 / N;  --  fails: divide-by-zero
   end Try;
end Library_Out;

--  case: An inherited equality also compares the components of the extension.
--  run: Show (Try'Image);
package Extended_Equality is
   function Try return Integer;
end Extended_Equality;
package body Extended_Equality is
   package Shapes is
      type Shape is tagged null record;
      function "=" (Left, Right : Shape) return Boolean is (True);
      type Circle is new Shape with record
         Radius : Integer;
      end record;
   end Shapes;
   use Shapes;
   function Try return Integer is
   begin
      return 100 / Boolean'Pos (Circle'(Radius => 1) = Circle'(Radius => 2));  --  fails: divide-by-zero
   end Try;
end Extended_Equality;

--  case: A private extension runs the body of a parent that its clients do not see.
--  run: Show (Try'Image);
package Hidden_Parent is
   function Try return Integer;
end Hidden_Parent;
package body Hidden_Parent is
   package Roots is
      type Root is tagged null record;
      function Weight (Item : Root) return Integer is (1);
      type Middle is new Root with null record;
      function Weight (Item : Middle) return Integer is (0);
   end Roots;
   package Leaves is
      type Leaf is new Roots.Root with private;
   private
      type Leaf is new Roots.Middle with null record;
   end Leaves;
   function Try return Integer is
      Item : Leaves.Leaf;
   begin
      return 100 / Leaves.Weight (Item);  --  fails: divide-by-zero
   end Try;
end Hidden_Parent;

--  case: A view conversion of a variable checks its tag.
--  run: Show (Try'Image);
package Converted_Actual is
   function Try return Integer;
end Converted_Actual;
package body Converted_Actual is
   type Shape is tagged null record;
   type Circle is new Shape with null record;
   procedure Grow (Item : in out Circle'Class) is null;
   function Try return Integer is
      Any : Shape'Class := Shape'(null record);
   begin
      Grow (Circle'Class (Any));  --  fails: tag-check
      return 0;
   end Try;
end Converted_Actual;

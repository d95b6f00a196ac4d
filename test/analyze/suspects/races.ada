--  case: Two tasks update a variable without a lock.
package Totals is
   task Left;
   task Right;
end Totals;
package body Totals is
   type Count is mod 2 ** 32;
   Total : Count := 0;
   protected Guard is
      procedure Bump;
   end Guard;
   protected body Guard is
      procedure Bump is
      begin
         Total := Total + 1;
      end Bump;
   end Guard;

   task body Left is
   begin
      Total := Total + 1;  --  flags: unprotected-shared-access unprotected-access
      --  fix: Guard.Bump;
   end Left;

   task body Right is
   begin
      Total := Total + 1;
      --  fix: Guard.Bump;
   end Right;
end Totals;

--  case: The tasks of one type share a scratch variable.
package Worker_Pool is
   task type Worker;
   Workers : array (1 .. 4) of Worker;
end Worker_Pool;
package body Worker_Pool is
   Output  : Integer := 0 with Atomic;
   Scratch : Integer := 0;
   --  fix:

   task body Worker is
      --  add: Scratch : Integer;
   begin
      Scratch := Output / 2;  --  flags: unprotected-access unprotected-shared-access
      Output := Scratch;
   end Worker;
end Worker_Pool;

--  case: A flag between two tasks is not atomic.
package Stop_Flag is
   task Producer;
   task Consumer;
end Stop_Flag;
package body Stop_Flag is
   Stop : Boolean := False;
   --  fix: Stop : Boolean := False with Atomic;

   task body Producer is
   begin
      delay 1.0;
      Stop := True;  --  flags: unprotected-shared-access unprotected-access
   end Producer;

   task body Consumer is
   begin
      while not Stop loop
         delay 0.1;
      end loop;
   end Consumer;
end Stop_Flag;

--  case: Two protected objects guard one variable.
package Two_Locks is
   task Raiser;
   task Lowerer;
end Two_Locks;
package body Two_Locks is
   Level : Integer := 0;
   protected First is
      procedure Set (Value : Integer);
   end First;
   protected Second is
      procedure Set (Value : Integer);
   end Second;
   protected body First is
      procedure Set (Value : Integer) is
      begin
         Level := Value;
      end Set;
   end First;
   protected body Second is
      procedure Set (Value : Integer) is
      begin
         Level := Value;  --  flags: mismatched-protected-access
      end Set;
   end Second;

   task body Raiser is
   begin
      First.Set (1);
   end Raiser;

   task body Lowerer is
   begin
      Second.Set (0);
      --  fix: First.Set (0);
   end Lowerer;
end Two_Locks;

--  case: A reader goes round the protected object, two calls down.
package Bypass is
   task Writer;
   task Reader;
end Bypass;
package body Bypass is
   Position : Integer := 0;
   Shown    : Integer := 0 with Atomic;
   protected Store is
      procedure Set (Value : Integer);
      function Get return Integer;
   end Store;
   protected body Store is
      procedure Set (Value : Integer) is
      begin
         Position := Value;
      end Set;
      function Get return Integer is (Position);
   end Store;

   procedure Refresh is
   begin
      Shown := Position;  --  flags: unprotected-shared-access unprotected-access
      --  fix: Shown := Store.Get;
   end Refresh;

   task body Writer is
   begin
      Store.Set (5);
   end Writer;

   task body Reader is
   begin
      Refresh;
   end Reader;
end Bypass;

--  case: An annotated entry point updates a counter before it takes an annotated mutex.
package Requests is
   procedure Lock with Import, External_Name => "lock";
   procedure Unlock with Import, External_Name => "unlock";
   pragma Annotate (CodePeer, Mutex, "Requests.Lock", "Requests.Unlock");
   procedure Handle;
   pragma Annotate (CodePeer, Multiple_Thread_Entry_Point, "Requests.Handle");
end Requests;
package body Requests is
   type Count is mod 2 ** 32;
   Served, Active : Count := 0;

   procedure Handle is
   begin
      --  add: Lock;
      Served := Served + 1;  --  flags: unprotected-access unprotected-shared-access
      Lock;
      --  fix:
      Active := Active + 1;
      Unlock;
   end Handle;
end Requests;

--  case: Two annotated interrupt handlers write one buffer.
package Interrupts is
   procedure On_Receive;
   procedure On_Timer;
   pragma Annotate (CodePeer, Single_Thread_Entry_Point, "Interrupts.On_*");
end Interrupts;
package body Interrupts is
   Received, Timed : String (1 .. 4) := "    ";

   procedure On_Receive is
   begin
      Received (1) := 'r';
   end On_Receive;

   procedure On_Timer is
   begin
      Received (1) := 't';  --  flags: unprotected-shared-access unprotected-access
      --  fix: Timed (1) := 't';
   end On_Timer;
end Interrupts;

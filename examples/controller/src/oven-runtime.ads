--  The task that runs the oven

with System;

package Oven.Runtime is

   task Control_Loop with Priority => System.Priority'Last is

      entry Run (Plan : Recipe);
      --  Accepted when no recipe is running. Its progress goes to Events.Log.

   end Control_Loop;

end Oven.Runtime;

with Console;

procedure Failed_Check is
   type Percent is range 0 .. 100;
   Level : Percent := 100 with Volatile;
begin
   Console.Put_Line ("Raising the level");
   Level := Level + 1;
   Console.Put_Line ("Not reached");
end Failed_Check;

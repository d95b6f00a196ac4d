with Console;

procedure Hang is
begin
   Console.Put_Line ("Ready");
   loop
      null;
   end loop;
end Hang;

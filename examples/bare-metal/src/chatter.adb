with Console;

procedure Chatter is
begin
   for Count in Positive loop
      Console.Put ("Line ");
      Console.Put (Count);
      Console.Put_Line;
   end loop;
end Chatter;

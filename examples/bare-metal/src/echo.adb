with Board;
with Console;

--  Answers in upper case. A digit ends it, with that status.

procedure Echo is
   C : Character;
begin
   Console.Put ("> ");
   loop
      C := Board.Get;
      case C is
         when '0' .. '9' => Board.Stop (Character'Pos (C) - Character'Pos ('0'));
         when 'a' .. 'z' => Board.Put (Character'Val (Character'Pos (C) - 32));
         when others     => Board.Put (C);
      end case;
   end loop;
end Echo;

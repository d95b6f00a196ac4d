--  Cures one batch, and shows its progress on the console

with Ada.Command_Line;
with Ada.Text_IO; use Ada.Text_IO;

with HAL.Board;

with Oven; use Oven;
with Oven.Events;
with Oven.Runtime;

procedure Main is
   Cure : constant Recipe :=
     (Target => 180.0, Soak_Time => 120, Unload_At => 60.0);

   Item : Events.Event;
begin
   Put_Line ("Oven controller on the " & HAL.Board.Name & " board");
   Runtime.Control_Loop.Run (Cure);

   loop
      Events.Log.Next (Item);
      Put_Line (Events.Image (Item));
      exit when Events.Is_Last (Item);
   end loop;

   if Item.Current = Fault then
      Ada.Command_Line.Set_Exit_Status (Ada.Command_Line.Failure);
   end if;
end Main;

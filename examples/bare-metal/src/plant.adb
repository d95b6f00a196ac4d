with Control;

--  Links the controller in. With --step, ada-emu-run stops here and calls Control.Step itself.

procedure Plant is
begin
   Control.Step;
end Plant;

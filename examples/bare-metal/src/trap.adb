with Console;

procedure Trap is
   procedure Bad_Instruction with Import, Convention => Intrinsic, External_Name => "__builtin_trap";
begin
   Console.Put_Line ("Trapping");
   Bad_Instruction;
end Trap;

--  What differs from board to board. Each has its own body.

package Board is
   procedure Put (Item : Character);

   --  Waits for a character from the console.
   function Get return Character;

   procedure Stop (Status : Integer)
   with No_Return, Export, Convention => C, External_Name => "exit";
end Board;

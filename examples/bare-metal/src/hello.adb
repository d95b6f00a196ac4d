with Console;

procedure Hello is
   --  Deep enough to use more register windows than a LEON3 has.
   function Fibonacci (N : Natural) return Natural
   is (if N < 2 then N else Fibonacci (N - 1) + Fibonacci (N - 2));
begin
   Console.Put_Line ("Hello from Ada");
   Console.Put ("Fibonacci (20) = ");
   Console.Put (Fibonacci (20));
   Console.Put_Line;
end Hello;

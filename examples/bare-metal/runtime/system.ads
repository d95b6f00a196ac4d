--  The whole run-time library: what the compiler must know of a bare target.

pragma Restrictions (No_Exception_Propagation);
pragma Restrictions (No_Exception_Registration);
pragma Restrictions (No_Finalization);
pragma Restrictions (No_Tasking);

package System is
   pragma Pure;

   type Name is (Bare_Metal);
   System_Name : constant Name := Bare_Metal;

   Min_Int               : constant := -2 ** 63;
   Max_Int               : constant := 2 ** 63 - 1;
   Max_Binary_Modulus    : constant := 2 ** 64;
   Max_Nonbinary_Modulus : constant := 2 ** 32 - 1;
   Max_Base_Digits       : constant := 15;
   Max_Digits            : constant := 15;
   Max_Mantissa          : constant := 63;
   Fine_Delta            : constant := 2.0 ** (-63);
   Tick                  : constant := 0.0;

   Storage_Unit : constant := 8;
   Word_Size    : constant := Standard'Word_Size;
   Memory_Size  : constant := 2 ** Word_Size;

   type Address is mod Memory_Size;
   Null_Address : constant Address := 0;

   type Bit_Order is (High_Order_First, Low_Order_First);
   Default_Bit_Order : constant Bit_Order :=
     Bit_Order'Val (Standard'Default_Bit_Order);

   subtype Any_Priority is Integer range 0 .. 1;
   subtype Priority is Any_Priority range 0 .. 0;
   subtype Interrupt_Priority is Any_Priority range 1 .. 1;
   Default_Priority : constant Priority := 0;

private
   --  The compiler reads these lines as text.
   Backend_Divide_Checks     : constant Boolean := False;
   Backend_Overflow_Checks   : constant Boolean := True;
   Command_Line_Args         : constant Boolean := False;
   Configurable_Run_Time     : constant Boolean := True;
   Denorm                    : constant Boolean := True;
   Exit_Status_Supported     : constant Boolean := False;
   Frontend_Exceptions       : constant Boolean := False;
   Machine_Rounds            : constant Boolean := True;
   Signed_Zeros              : constant Boolean := True;
   Support_Aggregates        : constant Boolean := True;
   Support_Composite_Assign  : constant Boolean := True;
   Suppress_Standard_Library : constant Boolean := True;
   Use_Ada_Main_Program_Name : constant Boolean := False;
   ZCX_By_Default            : constant Boolean := True;
end System;

/** The names of package Standard and of the predefined library units, as the manuals spell them. */
export const PREDEFINED_NAMES = `
  Standard Boolean False True Integer Natural Positive Short_Integer Short_Short_Integer Long_Integer Long_Long_Integer
  Float Short_Float Long_Float Long_Long_Float Character Wide_Character Wide_Wide_Character String Wide_String
  Wide_Wide_String Duration ASCII Constraint_Error Program_Error Storage_Error Tasking_Error Numeric_Error
  Ada Interfaces System GNAT Assertions Calendar Characters Latin_1 Command_Line Containers Direct_IO Directories
  Environment_Variables Exceptions Execution_Time Finalization Float_Text_IO Integer_Text_IO Interrupts IO_Exceptions
  Numerics Real_Time Sequential_IO Storage_IO Streams Stream_IO Strings Tags Task_Identification Text_IO Wide_Text_IO
  Wide_Wide_Text_IO Unchecked_Conversion Unchecked_Deallocation Integer_IO Modular_IO Float_IO Fixed_IO Decimal_IO
  Enumeration_IO Complex_IO Bounded_IO Unbounded_IO UTF_Encoding EDF COBOL Fortran RPC Storage_Elements Storage_Pools
  Machine_Code OS_Lib
`
  .trim()
  .split(/\s+/);

/** The attributes, pragmas and aspects whose usual spelling is not mixed case. */
export const IRREGULAR_WORDS = `
  SPARK_Mode CPU VADS_Size Use_VADS_Size CPP_Class CPP_Constructor CPP_Virtual CPP_Vtable AST_Entry Persistent_BSS
  UET_Address CUDA_Device CUDA_Execute CUDA_Global
`
  .trim()
  .split(/\s+/);

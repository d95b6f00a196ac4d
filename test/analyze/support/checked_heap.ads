--  A pool that never hands out freed storage again, and so can tell every use of it.
with System.Checked_Pools;
with System.Storage_Elements; use System.Storage_Elements;

package Checked_Heap is
   type Heap is new System.Checked_Pools.Checked_Pool with null record;

   overriding procedure Allocate (Pool : in out Heap; Address : out System.Address; Size, Alignment : Storage_Count);
   overriding procedure Deallocate (Pool : in out Heap; Address : System.Address; Size, Alignment : Storage_Count);
   overriding procedure Dereference (Pool : in out Heap; Address : System.Address; Size, Alignment : Storage_Count);
   overriding function Storage_Size (Pool : Heap) return Storage_Count is (2 ** 20);

   --  Starts afresh. No pointer into the pool may be used afterwards.
   procedure Reset;

   Pool           : Heap;
   Use_After_Free : exception;
end Checked_Heap;

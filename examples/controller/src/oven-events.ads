--  Carries news from the control loop, which may never wait, to the console

with Oven.Queues;

package Oven.Events is

   type Event_Kind is (Phase_Entered, Probe_Lost, Too_Hot, Too_Slow);

   type Event is record
      Kind        : Event_Kind;
      Time        : Seconds;
      Current     : Phase;
      Temperature : HAL.Celsius;
   end record;

   function Is_Last (Item : Event) return Boolean is
     (Item.Kind = Phase_Entered and then Item.Current not in Active_Phase);

   function Image (Item : Event) return String;

   package Event_Queues is new Oven.Queues (Event, Capacity => 32);

   protected Log is

      procedure Post (Item : Event);
      --  A full log drops its oldest event

      entry Next (Item : out Event);

   private
      Pending : Event_Queues.Queue;
   end Log;

end Oven.Events;

with Ada.Strings.Fixed;

package body Oven.Events is

   use Event_Queues;

   -----------
   -- Image --
   -----------

   function Image (Item : Event) return String is
      use Ada.Strings.Fixed;

      What : constant String :=
        (case Item.Kind is
            when Phase_Entered => Phase'Image (Item.Current),
            when Probe_Lost    => "no reading from the probe",
            when Too_Hot       => "over the safe temperature",
            when Too_Slow      => "the target is out of reach");
   begin
      return Tail (Seconds'Image (Item.Time), 5) & " s"
        & Tail (Integer'Image (Integer (Item.Temperature)), 5) & " C  " & What;
   end Image;

   protected body Log is

      procedure Post (Item : Event) is
         Dropped : Event;
      begin
         if Is_Full (Pending) then
            Remove (Pending, Dropped);
         end if;

         Append (Pending, Item);
      end Post;

      entry Next (Item : out Event) when not Is_Empty (Pending) is
      begin
         Remove (Pending, Item);
      end Next;

   end Log;

end Oven.Events;

package edison.bench.explore;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A system in Edison and in Promela. A {@code when} statement is a {@code d_step}. */
record Model(String name, String edison, String promela) {
  /**
   * The last philosopher takes the forks in the other order, so none of them can starve for ever.
   */
  static Model philosophers(int count) {
    String edison =
        """
        proc main
          array forks [0:%d] (bool)
          var taken: forks
          proc philosopher(first, second: int)
          begin
            while true do
              when not taken[first] do taken[first] := true end;
              when not taken[second] do taken[second] := true end;
              when true do taken[first] := false end;
              when true do taken[second] := false end
            end
          end
        begin taken := forks(%s); cobegin %s end end
        """
            .formatted(
                count - 1,
                joined(count, ", ", seat -> "false"),
                joined(
                    count, " also ", seat -> (seat + 1) + " do philosopher" + forks(seat, count)));
    String promela =
        """
        bool taken[%d];
        proctype philosopher(byte first, second) {
          do
          :: d_step { !taken[first] -> taken[first] = true }
             d_step { !taken[second] -> taken[second] = true }
             taken[first] = false;
             taken[second] = false
          od
        }
        init { atomic { %s } }
        """
            .formatted(count, joined(count, "; ", seat -> "run philosopher" + forks(seat, count)));
    return new Model(count + " philosophers", edison, promela);
  }

  /** Each producer sends its own number, and each consumer keeps the last that it took. */
  static Model buffer(int pairs, int slots) {
    String edison =
        """
        proc main
          const slots = %d
          array ring [1:slots] (int)
          var items: ring; head, length: int
          proc producer(item: int)
          begin
            while true do
              when length < slots do
                items[(head + length) mod slots + 1] := item; length := length + 1
              end
            end
          end
          proc consumer
          var item: int
          begin
            while true do
              when length > 0 do
                item := items[head + 1]; items[head + 1] := 0;
                head := (head + 1) mod slots; length := length - 1
              end;
              if item = 0 do halt end
            end
          end
        begin items := ring(%s); head := 0; length := 0; cobegin %s end end
        """
            .formatted(
                slots,
                joined(slots, ", ", slot -> "0"),
                joined(
                    pairs,
                    " also ",
                    pair ->
                        "%d do producer(%d) also %d do consumer"
                            .formatted(2 * pair + 1, pair + 1, 2 * pair + 2)));
    String promela =
        """
        #define SLOTS %d
        byte items[SLOTS], head, length;
        proctype producer(byte item) {
          do
          :: d_step { length < SLOTS -> items[(head + length) %% SLOTS] = item; length++ }
          od
        }
        proctype consumer() {
          byte item;
          do
          :: d_step {
               length > 0 -> item = items[head]; items[head] = 0;
               head = (head + 1) %% SLOTS; length--; assert(item != 0)
             }
          od
        }
        init { atomic { %s } }
        """
            .formatted(
                slots,
                joined(pairs, "; ", pair -> "run producer(" + (pair + 1) + "); run consumer()"));
    return new Model(2 * pairs + " processes at " + slots + " slots", edison, promela);
  }

  /** A lock that serves in the order of arrival, so that nobody starves. */
  static Model tickets(int count) {
    String edison =
        """
     proc main
     const count = %d
     var next, serving: int
     proc customer
     var mine: int
     begin
       while true do
         when true do mine := next; next := (next + 1) mod count end;
         when serving = mine do mine := 0 end;
         when true do serving := (serving + 1) mod count end
       end
     end
     begin next := 0; serving := 0; cobegin %s end end
     """
            .formatted(count, joined(count, " also ", place -> (place + 1) + " do customer"));
    String promela =
        """
     #define COUNT %d
     byte next, serving;
     active [COUNT] proctype customer() {
       byte mine;
       do
       :: d_step { mine = next; next = (next + 1) %% COUNT }
          d_step { serving == mine -> mine = 0 }
          serving = (serving + 1) %% COUNT;
     progress: skip
       od
     }
     """
            .formatted(count);
    return new Model(count + " customers with tickets", edison, promela);
  }

  private static String forks(int seat, int count) {
    return seat == count - 1 ? "(0, " + seat + ")" : "(" + seat + ", " + (seat + 1) + ")";
  }

  private static String joined(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }
}

package edison.app.session.mark;

import java.util.List;

/** A result, with the counter-examples behind it, which are too large to keep for a whole class. */
public record Judgement(Result result, List<CounterExample> counterExamples) {
  public Judgement {
    counterExamples = List.copyOf(counterExamples);
  }
}

package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Value;
import java.util.List;

/** What a required procedure does for one of its arguments. */
public sealed interface Transfer {
  record Open(Value.Place channel) implements Transfer {}

  /** A message, whose type has this number among those of the channel. */
  record Send(Value channel, Value message, int type) implements Transfer {}

  record Receive(Value channel, Value.Place target, int type) implements Transfer {}

  record Read(Value.Place target) implements Transfer {}

  record SkipLine() implements Transfer {}

  /** A value, then its width and its decimal places as far as they are given. */
  record Write(Value value, List<Value> widths) implements Transfer {}
}

package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Action;
import edison.compiler.source.Span;
import java.util.List;

/** The checked statements that are SuperPascal's own. */
public sealed interface OwnAction extends Action.Own {
  /** It is unchecked if the callee's processes may be given two names for one variable. */
  record Call(OwnValue.Call call, boolean isUnchecked) implements OwnAction {}

  /** The variable of the range is a hidden one; the process takes it as its parameter. */
  record Forall(Action.Range range, Body process, boolean isUnchecked) implements OwnAction {}

  record Parallel(List<Body> processes, boolean isUnchecked, Span head) implements OwnAction {}

  record Assume(Action.Condition assumption, Span span) implements OwnAction {}

  /** A statement that calls a required procedure, as the transfers that it is short for. */
  record Transfers(List<Transfer> transfers, Span span) implements OwnAction {}
}

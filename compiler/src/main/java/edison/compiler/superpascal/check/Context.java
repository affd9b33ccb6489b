package edison.compiler.superpascal.check;

import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Routine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The variable context of a piece of program: the entire variables that it may assign, and those
 * whose values it may use. A call takes in the whole context of its callee, so the variables are
 * bits, and the place of a use is looked for only when a message needs it.
 */
final class Context {
  /**
   * A place where a variable is used.
   *
   * @param callee the routine whose call this is, if the variable is an implicit parameter of it
   */
  record Use(Span span, Optional<Routine> callee) {}

  /** Gives the variables of one program their bits. */
  static final class Numbering {
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Variable, Integer> numbers = new HashMap<>();

    private int of(Variable variable) {
      Integer known = numbers.putIfAbsent(variable, variables.size());
      if (known != null) {
        return known;
      }
      variables.add(variable);
      return variables.size() - 1;
    }
  }

  /** The variables that are used in one of the two ways. */
  static final class Uses {
    private record Call(Use use, Uses callee) {}

    private final Numbering numbering;
    private final BitSet all = new BitSet();
    private final Map<Variable, Span> named = new LinkedHashMap<>();
    private final List<Call> calls = new ArrayList<>();

    private Uses(Numbering numbering) {
      this.numbering = numbering;
    }

    void add(Variable variable, Span span) {
      all.set(numbering.of(variable));
      named.putIfAbsent(variable, span);
    }

    private void addCall(Use use, Uses callee) {
      if (!callee.all.isEmpty()) {
        all.or(callee.all);
        calls.add(new Call(use, callee));
      }
    }

    private void addAll(Uses inner) {
      all.or(inner.all);
      inner.named.forEach(named::putIfAbsent);
      calls.addAll(inner.calls);
    }

    private void drop(int number) {
      all.clear(number);
      named.remove(numbering.variables.get(number));
    }

    boolean contains(Variable variable) {
      return all.get(numbering.of(variable));
    }

    Stream<Variable> variables() {
      return all.stream().mapToObj(numbering.variables::get);
    }

    Stream<Variable> sharedWith(Uses other) {
      if (!all.intersects(other.all)) {
        return Stream.empty();
      }
      return variables().filter(other::contains);
    }

    /** Those that the text names itself, each with the first place that does so. */
    Map<Variable, Span> named() {
      return named;
    }

    /** The first use of a variable that it contains. */
    Use first(Variable variable) {
      Optional<Use> byCall =
          calls.stream()
              .filter(call -> call.callee().contains(variable))
              .map(Call::use)
              .findFirst();
      Span byName = named.get(variable);
      // The arguments of a call come before what the callee does.
      return byCall
          .filter(call -> byName == null || call.span().end() <= byName.start())
          .orElseGet(() -> new Use(byName, Optional.empty()));
    }
  }

  final Uses targets;
  final Uses operands;
  private final Numbering numbering;

  Context(Numbering numbering) {
    this.numbering = numbering;
    targets = new Uses(numbering);
    operands = new Uses(numbering);
  }

  void addAll(Context inner) {
    targets.addAll(inner.targets);
    operands.addAll(inner.operands);
  }

  void addCall(Use use, Context callee) {
    targets.addCall(use, callee.targets);
    operands.addCall(use, callee.operands);
  }

  /** Drops the variables of a frame whose block has ended. */
  void drop(Frame frame) {
    for (Variable variable : frame.variables()) {
      Integer number = numbering.numbers.get(variable);
      if (number != null) {
        targets.drop(number);
        operands.drop(number);
      }
    }
  }

  /** Where a variable is assigned, or else where it is used. */
  Optional<Use> useOf(Variable variable) {
    Uses uses = targets.contains(variable) ? targets : operands;
    return uses.contains(variable) ? Optional.of(uses.first(variable)) : Optional.empty();
  }

  Optional<Variable> anyVariable() {
    return targets.variables().findFirst().or(() -> operands.variables().findFirst());
  }
}

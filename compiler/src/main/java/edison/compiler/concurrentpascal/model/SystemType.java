package edison.compiler.concurrentpascal.model;

import edison.vm.code.WideOpcode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A class, monitor or process type. A component of it is a record: a header that the generated code
 * looks after, the parameters that INIT gave, and the permanent variables.
 */
public final class SystemType implements Type {
  /** A word that says whether INIT has been done. The gate of a monitor follows it. */
  public static final int HEADER_WORDS = 1;

  private final String name;
  private final Measure.Active kind;
  private final Layout permanent;
  private final Routine initial;
  private final Map<String, Entity> members = new LinkedHashMap<>();

  public SystemType(Label label, Measure.Active kind) {
    this.name = label.name();
    this.kind = kind;
    permanent =
        new Layout(HEADER_WORDS + (kind == Measure.Active.MONITOR ? WideOpcode.GATE_WORDS : 0));
    initial = new Routine(label, this, Routine.Role.INITIAL);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Measure measure() {
    return permanent.measure().enclosed().with(kind);
  }

  public Measure.Active kind() {
    return kind;
  }

  /** The word for its kind, in small letters. */
  public String kindName() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public boolean isMonitor() {
    return kind == Measure.Active.MONITOR;
  }

  public Layout permanent() {
    return permanent;
  }

  /** The initial statement, whose parameters are those of the type. */
  public Routine initial() {
    return initial;
  }

  /** All that is declared in it, by the keys of the names; only entries can be used outside. */
  public Map<String, Entity> members() {
    return Collections.unmodifiableMap(members);
  }

  public void addMember(String key, Entity member) {
    members.putIfAbsent(key, member);
  }
}

package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Layout;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Variable;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Shape;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A class, monitor or process type. A component of it is a record: a header that the generated code
 * looks after, the parameters that INIT gave, and the permanent variables.
 */
public final class SystemType implements Type.Own {
  /** A word that says whether INIT has been done. The gate of a monitor follows it. */
  public static final int HEADER_WORDS = 1;

  private final String name;
  private final Active kind;
  private final Layout permanent;
  private final Routine initial;
  private final Map<String, Entity> members = new LinkedHashMap<>();

  private Shape shape;

  /** The level of its initial statement's frame is 0 for the initial process, and else 1. */
  public SystemType(Identifier identifier, Active kind, int level) {
    this.name = identifier.name();
    this.kind = kind;
    permanent = new Layout(Routine.VARIABLE_PREFIX, reservedWords());
    initial = new Routine(identifier, this, Routine.Role.INITIAL, level);
  }

  int reservedWords() {
    return HEADER_WORDS + (isMonitor() ? WideOpcode.GATE_WORDS : 0);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int words() {
    return Type.saturated(permanent.words());
  }

  @Override
  public int depth() {
    return permanent.depth() + 1;
  }

  @Override
  public boolean isActive() {
    return true;
  }

  /**
   * A component is shown as a record. Only a complete type can be named, and so be asked for this.
   */
  @Override
  public Shape shape() {
    if (shape == null) {
      shape =
          new Shape.RecordOf(
              name, words(), permanent.variables().stream().map(SystemType::field).toList());
    }
    return shape;
  }

  /** A component that another one was given is only named there; its owner shows it in full. */
  private static Shape.Field field(Variable variable) {
    Type type = variable.type();
    Shape shown =
        variable.isReference()
            ? new Shape.Scalar(type.name(), 1, Shape.Meaning.COMPONENT)
            : type.shape();
    return new Shape.Field(variable.name(), variable.offset(), shown);
  }

  public Active kind() {
    return kind;
  }

  /** The word for its kind, in small letters. */
  public String kindName() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public boolean isMonitor() {
    return kind == Active.MONITOR;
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

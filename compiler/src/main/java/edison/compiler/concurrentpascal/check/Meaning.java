package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.StandardRoutine;
import edison.compiler.concurrentpascal.model.TypeName;
import edison.compiler.pascal.model.Value;
import java.util.Optional;

/** What a name and its selectors stand for at the place where they are written. */
sealed interface Meaning {
  /** Stands for a phrase whose mistake has been reported. */
  Meaning LOST = new Fixed(Predefined.FAULTY);

  /** Why a variable may not be changed or initialized here. */
  enum Right {
    OWN,
    VARIABLE_PARAMETER,
    CONSTANT_PARAMETER,
    FOREIGN_ENTRY
  }

  /** A constant. */
  record Fixed(Value value) implements Meaning {}

  /** A variable or a part of one. */
  record Stored(Value.Place place, Right right) implements Meaning {}

  /** A routine, with the component that it is an entry of. */
  record Callable(Routine routine, Optional<Value.Place> component) implements Meaning {}

  /** A standard routine. */
  record Standard(StandardRoutine routine) implements Meaning {}

  /** A type. */
  record OfType(TypeName type) implements Meaning {}
}

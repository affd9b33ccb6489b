package edison.compiler.flow;

import edison.compiler.diagnostic.MistakeClass;

/** The classes of the warnings that {@link Flow} gives. */
enum WarningClass implements MistakeClass {
  UNASSIGNED_VARIABLE,
  MISSING_RESULT,
  ENDLESS_WAIT,
  CHANGED_CONTROL_VARIABLE
}

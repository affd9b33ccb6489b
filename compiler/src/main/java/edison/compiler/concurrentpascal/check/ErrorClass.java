package edison.compiler.concurrentpascal.check;

import edison.compiler.diagnostic.MistakeClass;

/** The classes of mistake that have their names from the compiler of 1975. */
enum ErrorClass implements MistakeClass {
  INVALID_NAME_USAGE,
  INVALID_NESTING,
  ACTIVE_VARIABLE,
  QUEUE_VARIABLE,
  NESTED_PROCESS,
  INVALID_ENTRY_VARIABLE,
  INVALID_PARAMETER,
  NOT_ASSIGNABLE,
  OPERAND_TYPE,
  INVALID_INITIALIZATION
}

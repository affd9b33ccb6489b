package edison.vm.core.register;

/** What the loader knows about the guards of a {@code when} statement. */
public enum Guards {
  /** They only read, so the process may always sleep when they are false. */
  PURE,
  /** They call functions; the process may sleep if those changed nothing. */
  CALLING,
  /** The code has no shape that the loader knows, so the process never sleeps. */
  UNKNOWN
}

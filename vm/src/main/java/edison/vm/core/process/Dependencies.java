package edison.vm.core.process;

/** Collects what a move uses beside the words that it reads and writes. */
public interface Dependencies {
  /** Something that processes compete for. The first three lie at a position; the others at 0. */
  enum Resource {
    SENDING_END,
    RECEIVING_END,
    GATE,
    /** The right to be inside a {@code when} statement. */
    EXCLUSION,
    KEYS,
    CLOCK
  }

  /** How a resource is used. Two uses conflict if one of them is a change. */
  enum Use {
    READ,
    CHANGE,
    /** As a read for the user, but no conflict for those that change the resource. */
    AWAIT
  }

  void add(Resource resource, int position, Use use);
}

package edison.app.session.drives;

/** What a command does with a disk that is not Edison's. */
public enum ForeignDisks {
  REFUSED,
  /** The machine works on a copy, which is thrown away. */
  COPIED,
  /** What the machine writes goes into the file. */
  KEPT
}

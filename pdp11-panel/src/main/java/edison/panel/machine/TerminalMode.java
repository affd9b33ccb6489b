package edison.panel.machine;

/** How much the terminal does for a program beyond what a VT52 did. */
public enum TerminalMode {
  /** Nothing: every character goes through unchanged, as the operating system expects. */
  VT52,

  /** Keys go through at once. A line feed starts a new line, and long lines wrap. */
  KEYS,

  /**
   * Output is as for {@link #KEYS}. Typing is shown and can be corrected, and reaches the program a
   * line at a time, ended by a line feed. Control-D gives the end mark, character 25.
   */
  LINES
}

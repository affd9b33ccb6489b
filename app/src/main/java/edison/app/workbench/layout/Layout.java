package edison.app.workbench.layout;

/** The three ways in which the window is divided, one for each job. */
public enum Layout {
  WRITE,
  DEBUG,
  MACHINE
}

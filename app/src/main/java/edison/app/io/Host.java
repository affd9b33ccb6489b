package edison.app.io;

import java.io.File;

/** The system that the command line runs on. */
public final class Host {
  /** There the shell leaves wildcards to the program, and the console is no stream of bytes. */
  public static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private Host() {}
}

package edison.app.workbench.diskettes;

import edison.app.workbench.look.Prompts;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.util.List;

/** Tries what the user has asked for, and tells why if it cannot be done. */
record Attempts(Prompts prompts) {
  /** Something that a diskette, or the host, may refuse. */
  interface Work {
    void perform() throws IOException;
  }

  /** {@code what} follows "Cannot". Gives whether it was done. */
  boolean to(String what, Work work) {
    try {
      work.perform();
      return true;
    } catch (IOException problem) {
      String cause = FileProblems.cause(problem);
      prompts.error("Diskettes", "Cannot " + what + ": " + cause + ".");
      return false;
    }
  }

  /** One file by its name, several by their number. */
  static String naming(List<?> files) {
    return files.size() == 1 ? files.get(0).toString() : files.size() + " files";
  }
}

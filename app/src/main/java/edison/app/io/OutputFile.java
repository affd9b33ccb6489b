package edison.app.io;

import edison.vm.host.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where a command puts what it has made: the file that {@code -o} names, or standard output for
 * "-".
 */
public final class OutputFile {
  private OutputFile() {}

  public static boolean isStandardOutput(Path output) {
    return output.toString().equals("-");
  }

  /** Writes the bytes, but never over one of the files that they were made of. */
  public static void write(Path output, byte[] bytes, List<Path> inputs, Streams streams) {
    if (isStandardOutput(output)) {
      streams.write(bytes);
      return;
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.isSameFile(input, output)) {
          throw Refusal.unusable("the output would replace the input " + input);
        }
      }
      AtomicFiles.write(output, bytes);
    } catch (IOException problem) {
      throw Refusal.cannotWrite(output, problem);
    }
  }
}

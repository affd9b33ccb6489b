package edison.app.io;

import edison.app.session.report.Refusal;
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

  /** Whether both name one file, through links too. */
  public static boolean wouldReplace(Path input, Path output) {
    try {
      return Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException problem) {
      throw Refusal.cannotWrite(output, problem);
    }
  }

  /** Refuses before long work is done what {@link #write} would refuse after it. */
  public static void check(Path output, List<Path> inputs) {
    if (!isStandardOutput(output)) {
      spare(inputs, output);
      try {
        AtomicFiles.destinationOf(output);
      } catch (IOException problem) {
        throw Refusal.cannotWrite(output, problem);
      }
    }
  }

  private static void spare(List<Path> inputs, Path output) {
    for (Path input : inputs) {
      if (wouldReplace(input, output)) {
        throw Refusal.unusable("the output would replace the input " + input);
      }
    }
  }

  /** Writes the bytes, but never over one of the files that they were made of. */
  public static void write(Path output, byte[] bytes, List<Path> inputs, Streams streams) {
    if (isStandardOutput(output)) {
      streams.write(bytes);
      return;
    }
    spare(inputs, output);
    try {
      AtomicFiles.write(output, bytes);
    } catch (IOException problem) {
      throw Refusal.cannotWrite(output, problem);
    }
  }
}

package edison.app.session.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.program.Executable;
import edison.compiler.source.SavedText;
import edison.vm.host.AtomicFiles;
import edison.vm.stepping.Schedule;
import edison.vm.stepping.ScheduleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Saved schedules on the host's disk. */
public final class ScheduleFiles {
  public static final String ENDING = ".schedule";

  private ScheduleFiles() {}

  /** The message of the exception says why a file is no schedule for this program. */
  public static Schedule read(Path file, Executable program) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(ScheduleFile.MAX_BYTES + 1);
      checkLength(bytes);
      return ScheduleFile.read(SavedText.decode(bytes).text(), program.text());
    } catch (ScheduleFile.UnusableException unusable) {
      throw new IOException(unusable.getMessage(), unusable);
    }
  }

  public static void write(Path file, Executable program, Schedule schedule) throws IOException {
    byte[] bytes = ScheduleFile.write(schedule, program.text()).getBytes(UTF_8);
    checkLength(bytes);
    AtomicFiles.write(file, bytes);
  }

  private static void checkLength(byte[] bytes) throws IOException {
    if (bytes.length > ScheduleFile.MAX_BYTES) {
      throw new IOException("a schedule has at most " + ScheduleFile.MAX_BYTES + " bytes");
    }
  }
}

package edison.app.session.mark;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.program.Executable;
import edison.app.session.report.Refusal;
import edison.app.session.search.ScheduleFiles;
import edison.vm.host.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A folder of counter-examples. Each faulty submission gets a folder in it, with a schedule for
 * each test and the program that they replay, since that may lie in a zip or need its harness.
 */
public final class SavedSchedules {
  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private final Map<String, String> folders;
  private final Map<String, String> tests;

  public SavedSchedules(Path folder, Assignment assignment, List<Submission> submissions) {
    this.folder = folder;
    List<String> files = submissions.stream().map(Submission::file).toList();
    folders = safeNames(files, sharedFolder(files).length());
    tests = safeNames(assignment.tests().stream().map(Assignment.Test::name).toList(), 0);
    try {
      Files.createDirectories(folder);
    } catch (IOException problem) {
      throw Refusal.cannotWrite(folder, problem);
    }
  }

  public void save(Judgement judgement) {
    if (judgement.counterExamples().isEmpty()) {
      return;
    }
    String file = judgement.result().file();
    Path own = folder.resolve(folders.get(file));
    CounterExample first = judgement.counterExamples().get(0);
    String ending = first.language().endings().get(0);
    try {
      Files.createDirectories(own);
      Executable program = first.program();
      AtomicFiles.write(own.resolve("program" + ending), program.text().getBytes(UTF_8));
      for (CounterExample example : judgement.counterExamples()) {
        Path schedule = own.resolve(tests.get(example.test()) + ScheduleFiles.ENDING);
        ScheduleFiles.write(schedule, program, example.schedule());
      }
    } catch (IOException problem) {
      throw Refusal.cannotWrite(own, problem);
    }
  }

  private static String sharedFolder(List<String> files) {
    String first = files.get(0);
    int end = first.lastIndexOf('/') + 1;
    for (String file : files) {
      while (!file.regionMatches(0, first, 0, end)) {
        end = first.lastIndexOf('/', end - 2) + 1;
      }
    }
    return first.substring(0, end);
  }

  /** Names that every host can give to a file, that lead nowhere else, and that all differ. */
  private static Map<String, String> safeNames(List<String> names, int skipped) {
    Map<String, String> safe = new HashMap<>();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      String stem =
          name.substring(skipped)
              .replaceAll("[^\\p{L}\\p{N}_]+", "-")
              .codePoints()
              .limit(LONGEST_NAME)
              .mapToObj(Character::toString)
              .collect(Collectors.joining())
              .replaceFirst("^-|^$", "_");
      String unique = stem;
      for (int number = 2; !taken.add(unique); number++) {
        unique = stem + "-" + number;
      }
      safe.put(name, unique);
    }
    return safe;
  }
}

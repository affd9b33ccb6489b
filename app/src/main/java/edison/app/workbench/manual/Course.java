package edison.app.workbench.manual;

import edison.disks.SampleDisks;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The examples by topic, as the manual's page about them has them: a heading is a topic, and a row
 * of a table names programs in one cell and says in the next what they show.
 */
public final class Course {
  public static final String PAGE = "guide/examples.md";

  private static final Pattern NAMES = Pattern.compile("`[\\w.]+`(, `[\\w.]+`)*");
  private static final String USUAL_ENDING = ".edison";

  /** A heading, and the examples under it. */
  public record Topic(String title, List<Example> examples) {}

  /** An example's file, and one line on what it shows. */
  public record Example(String file, String line) {}

  private Course() {}

  public static List<Topic> topics() {
    List<String> files = SampleDisks.exampleNames();
    List<Topic> topics = new ArrayList<>();
    for (Section section : Section.allOf(Manual.read(PAGE))) {
      List<Example> examples =
          section
              .markdown()
              .lines()
              .filter(line -> line.startsWith("|"))
              .flatMap(Course::examplesIn)
              .filter(example -> files.contains(example.file()))
              .toList();
      if (!examples.isEmpty()) {
        topics.add(new Topic(section.heading(), examples));
      }
    }
    return topics;
  }

  private static Stream<Example> examplesIn(String row) {
    List<String> cells =
        Stream.of(row.split("\\|", -1))
            .map(String::strip)
            .dropWhile(cell -> !NAMES.matcher(cell).matches())
            .toList();
    if (cells.size() < 2) {
      return Stream.empty();
    }
    String line = Section.plain(cells.get(1));
    return Stream.of(Section.plain(cells.get(0)).split(", ", -1))
        .map(name -> new Example(name.contains(".") ? name : name + USUAL_ENDING, line));
  }
}

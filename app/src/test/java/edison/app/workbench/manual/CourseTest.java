package edison.app.workbench.manual;

import java.util.List;
import edison.disks.SampleDisks;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

class CourseTest {
  @Test
  void everyExampleStandsUnderOneTopicWithALine() {
    List<Course.Example> examples =
        Course.topics().stream().flatMap(topic -> topic.examples().stream()).toList();
    assertThat(examples)
        .extracting(Course.Example::file)
        .containsExactlyInAnyOrderElementsOf(SampleDisks.exampleNames());
    assertThat(examples)
        .extracting(Course.Example::line)
        .allSatisfy(line -> assertThat(line).hasSizeGreaterThan(10).doesNotContain("`", "]("));
  }
}

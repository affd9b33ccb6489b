package edison.app.workbench.manual;

import static org.assertj.core.api.Assertions.assertThat;

import edison.disks.SampleDisks;
import java.util.List;
import org.junit.jupiter.api.Test;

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

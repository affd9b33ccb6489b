package edison.app.workbench.manual;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.manual.Manual.Page;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PageHtmlTest {
  private static final Pattern TARGET = Pattern.compile("<(?:a href|img src)=\"([^\"#:]*)[\"#]");

  @Test
  void everyLinkAndPictureThatIsShownIsInTheManual() {
    List<String> targets =
        Manual.pages().stream()
            .map(PageHtml::of)
            .flatMap(html -> TARGET.matcher(html).results())
            .map(match -> match.group(1))
            .toList();

    assertThat(targets)
        .contains("guide/language.md", "internals/core.md", "pictures/workbench.png")
        .allMatch(target -> Manual.resource(target).isPresent());
  }

  @Test
  void aLinkThatLeavesTheManualBecomesPlainText() {
    Page page =
        new Page("guide/a.md", "A", "[out](../../pom.xml) [here](#top) [in](../internals/b.md)");

    assertThat(PageHtml.of(page))
        .contains("<p>out <a href=\"guide/a.md#top\">here</a> <a href=\"internals/b.md\">in</a>");
  }

  @Test
  void theGuideComesBeforeTheInternals() {
    assertThat(Manual.pages())
        .extracting(Page::folder)
        .startsWith("guide/")
        .endsWith("internals/")
        .isSorted();
  }
}

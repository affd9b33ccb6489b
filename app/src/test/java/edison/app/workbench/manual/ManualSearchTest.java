package edison.app.workbench.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ManualSearchTest {
  private static final ManualSearch SEARCH =
      new ManualSearch(
          List.of(
              new Manual.Page(
                  "guide/a.md",
                  "Forks",
                  """
                  # Forks

                  A deadlock, a [deadlock](b.md) and a `<b>*race*</b>`.

                  ```sh
                  # no heading
                  ```

                  ## A `deadlock`

                  All wait.
                  """)));

  private static List<String> targets(String query) {
    return SEARCH.find(ManualSearch.wordsOf(query)).stream()
        .map(hit -> hit.section().target())
        .toList();
  }

  @Test
  void aHeadingCountsForMoreThanTheText() {
    assertThat(targets("DEADLOCK")).containsExactly("guide/a.md#a-deadlock", "guide/a.md#forks");
  }

  @Test
  void aSectionMustHoldEveryWord() {
    assertThat(targets(" deadlock  heading ")).containsExactly("guide/a.md#forks");
    assertThat(targets("race wait")).isEmpty();
    assertThat(targets("[(\\")).isEmpty();
  }

  @Test
  void aPassageIsShownAsItIsWritten() {
    assertThat(PageHtml.of(SEARCH.results(List.of("race"))))
        .contains("href=\"guide/a.md#forks\"", "&lt;b&gt;*race*&lt;/b&gt;");
  }

  @Test
  void everySectionOfTheManualIsReachedByItsLink() {
    for (Manual.Page page : Manual.pages()) {
      String html = PageHtml.of(page);
      for (Section section : Section.allOf(page)) {
        assertThat(html)
            .as(page.file())
            .contains("name=\"" + PageHtml.anchor(section.heading()) + "\"");
      }
    }
  }
}

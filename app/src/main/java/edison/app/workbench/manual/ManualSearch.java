package edison.app.workbench.manual;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the sections of the manual that hold all of some words, in any letter case. */
final class ManualSearch {
  static final int MOST_HITS = 40;

  private static final String RESULTS = "results";
  private static final int BEFORE = 50;
  private static final int AFTER = 130;

  /** A section, with its words in one line. */
  private record Entry(Section section, String prose) {
    int mentions(String word) {
      return placesOf(word, section.heading()).size() * MOST_HITS + placesOf(word, prose).size();
    }
  }

  /** A section that was found, and the passage in it that first has one of the words. */
  record Hit(Section section, String passage) {}

  private final List<Entry> entries;

  ManualSearch(List<Manual.Page> pages) {
    entries =
        pages.stream()
            .flatMap(page -> Section.allOf(page).stream())
            .map(section -> new Entry(section, prose(section)))
            .toList();
  }

  static List<String> wordsOf(String query) {
    return Stream.of(query.split("\\s+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  static List<Integer> placesOf(String word, String text) {
    return IntStream.rangeClosed(0, text.length() - word.length())
        .filter(index -> text.regionMatches(true, index, word, 0, word.length()))
        .boxed()
        .toList();
  }

  /** The guide comes before the internals, and a word in a heading before many in a text. */
  List<Hit> find(List<String> words) {
    return entries.stream()
        .filter(entry -> words.stream().allMatch(word -> entry.mentions(word) > 0))
        .map(entry -> Map.entry(entry, words.stream().mapToInt(entry::mentions).sum()))
        .sorted(
            Comparator.comparing(
                    (Map.Entry<Entry, Integer> scored) -> scored.getKey().section().page().folder())
                .thenComparing(Map.Entry.comparingByValue(Comparator.reverseOrder())))
        .limit(MOST_HITS)
        .map(scored -> new Hit(scored.getKey().section(), passage(scored.getKey().prose(), words)))
        .toList();
  }

  /** The hits as a page of links. */
  Manual.Page results(List<String> words) {
    StringBuilder page = new StringBuilder();
    List<Hit> hits = find(words);
    for (Hit hit : hits) {
      Section section = hit.section();
      String title = section.page().title();
      String place = title.equals(section.heading()) ? title : title + " › " + section.heading();
      page.append(
          "**[%s](%s)**\\\n%s\n\n"
              .formatted(literal(place), section.target(), literal(hit.passage())));
    }
    if (hits.isEmpty()) {
      page.append("No section of the manual has all of these words.");
    } else if (hits.size() == MOST_HITS) {
      page.append("These are the best " + MOST_HITS + ". Another word narrows the search.");
    }
    return new Manual.Page(RESULTS, "Search", page.toString());
  }

  static boolean isResults(Manual.Page page) {
    return page.file().equals(RESULTS);
  }

  private static String prose(Section section) {
    return Section.plain(section.markdown())
        .replaceAll("(?m)^[-|: ]+$|<!--.*-->", "")
        .replaceAll("\\s*\\|[|\\s]*", " · ")
        .replaceAll("\\s+", " ")
        .replaceAll("^[ ·]+|[ ·]+$", "");
  }

  private static String passage(String prose, List<String> words) {
    int found =
        words.stream().flatMap(word -> placesOf(word, prose).stream()).findFirst().orElse(0);
    int start = prose.lastIndexOf(' ', found - BEFORE) + 1;
    int end = prose.indexOf(' ', found + AFTER);
    return (start > 0 ? "… " : "")
        + (end < 0 ? prose.substring(start) + " " : prose.substring(start, end) + " …");
  }

  private static String literal(String text) {
    return text.isBlank() ? "…" : text.replaceAll("\\p{Punct}", "\\\\$0");
  }
}

package edison.app.cli.disk;

import edison.app.session.report.Json;
import edison.app.session.report.Words;
import edison.vm.solo.SoloDisk;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The catalog of a Solo disk, for a person and for a script. */
final class SoloListing {
  private SoloListing() {}

  static String text(SoloDisk disk) {
    StringBuilder listing = new StringBuilder("\n");
    for (SoloDisk.Entry entry : disk.entries()) {
      listing.append(
          String.format(
              Locale.ROOT,
              "%-12s %-15s %-11s%4d pages\n",
              entry.name(),
              entry.kind().label(),
              entry.isProtected() ? "protected" : "unprotected",
              disk.pages(entry)));
    }
    return listing
        + String.format(
            Locale.ROOT, "\n%5d entries\n%5d pages used\n", disk.entries().size(), used(disk));
  }

  static String json(SoloDisk disk) {
    List<Json> files =
        disk.entries().stream()
            .map(
                entry ->
                    new Json()
                        .with("name", entry.name())
                        .with("kind", entry.kind().label())
                        .with("protected", entry.isProtected())
                        .with("pages", disk.pages(entry)))
            .toList();
    return new Json().with("files", files).with("pagesUsed", used(disk)) + "\n";
  }

  static Optional<String> damage(SoloDisk disk) {
    return disk.damagedEntries() == 0
        ? Optional.empty()
        : Optional.of(
            "the catalog has "
                + Words.count(disk.damagedEntries(), "damaged entry", "damaged entries"));
  }

  private static int used(SoloDisk disk) {
    return disk.entries().stream().mapToInt(disk::pages).sum();
  }
}

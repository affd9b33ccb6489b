package edison.app.cli.disk;

import static java.util.stream.Collectors.joining;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.Geometry;
import edison.vm.diskette.Listing;
import edison.vm.solo.SoloDisk;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code edison disk list}. */
@Command(
    name = "list",
    description = "Lists the files on a diskette, as the system does, or on a Solo disk.")
public final class ListFiles implements Action {
  @Mixin private final ImageArgument image = new ImageArgument();

  @Option(names = "--json", description = "Write the list as JSON, for a script.")
  private boolean json;

  @Override
  public ExitStatus perform(Streams streams) {
    Optional<SoloDisk> solo = image.readSolo();
    if (solo.isPresent()) {
      streams.print(json ? SoloListing.json(solo.get()) : SoloListing.text(solo.get()));
      SoloListing.damage(solo.get())
          .ifPresent(damage -> Warnings.warn(streams, image.path(), damage));
      return ExitStatus.SUCCESS;
    }
    Diskette diskette = image.read();
    streams.print(json ? asJson(diskette.entries()) : Listing.of(diskette));
    diskette.check().stream()
        .filter(Finding::isDamage)
        .findFirst()
        .ifPresent(damage -> Warnings.warn(streams, image.path(), damage.description()));
    return ExitStatus.SUCCESS;
  }

  private static String asJson(List<CatalogEntry> entries) {
    int used = entries.stream().mapToInt(CatalogEntry::pages).sum();
    return "{\n  \"files\": ["
        + entries.stream().map(entry -> "\n    " + asJson(entry)).collect(joining(","))
        + "\n  ],\n  \"pagesUsed\": "
        + used
        + ",\n  \"pagesAvailable\": "
        + (Geometry.FILE_PAGES - used)
        + "\n}\n";
  }

  /** A name is shown in printable ASCII, so only two characters need an escape. */
  private static String asJson(CatalogEntry entry) {
    String name = entry.name().toString().replace("\\", "\\\\").replace("\"", "\\\"");
    return "{\"name\": \"%s\", \"protected\": %s, \"pages\": %s, \"words\": %s}"
        .formatted(name, entry.isProtected(), entry.pages(), entry.length());
  }
}

package edison.app.workbench.document;

import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Remembers, as they change, which texts are open and which were open of late. */
public final class History implements Workspace.Listener {
  static final int MOST_RECENT = 12;

  private static final Setting<List<String>> OPEN = Setting.lines("texts.open");
  private static final Setting<List<String>> RECENT = Setting.lines("texts.recent");
  private static final Setting<String> CURRENT = Setting.text("texts.current");

  private final Workspace workspace;
  private final Settings settings;

  public History(Workspace workspace, Settings settings) {
    this.workspace = workspace;
    this.settings = settings;
  }

  /** Opens the texts of the last run, as far as they still exist. */
  public void reopen(Locations locations) {
    String current = settings.get(CURRENT);
    List<String> recent = recent();
    for (String location : settings.get(OPEN)) {
      try {
        locations.open(location);
      } catch (IOException gone) {
        // It stays among the recent texts, where choosing it tells the user what is wrong.
      }
    }
    workspace.find(current).ifPresent(workspace::select);
    settings.set(RECENT, recent);
  }

  /** Locations, the latest first. */
  public List<String> recent() {
    return settings.get(RECENT);
  }

  public void clearRecent() {
    settings.set(RECENT, List.of());
  }

  @Override
  public void selected(OpenText text) {
    settings.set(CURRENT, text.location());
    noteOpenTexts();
    if (text.store().isPresent()) {
      Stream<String> latestFirst = Stream.concat(Stream.of(text.location()), recent().stream());
      settings.set(RECENT, latestFirst.distinct().limit(MOST_RECENT).toList());
    }
  }

  @Override
  public void changed(OpenText text) {
    boolean moved = !text.location().isEmpty() && !settings.get(OPEN).contains(text.location());
    if (moved) {
      selected(text);
    }
  }

  @Override
  public void closed(OpenText text) {
    noteOpenTexts();
  }

  private void noteOpenTexts() {
    Stream<String> locations = workspace.texts().stream().map(OpenText::location);
    settings.set(OPEN, locations.filter(location -> !location.isEmpty()).toList());
  }
}

package edison.app.home;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The platform's usual folders for one user's settings and data. Neither need exist yet.
 *
 * @param settings holds preferences, which can be deleted without losing work
 * @param data holds diskettes and recovery copies
 */
public record UserFolders(Path settings, Path data) {
  private static final String HOME_PROPERTY = "edison.home";
  private static final String HOME_VARIABLE = "EDISON_HOME";

  /** The property {@code edison.home}, or else {@code EDISON_HOME}, names one folder for both. */
  public static UserFolders ofThisUser() {
    String chosen = System.getProperty(HOME_PROPERTY, "");
    if (!chosen.isEmpty()) {
      return within(Path.of(chosen));
    }
    return of(
        System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
  }

  /** Keeps both settings and data in one folder. */
  public static UserFolders within(Path folder) {
    return new UserFolders(folder.toAbsolutePath(), folder.toAbsolutePath());
  }

  static UserFolders of(String system, Path userHome, Map<String, String> environment) {
    String chosen = environment.getOrDefault(HOME_VARIABLE, "");
    if (!chosen.isEmpty()) {
      return within(Path.of(chosen));
    }
    if (system.startsWith("Windows")) {
      Path roaming = absolute(environment, "APPDATA").orElse(userHome.resolve("AppData/Roaming"));
      return within(roaming.resolve("Edison"));
    }
    Path home = absolute(environment, "HOME").orElse(userHome);
    if (system.startsWith("Mac")) {
      return within(home.resolve("Library/Application Support/Edison"));
    }
    Path settings = absolute(environment, "XDG_CONFIG_HOME").orElse(home.resolve(".config"));
    Path data = absolute(environment, "XDG_DATA_HOME").orElse(home.resolve(".local/share"));
    return new UserFolders(settings.resolve("edison"), data.resolve("edison"));
  }

  // The XDG specification has programs ignore a relative path.
  private static Optional<Path> absolute(Map<String, String> environment, String variable) {
    Path folder = Path.of(environment.getOrDefault(variable, ""));
    return folder.isAbsolute() ? Optional.of(folder) : Optional.empty();
  }
}

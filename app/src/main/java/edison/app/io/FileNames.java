package edison.app.io;

import edison.app.session.report.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The names of files as they come from the command line. */
public final class FileNames {
  private FileNames() {}

  /** The file of that name; a name that no file can have ends the command. */
  public static Path parse(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw Refusal.unusable(
          Host.IS_WINDOWS && hasWildcard(name)
              ? "no file matches " + name
              : name + " cannot be the name of a file: " + causeOf(invalid));
    }
  }

  /** Java puts U+FFFD for each byte of an argument that the locale has no letter for. */
  private static String causeOf(InvalidPathException invalid) {
    return invalid.getInput().indexOf('\uFFFD') >= 0
        ? "the locale lacks its letters; set LC_ALL=C.UTF-8"
        : invalid.getReason();
  }

  /**
   * Puts the files that it matches, in order, for each argument with {@code *} or {@code ?} in its
   * last part. As on Windows, case does not matter. What matches nothing stays as it is.
   */
  public static List<String> expand(List<String> arguments) {
    List<String> expanded = new ArrayList<>();
    for (String argument : arguments) {
      List<String> matches =
          hasWildcard(argument) && !argument.startsWith("-") ? matches(argument) : List.of();
      expanded.addAll(matches.isEmpty() ? List.of(argument) : matches);
    }
    return expanded;
  }

  private static boolean hasWildcard(String name) {
    return name.indexOf('*') >= 0 || name.indexOf('?') >= 0;
  }

  private static List<String> matches(String argument) {
    int start = Math.max(argument.lastIndexOf('/'), argument.lastIndexOf(File.separatorChar)) + 1;
    String folder = argument.substring(0, start);
    Pattern pattern = patternOf(argument.substring(start));
    List<String> matches = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder))) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (pattern.matcher(name).matches()) {
          matches.add(folder + name);
        }
      }
    } catch (IOException | InvalidPathException | DirectoryIteratorException noFolder) {
      return List.of();
    }
    matches.sort(String.CASE_INSENSITIVE_ORDER);
    return matches;
  }

  private static Pattern patternOf(String wildcards) {
    StringBuilder pattern = new StringBuilder();
    for (int character : wildcards.codePoints().toArray()) {
      pattern.append(
          switch (character) {
            case '*' -> ".*";
            case '?' -> ".";
            default -> Pattern.quote(Character.toString(character));
          });
    }
    return Pattern.compile(pattern.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}

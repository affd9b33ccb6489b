package edison.vm.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the host's file exceptions into words; several of them carry nothing but a path. */
public final class FileProblems {
  private FileProblems() {}

  /** The cause alone, such as {@code no such file}, to follow the file's name in a message. */
  public static String cause(IOException problem) {
    if (problem instanceof FileSystemException explained && explained.getReason() != null) {
      return uncapitalised(explained.getReason());
    }
    if (problem instanceof NoSuchFileException) {
      return "no such file";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (problem instanceof FileAlreadyExistsException) {
      return "it already exists";
    }
    String message = problem.getMessage();
    return message == null ? "input or output failed" : uncapitalised(message);
  }

  private static String uncapitalised(String text) {
    boolean startsWithWord = text.length() > 1 && Character.isLowerCase(text.charAt(1));
    return startsWithWord ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
  }
}

package edison.app;

import edison.app.cli.Commands;
import edison.app.home.UserFolders;
import edison.app.io.Streams;
import edison.app.workbench.Workbench;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Goes through the usual commands once, so that the JVM can list the classes worth sharing. */
public final class TrainingRun {
  private static final String PROGRAM =
      """
      proc training(proc read(var c: char); proc write(c: char))
      array line [1:2] (char)
      set letters (char)
      record pair (left, right: int)
      module
        var turn: int
        * proc await(mine: int) begin when turn = mine do turn := turn + 1 end end
      begin turn := 1 end
      var text: line; p: pair
      begin
        text := line('ok'); p.left := 1;
        while p.left < 3 do write(text[p.left]); p.left := p.left + 1 end;
        if text[1] in letters('o') do skip end;
        cobegin 1 do await(2) also 2 do await(1) end
      end
      """;

  private TrainingRun() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("training", ".edison");
    OutputStream nowhere = OutputStream.nullOutputStream();
    Streams streams = new Streams(InputStream.nullInputStream(), nowhere, new PrintStream(nowhere));
    try {
      Files.writeString(file, PROGRAM);
      Commands.execute(streams, "run", file.toString());
      Commands.execute(streams, "run", "--limit", "1", file.toString());
      Commands.execute(streams, "explore", file.toString());
      Commands.execute(streams, "check", "--json", file.toString());
    } finally {
      Files.delete(file);
    }
    openWindow();
    Main.main(new String[] {"--help"});
  }

  private static void openWindow() throws IOException {
    Path home = Files.createTempDirectory("training");
    try {
      Workbench.openUnseen(UserFolders.within(home));
    } finally {
      try (Stream<Path> files = Files.walk(home)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}

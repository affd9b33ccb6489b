package edison.app;

import edison.app.cli.Commands;
import edison.app.home.UserFolders;
import edison.app.io.Streams;
import edison.app.workbench.Workbench;
import edison.disks.SampleDisks;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
      var text: line; p: pair; more: bool
      begin
        text := line('ok'); p.left := 1;
        while p.left < 3 do write(text[p.left]); p.left := p.left + 1 end;
        if text[1] in letters('o') do skip end;
        more := true;
        while more and (p.left > 0) do p.left := p.left - 1; more := p.left <> 1 end;
        cobegin 1 do await(2) also 2 do await(1) end
      end
      """;

  /** Has what the examples lack: reals, matrices and more kinds of statement. */
  private static final String NUMERIC_PROGRAM =
      """
      program training;
      const size = 3;
      type
        point = record x, y: real end;
        row = array [1..size] of point;
        grid = array [1..size] of row;
      var g: grid; i, j, limit: integer; sum: real; going: boolean;
      function norm(p: point): real;
      begin norm := sqrt(sqr(p.x) + p.y * p.y) end;
      procedure add(var total: real; term: real);
      begin if (term > 0.5) and not eof then total := total + exp(-term) else total := term end;
      begin
        limit := size; sum := 0; going := true;
        for i := 1 to limit do
          for j := size downto 1 do begin g[i, j].x := i / 2; add(sum, norm(g[i, j])) end;
        while going do
          case limit mod size of 0: going := false; 1, 2: read(limit); 3: ; 4: end;
        repeat limit := abs(limit) div 2 until limit = 0;
        writeln(sum:8:2, trunc(sum):1)
      end.
      """;

  private static final List<String> EXAMPLES =
      List.of("buffer.cpas", "sieve.cpas", "buffer.occ", "sieve.occ", "buffer.sp", "sieve.sp");

  private TrainingRun() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("training");
    try {
      runCommands(folder);
      Workbench.openUnseen(UserFolders.within(folder));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    Main.main(new String[] {"--help"});
  }

  /** Gives their exit statuses. */
  static List<Integer> runCommands(Path folder) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Streams streams = new Streams(InputStream.nullInputStream(), nowhere, new PrintStream(nowhere));
    List<Integer> statuses = new ArrayList<>();
    String file = save(folder, "training.edison", PROGRAM);
    statuses.add(Commands.execute(streams, "run", file));
    statuses.add(Commands.execute(streams, "run", "--limit", "1", file));
    statuses.add(Commands.execute(streams, "explore", file));
    statuses.add(Commands.execute(streams, "check", "--json", file));
    statuses.add(Commands.execute(streams, "run", save(folder, "training.sp", NUMERIC_PROGRAM)));
    for (String example : EXAMPLES) {
      statuses.add(
          Commands.execute(
              streams, "run", save(folder, example, SampleDisks.exampleText(example))));
    }
    return statuses;
  }

  private static String save(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}

package edison.bench.core;

import static java.nio.charset.StandardCharsets.US_ASCII;

import edison.bench.measure.Command;
import edison.bench.measure.Contest;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The time from an edit to its diagnostics, as an editor sees it over the pipes of the server. */
public final class ServerSuite implements Suite {
  private static final int LINES = 5000;
  private static final int WARM_UP_EDITS = 30;
  private static final int EDITS = 10 * Contest.PASSES;
  private static final String LENGTH = "Content-Length: ";

  private static final String OPEN =
      """
      {"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":
      {"uri":"file:///a.edison","languageId":"edison","version":0,"text":""}}}""";
  private static final String CHANGE =
      """
      {"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":
      {"uri":"file:///a.edison","version":%d},"contentChanges":[{"text":"%s"}]}}""";

  @Override
  public String name() {
    return "lsp";
  }

  @Override
  public void run(Table table) throws IOException {
    int procedures = 1;
    while (Compiling.textOf(procedures).lines().count() < LINES) {
      procedures++;
    }
    String text = Compiling.textOf(procedures).replace("\"", "\\\"").replace("\n", "\\n");
    Process server = Command.edison("lsp").start();
    try (OutputStream out = server.getOutputStream()) {
      InputStream in = server.getInputStream();
      send(
          out,
          "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}");
      receive(in);
      send(out, OPEN);
      receive(in);
      List<Double> times = new ArrayList<>();
      for (int edit = 1; edit <= WARM_UP_EDITS + EDITS; edit++) {
        String name = "lost" + edit;
        String change =
            CHANGE.formatted(edit, text.replace("begin skip end", "begin " + name + " end"));
        long start = System.nanoTime();
        send(out, change);
        String answer = receive(in);
        times.add((System.nanoTime() - start) / 1e6);
        if (!answer.contains(name)) {
          throw new IOException("the mistake in the last line was not reported: " + answer);
        }
      }
      table.row(
          "from an edit of 5,000 lines to its diagnostics: ms",
          new Samples(times.subList(WARM_UP_EDITS, times.size())));
    } finally {
      server.destroy();
    }
  }

  private static void send(OutputStream out, String message) throws IOException {
    out.write((LENGTH + message.length() + "\r\n\r\n" + message).getBytes(US_ASCII));
    out.flush();
  }

  private static String receive(InputStream in) throws IOException {
    String header = "";
    while (!header.endsWith("\r\n\r\n")) {
      int next = in.read();
      if (next < 0) {
        throw new IOException("the server has ended");
      }
      header += (char) next;
    }
    return new String(
        in.readNBytes(Integer.parseInt(header.substring(LENGTH.length()).strip())), US_ASCII);
  }
}

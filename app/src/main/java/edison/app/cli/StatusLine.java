package edison.app.cli;

import edison.app.io.Streams;

/** A line of standard error that is written over as work goes on, if a person is watching. */
final class StatusLine implements AutoCloseable {
  private final Streams streams;
  private String shown = "";

  StatusLine(Streams streams) {
    this.streams = streams;
  }

  /** No text may be shorter than the one before. */
  void show(String text) {
    if (SearchProgress.isWatched()) {
      shown = text;
      streams.returnCarriage();
      streams.err().print(shown);
    }
  }

  /** Wipes the line. */
  @Override
  public void close() {
    if (!shown.isEmpty()) {
      show(" ".repeat(shown.length()));
      streams.returnCarriage();
    }
  }
}

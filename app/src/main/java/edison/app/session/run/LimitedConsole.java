package edison.app.session.run;

/** A console that passes on only so many bytes, and is left as soon as there is one more. */
public final class LimitedConsole implements Console {
  private final Console console;
  private long room;

  public LimitedConsole(Console console, long bytes) {
    this.console = console;
    this.room = bytes;
  }

  public boolean hasOverflowed() {
    return room < 0;
  }

  @Override
  public void display(int character) {
    if (room-- > 0) {
      console.display(character);
    }
  }

  @Override
  public boolean isLeft() {
    return hasOverflowed() || console.isLeft();
  }

  @Override
  public boolean hasKey() {
    return console.hasKey();
  }

  @Override
  public int takeKey() {
    return console.takeKey();
  }

  @Override
  public boolean isLive() {
    return console.isLive();
  }

  @Override
  public boolean isExhausted() {
    return console.isExhausted();
  }

  @Override
  public void flush() {
    console.flush();
  }

  @Override
  public boolean awaitKey() {
    return console.awaitKey();
  }

  @Override
  public void close() {
    console.close();
  }
}

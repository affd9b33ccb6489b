package edison.app.workbench.look;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes a value when it is first wanted. What the window does not yet need must not delay it. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private Optional<T> made = Optional.empty();

  private Once(Supplier<T> maker) {
    this.maker = maker;
  }

  public static <T> Once<T> of(Supplier<T> maker) {
    return new Once<>(maker);
  }

  @Override
  public T get() {
    if (made.isEmpty()) {
      made = Optional.of(maker.get());
    }
    return made.orElseThrow();
  }

  public void ifMade(Consumer<T> use) {
    made.ifPresent(use);
  }
}

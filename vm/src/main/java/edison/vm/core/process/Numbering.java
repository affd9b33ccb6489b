package edison.vm.core.process;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Gives objects the numbers that stand for them in a saved state. */
public final class Numbering<T> {
  private final IdentityHashMap<T, Integer> numbers = new IdentityHashMap<>();
  private final List<T> numbered = new ArrayList<>();

  public int numberOf(T item) {
    Integer known = numbers.get(item);
    if (known != null) {
      return known;
    }
    numbers.put(item, numbered.size());
    numbered.add(item);
    return numbered.size() - 1;
  }

  public T numbered(int number) {
    return numbered.get(number);
  }
}

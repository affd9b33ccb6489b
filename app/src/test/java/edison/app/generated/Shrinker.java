package edison.app.generated;

import edison.app.generated.Dice.Throws;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes a faulty program smaller by simplifying the throws that it was made from. Every candidate
 * comes from the generator, so it is well formed and its right result is known.
 */
final class Shrinker {
  private final Function<Dice, Trial> generator;
  private final Predicate<Trial> isFaulty;
  private final Throws root = new Throws();
  private Trial smallest;

  private Shrinker(Function<Dice, Trial> generator, long seed, Predicate<Trial> isFaulty) {
    this.generator = generator;
    this.isFaulty = isFaulty;
    this.smallest = generator.apply(new Dice(seed, root));
  }

  static Trial shrink(Function<Dice, Trial> generator, long seed, Predicate<Trial> isFaulty) {
    var shrinker = new Shrinker(generator, seed, isFaulty);
    int before;
    do {
      before = shrinker.smallest.text().length();
      shrinker.simplify(shrinker.root);
    } while (shrinker.smallest.text().length() < before);
    return shrinker.smallest;
  }

  private void simplify(Throws node) {
    List<Throws> parts = node.parts();
    // From the end, because later statements depend on earlier ones.
    for (int index = parts.size() - 1; index >= 0; index--) {
      Throws part = parts.remove(index);
      if (!staysFaulty()) {
        parts.add(index, part);
        replaceByLess(parts, index);
      }
    }
    for (int index = 0; index < node.numbers().size(); index++) {
      if (node.numbers().get(index) != 0) {
        replace(node.numbers(), index, 0);
      }
    }
    parts.forEach(this::simplify);
  }

  private void replaceByLess(List<Throws> parts, int index) {
    Throws part = parts.get(index);
    if (!replace(parts, index, new Throws())) {
      for (Throws inner : part.parts()) {
        if (replace(parts, index, inner)) {
          return;
        }
      }
    }
  }

  private <T> boolean replace(List<T> list, int index, T simpler) {
    T old = list.set(index, simpler);
    if (staysFaulty()) {
      return true;
    }
    list.set(index, old);
    return false;
  }

  private boolean staysFaulty() {
    Trial trial = generator.apply(new Dice(root));
    boolean stays =
        trial.equals(smallest)
            || (trial.text().length() <= smallest.text().length() && isFaulty.test(trial));
    if (stays) {
      smallest = trial;
    }
    return stays;
  }
}

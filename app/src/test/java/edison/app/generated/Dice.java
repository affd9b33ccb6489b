package edison.app.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * A generator's only source of chance. Its throws are kept in a tree that has the shape of the
 * program, so that {@link Shrinker} can cut the tree and have a smaller program made from it. A
 * throw that is missing counts as 0, for which a generator must make its simplest choice.
 */
final class Dice {
  /** The throws for one part of a program, and for the parts of that. */
  record Throws(List<Integer> numbers, List<Throws> parts) {
    Throws() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Optional<SplittableRandom> random;
  private Throws current;
  private int numbersUsed;
  private int partsUsed;

  /** Throws anew, and adds each throw to an empty tree. */
  Dice(long seed, Throws record) {
    this.random = Optional.of(new SplittableRandom(seed));
    this.current = record;
  }

  /** Repeats the throws in a tree. */
  Dice(Throws script) {
    this.random = Optional.empty();
    this.current = script;
  }

  int below(int bound) {
    random.ifPresent(source -> current.numbers().add(source.nextInt(bound)));
    int index = numbersUsed++;
    return index < current.numbers().size() ? current.numbers().get(index) % bound : 0;
  }

  boolean chance(int percent) {
    return below(100) >= 100 - percent;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Makes something that can be simplified without disturbing what follows it. */
  <T> T part(Supplier<T> maker) {
    Throws whole = current;
    int numbers = numbersUsed;
    int parts = partsUsed;
    if (random.isPresent()) {
      whole.parts().add(new Throws());
    }
    current = parts < whole.parts().size() ? whole.parts().get(parts) : new Throws();
    numbersUsed = 0;
    partsUsed = 0;
    T made = maker.get();
    current = whole;
    numbersUsed = numbers;
    partsUsed = parts + 1;
    return made;
  }

  /** Makes a list from which any member can be left out. */
  <T> List<T> several(int least, int most, Supplier<T> maker) {
    return part(
        () -> {
          int wanted =
              random.map(source -> source.nextInt(least, most + 1)).orElse(current.parts().size());
          List<T> made = new ArrayList<>();
          while (made.size() < Math.max(least, Math.min(most, wanted))) {
            made.add(part(maker));
          }
          return made;
        });
  }
}

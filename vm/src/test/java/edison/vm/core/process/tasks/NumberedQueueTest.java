package edison.vm.core.process.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberedQueueTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 65, 10_000})
  void behavesAsAPlainQueueThatIsSearched(int count) {
    List<Task> all = IntStream.range(0, count).mapToObj(Task::new).toList();
    NumberedQueue queue = new NumberedQueue(all);
    Deque<Task> plain = new ArrayDeque<>();
    Random random = new Random(count);

    for (int step = 1; step <= 5000; step++) {
      Task task = all.get(random.nextInt(count));
      if (step % 500 == 0) {
        queue.clear();
        plain.clear();
      } else if (plain.remove(task)) {
        queue.remove(task);
      } else if (random.nextInt(3) == 0) {
        assertThat(queue.pollFirst()).isSameAs(plain.pollFirst());
      } else if (random.nextBoolean()) {
        queue.addFirst(task);
        plain.addFirst(task);
      } else {
        queue.addLast(task);
        plain.addLast(task);
      }
      int start = random.nextInt(count);
      assertThat(queue.numberFrom(start)).isEqualTo(nearest(plain, start, count));
    }
  }

  private static int nearest(Deque<Task> tasks, int start, int count) {
    return tasks.stream()
        .mapToInt(task -> start + Math.floorMod(task.number - start, count))
        .sorted()
        .map(number -> number % count)
        .findFirst()
        .orElse(-1);
  }
}

package edison.bench.measure;

import java.util.List;
import java.util.stream.IntStream;

/** One figure from each of several passes. Ratios are taken pass by pass, so drift cancels out. */
public record Samples(List<Double> passes) {
  public Samples {
    passes = List.copyOf(passes);
  }

  public double median() {
    return passes.stream().sorted().toList().get(passes.size() / 2);
  }

  public double least() {
    return passes.stream().min(Double::compare).orElseThrow();
  }

  public double greatest() {
    return passes.stream().max(Double::compare).orElseThrow();
  }

  public Samples over(Samples divisor) {
    return new Samples(
        IntStream.range(0, passes.size())
            .mapToObj(pass -> passes.get(pass) / divisor.passes.get(pass))
            .toList());
  }

  public static Samples geometricMean(List<Samples> all) {
    return new Samples(
        IntStream.range(0, all.get(0).passes.size())
            .mapToObj(
                pass ->
                    Math.exp(
                        all.stream()
                            .mapToDouble(one -> Math.log(one.passes.get(pass)))
                            .average()
                            .orElseThrow()))
            .toList());
  }
}

package edison.bench.measure;

/** Some measures that belong together. */
public interface Suite {
  /** The word that selects it on the command line. */
  String name();

  void run(Table table) throws Exception;
}

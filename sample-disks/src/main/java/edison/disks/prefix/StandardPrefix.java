package edison.disks.prefix;

import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.vm.symbols.Parameter;
import java.util.ArrayList;
import java.util.List;

/** The 37 services, taken from the same text that the system's own commands start with. */
final class StandardPrefix {
  static final List<Service> SERVICES = compile();

  private StandardPrefix() {}

  static List<Parameter> parameters() {
    return SERVICES.stream().map(Service::parameter).toList();
  }

  static Service named(String name) {
    return SERVICES.stream().filter(service -> service.name().equals(name)).findAny().orElseThrow();
  }

  private static List<Service> compile() {
    SourceText text = SourceText.of("prefix", SampleDisks.prefixText() + "begin skip end");
    List<Service> services = new ArrayList<>();
    int displacement = -Service.PREFIX_BYTES;
    for (Parameter parameter :
        Languages.EDISON.compile(text).program().orElseThrow().symbols().parameters()) {
      services.add(new Service(parameter, displacement));
      displacement += 2 * parameter.words();
    }
    return List.copyOf(services);
  }
}

package edison.compiler.scope;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScopeTableTest {
  private record Thing(String name, Optional<Span> place) implements Declaration {
    @Override
    public Kind kind() {
      return Kind.VARIABLE;
    }

    @Override
    public String description() {
      return name;
    }
  }

  private static final Thing STANDARD = new Thing("size", Optional.empty());

  private final NameIndex.Builder index = new NameIndex.Builder(true);
  private final ScopeTable<Thing> table = new ScopeTable<>(index, List.of(STANDARD));

  @Test
  void aNameHidesAnOuterOneUntilItsScopeEnds() {
    table.open();
    assertThat(table.local("size")).isEmpty();
    Thing inner = declare("size", 10);
    assertThat(table.use("size", new Span(20, 24))).contains(inner);
    table.close(30);
    assertThat(table.peek("size")).contains(STANDARD);
    table.closeAll(50);

    NameIndex names = index.build();
    assertThat(names.visibleAt(20)).containsExactly(inner);
    assertThat(names.visibleAt(40)).containsExactly(STANDARD);
    assertThat(names.occurrencesOf(inner)).extracting(Span::start).containsExactly(10, 20);
  }

  @Test
  void onlyANameOfTheSameScopeIsADuplicate() {
    table.open();
    Binding<Thing> first = table.reserve("size", "size", new Span(0, 4), 0);
    Binding<Thing> second = table.reserve("size", "Size", new Span(5, 9), 5);

    assertThat(first.duplicateOf()).isEmpty();
    assertThat(second.duplicateOf()).contains(first);
    assertThat(table.peek("size")).isEmpty();
  }

  @Test
  void anExportOutlivesItsScope() {
    table.open();
    Thing exported = declare("put", 10);
    declare("own", 20);
    table.export(table.close(30).get(0), 30);

    assertThat(table.entities()).containsExactly(STANDARD, exported);
  }

  @Test
  void ofEquallyNearNamesTheInnermostThatFitsIsOffered() {
    table.open();
    declare("side", 10);

    assertThat(table.nearest("sire", thing -> true)).contains("side");
    assertThat(table.nearest("sire", STANDARD::equals)).contains("size");
  }

  private Thing declare(String name, int position) {
    Span span = new Span(position, position + name.length());
    Thing thing = new Thing(name, Optional.of(span));
    table.declare(name, span, thing, position);
    return thing;
  }
}

package edison.app.workbench.listing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.program.Listings;
import edison.compiler.editing.Analysis;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ListedLine;
import edison.vm.code.ObjectCode;
import edison.vm.code.ObjectListing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ListingTest {
  @ParameterizedTest
  @MethodSource("edison.disks.SampleDisks#exampleNames")
  void everyInstructionIsListedOnce(String example) throws InvalidCodeException {
    Analysis analysis = analyse(example, SampleDisks.exampleText(example));
    ObjectCode code = analysis.compilation().program().orElseThrow().code();
    Listing listing = Listing.of(analysis);
    assertThat(column(listing, 1)).isEqualTo(texts(ObjectListing.of(code)));
    assertThat(column(listing, 2))
        .containsExactlyInAnyOrderElementsOf(
            texts(Listings.registerCode(code, Architecture.of(code))));
  }

  @Test
  void aLineStandsBesideItsOwnCode() throws InvalidCodeException {
    Listing listing =
        Listing.of(analyse("p.edison", "proc p\nvar x: int\nbegin\n  x := 1234\nend"));
    assertThat(listing.rows().get(listing.rowNear(2)).cells().get(0)).isEqualTo("   4  x := 1234");
    assertThat(listing.rows())
        .filteredOn(row -> (row.cells().get(1) + row.cells().get(2)).contains("1234"))
        .isNotEmpty()
        .allMatch(row -> row.line() == 4);
  }

  @Test
  void anAlvaTextStandsBesideItsWords() throws InvalidCodeException {
    Listing listing = Listing.of(analyse("p.alva", "$ A comment\ndo start: instr(#240)"));
    assertThat(listing.rows().get(listing.rowNear(2)).cells().get(0)).contains("000240", "instr");
  }

  private static List<String> column(Listing listing, int index) {
    return listing.rows().stream()
        .map(row -> row.cells().get(index))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private static List<String> texts(List<ListedLine> lines) {
    return lines.stream().map(ListedLine::text).toList();
  }

  private static Analysis analyse(String name, String text) {
    return new Analysis(Languages.forFile(name), SourceText.of(name, text));
  }
}

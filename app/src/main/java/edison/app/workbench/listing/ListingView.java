package edison.app.workbench.listing;

import edison.app.workbench.look.Fonts;
import edison.app.workbench.look.TableView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;

/** Shows a listing, with the code of every other line shaded. */
public final class ListingView {
  private static final List<Integer> WIDTHS = List.of(430, 310, 540);

  private final TableView<Listing.Row> table;

  /** Opens at a line of the text; choosing a row hands its line to {@code goToLine}. */
  public ListingView(Listing listing, int line, IntConsumer goToLine) {
    List<TableView.Column<Listing.Row>> columns = new ArrayList<>();
    for (String heading : listing.columns()) {
      int index = columns.size();
      columns.add(
          new TableView.Column<>(
              heading, WIDTHS.get(index), (row, cell) -> render(row, index, cell)));
    }
    table = new TableView<>("Listing", columns);
    table.shade(row -> row.group() % 2 == 1);
    table.show(listing.rows());
    table.onActivation(row -> goToLine.accept(row.line()));
    SwingUtilities.invokeLater(() -> table.select(listing.rowNear(line)));
  }

  public JComponent component() {
    return table.component();
  }

  private static void render(Listing.Row row, int column, JLabel cell) {
    cell.setText(row.cells().get(column));
    cell.setFont(Fonts.code());
  }
}

package edison.app.workbench.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableModel;

/** A read-only table of plain values, one to a row. Its texts are shown literally. */
public final class TableView<T> {
  /**
   * A column.
   *
   * @param width its share of the table's width, as pixels at normal zoom
   * @param dresser gives a cell its text, and perhaps a font or an icon
   */
  public record Column<T>(String heading, int width, BiConsumer<T, JLabel> dresser) {
    public static <T> Column<T> ofText(String heading, int width, Function<T, String> text) {
      return new Column<>(heading, width, (value, cell) -> cell.setText(text.apply(value)));
    }
  }

  private final List<Column<T>> columns;
  private final Model model = new Model();
  private final JTable table;
  private final JScrollPane scroller;
  private List<T> rows = List.of();
  private Predicate<T> shaded = value -> false;
  private boolean changing;

  public TableView(String name, List<Column<T>> columns) {
    this.columns = columns;
    table = Widgets.named(name, new Table(model));
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setFillsViewportHeight(true);
    table.getTableHeader().setReorderingAllowed(false);
    ((JLabel) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(JLabel.LEADING);
    table.setDefaultRenderer(Object.class, new Cells());

    for (int index = 0; index < columns.size(); index++) {
      table
          .getColumnModel()
          .getColumn(index)
          .setPreferredWidth(Presentation.scale(columns.get(index).width()));
    }
    letTabLeave();
    scroller = Widgets.scrolling(table);
  }

  public JComponent component() {
    return scroller;
  }

  public void shade(Predicate<T> which) {
    shaded = which;
  }

  public void show(List<T> values) {
    quietly(
        () -> {
          rows = values;
          model.fireTableDataChanged();
        });
  }

  /** Selects a row, or none if there is no such row, without telling the listener. */
  public void select(int row) {
    if (row >= 0 && row < rows.size()) {
      quietly(() -> table.setRowSelectionInterval(row, row));
      Rectangle place = table.getCellRect(row, 0, true);
      place.grow(0, Math.min(3 * place.height, table.getVisibleRect().height / 4));
      table.scrollRectToVisible(place);
    } else {
      quietly(table::clearSelection);
    }
  }

  /** Scrolls a row to the top, or as near as it goes. */
  public void scrollTo(int row) {
    Rectangle place = table.getCellRect(row, 0, true);
    place.height = scroller.getViewport().getHeight();
    table.scrollRectToVisible(place.intersection(new Rectangle(table.getSize())));
  }

  /** Hears when the user selects a row. */
  public void onSelection(Consumer<T> listener) {
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!changing && !event.getValueIsAdjusting()) {
                selected().ifPresent(listener);
              }
            });
  }

  /** Hands the selected value to the effect on Enter or a double click. */
  public void onActivation(Consumer<T> effect) {
    Widgets.onActivation(table, 2, () -> selected().ifPresent(effect));
  }

  private Optional<T> selected() {
    return table.getSelectedRow() < 0
        ? Optional.empty()
        : Optional.of(rows.get(table.getSelectedRow()));
  }

  private void quietly(Runnable change) {
    changing = true;
    try {
      change.run();
    } finally {
      changing = false;
    }
  }

  private void letTabLeave() {
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }

  /** Never cuts a heading short, at any zoom. */
  private static final class Table extends JTable {
    private static final long serialVersionUID = 1L;

    Table(TableModel model) {
      super(model);
    }

    @Override
    public void doLayout() {
      TableCellRenderer headings = getTableHeader().getDefaultRenderer();
      for (int index = 0; index < getColumnCount(); index++) {
        Component heading =
            headings.getTableCellRendererComponent(
                this, getColumnName(index), false, false, -1, index);
        getColumnModel()
            .getColumn(index)
            .setMinWidth(heading.getPreferredSize().width + UIScale.scale(4));
      }
      super.doLayout();
    }
  }

  private final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column).heading();
    }

    @Override
    public String getValueAt(int row, int column) {
      return dressed(row, column).getText();
    }
  }

  private JLabel dressed(int row, int column) {
    JLabel cell = new JLabel();
    cell.putClientProperty("html.disable", true);
    columns.get(column).dresser().accept(rows.get(row), cell);
    return cell;
  }

  private final class Cells implements TableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object text, boolean selected, boolean focused, int row, int column) {
      JLabel cell = dressed(row, column);
      cell.setBorder(UIManager.getBorder("Table.cellNoFocusBorder"));
      cell.setOpaque(selected || shaded.test(rows.get(row)));
      cell.setBackground(
          selected ? owner.getSelectionBackground() : UIManager.getColor("Panel.background"));
      if (cell.getPreferredSize().width > owner.getColumnModel().getColumn(column).getWidth()) {
        cell.setToolTipText(PlainText.of(cell.getText()));
      }
      return cell;
    }
  }
}

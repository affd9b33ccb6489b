package edison.app.workbench.diskettes;

import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileName;
import java.util.List;
import java.util.Optional;
import javax.swing.table.AbstractTableModel;

/** A catalog as the rows of a table. */
final class CatalogModel extends AbstractTableModel {
  static final int NAME = 0;
  static final int PAGES = 1;
  static final int WORDS = 2;

  private static final long serialVersionUID = 1;
  private static final List<String> TITLES = List.of("Name", "Pages", "Words");

  /** A file, and whether its words look like a text. */
  record Row(CatalogEntry entry, boolean isText) {}

  private transient Optional<Diskette> shown = Optional.empty();
  private transient List<Row> rows = List.of();

  void display(Optional<Diskette> diskette) {
    if (diskette.equals(shown)) {
      return;
    }
    shown = diskette;
    List<Row> newRows =
        diskette.stream()
            .flatMap(it -> it.entries().stream().map(entry -> new Row(entry, isText(it, entry))))
            .toList();
    if (!newRows.equals(rows)) {
      rows = newRows;
      fireTableDataChanged();
    }
  }

  Row row(int index) {
    return rows.get(index);
  }

  @Override
  public int getRowCount() {
    return rows.size();
  }

  @Override
  public int getColumnCount() {
    return TITLES.size();
  }

  @Override
  public String getColumnName(int column) {
    return TITLES.get(column);
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return column == NAME ? FileName.class : Integer.class;
  }

  @Override
  public Object getValueAt(int row, int column) {
    CatalogEntry entry = rows.get(row).entry();
    return switch (column) {
      case NAME -> entry.name();
      case PAGES -> entry.pages();
      default -> entry.length();
    };
  }

  private static boolean isText(Diskette diskette, CatalogEntry entry) {
    try {
      return diskette.read(entry.name()).isText();
    } catch (DisketteException damaged) {
      return false;
    }
  }
}

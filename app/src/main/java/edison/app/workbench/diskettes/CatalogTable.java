package edison.app.workbench.diskettes;

import edison.app.session.report.Words;
import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Presentation;
import edison.app.workbench.look.Widgets;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileName;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;

/** The sortable catalog of one drive. Its selection is the manager's choice. */
final class CatalogTable extends JTable {
  private static final long serialVersionUID = 1;

  /** A narrower table leaves out the length in words, so that names stay whole. */
  private static final int WIDTH_FOR_WORDS = 270;

  private final CatalogModel catalog = new CatalogModel();
  private final transient Choice choice;
  private final int drive;
  private boolean following;

  CatalogTable(int drive, DriveBay bay, Choice choice, DisketteCommands commands) {
    this.drive = drive;
    this.choice = choice;
    Widgets.named("Files in drive " + drive, this);
    setModel(catalog);
    setAutoCreateRowSorter(true);
    getRowSorter().toggleSortOrder(CatalogModel.NAME);
    getTableHeader().setReorderingAllowed(false);
    getTableHeader().setResizingAllowed(false);
    setFillsViewportHeight(true);
    setDefaultRenderer(FileName.class, new Cell());
    setDefaultRenderer(Integer.class, new Cell());
    // Tab leaves the table instead of walking through its cells.
    setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    getSelectionModel().addListSelectionListener(event -> chooseSelected());
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause() != FocusEvent.Cause.ACTIVATION) {
              choice.chooseDrive(drive);
            }
          }
        });
    Widgets.onActivation(this, 2, commands.open::perform);
    Widgets.onKey(this, KeyEvent.VK_F2, 0, commands.rename::perform);
    Widgets.onKey(this, KeyEvent.VK_DELETE, 0, commands.delete::perform);
    setComponentPopupMenu(Popups.filledBy(commands::fileItems));
    choice.follow(() -> follow(bay.loaded(drive).map(Loaded::diskette)));
  }

  /** A menu applies to the row that it is asked for on. */
  @Override
  public Point getPopupLocation(MouseEvent event) {
    choice.chooseDrive(drive);
    if (event != null) {
      selectUnder(event);
    }
    return event == null && getSelectedRow() >= 0
        ? getCellRect(getSelectedRow(), CatalogModel.PAGES, true).getLocation()
        : null;
  }

  /** Swing drags only rows that were selected before the press, and otherwise sweeps a range. */
  @Override
  protected void processMouseEvent(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED
        && event.getModifiersEx() == InputEvent.BUTTON1_DOWN_MASK) {
      selectUnder(event);
      requestFocusInWindow();
    }
    super.processMouseEvent(event);
  }

  private void selectUnder(MouseEvent event) {
    int row = rowAtPoint(event.getPoint());
    if (row >= 0 && !isRowSelected(row)) {
      setRowSelectionInterval(row, row);
    }
  }

  @Override
  public void doLayout() {
    boolean wide = getWidth() >= Presentation.scale(WIDTH_FOR_WORDS);
    fixWidth(CatalogModel.PAGES, 60);
    fixWidth(CatalogModel.WORDS, wide ? 68 : 0);
    super.doLayout();
  }

  private void fixWidth(int index, int width) {
    TableColumn column = getColumnModel().getColumn(index);
    if (column.getMaxWidth() != Presentation.scale(width)) {
      column.setMinWidth(0);
      column.setMaxWidth(Presentation.scale(width));
      column.setMinWidth(Presentation.scale(width));
    }
  }

  private void chooseSelected() {
    if (!following) {
      choice.choose(drive, selectedNames());
    }
  }

  private List<FileName> selectedNames() {
    return Arrays.stream(getSelectedRows()).mapToObj(row -> fileAt(row).entry().name()).toList();
  }

  private void follow(Optional<Diskette> diskette) {
    following = true;
    catalog.display(diskette);
    List<FileName> chosen = choice.drive() == drive ? choice.names() : List.of();
    if (!chosen.equals(selectedNames())) {
      clearSelection();
      for (int row = 0; row < getRowCount(); row++) {
        if (chosen.contains(fileAt(row).entry().name())) {
          addRowSelectionInterval(row, row);
          scrollRectToVisible(getCellRect(row, CatalogModel.NAME, true));
        }
      }
    }
    following = false;
  }

  private CatalogModel.Row fileAt(int row) {
    return catalog.row(convertRowIndexToModel(row));
  }

  /** A name with the sign of its kind and a lock if it is protected; or a number. */
  private final class Cell extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1;

    private final transient Icon text = Icons.TEXT.icon();
    private final transient Icon code = Icons.CODE.icon();
    private final transient Icon lock = Icons.LOCK.icon();
    private boolean locked;

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(
          table, PlainText.of(String.valueOf(value)), selected, false, row, column);
      CatalogModel.Row file = fileAt(row);
      boolean isName = column == CatalogModel.NAME;
      locked = isName && file.entry().isProtected();
      setIcon(isName ? iconOf(file) : null);
      setHorizontalAlignment(isName ? LEADING : TRAILING);
      setToolTipText(describe(file));
      getAccessibleContext().setAccessibleDescription(getToolTipText());
      return this;
    }

    @Override
    protected void paintComponent(Graphics g) {
      super.paintComponent(g);
      if (locked) {
        lock.paintIcon(
            this, g, getWidth() - lock.getIconWidth(), (getHeight() - lock.getIconHeight()) / 2);
      }
    }

    private Icon iconOf(CatalogModel.Row file) {
      return file.isText() ? text : code;
    }

    private String describe(CatalogModel.Row file) {
      return (file.isText() ? "Text, " : "Code or data, ")
          + Words.count(file.entry().length(), "word", "words")
          + (file.entry().isProtected() ? ", protected" : "");
    }
  }
}

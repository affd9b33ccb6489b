package edison.panel.inspect;

import edison.panel.machine.MachineThread;
import edison.panel.machine.Snapshot;
import edison.panel.swing.Lettering;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.OptionalInt;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JTextField;

/** A window on the store. On a machine that stands still it goes where the console looks. */
final class StoreView extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int WORDS = 1 << 15;
  private static final int COLUMNS_BESIDE_WORDS = 9;
  private static final int COLUMNS_OF_A_WORD = 8;
  private static final String HINT = "An octal address from 0 to 177776, then Enter";

  private final transient MachineThread machine;
  private final Caption title = new Caption("Store");
  private final JTextField address = new JTextField(6);
  private final Readout words = new Readout("Store");
  private final JScrollBar bar = new JScrollBar();
  private transient OptionalInt marked = OptionalInt.empty();
  private int consoleAddress = -1;
  private int perRow = 4;

  StoreView(MachineThread machine) {
    super(null);
    this.machine = machine;
    setOpaque(false);
    address.setName("Store address");
    address.getAccessibleContext().setAccessibleName(address.getName());
    address.setToolTipText(HINT);
    address.putClientProperty("JTextField.placeholderText", "Go to…");
    address.addActionListener(event -> goToTypedAddress());
    bar.getAccessibleContext().setAccessibleName("Store position");
    bar.setValues(0, 1, 0, WORDS / perRow);
    // Another view of the same machine may have chosen other words meanwhile.
    addHierarchyListener(
        event -> {
          if (isShowing()) {
            request();
          }
        });
    bar.addAdjustmentListener(event -> request());
    words.addMouseWheelListener(event -> bar.setValue(bar.getValue() + event.getUnitsToScroll()));
    words.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            reshapeRows();
          }
        });
    add(title);
    add(address);
    add(words);
    add(bar);
  }

  void display(Snapshot snapshot) {
    int onLamps = snapshot.lamps().address().number() & (2 * WORDS - 2);
    if (!snapshot.state().isRunning() && onLamps != consoleAddress) {
      consoleAddress = onLamps;
      reveal(onLamps);
    }
    words.display(Rows.ofStore(snapshot.store(), perRow, marked));
  }

  @Override
  public void doLayout() {
    Dimension field = address.getPreferredSize();
    int top = field.height + Lettering.scaled(3);
    int barWidth = bar.getPreferredSize().width;
    title.setBounds(0, 0, getWidth() - field.width, field.height);
    address.setBounds(getWidth() - field.width, 0, field.width, field.height);
    words.setBounds(0, top, getWidth() - barWidth, Math.max(0, getHeight() - top));
    bar.setBounds(getWidth() - barWidth, top, barWidth, words.getHeight());
  }

  private void reshapeRows() {
    int firstWord = bar.getValue() * perRow;
    int room = (words.columnsInSight() - COLUMNS_BESIDE_WORDS) / COLUMNS_OF_A_WORD;
    int rows = Math.max(1, words.rowsInSight());
    perRow = Integer.highestOneBit(Math.max(1, Math.min(8, room)));
    bar.setValues(firstWord / perRow, rows, 0, WORDS / perRow);
    bar.setBlockIncrement(rows);
    request();
  }

  private void goToTypedAddress() {
    String typed = address.getText().strip();
    boolean valid = typed.matches("0*[01]?[0-7]{1,5}");
    address.putClientProperty("JComponent.outline", valid ? null : "error");
    if (valid) {
      reveal(Integer.parseInt(typed, 8) & ~1);
      request();
      address.selectAll();
    }
  }

  private void reveal(int target) {
    marked = OptionalInt.of(target);
    int row = target / 2 / perRow;
    if (row < bar.getValue() || row >= bar.getValue() + bar.getVisibleAmount()) {
      bar.setValue(row);
    }
  }

  private void request() {
    machine.showStore(2 * perRow * bar.getValue(), perRow * bar.getVisibleAmount());
  }
}

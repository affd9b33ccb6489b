package edison.app.workbench.look;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import java.util.List;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;

class TableViewTest {
  @Test
  void aNarrowTableKeepsItsHeadingsWhole() {
    EventThread.run(
        () -> {
          TableView<String> view =
              new TableView<>(
                  "Steps",
                  List.of(
                      TableView.Column.ofText("Process", 50, text -> text),
                      TableView.Column.ofText("What", 900, text -> text)));
          JTable table = (JTable) ((JScrollPane) view.component()).getViewport().getView();
          table.setSize(200, 100);
          table.doLayout();
          assertThat(table.getColumnModel().getColumn(0).getWidth())
              .isGreaterThan(table.getFontMetrics(table.getFont()).stringWidth("Process"));
        });
  }
}

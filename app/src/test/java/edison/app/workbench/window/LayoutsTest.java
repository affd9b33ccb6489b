package edison.app.workbench.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.EventThread;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.layout.Tool;
import edison.app.workbench.look.Presentation;
import edison.app.workbench.look.Zoom;
import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.Settings;
import edison.compiler.registry.Languages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutsTest {
  private final DelayedWrites writes = new DelayedWrites((file, problem) -> {});
  @TempDir private Path home;

  @AfterEach
  void tearDown() {
    writes.close();
  }

  private Panes panes() {
    return new Panes(new Settings(home, writes));
  }

  @Test
  void aViewIsBuiltOnceAndFollowsTheLayout() {
    EventThread.run(
        () -> {
          Panes panes = panes();
          List<JComponent> built = new ArrayList<>();
          Tool tool =
              new Tool("Shared", panes.layouts)
                  .in(
                      List.of(panes.output, panes.debugOutput),
                      () -> {
                        built.add(new JPanel());
                        return built.get(built.size() - 1);
                      });
          panes.layouts.show(Layout.DEBUG);
          panes.layouts.show(Layout.MACHINE);
          assertThat(built).isEmpty();

          tool.show();
          assertThat(panes.layouts.current()).isEqualTo(Layout.WRITE);
          panes.layouts.show(Layout.DEBUG);
          assertThat(built).singleElement().matches(panes.debugOutput.tabs()::isAncestorOf);
        });
  }

  @Test
  void eachLayoutRemembersItsOwnPanes() {
    EventThread.run(
        () -> {
          Panes panes = panes();
          panes.layouts.show(Layout.DEBUG);
          panes.lowerEdge().setShown(false);
          writes.flush();

          Panes later = panes();
          assertThat(later.lowerEdge().isShown()).isTrue();
          later.layouts.show(Layout.DEBUG);
          assertThat(later.lowerEdge().isShown()).isFalse();
          new Tool("Chart", later.layouts).in(List.of(later.chart), JPanel::new).show();
          assertThat(later.lowerEdge().isShown()).isTrue();
        });
  }

  @Test
  void theDividersOfTheFirstReleaseAreThoseOfWrite() throws IOException {
    Files.writeString(
        home.resolve("workbench.properties"),
        "layout.output.size=150\nlayout.sidebar.shown=false\nlayout.machine.shown=false\n");
    EventThread.run(
        () -> {
          Panes panes = panes();
          panes.lowerEdge().component().setSize(800, 600);
          panes.lowerEdge().component().doLayout();
          assertThat(panes.output.tabs().getHeight()).isEqualTo(UIScale.scale(150));
          assertThat(panes.sidebarEdge().isShown()).isFalse();
          assertThat(panes.console.tabs().isVisible()).isTrue();
        });
  }

  @Test
  void presentationLeavesTheZoomAsItIs() {
    EventThread.run(
        () -> {
          Appearance appearance = new Appearance(new Settings(home, writes));
          try {
            appearance.setZoom(new Zoom(150));
            int zoomed = UIScale.scale(100);
            appearance.setPresentation(true);
            assertThat(UIScale.scale(100)).isEqualTo(zoomed);
            assertThat(Presentation.scale(100)).isEqualTo(Math.round(zoomed * 1.5f));
          } finally {
            appearance.setPresentation(false);
            appearance.setZoom(Zoom.NORMAL);
          }
        });
  }

  @Test
  void everyLanguageHasItsPage() {
    assertThat(Languages.all())
        .extracting(HelpPages::of)
        .doesNotHaveDuplicates()
        .allSatisfy(
            page -> assertThat(Help.class.getResource("/edison/app/manual/" + page)).isNotNull());
  }
}

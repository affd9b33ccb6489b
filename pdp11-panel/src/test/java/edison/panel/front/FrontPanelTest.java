package edison.panel.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import edison.panel.Bench;
import edison.panel.ConsoleView;
import edison.panel.Events;
import edison.panel.machine.Control;
import edison.panel.machine.Lamps;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.accessibility.AccessibleContext;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FrontPanelTest {
  private final Bench bench = new Bench();
  private FrontPanel panel;

  @BeforeEach
  void switchOn() {
    bench.load(List.of());
    Events.onEventThread(
        () -> {
          panel = new FrontPanel(bench.machine);
          panel.setSize((int) Plan.WIDTH, (int) Plan.HEIGHT);
        });
  }

  @AfterEach
  void switchOff() {
    bench.close();
  }

  @Test
  void aProgramIsToggledInFromTheKeyboard() {
    Events.type(panel, "1000l12700d52d0d1000ls");
    bench.await(now -> now.steps() == 2);
    assertThat(bench.register(0)).isEqualTo(052);
  }

  @Test
  void aKeyThatRepeatsDepositsOnce() {
    Events.type(panel, "1000l7");
    for (int repeat = 0; repeat < 5; repeat++) {
      Events.send(panel, KeyEvent.KEY_PRESSED, KeyEvent.VK_D, 'd', 0);
    }
    assertThat(bench.now().lamps().address().number()).isEqualTo(01000);
  }

  @Test
  void arrowsAndSpaceWorkASwitchAndNameIt() {
    Events.strike(panel, KeyEvent.VK_RIGHT);
    Events.strike(panel, KeyEvent.VK_RIGHT);
    assertThat(panel.getAccessibleContext().getAccessibleDescription())
        .isEqualTo("Switch 20, down");
    Events.strike(panel, KeyEvent.VK_SPACE);
    assertThat(bench.now().switches().register()).isEqualTo(1 << 20);
  }

  @Test
  void everyPartHasATipThatNamesIt() {
    for (Part part : Part.all()) {
      Point at = centreOf(part);
      MouseEvent hover = new MouseEvent(panel, MouseEvent.MOUSE_MOVED, 0, 0, at.x, at.y, 0, false);
      assertThat(panel.getToolTipText(hover)).contains(part.describe(bench.now().switches()));
    }
  }

  @Test
  void theLampsThatAreDrawnBrightAreThoseOfTheAddress() {
    Events.type(panel, "12345670l");
    bench.now();
    BufferedImage picture =
        new BufferedImage(panel.getWidth(), panel.getHeight(), BufferedImage.TYPE_INT_RGB);
    Events.onEventThread(() -> panel.paint(picture.getGraphics()));
    int seen = 0;
    for (int bit = 0; bit < Lamps.ADDRESS_LAMPS; bit++) {
      Point2D lamp = Plan.addressLamp(bit);
      Color colour = new Color(picture.getRGB((int) lamp.getX(), (int) lamp.getY()));
      seen |= colour.getRed() > 200 ? 1 << bit : 0;
    }
    assertThat(seen).isEqualTo(012345670);
  }

  @Test
  void inAWindowAProgramIsToggledInWithTheMouseAndRuns() throws AWTException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    ConsoleView view = new ConsoleView(bench.machine);
    panel = (FrontPanel) Events.find(view, "Front panel");
    JFrame window = Events.show(view);
    try {
      Robot mouse = new Robot();
      mouse.waitForIdle();
      toggle(mouse, 01000, Control.LOAD_ADDRESS);
      toggle(mouse, 05300, Control.DEPOSIT);
      toggle(mouse, 01000, Control.LOAD_ADDRESS);
      toggle(mouse, 01000, Control.START);

      AccessibleContext registers = Events.find(view, "Registers").getAccessibleContext();
      bench.await(now -> String.valueOf(registers.getAccessibleDescription()).contains("177777"));
      assertThat(bench.now().lamps().data().number()).isEqualTo(0177777);
    } finally {
      Events.onEventThread(window::dispose);
    }
  }

  private void toggle(Robot mouse, int word, Control control) {
    int wrong = bench.now().switches().register() ^ word;
    for (int bit = 0; bit < Lamps.ADDRESS_LAMPS; bit++) {
      if ((wrong & (1 << bit)) != 0) {
        hold(mouse, new Part.RegisterSwitch(bit));
        mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
      }
    }
    hold(mouse, new Part.ControlSwitch(control));
    bench.await(now -> now.switches().engaged().contains(control));
    mouse.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    bench.await(now -> now.switches().engaged().isEmpty());
  }

  private void hold(Robot mouse, Part part) {
    Point at = centreOf(part);
    SwingUtilities.convertPointToScreen(at, panel);
    mouse.mouseMove(at.x, at.y);
    mouse.mousePress(InputEvent.BUTTON1_DOWN_MASK);
  }

  private Point centreOf(Part part) {
    Rectangle box = panel.placing().createTransformedShape(part.bounds()).getBounds();
    return new Point((int) box.getCenterX(), (int) box.getCenterY());
  }
}

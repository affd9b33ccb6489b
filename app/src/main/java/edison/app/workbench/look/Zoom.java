package edison.app.workbench.look;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.util.List;

/** The one magnification of every view, in per cent. */
public record Zoom(int percent) {
  private static final List<Integer> STEPS = List.of(70, 80, 90, 100, 110, 125, 150, 175, 200, 250);
  public static final Zoom NORMAL = new Zoom(100);

  /** Brings the figure into the range on offer. */
  public Zoom {
    percent = Math.max(STEPS.get(0), Math.min(percent, STEPS.get(STEPS.size() - 1)));
  }

  public Zoom larger() {
    return new Zoom(STEPS.stream().filter(step -> step > percent).findFirst().orElse(percent));
  }

  public Zoom smaller() {
    return new Zoom(STEPS.stream().filter(step -> step < percent).reduce(0, Math::max));
  }

  /** Applies this zoom to every window, open or yet to open. */
  public void install() {
    if (UIScale.setZoomFactor(percent / 100f)) {
      FlatLaf.updateUI();
    }
  }
}

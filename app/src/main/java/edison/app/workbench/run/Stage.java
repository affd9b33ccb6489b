package edison.app.workbench.run;

import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.layout.Layout;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;

/** What a run asks of the window around it. */
public interface Stage {
  Layout layout();

  void showLayout(Layout layout);

  /** Brings the terminal into sight and gives it the keyboard. */
  void focusTerminal();

  /** Gives the keyboard back to the editor, if the terminal still has it. */
  void leaveTerminal();

  void showTerminal();

  void showProblems();

  void showExploration();

  /** Brings the Debug layout to the front. */
  void showDebugger();

  /** Shows a view among the editor's tabs. */
  void showTab(String title, JComponent view);

  /** Puts a line on the status bar. */
  void tell(String news);

  /** Replaces the marks of every text by these in one, and goes to the line of the first. */
  void mark(OpenText text, List<LineMark> marks);

  void clearMarks();

  /** The lines of a text at which the debugger is to pause. */
  Set<Integer> breakpoints(OpenText text);
}

package edison.app.workbench.look;

import javax.swing.Icon;

/** The workbench's icons, drawn on a grid of 16 by 16 in the notation of {@link Outlines}. */
public enum Icons {
  RUN("Actions.Green", "M4.5 2.5 L13.5 8 L4.5 13.5 Z", true),
  STOP("Actions.Red", "R3 3 10 10 3", true),
  PAUSE("R4 3 2.5 10 1 R9.5 3 2.5 10 1"),
  RESUME("Actions.Green", "M3.5 3 L3.5 13 M6.5 3 L14 8 L6.5 13 Z", true),
  BOOT("M8 1.5 L8 7.5 M4.8 3.8 C0.2 7 2.5 14 8 14 C13.5 14 15.8 7 11.2 3.8"),
  DEBUG(
      "Actions.Green",
      "R4.5 4.5 7 9.5 7 M6 4.5 C6 1.5 10 1.5 10 4.5 M1.5 9 L4.5 9 M11.5 9 L14.5 9"
          + " M2.5 4.5 L4.7 6.3 M13.5 4.5 L11.3 6.3 M2.5 13.5 L4.9 11.9 M13.5 13.5 L11.1 11.9",
      true),
  EXPLORE(
      "Actions.Blue",
      "O8 3 1.6 O3 13 1.6 O8 13 1.6 O13 13 1.6 M8 4.6 L8 11.4 M3 11.4 L3 8 L13 8 L13 11.4",
      true),
  STEP_INTO("M8 1.5 L8 9.5 M4.5 6.5 L8 10 L11.5 6.5 M3.5 13.5 L12.5 13.5"),
  STEP_OUT("M8 10.5 L8 2.5 M4.5 5.5 L8 2 L11.5 5.5 M3.5 13.5 L12.5 13.5"),
  STEP_OVER("M2 9 C3.5 2.5 11 2.5 13.3 8.5 M13.8 4.5 L13.5 9 L9.3 8 M5.5 13.5 L10.5 13.5"),
  STEP_BACK("M14 9 C12.5 2.5 5 2.5 2.7 8.5 M2.2 4.5 L2.5 9 L6.7 8 M5.5 13.5 L10.5 13.5"),
  RUN_TO_CURSOR(
      "M1.5 8 L8.5 8 M5.5 4.5 L9 8 L5.5 11.5 M12.5 3 L12.5 13 M11 2.5 L14 2.5 M11 13.5 L14 13.5"),
  BREAKPOINT("Actions.Red", "O8 8 4.5 O8 8 3.5 O8 8 2.5 O8 8 1.5 O8 8 0.5", true),
  NEW("M7.5 14.5 L3.5 14.5 L3.5 1.5 L9 1.5 L12.5 5 L12.5 7.5 M12.5 10 L12.5 15 M10 12.5 L15 12.5"),
  OPEN("M1.5 13 L1.5 3 L6 3 L7.5 4.5 L12.5 4.5 L12.5 7 M1.5 13 L4 7.5 L15 7.5 L12.5 13 Z"),
  SAVE(
      "M2.5 2.5 L11 2.5 L13.5 5 L13.5 13.5 L2.5 13.5 Z M5.5 2.5 L5.5 5.5 L9.5 5.5 M5 13.5 L5 9.5"
          + " L11 9.5 L11 13.5"),
  EJECT("M8 3 L13 9.5 L3 9.5 Z M3 12.5 L13 12.5"),
  INSERT("M8 9.5 L13 3 L3 3 Z M3 12.5 L13 12.5"),
  LOCK("R3.5 7.5 9 6 2 M5.5 7.5 L5.5 5 C5.5 1.7 10.5 1.7 10.5 5 L10.5 7.5"),
  DISKETTE("R1.5 1.5 13 13 2 O8 7 2 M8 11 L8 12.5"),
  TEXT("M3.5 1.5 L9 1.5 L12.5 5 L12.5 14.5 L3.5 14.5 Z M6 8.5 L10 8.5 M6 11.5 L10 11.5"),
  CODE(
      "R3.5 3.5 9 9 2 M6.5 1 L6.5 3.5 M9.5 1 L9.5 3.5 M6.5 12.5 L6.5 15 M9.5 12.5 L9.5 15"
          + " M1 6.5 L3.5 6.5 M1 9.5 L3.5 9.5 M12.5 6.5 L15 6.5 M12.5 9.5 L15 9.5"),
  FOLDER("M1.5 13 L1.5 3 L6 3 L8 5 L14.5 5 L14.5 13 Z"),
  BOOK(
      "M8 4 C6 2.5 4 2.5 1.5 3 L1.5 12.5 C4 12 6 12 8 13.5 C10 12 12 12 14.5 12.5 L14.5 3"
          + " C12 2.5 10 2.5 8 4 L8 13.5"),
  IMPORT("M8 1.5 L8 10 M5 7 L8 10 L11 7 M2.5 10 L2.5 13.5 L13.5 13.5 L13.5 10"),
  EXPORT("M8 10.5 L8 2 M5 5 L8 2 L11 5 M2.5 10 L2.5 13.5 L13.5 13.5 L13.5 10"),
  COPY("R5.5 5.5 8 9 2 M3 11 L2.5 11 L2.5 1.5 L10.5 1.5 L10.5 3"),
  DELETE("M2.5 4.5 L13.5 4.5 M6 4.5 L6 2 L10 2 L10 4.5 M4 4.5 L4.5 14 L11.5 14 L12 4.5"),
  RENAME("M2.5 13.5 L3 10.5 L11 2.5 L13.5 5 L5.5 13 Z M9.3 4.2 L11.8 6.7"),
  CHECK("Actions.Green", "M3 8.5 L6.5 12 L13 4.5", false),
  DICE("Actions.Blue", "R2.5 2.5 11 11 4 O5.5 5.5 0.4 O8 8 0.4 O10.5 10.5 0.4", true),
  SEARCH("O7 7 4.5 M10.4 10.4 L14 14"),
  GRID("R2.5 2.5 11 11 2 M2.5 8 L13.5 8 M8 2.5 L8 13.5"),
  CLOSE("M4 4 L12 12 M12 4 L4 12"),
  UP("M3.5 10 L8 5.5 L12.5 10"),
  DOWN("M3.5 6 L8 10.5 L12.5 6"),
  BACK("M13.5 8 L2.5 8 M7 3.5 L2.5 8 L7 12.5"),
  PRESENTATION("R1.5 2.5 13 8.5 2 M8 11 L8 13.5 M5 14 L11 14"),
  BESIDE("R1.5 2.5 13 11 3 M9.5 2.5 L9.5 13.5"),
  FRONT_PANEL(
      "R1.5 2.5 13 11 3 O4.7 6 0.5 O8 6 0.5 O11.3 6 0.5 M4.7 9 L4.7 11 M8 9 L8 11 M11.3 9 L11.3"
          + " 11"),
  ERROR("Actions.Red", "O8 8 6 M8 4.8 L8 8.5 M8 11 L8 11.2", true),
  WARNING("Actions.Yellow", "M8 2 L14.5 13.5 L1.5 13.5 Z M8 6.3 L8 9.3 M8 11.4 L8 11.6", true),
  PROCEDURE("Actions.Blue", "O8 8 6 M6.5 11.5 L6.5 5 C11.5 4.5 11.5 9.5 6.5 9", true),
  MODULE("Actions.Yellow", "R2.5 2.5 11 11 3 M5.5 10.5 L5.5 5.5 L8 9 L10.5 5.5 L10.5 10.5", true),
  TYPE("Actions.Green", "O8 8 6 M5.5 5.5 L10.5 5.5 M8 5.5 L8 11.5", true),
  VARIABLE("Actions.Grey", "O8 8 6 M5.7 5.7 L8 11 L10.3 5.7", true),
  CONSTANT("Actions.Grey", "O8 8 6 M5.5 6.5 L10.5 6.5 M5.5 9.5 L10.5 9.5", true);

  private final String colourKey;
  private final String outline;
  private final boolean tinted;

  Icons(String outline) {
    this("Workbench.iconColor", outline, false);
  }

  Icons(String colourKey, String outline, boolean tinted) {
    this.colourKey = colourKey;
    this.outline = outline;
    this.tinted = tinted;
  }

  /** An icon that follows the theme and the zoom, and greys with its component. */
  public Icon icon() {
    return new OutlineIcon(outline, colourKey, tinted);
  }
}

package edison.app.workbench.document;

/**
 * A remark that a run puts on a line of its text, such as where it failed or where a process is.
 *
 * @param line counts from 1
 * @param colourKey names a colour of the theme
 * @param strong whether the whole line is tinted, besides the label
 */
public record LineMark(int line, String label, String colourKey, boolean strong) {}

package edison.app.workbench.editor;

/** A search that was not carried out. The message is short enough for the find bar. */
final class SearchFailure extends Exception {
  private static final long serialVersionUID = 1L;

  SearchFailure(String message) {
    super(message);
  }
}

package edison.app.workbench.window;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Opens the files that are dragged onto the window. */
final class DroppedFiles extends TransferHandler {
  private static final long serialVersionUID = 1L;

  private final transient Consumer<Path> opener;

  DroppedFiles(Consumer<Path> opener) {
    this.opener = opener;
  }

  @Override
  public boolean canImport(TransferSupport transfer) {
    return transfer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
  }

  @Override
  public boolean importData(TransferSupport transfer) {
    try {
      List<?> files =
          (List<?>) transfer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
      // Opening may ask a question, and the program that drags must not be kept waiting.
      SwingUtilities.invokeLater(
          () -> files.forEach(file -> opener.accept(((File) file).toPath())));
      return true;
    } catch (IOException | UnsupportedFlavorException withdrawn) {
      return false;
    }
  }
}

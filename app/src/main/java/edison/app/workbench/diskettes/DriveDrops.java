package edison.app.workbench.diskettes;

import edison.app.workbench.drives.DriveBay;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Drag and drop, and copy and paste, for one drive: files are copied, and an image is inserted. */
final class DriveDrops extends TransferHandler {
  private static final long serialVersionUID = 1;

  private final int drive;
  private final transient DriveBay bay;
  private final transient Choice choice;
  private final transient Transfers transfers;
  private final transient DriveActions drives;

  DriveDrops(int drive, DriveBay bay, Choice choice, Transfers transfers, DriveActions drives) {
    this.drive = drive;
    this.bay = bay;
    this.choice = choice;
    this.transfers = transfers;
    this.drives = drives;
  }

  static boolean isImage(Path file) {
    return String.valueOf(file.getFileName())
        .matches("(?i).*\\.(dsk|imd|img|rx1|rx01|rx2|rx02|rk05)");
  }

  @Override
  public int getSourceActions(JComponent source) {
    return COPY;
  }

  @Override
  protected Transferable createTransferable(JComponent source) {
    return choice
        .loaded()
        .filter(held -> !choice.names().isEmpty())
        .map(held -> new DraggedFiles(held.image(), held.diskette(), choice.names()))
        .orElse(null);
  }

  @Override
  public boolean canImport(TransferSupport support) {
    if (support.isDrop()) {
      support.setShowDropLocation(false);
      if ((support.getSourceDropActions() & COPY) == 0) {
        return false;
      }
      support.setDropAction(COPY);
    }
    return support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
  }

  /** The work is put off until the drop is over, since it may ask a question. */
  @Override
  public boolean importData(TransferSupport support) {
    try {
      Transferable data = support.getTransferable();
      if (data.isDataFlavorSupported(DraggedFiles.FLAVOUR)) {
        DraggedFiles files = (DraggedFiles) data.getTransferData(DraggedFiles.FLAVOUR);
        SwingUtilities.invokeLater(() -> take(files));
      } else {
        List<?> files = (List<?>) data.getTransferData(DataFlavor.javaFileListFlavor);
        List<Path> paths = files.stream().map(file -> ((File) file).toPath()).toList();
        SwingUtilities.invokeLater(() -> take(paths));
      }
      return true;
    } catch (UnsupportedFlavorException | IOException notFiles) {
      return false;
    }
  }

  private void take(DraggedFiles files) {
    if (!bay.driveOf(files.image()).equals(Optional.of(drive))) {
      transfers.copy(files.source(), files.names(), drive);
    }
  }

  private void take(List<Path> files) {
    if (files.size() == 1 && isImage(files.get(0))) {
      drives.insert(drive, files.get(0));
    } else if (!files.isEmpty()) {
      transfers.importFiles(files, drive);
    }
  }
}

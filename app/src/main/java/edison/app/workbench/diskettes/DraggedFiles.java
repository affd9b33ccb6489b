package edison.app.workbench.diskettes;

import edison.app.session.drives.ExportedFile;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileName;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Files that are dragged or copied from a catalog. Another program gets them as host files. */
record DraggedFiles(Path image, Diskette source, List<FileName> names) implements Transferable {
  static final DataFlavor FLAVOUR =
      new DataFlavor(
          DataFlavor.javaJVMLocalObjectMimeType + ";class=" + DraggedFiles.class.getName(),
          "Files of a diskette");

  @Override
  public DataFlavor[] getTransferDataFlavors() {
    return new DataFlavor[] {FLAVOUR, DataFlavor.javaFileListFlavor};
  }

  @Override
  public boolean isDataFlavorSupported(DataFlavor flavour) {
    return List.of(getTransferDataFlavors()).contains(flavour);
  }

  @Override
  public Object getTransferData(DataFlavor flavour) throws UnsupportedFlavorException, IOException {
    if (!isDataFlavorSupported(flavour)) {
      throw new UnsupportedFlavorException(flavour);
    }
    return flavour.equals(FLAVOUR) ? this : asTemporaryFiles();
  }

  private List<File> asTemporaryFiles() throws IOException {
    Path folder = Files.createTempDirectory("edison-files");
    folder.toFile().deleteOnExit();
    List<File> files = new ArrayList<>();
    for (ExportedFile file : Transfers.exported(source, names)) {
      if (!file.doubts().isEmpty()) {
        // A drop cannot stop to ask, as Export does.
        throw new IOException(file.doubts().get(0));
      }
      File copy = Files.write(folder.resolve(file.hostName()), file.bytes()).toFile();
      copy.deleteOnExit();
      files.add(copy);
    }
    return files;
  }
}

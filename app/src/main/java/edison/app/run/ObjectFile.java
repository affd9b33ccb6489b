package edison.app.run;

import edison.app.io.Refusal;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.Verifier;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the object files that commands are given. */
public final class ObjectFile {
  private ObjectFile() {}

  /** Gives verified code, or ends the command with the reason why there is none. */
  public static ObjectCode read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      ObjectCode code = ObjectCode.read(in.readNBytes(ObjectCode.MAX_BYTES));
      Verifier.verify(code, Architecture.PDP11);
      return code;
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    } catch (InvalidCodeException damage) {
      throw Refusal.unusable(file + ": " + damage.getMessage());
    }
  }
}

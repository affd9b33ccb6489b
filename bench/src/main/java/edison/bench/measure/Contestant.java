package edison.bench.measure;

import java.io.IOException;

/** Something that takes an input, and is timed while it makes an output of it. */
public interface Contestant {
  Command.Run run(String input) throws IOException, InterruptedException;
}

package edison.app.workbench.document;

import java.io.IOException;

/** Opens a text again by its {@link OpenText#location}. */
public interface Locations {
  OpenText open(String location) throws IOException;
}

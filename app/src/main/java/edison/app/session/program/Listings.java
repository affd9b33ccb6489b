package edison.app.session.program;

import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ListedLine;
import edison.vm.code.ObjectCode;
import edison.vm.code.Verifier;
import edison.vm.core.Launch;
import edison.vm.core.loader.Placement;
import edison.vm.core.loader.Translator;
import edison.vm.core.register.RegisterListing;
import edison.vm.core.register.Style;
import java.util.List;

/** The register code of a program, as it would be if that were run alone. */
public final class Listings {
  private Listings() {}

  public static List<ListedLine> registerCode(ObjectCode code, Architecture architecture)
      throws InvalidCodeException {
    Placement placement = Launch.placementOf(code, architecture);
    var translated =
        Translator.translate(Verifier.verify(code, architecture), placement, Style.FAST);
    return new RegisterListing(translated).lines(placement.codeAddress());
  }
}

package edison.app.workbench.document;

import edison.app.workbench.look.Prompts;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** Offers back the unsaved texts of a run that was killed. Put off, the offer comes again. */
public record RecoveryOffer(Recovery recovery, Workspace workspace, Locations locations) {
  public void make(Prompts prompts) {
    List<Recovery.Copy> copies = recovery.orphans();
    if (copies.isEmpty()) {
      return;
    }
    String names = copies.stream().map(Recovery.Copy::name).collect(Collectors.joining(", "));
    String question = "The workbench was stopped with unsaved changes to " + names + ".";
    Prompts.Reply reply = prompts.ask("Recover Unsaved Changes", question, "Recover", "Discard");
    if (reply == Prompts.Reply.YES) {
      copies.forEach(this::recover);
    }
    if (reply != Prompts.Reply.CANCEL) {
      copies.forEach(recovery::discard);
    }
  }

  // As an edit of the stored text, the recovery can be undone and is not saved unasked.
  private void recover(Recovery.Copy copy) {
    try {
      OpenText stored = locations.open(copy.location());
      if (stored.modified()) {
        workspace.restore(copy.name(), copy.text());
      } else {
        workspace.edit(stored, copy.text());
      }
    } catch (IOException nowhereStored) {
      workspace.restore(copy.name(), copy.text());
    }
  }
}

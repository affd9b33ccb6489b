package edison.app.workbench.window;

import edison.app.workbench.welcome.WelcomePage;
import edison.compiler.Language;

/** Does what the welcome page offers. */
record FirstSteps(Desk desk, Documents documents, Help help) implements WelcomePage.Host {
  @Override
  public void runExample() {
    documents.openExample("hello.edison");
    desk.workspace().current().ifPresent(desk.runs()::run);
  }

  @Override
  public void findDeadlock() {
    documents.openExample("deadlock.edison");
    desk.workspace().current().ifPresent(desk.search()::explore);
  }

  @Override
  public void boot() {
    desk.boot();
  }

  @Override
  public void create(Language language) {
    documents.create(language);
  }

  @Override
  public void openExample(String file) {
    documents.openExample(file);
  }

  @Override
  public void readGuide() {
    help.show(HelpPages.FIRST_HALF_HOUR);
  }
}

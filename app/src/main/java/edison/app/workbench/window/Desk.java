package edison.app.workbench.window;

import edison.app.home.UserFolders;
import edison.app.session.drives.Backups;
import edison.app.session.drives.UserDiskettes;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debug.ScheduleSearch;
import edison.app.workbench.diskettes.DisketteManager;
import edison.app.workbench.document.Analyser;
import edison.app.workbench.document.History;
import edison.app.workbench.document.Recovery;
import edison.app.workbench.document.TextStore;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.foreign.OtherSystems;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.mark.SelfCheck;
import edison.app.workbench.run.Operator;
import edison.app.workbench.run.RunChoices;
import edison.app.workbench.run.Runs;
import edison.app.workbench.run.Stage;
import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.Settings;
import edison.panel.machine.MachineThread;
import edison.vm.diskette.FileContent;
import java.nio.file.Path;

/** The workbench without its window: the texts, the machine and its diskettes, and their memory. */
final class Desk implements AutoCloseable {
  private final Settings settings;
  private final Prompts prompts;
  private final Stage stage;
  private final Workspace workspace;
  private final Analyser analyser;
  private final History history;
  private final Recovery recovery;
  private final MachineThread machine = new MachineThread();
  private final DisketteManager diskettes;
  private final Operator operator;
  private final RunChoices choices;
  private final Runs runs;
  private final OtherSystems otherSystems;
  private final DebugControl debugging;
  private final ScheduleSearch search;
  private final SelfCheck selfCheck;
  private final Reruns reruns;

  Desk(UserFolders folders, Settings settings, DelayedWrites writes, Prompts prompts, Stage stage) {
    this.settings = settings;
    this.prompts = prompts;
    this.stage = stage;
    workspace = new Workspace(prompts);
    analyser = new Analyser(workspace);
    history = new History(workspace, settings);
    recovery = new Recovery(folders.data().resolve("recovery"), writes);
    workspace.addListener(history);
    workspace.addListener(recovery);
    diskettes =
        new DisketteManager(
            machine,
            settings,
            UserDiskettes.in(folders),
            Backups.in(folders),
            prompts,
            new DisketteHost());
    operator = new Operator(machine, diskettes::connect, this::mayStopMachine, stage);
    choices = new RunChoices(settings);
    runs = new Runs(operator, analyser, choices, stage, prompts);
    otherSystems = new OtherSystems(operator, runs, workspace, stage, prompts);
    debugging = new DebugControl(workspace, operator, runs, choices, stage);
    search = new ScheduleSearch(workspace, runs, debugging, stage, prompts);
    selfCheck = new SelfCheck(workspace, runs, debugging, stage, prompts);
    reruns = new Reruns(this);
  }

  Settings settings() {
    return settings;
  }

  Prompts prompts() {
    return prompts;
  }

  Workspace workspace() {
    return workspace;
  }

  Analyser analyser() {
    return analyser;
  }

  History history() {
    return history;
  }

  Recovery recovery() {
    return recovery;
  }

  DisketteManager diskettes() {
    return diskettes;
  }

  Operator operator() {
    return operator;
  }

  RunChoices choices() {
    return choices;
  }

  Runs runs() {
    return runs;
  }

  OtherSystems otherSystems() {
    return otherSystems;
  }

  DebugControl debugging() {
    return debugging;
  }

  ScheduleSearch search() {
    return search;
  }

  Reruns reruns() {
    return reruns;
  }

  SelfCheck selfCheck() {
    return selfCheck;
  }

  void boot() {
    if (diskettes.readyToBoot()) {
      runs.boot();
    }
  }

  /** Whether the window may close. The user is asked about whatever that would cost. */
  boolean mayQuit() {
    return mayStopMachine() && workspace.mayQuit();
  }

  private boolean mayStopMachine() {
    return diskettes.mayStopSystem() && otherSystems.mayStop();
  }

  /** Stops a search if one is under way, and the machine otherwise. */
  void stop() {
    if (search.isSearching()) {
      search.cancel();
    } else {
      debugging.stop();
    }
  }

  void replay(Path schedule) {
    workspace
        .current()
        .ifPresentOrElse(
            text -> search.replay(text, schedule),
            () ->
                prompts.error(
                    "Cannot Replay",
                    "First open the text that " + schedule.getFileName() + " was made for."));
  }

  @Override
  public void close() {
    search.cancel();
    selfCheck.cancel();
    machine.stop();
    analyser.close();
    otherSystems.close();
    diskettes.close();
    machine.close();
  }

  private final class DisketteHost implements DisketteManager.Host {
    @Override
    public void open(TextStore text) {
      workspace.open(text);
    }

    @Override
    public void run(TextStore text) {
      workspace.open(text).ifPresent(runs::run);
    }

    @Override
    public void run(String name, FileContent code) {
      runs.runObjectCode(name, code.bytes());
    }

    @Override
    public boolean insertForeign(int drive, Path image) {
      return otherSystems.insert(drive, image);
    }

    @Override
    public void changed() {
      workspace.noticeOutsideChanges();
    }

    @Override
    public void showDetails() {
      stage.showTab("Diskette", diskettes.details());
    }

    @Override
    public void tell(String news) {
      stage.tell(news);
    }
  }
}

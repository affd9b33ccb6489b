package edison.app.session.mark;

import edison.app.session.program.Executable;
import edison.compiler.Language;
import edison.vm.stepping.Schedule;

/** A schedule with which a test goes wrong. With a harness, the program is the whole of both. */
public record CounterExample(
    String test, Language language, Executable program, Schedule schedule) {}

package edison.compiler.pascal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The result, parameters and variables of a program, a routine or a process. */
public final class Frame {
  private final String name;
  private final int level;
  private final Layout results;
  private final Layout parameters;
  private final Layout locals;

  /** The level is the number of frames around it; the prefix is that of its {@link Layout}s. */
  public Frame(String name, int level, String prefix) {
    this.name = name;
    this.level = level;
    results = new Layout(prefix, 0);
    parameters = new Layout(prefix, 0);
    locals = new Layout(prefix, 0);
  }

  /** The frame of a routine or process that is declared in this one. */
  public Frame inner(String innerName) {
    return new Frame(innerName, level + 1, locals.prefix());
  }

  /** Adds a variable to the part of the frame where its use belongs. Parameters come in order. */
  public Variable add(Identifier identifier, Type type, Variable.Use use) {
    Layout home =
        switch (use) {
          case RESULT -> results;
          case VALUE_PARAMETER, VARIABLE_PARAMETER -> parameters;
          case PLAIN, ENTRY, HIDDEN, HIDDEN_REFERENCE -> locals;
        };
    return home.add(identifier, type, use);
  }

  /** Adds a variable that the code needs for itself. */
  public Variable addHidden(Type type) {
    return add(Identifier.standard(""), type, Variable.Use.HIDDEN);
  }

  /** Likewise, for the address of a value. */
  public Variable addHiddenReference(Type type) {
    return add(Identifier.standard(""), type, Variable.Use.HIDDEN_REFERENCE);
  }

  public String name() {
    return name;
  }

  public int level() {
    return level;
  }

  public Optional<Variable> result() {
    return results.variables().stream().findFirst();
  }

  public Layout parameters() {
    return parameters;
  }

  public Layout locals() {
    return locals;
  }

  /** Its result, parameters and variables, in the order of the store. */
  public List<Variable> variables() {
    List<Variable> all = new ArrayList<>(results.variables());
    all.addAll(parameters.variables());
    all.addAll(locals.variables());
    return all;
  }
}

package edison.vm.inspect;

import edison.vm.CodePosition;
import edison.vm.core.process.Activation;
import edison.vm.symbols.Routine;
import edison.vm.symbols.Shape;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The variables that one process can reach at one moment. Each goes by the name that it has where
 * it is declared, so a {@code var} parameter, a channel or a monitor is named as its owner names
 * it.
 */
public final class Scope {
  /** Naming a reference takes a search, so those further on in a variable are left unnamed. */
  private static final int MOST_NAMED_REFERENCES = 64;

  private final StoreView store;
  private final SourceMap source;
  private final List<Activation> calls;

  /** The calls are those of the process, innermost first, and then those around it. */
  Scope(StoreView store, SourceMap source, List<Activation> calls) {
    this.store = store;
    this.source = source;
    this.calls = calls;
  }

  /** Those of its calls that are the program's own, innermost first. */
  public List<Activation> ownCalls(int most) {
    return calls.stream().filter(call -> source.isOwn(call.position())).limit(most).toList();
  }

  /** The same variables, of a process that has stopped in the midst of a move. */
  public Scope standingAt(List<CodePosition> positions) {
    List<Activation> moved = new ArrayList<>();
    for (int index = 0; index < calls.size() && calls.size() == positions.size(); index++) {
      moved.add(new Activation(positions.get(index), calls.get(index).frame()));
    }
    return new Scope(store, source, moved);
  }

  /** The variables that the frame of a call holds itself. */
  public List<Place> declaredIn(Activation call) {
    List<Place> places = new ArrayList<>();
    for (Variable variable : variablesOf(call)) {
      if (variable.role() != Variable.Role.REFERENCE) {
        places.add(placeOf(variable, call));
      }
    }
    return places;
  }

  List<Variable> variablesOf(Activation call) {
    return source.routineAt(call.position()).map(Routine::variables).orElse(List.of());
  }

  /** For a {@code var} parameter, the place that it stands for. */
  Place placeOf(Variable variable, Activation call) {
    int slot = slotOf(variable, call);
    return new Place(
        variable.name(),
        variable.shape(),
        variable.role() == Variable.Role.REFERENCE ? referredToBy(slot) : slot);
  }

  private static int slotOf(Variable variable, Activation call) {
    return (call.frame() + variable.displacement()) / 2;
  }

  private int referredToBy(int position) {
    return store.positionOf(store.wordAt(position));
  }

  /** The smallest variable, or part of one, that covers some words. */
  public Optional<Place> covering(int first, int words) {
    return variableAt(first).map(variable -> variable.narrowedTo(first, words));
  }

  private Optional<Place> variableAt(int position) {
    for (int index = calls.size() - 1; index >= 0; index--) {
      for (Place place : declaredIn(calls.get(index))) {
        if (place.covers(position, 1)) {
          return Optional.of(place);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a word holds the address that a {@code var} parameter stands for. */
  public boolean isParameterWord(int position) {
    return calls.stream()
        .anyMatch(
            call -> variablesOf(call).stream().anyMatch(some -> slotOf(some, call) == position));
  }

  public String nameOf(int position) {
    return covering(position, 1).orElseGet(() -> wordPlace(position)).name();
  }

  /** A word outside every variable, which can only have been reached by its address. */
  public Place wordPlace(int position) {
    return new Place(
        "the word at #" + Integer.toOctalString(2 * position), Inspector.WORD, position);
  }

  /** The channel itself in occam; in SuperPascal the outermost variable that refers to it. */
  Optional<Place> channelAt(int position) {
    Optional<Place> channel = covering(position, 1);
    for (int index = calls.size() - 1; index >= 0 && channel.isEmpty(); index--) {
      for (Place place : declaredIn(calls.get(index))) {
        int holder = channel.isEmpty() ? holderOf(position, place.shape(), place.position()) : -1;
        channel = holder < 0 ? channel : Optional.of(place.narrowedTo(holder, 1));
      }
    }
    return channel;
  }

  public String nameOfChannel(int position) {
    return channelAt(position).map(Place::name).orElse("a channel");
  }

  /** The first word of a value that refers to a channel; negative if none does. */
  private int holderOf(int channel, Shape shape, int position) {
    int holder =
        shape instanceof Shape.Channel && referredToBy(position) == channel ? position : -1;
    if (shape instanceof Shape.ArrayOf array && ValueText.holdsReferences(array)) {
      for (int at = 0; at < array.words() && holder < 0; at += array.element().words()) {
        holder = holderOf(channel, array.element(), position + at);
      }
    } else if (shape instanceof Shape.RecordOf record) {
      for (Shape.Field field : record.fields()) {
        holder = holder < 0 ? holderOf(channel, field.shape(), position + field.offset()) : holder;
      }
    }
    return holder;
  }

  /** Whether a variable is a channel, or refers to one, or has a part that does. */
  boolean reaches(Place place, int channel) {
    return place.covers(channel, 1) || holderOf(channel, place.shape(), place.position()) >= 0;
  }

  /** The process, monitor or class of Concurrent Pascal on whose variables a call works. */
  public Optional<Place> componentOf(Activation call) {
    return variablesOf(call).stream()
        .filter(Variable::isComponent)
        .findFirst()
        .map(variable -> asDeclared(placeOf(variable, call)));
  }

  /** The component of a call, if that is a monitor. */
  public Optional<Place> monitorOf(Activation call) {
    return variablesOf(call).stream().anyMatch(some -> some.isComponent("monitor"))
        ? componentOf(call)
        : Optional.empty();
  }

  /** A place under the name that its owner has for it, or what a reference leads to. */
  Place asDeclared(Place place) {
    return referentOf(place.shape(), store.wordAt(place.position()))
        .or(() -> covering(place.position(), place.shape().words()))
        .filter(found -> place.isReference() || found.shape().words() == place.shape().words())
        .map(found -> place.isReference() ? found : withShape(found, place.shape()))
        .orElse(place);
  }

  /** An array of one element must not turn into that element. */
  private static Place withShape(Place place, Shape shape) {
    return new Place(place.name(), shape, place.position());
  }

  private Optional<Place> referentOf(Shape shape, int address) {
    if (!ValueText.isReference(shape) || address == 0) {
      return Optional.empty();
    }
    int position = store.positionOf(address);
    if (shape instanceof Shape.Scalar scalar) {
      return scalar.meaning() == Shape.Meaning.VECTOR
          ? variableAt(position)
          : covering(position, 1);
    }
    return channelAt(position);
  }

  public int[] wordsOf(Place place) {
    int[] words = new int[place.shape().words()];
    for (int index = 0; index < words.length; index++) {
      words[index] = store.wordAt(place.position() + index);
    }
    return words;
  }

  /** A copy of what a place holds, which stays as it is when the machine goes on. */
  public Value valueOf(Place place) {
    int[] words = wordsOf(place);
    Map<Integer, String> referents = new HashMap<>();
    nameReferences(place.shape(), words, 0, referents);
    return new Value(place, words, referents);
  }

  private void nameReferences(Shape shape, int[] words, int first, Map<Integer, String> names) {
    if (ValueText.isReference(shape)) {
      referentOf(shape, words[first]).ifPresent(place -> names.put(words[first], place.name()));
    } else if (shape instanceof Shape.ArrayOf array && ValueText.holdsReferences(array)) {
      int count = Math.min(array.upper() - array.lower() + 1, MOST_NAMED_REFERENCES);
      for (int index = 0; index < count && names.size() < MOST_NAMED_REFERENCES; index++) {
        nameReferences(array.element(), words, first + index * array.element().words(), names);
      }
    } else if (shape instanceof Shape.RecordOf record) {
      record
          .fields()
          .forEach(field -> nameReferences(field.shape(), words, first + field.offset(), names));
    }
  }

  /**
   * What a name means where a call stands. Two modules or blocks can give one frame two variables
   * of a name, and then it is better to know of neither than to take the wrong one.
   */
  Optional<Place> lookUp(String name, Activation from) {
    int depth = Integer.MAX_VALUE;
    for (Activation call : calls.subList(Math.max(0, calls.indexOf(from)), calls.size())) {
      Optional<Routine> routine = source.routineAt(call.position());
      if (routine.isPresent()
          && routine.get().depth() < depth
          && source.liesIn(from.position(), routine.get())) {
        depth = routine.get().depth();
        List<Variable> named =
            routine.get().variables().stream()
                .filter(variable -> variable.name().equalsIgnoreCase(name))
                .toList();
        if (!named.isEmpty()) {
          Variable variable = named.get(0);
          return named.size() > 1
                  || variable.role() == Variable.Role.RESULT
                  || variable.shape() instanceof Shape.Heading
              ? Optional.empty()
              : Optional.of(asDeclared(placeOf(variable, call)));
        }
        Optional<Place> component = componentOf(call);
        if (component.isPresent()) {
          return component.get().field(name).map(this::asDeclared);
        }
      }
    }
    return Optional.empty();
  }

  /** The values of the indices of the replicated processes around a call, by their names. */
  Map<String, String> indicesAround(Activation process) {
    Map<String, String> indices = new HashMap<>();
    for (Activation call : calls.subList(Math.max(0, calls.indexOf(process)), calls.size())) {
      if (source.processAt(call.position()).isEmpty()) {
        break;
      }
      for (Variable variable : variablesOf(call)) {
        if (variable.role() == Variable.Role.PARAMETER) {
          indices.putIfAbsent(variable.name(), valueOf(placeOf(variable, call)).text());
        }
      }
    }
    return indices;
  }

  /** The variables that a piece of text names, read where a call stands. */
  public List<Value> valuesIn(String text, Activation call) {
    return Designators.in(text, this, call).stream()
        .filter(place -> !place.isReference() && !ValueText.isWaitingPlace(place.shape()))
        .map(this::valueOf)
        .toList();
  }

  int wordAt(int position) {
    return store.wordAt(position);
  }
}

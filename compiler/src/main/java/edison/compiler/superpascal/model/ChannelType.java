package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Type;
import edison.vm.symbols.Shape;
import java.util.List;

/** A reference to a channel, with the types of the messages that it carries. */
public final class ChannelType implements Type.Own {
  private final Shape shape;
  private final List<Type> messages;

  public ChannelType(String name, List<Type> messages) {
    this.shape = new Shape.Channel(name, messages.stream().map(Type::shape).toList());
    this.messages = List.copyOf(messages);
  }

  @Override
  public Shape shape() {
    return shape;
  }

  public List<Type> messages() {
    return messages;
  }
}

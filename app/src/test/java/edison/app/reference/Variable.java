package edison.app.reference;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Expression.Constant;

/** Words that start as 0. */
record Variable(String name, Shape shape) {
  /** Every process has one of its own, which no other can name. */
  static final Cell OWN = new Variable("own", Shape.OWN).at(0);

  /** A word of the store that belongs to no variable of the text. */
  static final Cell OUTSIDE = new Variable("20000", Shape.OUTSIDE).at(0);

  enum Shape {
    OWN(1),
    OUTSIDE(1),
    WORD(1),
    ARRAY(2),
    RECORD(2),
    CHANNEL(1),
    CHANNELS(3);

    final int length;

    Shape(int length) {
      this.length = length;
    }
  }

  static Cell word(String name) {
    return new Variable(name, Shape.WORD).at(0);
  }

  Cell at(int index) {
    return at(new Constant(index));
  }

  Cell at(Expression index) {
    return new Cell(this, index);
  }
}

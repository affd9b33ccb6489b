package edison.compiler.emit;

import edison.vm.code.RealLayout;
import edison.vm.symbols.Shape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Makes the {@link RealLayout} of a type. A type that occurs twice in it is described once. */
final class RealRows {
  private final List<Integer> operands = new ArrayList<>();
  private final IdentityHashMap<Shape, Integer> described = new IdentityHashMap<>();

  private RealRows() {}

  /** Absent if there is no real in an array or record. */
  static Optional<int[]> of(Shape shape) {
    RealRows rows = new RealRows();
    rows.operands.add(shape.words());
    return rows.describe(shape) == RealLayout.NONE
        ? Optional.empty()
        : Optional.of(rows.operands.stream().mapToInt(Integer::intValue).toArray());
  }

  private int describe(Shape shape) {
    if (described.containsKey(shape)) {
      return described.get(shape);
    }
    int row = RealLayout.NONE;
    if (shape instanceof Shape.ArrayOf array) {
      row = add(0, array.upper() - array.lower() + 1, array.element(), row);
    } else if (shape instanceof Shape.RecordOf record) {
      for (Shape.Field field : record.fields()) {
        row = add(field.offset(), 1, field.shape(), row);
      }
    }
    described.put(shape, row);
    return row;
  }

  private int add(int offset, int count, Shape element, int before) {
    int inner = describe(element);
    boolean isReal = element instanceof Shape.Scalar one && one.meaning() == Shape.Meaning.REAL;
    if (inner == RealLayout.NONE && !isReal) {
      return before;
    }
    int row = operands.size();
    operands.addAll(List.of(offset, count, element.words(), inner, before));
    return row;
  }
}

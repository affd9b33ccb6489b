package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;

/** The instructions that compare two words, and give 0 or 1. */
final class Relations {
  private Relations() {}

  static boolean isRelation(Instruction instruction) {
    return switch (instruction.op) {
      case WITHIN, LESS, NOT_LESS, EQUAL, NOT_EQUAL -> true;
      default -> false;
    };
  }

  /** Makes a relation choose a successor, and compute no result. */
  static void becomeTest(Instruction relation, Instruction ifTrue, Instruction ifFalse) {
    boolean isNegated = relation.op == Op.NOT_LESS || relation.op == Op.NOT_EQUAL;
    relation.op =
        switch (relation.op) {
          case WITHIN -> Op.IF_WITHIN;
          case LESS, NOT_LESS -> Op.IF_LESS;
          default -> Op.IF_EQUAL;
        };
    relation.target = isNegated ? ifFalse : ifTrue;
    relation.next = isNegated ? ifTrue : ifFalse;
  }
}

package edison.vm;

import java.util.List;

/**
 * What stopped a program.
 *
 * @param particulars the values that caused it, in words; may be empty
 * @param calls the failing instruction, then the calls that led there
 */
public record Failure(Reason reason, String particulars, List<CodePosition> calls) {
  public Failure {
    calls = List.copyOf(calls);
  }

  /** The kinds of failure, with the words that messages use for them. */
  public enum Reason {
    RANGE_LIMIT("range limit exceeded"),
    VARIABLE_LIMIT("variable limit exceeded"),
    PROCESS_LIMIT("process limit exceeded"),
    INVALID_PROGRAM_CALL("invalid program call"),
    INVALID_CONCURRENT_STATEMENT("invalid concurrent statement"),
    HALT("halt"),
    PROCESSOR_TRAP("processor trap"),
    INSTRUCTION_TRAP("instruction trap"),
    END_OF_INPUT("end of input"),

    // The rest are those of Edison's sibling languages.
    RANGE_ERROR("range error"),
    OVERFLOW_ERROR("overflow error"),
    UNDEFINED_CASE_CONSTANT("undefined case constant"),
    FALSE_ASSUMPTION("false assumption"),
    UNDEFINED_CHANNEL("undefined channel reference"),
    CHANNEL_CONTENTION("channel contention"),
    MESSAGE_TYPE("message type error"),
    INPUT_ERROR("input error"),
    OCCUPIED_QUEUE("occupied queue"),
    INITIALIZATION_ERROR("initialization error"),
    // Of a program that asks for choose.
    EMPTY_CHOICE("empty choice");

    private final String text;

    Reason(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }
}

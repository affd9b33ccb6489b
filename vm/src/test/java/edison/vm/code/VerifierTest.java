package edison.vm.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  private static VerifiedCode verify(String body) throws InvalidCodeException {
    return Verifier.verify(
        Assembly.of("procedure 0 2 8 1; " + body + "; endcode 1"), Architecture.PDP11);
  }

  @Test
  void codeOfTheRightShapePasses() throws InvalidCodeException {
    assertThat(verify("constant 1; do out; out: endproc").code().length()).isEqualTo(26);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7; endproc                                   | at byte 12, the word 7 is no instruction
          stringconst 99; endproc                      | the operands of stringconst run past the end
          localvar 11; endproc                         | localvar cannot have the operand 11
          localvar 10; value 0; endproc                | value has nothing to work on
          outervar 10; endproc                         | reaches outside the outermost procedure
          constant 1; add 1; endproc                   | add lacks an operand on the stack
          constant 1; endproc                          | endproc leaves words on the stack
          localvar 10; addr; endproc                   | addr has no room for its result
          procedure 0 0 0 1; endproc; endproc          | procedure is reached without a call
          newline                                      | procedure has no end
          endproc; endproc                             | only endcode follows the outermost procedure
          out: also out                                | also cannot end a procedure here
          goto 2; endproc                              | goto cannot lead to byte 14
          goto 1000; endproc                           | goto cannot lead to byte 1012
          goto p; procedure 0 0 0 1; p: endproc; endproc | goto cannot lead to byte 26
          instance 0; proccall out; out: endproc       | proccall cannot lead to byte 20
          """)
  void otherCodeIsRefusedWithTheReason(String body, String reason) {
    assertThatThrownBy(() -> verify(body))
        .isInstanceOf(InvalidCodeException.class)
        .hasMessageContaining(reason);
  }
}

package edison.app.generated;

import edison.app.generated.Product.Way;
import java.util.List;

/**
 * How a language writes the programs of {@link LoopProgram}. Their statements stand in {@code
 * work}, which has variables of its own, parameters, and those of two blocks around it.
 *
 * @param frame takes the statements, and then any second call of {@code outer}
 * @param opening and the next two take a condition
 */
record LoopLanguage(
    String file,
    String frame,
    String opening,
    String alternative,
    String loop,
    String closing,
    boolean hasReals,
    List<Way> ways) {
  /** Its parameters are other names for the program's variables. */
  static final LoopLanguage EDISON =
      new LoopLanguage(
          "p.edison",
          "array row [0:2] (int)\narray matrix [0:2] (row)\n"
              + ProgramText.SHOW
              + """
                var gi: int; gf: bool; gm: matrix
                proc put(var v: int; x: int) begin v := x end
                proc mark(var v: bool; x: bool) begin v := x end
                proc fill(var m: matrix) begin m := matrix(row(0, 2, 1), row(1, 0, 2), row(2, 1, 0)) end
                proc outer
                var oi: int; off: bool; om: matrix
                  proc work(var vi: int; var vf: bool; var vm: matrix)
                  var li, ki, ks, c0, c1, c2: int; lf, kf: bool; lm: matrix
                    proc bump begin li := (li + 1) mod 3; lf := li = 0 end
                    proc call begin bump; show(li) end
                  begin li := 0; ki := 0; ks := 0; lf := false; kf := false; fill(lm);
              %s
                  skip end
                begin oi := 0; off := false; fill(om); work(gi, gf, gm) end
                proc deeper var spare: int begin spare := 0%s end
              begin gi := 0; gf := false; fill(gm); outer; deeper end
              """,
          "if %s do",
          "else %s do",
          "while %s do",
          "skip end;",
          false,
          List.of(Way.CORE, Way.PDP11));

  static final LoopLanguage SUPERPASCAL =
      new LoopLanguage(
          "p.sp",
          """
          program p;
          type row = array [0..2] of real; matrix = array [0..2] of row;
          var gi, xi: integer; gf, xf: boolean; gm, xm: matrix; gr: real;
          procedure show(n: integer); begin write(n:1, ' ') end;
          procedure put(var v: integer; x: integer); begin v := x end;
          procedure mark(var v: boolean; x: boolean); begin v := x end;
          procedure fill(var m: matrix);
          var a, b: integer;
          begin for a := 0 to 2 do for b := 0 to 2 do m[a, b] := (a + 2 * b) mod 3 end;
          procedure outer;
          var oi: integer; off: boolean; om: matrix;
            procedure work(var vi: integer; var vf: boolean; var vm: matrix);
            var li, ki, ks, c0, c1, c2: integer; lf, kf: boolean; lm: matrix; lr: real;
              procedure bump; begin li := (li + 1) mod 3; lf := li = 0 end;
              procedure call; begin bump; show(li) end;
            begin li := 0; ki := 0; ks := 0; lf := false; kf := false; lr := 0.0; fill(lm);
          %s
            end;
          begin oi := 0; off := false; fill(om); work(xi, xf, xm) end;
          procedure deeper; var spare: integer; begin spare := 0%s end;
          begin gi := 0; xi := 0; gf := false; xf := false; gr := 0.0; fill(gm); fill(xm); outer; deeper end.
          """,
          "if %s then begin",
          "end else if %s then begin",
          "while %s do begin",
          "end;",
          true,
          List.of(Way.CORE, Way.SEEDED));
}

package edison.vm.search;

import java.util.List;

/**
 * What comes of giving one process the turn in one state.
 *
 * @param footprint what it uses, or what it waits for
 * @param edges one for each way in which it can go; none if it cannot
 */
record Turn(Readiness readiness, int lineage, int footprint, List<Edge> edges) {
  /**
   * A transition that has been taken.
   *
   * @param output what it writes, if the search follows that
   * @param parts those of the state that it leads to; none if it has changed only the next two
   * @param shared the new part 0
   * @param own the new part of its process
   */
  @SuppressWarnings("ArrayRecordComponent") // Edges are never compared, and there are millions.
  record Edge(
      Transitions.Outcome outcome, int label, String output, int[] parts, int shared, int own) {
    static final int[] NO_PARTS = {};

    static Edge confined(int label, String output, int shared, int own) {
      return new Edge(Transitions.Outcome.PROGRESSED, label, output, NO_PARTS, shared, own);
    }
  }
}

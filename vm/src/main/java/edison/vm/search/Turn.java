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
   * @param parts those of the state that it leads to; only part 0 and the process's own part, if it
   *     has touched no other
   */
  @SuppressWarnings("ArrayRecordComponent") // Edges are never compared, and there are millions.
  record Edge(
      Transitions.Outcome outcome, int label, String output, boolean isConfined, int[] parts) {}
}

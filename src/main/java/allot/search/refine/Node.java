package allot.search.refine;

/**
 * An open node of the refinement tree.
 *
 * @param weight the number of nodes, equal up to symmetry, that it stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Node(PartialOrder[] orders, long weight, Bounds bounds) {}

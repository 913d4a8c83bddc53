package allot.format.profile;

import java.util.List;

/**
 * A way to find rankings in a survey.
 *
 * @param columns where they are; for a column for each rank, best first
 * @param sure whether the headings or the cells leave little doubt that these are rankings
 */
record Reading(Layout layout, List<Integer> columns, boolean sure) {}

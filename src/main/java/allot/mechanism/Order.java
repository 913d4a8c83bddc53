package allot.mechanism;

/** An order of the agents. A search pays only for the turns that a rule looks at. */
public interface Order {
  /** Returns the number of agents. */
  int size();

  /** Returns the agent whose turn this is; turn 0 has the highest priority. */
  int at(int turn);
}

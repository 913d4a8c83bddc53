"""Probabilistic Serial, for: allot verify --external 'Eat=python3 examples/eating.py' ..."""

import json
import sys
from fractions import Fraction


def assign(rankings, capacities):
    """Everyone eats her best item that is not used up, at unit speed, for one unit of time."""
    left = [Fraction(copies) for copies in capacities]
    matrix = [[Fraction(0)] * len(left) for _ in rankings]
    time = Fraction(0)
    while time < 1:
        eaters = {}
        for agent, ranking in enumerate(rankings):
            best = next((item for item in ranking if left[item] > 0), None)
            if best is not None:
                eaters.setdefault(best, []).append(agent)
        step = min([1 - time] + [left[item] / len(agents) for item, agents in eaters.items()])
        for item, agents in eaters.items():
            left[item] -= step * len(agents)
            for agent in agents:
                matrix[agent][item] += step
        time += step
    return matrix


for line in sys.stdin:
    request = json.loads(line)
    matrix = assign(request["rankings"], request["capacities"])
    print(json.dumps({"id": request["id"], "matrix": matrix}, default=str), flush=True)

"""An algorithm as a Python program. Arguments: the graph's file, a seed, and how many centres to sample a round."""
import random
import sys

import networkx as nx

graph = nx.read_edgelist(sys.argv[1])
random.seed(int(sys.argv[2]))
samples = int(sys.argv[3])


def cover(rounds):
    """Takes balls of falling radius, each the best of a sample. None if they leave a vertex out."""
    left, centres = set(graph), []
    for radius in reversed(range(rounds)):
        sample = random.sample(sorted(left), min(samples, len(left)))
        balls = {v: left.intersection(nx.single_source_shortest_path_length(graph, v, radius)) for v in sample}
        centres.append(max(sample, key=lambda v: len(balls[v])))
        left -= balls[centres[-1]]
        if not left:
            return centres
    return None


print(*next(filter(None, map(cover, range(1, len(graph) + 1)))))

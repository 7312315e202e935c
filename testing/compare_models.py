"""Compares samples of graphs with as many of NetworkX's, drawn as docs/families.md defines each model.

Reads a JSON list of {model, values, graphs}, and prints for each the p-value of every measure.
"""
import json
import random
import sys

import networkx as nx
from scipy import stats

RANDOM = random.Random(1)


def regular(n, degree):
    """NetworkX's pairing is near uniform only for small degrees, so a dense graph is drawn as a complement."""
    while True:
        if 2 * degree >= n:
            graph = nx.complement(regular_on_all_vertices(n, n - 1 - degree))
        else:
            graph = regular_on_all_vertices(n, degree)
        if nx.is_connected(graph):
            return graph


def regular_on_all_vertices(n, degree):
    return nx.random_regular_graph(degree, n, RANDOM) if degree > 0 else nx.empty_graph(n)


MODELS = {
    "gnp": lambda n, p: nx.gnp_random_graph(n, p, RANDOM),
    "preferential": lambda n, attach: nx.barabasi_albert_graph(n, attach, RANDOM, nx.complete_graph(attach + 1)),
    "geometric": lambda n, radius: nx.random_geometric_graph(n, radius, seed=RANDOM),
    "regular": regular,
    "watts-strogatz": lambda n, degree=4, rewire=0.1: nx.connected_watts_strogatz_graph(n, degree, rewire, 200, RANDOM),
}


def graph_of(n, edges):
    graph = nx.empty_graph(n)
    graph.add_edges_from(edges)
    return graph


def measures(graph):
    degrees = [degree for _, degree in graph.degree]
    return {
        "vertices": len(graph),
        "edges": graph.size(),
        "least degree": min(degrees),
        "greatest degree": max(degrees),
        "vertices of least degree": degrees.count(min(degrees)),
        "sum of squared degrees": sum(degree**2 for degree in degrees),
        "clustering": round(nx.average_clustering(graph), 9),
        "components": nx.number_connected_components(graph),
    }


def p_value(ours, theirs):
    """The rank test is the keener for a shift, and Kolmogorov and Smirnov's sees other changes of shape."""
    if len(set(ours + theirs)) == 1:
        return 1
    shift = stats.mannwhitneyu(ours, theirs).pvalue
    shape = stats.ks_2samp(ours, theirs, method="asymp").pvalue
    return min(1, 2 * min(shift, shape))


def compare(model, values, graphs):
    ours = [measures(graph_of(**each)) for each in graphs]
    theirs = [measures(MODELS[model](**values)) for _ in graphs]
    return {name: p_value([each[name] for each in ours], [each[name] for each in theirs]) for name in ours[0]}


print(json.dumps([compare(**case) for case in json.load(sys.stdin)]))

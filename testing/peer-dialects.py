"""Writes the graphs of graphs.json in the formats of NetworkX, igraph, pandas, NumPy and SciPy, with those programs."""
import json
import warnings

import igraph
import networkx as nx
import numpy
import pandas
import scipy.io

warnings.simplefilter("ignore")


def text(write):
    return lambda graph, path: open(path, "w").write(write(graph))


def in_igraph(method, **options):
    return lambda graph, path: getattr(igraph.Graph.from_networkx(graph, "name"), method)(path, **options)


def frame(graph):
    return nx.to_pandas_adjacency(graph, dtype=int)


# These hold only the vertices that have an edge.
EDGES = {
    "nx-edgelist": nx.write_edgelist,
    "nx-edges": text(lambda graph: str(graph.edges)),
    "nx-edge-data": text(lambda graph: repr(graph.edges(data=True))),
    "pandas-edges": lambda graph, path: nx.to_pandas_edgelist(graph).to_csv(path),
    "pandas-print": text(lambda graph: nx.to_pandas_edgelist(graph).to_string()),
    "pandas-json": lambda graph, path: nx.to_pandas_edgelist(graph).to_json(path),
    "pandas-edges.xlsx": lambda graph, path: nx.to_pandas_edgelist(graph).to_excel(path),
    "igraph-ncol": lambda graph, path: in_igraph("write_ncol", weights=None)(nx.relabel_nodes(graph, lambda v: f"v{v}"), path),
    "igraph-lgl": lambda graph, path: in_igraph("write_lgl", weights=None, names=None, isolates=False)(graph, path),
}
VERTICES = {
    "nx-adjlist": nx.write_adjlist,
    "nx-multiline": nx.write_multiline_adjlist,
    "nx-gexf": nx.write_gexf,
    "nx-gml": nx.write_gml,
    "nx-graphml": nx.write_graphml_xml,
    "nx-pajek": nx.write_pajek,
    "nx-graph6": nx.write_graph6,
    "nx-sparse6": nx.write_sparse6,
    "nx-node-link": text(lambda graph: json.dumps(nx.node_link_data(graph))),
    "nx-adjacency-data": text(lambda graph: json.dumps(nx.adjacency_data(graph))),
    "nx-cytoscape": text(lambda graph: json.dumps(nx.cytoscape_data(graph))),
    "nx-dict-of-lists": text(lambda graph: str(nx.to_dict_of_lists(graph))),
    "nx-dict-of-dicts": text(lambda graph: str(nx.to_dict_of_dicts(graph))),
    "numpy-print": text(lambda graph: str(nx.to_numpy_array(graph))),
    "numpy-repr": text(lambda graph: repr(nx.to_numpy_array(graph))),
    "numpy-savetxt": lambda graph, path: numpy.savetxt(path, nx.to_numpy_array(graph)),
    "pandas-matrix": lambda graph, path: frame(graph).to_csv(path),
    "pandas-matrix-print": text(lambda graph: frame(graph).to_string()),
    "pandas-matrix.xlsx": lambda graph, path: frame(graph).to_excel(path),
    "scipy.mtx": lambda graph, path: scipy.io.mmwrite(path, nx.to_scipy_sparse_array(graph)),
    "igraph-dot": in_igraph("write_dot"),
    "igraph-gml": in_igraph("write_gml"),
    "igraph-graphml": in_igraph("write_graphml"),
    "igraph-pajek": in_igraph("write_pajek"),
    "igraph-adjacency": in_igraph("write_adjacency"),
    "igraph-adjlist": text(lambda graph: str(igraph.Graph.from_networkx(graph).get_adjlist())),
    "igraph-leda": in_igraph("write_leda", names=None, weights=None),
}

for index, drawn in enumerate(json.load(open("graphs.json"))):
    names = drawn["names"] if index % 2 else range(drawn["n"])
    graph = nx.Graph()
    graph.add_nodes_from(names)
    graph.add_edges_from((names[u], names[v]) for u, v in drawn["edges"])
    for kind, writers in (("edges", EDGES), ("vertices", VERTICES)):
        for name, write in writers.items():
            write(graph, f"{index}_{kind}_{name}")

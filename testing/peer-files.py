"""Writes one graph in every format that NetworkX and igraph have, or reads burnlab's files with them."""
import json
import sys

import igraph
import networkx as nx

if sys.argv[1] == "write":
    graph = nx.convert_node_labels_to_integers(nx.les_miserables_graph())
    named = nx.les_miserables_graph()
    nx.write_edgelist(graph, "nx-data.edges")
    nx.write_edgelist(named, "nx-named.csv", delimiter=",", data=False)
    nx.write_weighted_edgelist(named, "nx-named.edges.gz")
    nx.write_graphml_xml(named, "nx-named.graphml")
    nx.write_gml(named, "nx-named.gml")
    nx.write_pajek(named, "nx-named.net")
    nx.write_graph6(graph, "nx.g6")
    nx.write_sparse6(graph, "nx.s6")
    other = igraph.Graph(list(graph.edges))
    other.write_edgelist("ig.edges")
    other.write_adjacency("ig.matrix")
    other.write_pajek("ig.net")
    other.write_gml("ig.gml")
    other.write_graphmlz("ig.graphmlz")
    other.vs["name"] = list(named)
    other.write_ncol("ig-named.ncol", weights=None)
    other.write_graphml("ig-named.graphml")
    other.write_gml("ig-named.gml")
    print(json.dumps(dict(named.degree)))
else:
    graphs = [nx.read_edgelist("edgelist"), nx.read_graph6("graph6"), nx.read_sparse6("sparse6"), nx.read_graphml("graphml")]
    degrees = [[degree for _, degree in graph.degree] for graph in graphs]
    print(json.dumps([sorted(each) for each in degrees + [igraph.Graph.Read_GraphML("graphml").degree()]]))

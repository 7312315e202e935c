"""Calls `burnlab burn` from a script, on a graph of NetworkX. Needs burnlab on the PATH."""
import json
import shutil
import subprocess

import networkx as nx


def burn(graph):
    """Returns a lower bound on b and a burning sequence. b is proven if that is the sequence's length."""
    nodes = list(graph)
    # sparse6 numbers the vertices from 0, in the order of `nodes`, and keeps those without an edge.
    text = nx.to_sparse6_bytes(nx.Graph(nx.convert_node_labels_to_integers(graph)))
    command = [shutil.which("burnlab") or "burnlab", "burn", "-", "--json", "--time-limit", "10"]
    result = json.loads(subprocess.run(command, input=text, stdout=subprocess.PIPE, check=True).stdout)
    return result["lowerBound"], [nodes[int(label)] for label in result["sequence"]]


if __name__ == "__main__":
    lower, sequence = burn(nx.les_miserables_graph())
    print(f"{lower} <= b <= {len(sequence)}:", ", ".join(sequence))

"""Answers queries with pandas. Reads rows and queries as JSON, and prints for each query its cells."""
import json
import sys

import numpy as np
import pandas as pd

given = json.load(sys.stdin)
runs = pd.DataFrame(given["rows"])

# An algorithm has numbers on a graph only if all its trials finished.
finished = runs.status.eq("ok").groupby([runs.graph, runs.algorithm]).transform("all")
runs.loc[~finished, ["rounds", "filled_rounds", "seconds"]] = np.nan

# Graphs of one shape are copies, unless they are repeats of which others have another shape.
are_draws = runs.groupby(["family", "parameters"])["shape"].transform("nunique") > 1
runs["unit"] = runs.graph.where(are_draws, runs["shape"])

graphs = runs.drop_duplicates("graph").drop(columns=["algorithm", "trial", "rounds", "filled_rounds", "seconds"])

STATISTICS = {
    "geomean": lambda values: np.exp(np.log(values).mean()),
    "sd": lambda values: values.std(),
    "count": lambda values: values.sum(),
    "share": lambda values: values.mean(),
}


def summary(name, values):
    return STATISTICS[name](values) if name in STATISTICS else values.agg(name)


def things(query):
    """The runs, or each graph with every choice of one trial for each algorithm that is named."""
    frame = runs if query["ofRuns"] else graphs
    for name in query["named"]:
        trials = runs[runs.algorithm == name][["graph", "rounds"]].rename(columns={"rounds": name})
        frame = frame.merge(trials, on="graph")
    return frame.query(query["where"]) if query["where"] else frame


def per_graph(frame, query):
    """The least and the greatest value of each graph, over the numbers in its bracket."""
    frame = frame.dropna(subset=query["needs"])
    frame = frame.assign(b=[list(range(low, high + 1)) for low, high in zip(frame.lower_bound, frame.upper_bound)])
    frame = frame.explode("b").astype({"b": float}).reset_index(drop=True)
    frame["value"] = frame.eval(query["argument"], engine="python").astype(float)
    statistic = query["statistic"]
    over_trials = query["inner"] or (statistic if statistic in ("min", "max") else "mean")
    values = frame.groupby(["unit", "b"]).value.agg(over_trials)
    return values.groupby("unit").agg(["min", "max"])


def cells(query):
    by = query["keys"]
    for keys, group in things(query).groupby(by if len(by) > 1 else by[0]):
        values = per_graph(group, query)
        ends = [summary(query["statistic"], values[end]) if len(values) else np.nan for end in ("min", "max")]
        yield {
            "keys": np.array(keys, dtype=object, ndmin=1).astype(str).tolist(),
            "ends": None if np.isnan(ends).any() else [float(end) for end in ends],
            "open": bool((values["min"] < values["max"]).any()),
            "graphs": len(values),
            "size": group.unit.nunique(),
        }


json.dump([list(cells(query)) for query in given["queries"]], sys.stdout)

# Benchmark graphs of graph-burning papers. docs/benchmarks.md says where to get them.
#   burnlab run literature --data FOLDER
name: literature
seed: 1
graphs:
  - { files: "*.mtx" }
algorithms: [all, rivals]
budget: 10000
timeLimit: 300
tables:
  heuristics:
    title: Rounds of the published heuristics
    rows: graph
    sort: n
    columns:
      n: n
      m: m
      b: b
      BFF: rounds("farthest-first")
      BFF+: rounds("farthest-first-plus")
      BBGH: rounds("bbgh")
      CBAG: rounds("cbag")
      Gr: rounds("greedy")
      GrP: rounds("grp")
    bold: [BFF, BFF+, BBGH, CBAG, Gr, GrP]

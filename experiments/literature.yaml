# Benchmark graphs of graph-burning papers. docs/solver.md says where to get them.
#   burnlab run literature --data FOLDER
name: literature
seed: 1
graphs:
  - { files: "*.mtx" }
algorithms: all
budget: 10000
timeLimit: 300

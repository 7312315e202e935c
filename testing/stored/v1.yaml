name: stored
seed: 7
repeats: 2
graphs:
  - { family: chordal, n: [12, 40], diameter: [5, 20] }
  - { family: grid, rows: 3, cols: 4 }
algorithms: [dense, path-length, exact]
timeLimit: 30
memoryLimit: 2000
budget: 10
slurm: { shards: 2, partition: main, time: 10, memory: 1G }

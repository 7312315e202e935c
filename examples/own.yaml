# burnlab run examples/own.yaml
name: own
repeats: 3
graphs:
  - { module: caterpillar.mjs, n: 200, spine: [20, 100] }
  - { family: tree, n: 200 }
algorithms:
  - path-length
  - exact
  - { module: eccentric.mjs }
  - { name: hubs, command: [node, hubs.mjs, "{graph}"] }
timeLimit: 10
memoryLimit: 1000

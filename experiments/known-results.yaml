# Published statements about the burning number b, each named with its source. "Survey" is Bonato's, arXiv 2009.10642.
name: known-results
seed: 1
repeats: 5
graphs:
  - { family: tree, n: 8..1024 times 2 }
  - { family: cactus, n: 60 }
  - { family: regular, n: 60, degree: 3 }
  - { family: path-forest, n: 12..60 step 12, paths: 6 }
  - { family: path-forest, lengths: [1..3, 1..36] }
  - { family: theta, first: 3, second: 9, third: 1..45 }
  - { family: hypercube, dimension: 1..9 }
  - { family: petersen, outer: 9..39 step 2, jump: 2..4 }
  - { family: ladder, rungs: 2..32 }
  - { family: circulant, n: 5..70, jumps: [1, 2] }
  # Chains and trees of dense blocks, which burn slowly for their minimum degree.
  - { family: min-degree, n: [120, 400], delta: [4, 7], diameter: 3*n/(delta+1) - 6 }
  - { family: dense-tree, n: [120, 400], delta: [4, 7] }
algorithms: exact

claims:
  Diameter (survey): if components = 1 then b >= ceil(sqrt(diameter+1))
  Radius (survey): if components = 1 then b <= radius + 1
  Connected graphs (Land and Lu, arXiv 1606.07614): if components = 1 then b <= ceil((sqrt(24*n+33) - 3)/4)
  Connected graphs (Bastide et al., arXiv 2110.10530): if components = 1 then b <= ceil(sqrt(4*n/3)) + 1
  # docs/conjecture.md proves these three, from the checked proof and the two bounds above.
  Minimum degree 4 (checked proof, with Land and Lu): if components = 1 and delta >= 4 then b <= ceil(sqrt(n))
  Minimum degree, constant 3 (checked proof): >-
    if components = 1 and n < 87*(delta+1) then b <= ceil(sqrt(3*floor(n/(delta+1)))) + 2
  Minimum degree, constant 4 (from Bastide et al.): >-
    if components = 1 then b <= ceil(sqrt(4*floor(n/(delta+1)))) + 3
  Trees (Ning, Jin and Zhang, arXiv 2509.03144): >-
    if components = 1 and m = n - 1
    then b <= ceil(sqrt(n + degree_two - ceil(sqrt(n + degree_two + 0.25) - 1.5)))
  Path forests (survey): if family = "path-forest" then b <= floor(n/(2*components)) + components
  # The exceptions are the paths on 2 and k² − 2 vertices.
  Two paths (stated without a source): >-
    if family = "path-forest" and components = 2
    and not (min(lengths[1], lengths[2]) = 2 and sqrt(n) = floor(sqrt(n)))
    then b = ceil(sqrt(n))
  Two paths, the exceptions (stated without a source): >-
    if family = "path-forest" and components = 2
    and (min(lengths[1], lengths[2]) = 2 and sqrt(n) = floor(sqrt(n)))
    then b = ceil(sqrt(n)) + 1
  Theta graphs (survey): if family = "theta" then ceil(sqrt(n)) - 1 <= b <= ceil(sqrt(n))
  Hypercubes (Alon; see arXiv 2405.01347): if family = "hypercube" then b = ceil(dimension/2) + 1
  Generalised Petersen graphs (survey): >-
    if family = "petersen"
    then ceil(sqrt(floor(outer/jump))) <= b <= ceil(sqrt(floor(outer/jump))) + floor(jump/2) + 2
  Ladders (OEIS A368941): if family = "ladder" then b = floor(3/2 + sqrt(rungs))
  Circulants with jumps 1 and 2 (stated without a source): >-
    if family = "circulant" and jumps = "[1,2]" then b = ceil((1 + sqrt(1+8*n))/4)

# Each claim gets a chart of one side against the other. These show both bounds of a claim together, and a rate
# of growth, which is no claim about any one graph.
figures:
  theta:
    title: Theta graphs with q² < n ≤ (q+1)², whose b is q or q + 1 (survey)
    where: family = "theta"
    x: n
    y: b - (ceil(sqrt(n)) - 1)
    yTitle: b − q
    mark: point
  petersen:
    title: Generalised Petersen graphs (survey)
    where: family = "petersen"
    x: outer
    y:
      b: b
      lower bound: ceil(sqrt(floor(outer/jump)))
      upper bound: ceil(sqrt(floor(outer/jump))) + floor(jump/2) + 2
    yTitle: b and its bounds
    by: jump
  uniform-trees:
    title: Uniform trees, whose b is of order n^(1/3) (Devroye, Eide and Prałat, arXiv 2404.01545)
    where: family = "tree"
    x: n
    y: b / cbrt(n)
    log: x

report: { sections: [claims, figures, graphs] }

// seedrandom's main file loads six other generators and Node's crypto. This one file is all that is needed.
declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): () => number;
}

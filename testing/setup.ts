import fc from "fast-check";

fc.configureGlobal({ seed: 20190902, numRuns: 200 });

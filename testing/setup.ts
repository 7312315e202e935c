import fc from "fast-check";
import { expect } from "vitest";

// Tests start hundreds of Node processes, and each would parse these certificates. Only npm needs them.
if (!expect.getState().testPath?.includes(".system.")) delete process.env.NODE_EXTRA_CA_CERTS;

fc.configureGlobal({ seed: 20190902, numRuns: 200 });

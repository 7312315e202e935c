import fc from "fast-check";

// Tests start hundreds of Node processes, and each would parse these certificates. Only npm needs them.
process.env.NPM_CERTIFICATES ??= process.env.NODE_EXTRA_CA_CERTS ?? "";
delete process.env.NODE_EXTRA_CA_CERTS;

fc.configureGlobal({ seed: 20190902, numRuns: 200 });

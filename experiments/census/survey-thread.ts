/** A thread of a census. It answers each block of lines with its survey. */
import { parentPort, workerData } from "node:worker_threads";
import { Surveyor } from "./survey.ts";

const surveyor = new Surveyor(workerData);
parentPort?.on("message", (block: Uint8Array) => parentPort?.postMessage(surveyor.survey(block)));

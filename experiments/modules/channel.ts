/** A line between two threads, on which each can wait for the other without an event loop. */
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** One end of the line. It can be handed to a thread, with its port in the list of transfers. */
export interface End {
  readonly port: MessagePort;
  /** Each is one shared number: how many messages wait at this end, and at the other. */
  readonly here: Int32Array;
  readonly there: Int32Array;
}

export function twoEnds(): [End, End] {
  const { port1, port2 } = new MessageChannel();
  const [first, second] = [0, 0].map(() => new Int32Array(new SharedArrayBuffer(4)));
  return [
    { port: port1, here: first, there: second },
    { port: port2, here: second, there: first },
  ];
}

export function send<Message>({ port, there }: End, message: Message): void {
  port.postMessage(message);
  Atomics.add(there, 0, 1);
  Atomics.notify(there, 0);
}

/** The next message, or undefined if none comes in time. */
export function receive<Message>({ port, here }: End, seconds = Infinity): Message | undefined {
  const deadline = performance.now() + 1000 * seconds;
  while (Atomics.load(here, 0) === 0)
    if (Atomics.wait(here, 0, 0, deadline - performance.now()) === "timed-out") return undefined;
  Atomics.sub(here, 0, 1);
  return receiveMessageOnPort(port)?.message;
}

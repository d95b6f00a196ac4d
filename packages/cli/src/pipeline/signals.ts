// A command that only waits for others hands its signals on, and is the last to go.
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Waits for `work`. A signal meanwhile goes to `stop`, and ends this process once the work has ended, so that nothing
 * is left running. A second signal reaches `stop` as SIGKILL.
 */
export async function forwardingSignals<T>(work: Promise<T>, stop: (signal: NodeJS.Signals) => void): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const forward = (signal: NodeJS.Signals): void => {
    stop(received ? "SIGKILL" : signal);
    received ??= signal;
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    return await work;
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
    if (received) dieOf(received);
  }
}

/** A shell leaves a loop at Ctrl-C only if the command died of the signal, and not if it merely exited. */
export function dieOf(signal: NodeJS.Signals): never {
  process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}

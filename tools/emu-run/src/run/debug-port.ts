// Lets the user's debugger reach the program. Targets only ever listen on Unix sockets; this is the one TCP port.
import { existsSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { errorText } from "@adapipe/cli";
import { RunError } from "../errors.ts";
import { messages } from "../messages.ts";
import type { Session } from "./session.ts";

const LOOPBACK = "127.0.0.1";
/** The packets of gdb's protocol that end a program. */
const KILL = /\$(?:k|vKill;\w+)#/;

export async function socketReady(session: Session, socket: string): Promise<void> {
  while (!existsSync(socket) && !session.isOver) await setTimeout(5);
}

export async function openDebugPort(session: Session, socket: string, port: number): Promise<void> {
  await socketReady(session, socket);
  if (session.isOver) return;
  const server = createServer({ noDelay: true }, (client) => {
    const target = connect(socket);
    client.on("data", (bytes) => {
      if (!KILL.test(bytes.toString("latin1"))) return;
      session.verdict.error ??= new RunError("not-run", "the debugger killed the program before its end");
    });
    client.on("error", () => target.destroy()).pipe(target);
    target.on("error", () => client.destroy()).pipe(client);
  });
  session.atClose(() => server.close());
  await new Promise<void>((resolve, reject) => {
    server.on("error", (error) => {
      const reason = "code" in error && error.code === "EADDRINUSE" ? "it is in use" : errorText(error);
      reject(new RunError("not-run", `cannot listen on port ${port}: ${reason}`));
    });
    server.listen(port, LOOPBACK, resolve);
  });
  const address = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const text = `a debugger can connect to ${session.program.file} with: target remote ${address}`;
  session.emit(messages.create("waiting-for-debugger", text));
}

import { styleText } from "node:util";
import type { Paint, Role } from "../../report/index.js";

const STYLES: Record<Role, Parameters<typeof styleText>[0]> = {
  error: ["bold", "red"],
  warning: ["bold", "yellow"],
  success: ["bold", "green"],
  message: "bold",
  margin: "cyan",
};

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== "dumb";
}

export function paintFor(stream: NodeJS.WriteStream): Paint {
  const hasColour = isTerminal(stream) && !process.env.NO_COLOR;
  return (role, text) => (hasColour ? styleText(STYLES[role], text, { validateStream: false }) : text);
}

/** Standard error, with its write errors ignored, since there is nowhere to report them. */
export function standardError(): NodeJS.WriteStream {
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => undefined);
  return process.stderr;
}

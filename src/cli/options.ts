import { parseArgs } from "node:util";

export interface Options {
  readonly port: number;
  readonly host: string;
  readonly help?: boolean;
}

export const HELP = `Serves the course Euler's Moon from this machine.

Usage: eulers-moon [--port <number>] [--host <address>]

  --port   The port to listen on. Default 4321; 0 takes any free one.
  --host   The address to listen on. Default 127.0.0.1, this machine only;
           0.0.0.0 lets the rest of your network in.
  --help   Shows this text.`;

export const FLAGS = {
  port: { type: "string", default: "4321" },
  host: { type: "string", default: "127.0.0.1" },
  help: { type: "boolean", short: "h", default: false },
} as const;

export function optionsFrom(args: string[]): Options {
  let values;
  try {
    ({ values } = parseArgs({ args, options: FLAGS }));
  } catch (error) {
    throw new Error(`${(error as Error).message.split(". ")[0]}. See --help.`, { cause: error });
  }
  const { port, host, help } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`--port must be a whole number from 0 to 65535, but it is "${port}".`);
  }
  // Node takes an empty host to mean every address.
  if (host.trim() === "") throw new Error("--host needs an address, such as 127.0.0.1.");
  return { port: Number(port), host, help };
}

import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";
import { decodeText } from "../../nostr/decode-text.ts";
import { messageOf, OperatorError } from "../operator-error.ts";

export type Environment = Record<string, string | undefined>;

const ASSIGNMENT = /^\s*(?:export\s+)?[\w.-]+\s*(?:=|:\s)\s*(.*)$/;

/** The first line that dotenv would skip or misread without a word. Lines are never quoted back. */
function firstProblem(text: string): string | undefined {
  let open: { quote: string; line: number } | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    if (open) {
      if (line.includes(open.quote)) open = undefined;
      continue;
    }
    if (/^\s*(#|$)/.test(line)) continue;
    const value = ASSIGNMENT.exec(line)?.[1];
    if (value === undefined) return `line ${index + 1} is not of the form NAME=value`;
    if (/^[“”‘’]/.test(value)) return `line ${index + 1} has curly quotes; use straight ones`;
    if (/^[^\s"'`#]+#/.test(value))
      return `line ${index + 1} has a # in its value; put the value in quotes`;
    const quote = /^["'`]/.exec(value)?.[0];
    if (quote && !value.includes(quote, 1)) open = { quote, line: index + 1 };
  }
  return open && `line ${open.line} opens a quote that is never closed`;
}

export function parseEnvFile(bytes: Uint8Array): Environment {
  const text = decodeText(bytes);
  const problem = firstProblem(text);
  if (problem) throw new Error(problem);
  return parse(text);
}

/** The environment, with the file filling in what it does not set. */
export function withEnvFile(environment: Environment, file: string): Environment {
  if (!existsSync(file)) return environment;
  try {
    return { ...parseEnvFile(readFileSync(file)), ...environment };
  } catch (error) {
    throw new OperatorError(`Cannot read ${file}: ${messageOf(error)}.`);
  }
}

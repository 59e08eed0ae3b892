import { isRecord } from "../nostr/event.ts";
import { OperatorError } from "./operator-error.ts";

const ADVICE: [RegExp, string][] = [
  [
    /\b(ENOSPC|EDQUOT|EROFS|SQLITE_(FULL|IOERR|READONLY|CANTOPEN))\w*/,
    "Check that its disk has room and that this user may write there.",
  ],
  [/\bSQLITE_(CORRUPT|NOTADB)\w*/, "A database is damaged. Restore a backup."],
];

/** Puts a failure of the disk or of SQLite in the operator's terms, and leaves any other as it is. */
export function explainStorageError(error: unknown): unknown {
  // Of an error from another thread, there may be only the code or only the message.
  const text = isRecord(error) ? `${error.code} ${error.message}` : "";
  for (const [pattern, advice] of ADVICE) {
    const code = pattern.exec(text)?.[0];
    if (code) return new OperatorError(`Cannot use the data directory (${code}). ${advice}`);
  }
  return error;
}

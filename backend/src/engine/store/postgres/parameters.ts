/** Gives the placeholder for a value of an SQL type. */
export type Bind = (value: unknown, type: string) => string;

/** A statement and its values, from a function that writes the one and binds the others. */
export function statement(write: (bind: Bind) => string): [text: string, ...values: unknown[]] {
  const values: unknown[] = [];
  const text = write((value, type) => `$${values.push(value)}::${type}`);
  return [text, ...values];
}

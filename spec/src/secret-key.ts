export const HOLDS_SECRET_KEY = "holds a secret key. Keep it private, and leave it out";

/** Whether an nsec has been pasted into text that would be stored, shown or published. */
export function holdsSecretKey(text: string): boolean {
  return /nsec1[02-9ac-hj-np-z]{58}/i.test(text);
}

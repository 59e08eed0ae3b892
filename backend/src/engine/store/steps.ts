/** Long erasures go in steps of this many events, so that commits get their turn between. */
export const STEP = 500;

export async function repeatWhile(step: () => Promise<boolean>): Promise<void> {
  let hasMore = true;
  while (hasMore) hasMore = await step();
}

import type { Session } from "./session.ts";

const TRIES = 5;

/** On a slow device the scroll to a link's anchor may be heard late, and ask for another figure. The link's must win. */
export async function insisting(show: () => Promise<Session | undefined>): Promise<Session | undefined> {
  let session: Session | undefined;
  for (let tries = 0; tries < TRIES && !session; tries++) session = await show();
  return session;
}

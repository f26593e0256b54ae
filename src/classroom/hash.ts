/** FNV-1a, 32 bits. Seeds and checksums rest on it, so it must never change. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

/** Two hashes, so that no two things in a class are likely to share one. It must never change either. */
export const digestOf = (text: string): string => [text, `+${text}`].map((each) => hashOf(each).toString(36)).join("-");

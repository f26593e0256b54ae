import { PALETTE } from "#components/site/palette.ts";

export function GET(): Response {
  const { paper, ink, blue, amber } = PALETTE;
  const drawing =
    `<rect width="32" height="32" rx="7" fill="${paper[1]}"/>` +
    `<ellipse cx="16" cy="16" rx="12.5" ry="7" transform="rotate(-24 16 16)" fill="none" stroke="${ink[1]}" stroke-width="1.5"/>` +
    `<circle cx="14" cy="17" r="3.6" fill="${blue[1]}"/><circle cx="25" cy="9" r="3" fill="${amber[1]}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${drawing}</svg>`;
  return new Response(svg, { headers: { "content-type": "image/svg+xml" } });
}

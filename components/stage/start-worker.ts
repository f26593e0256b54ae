/** A sandboxed frame, which is how WordPress embeds a page, has no origin, and may start a worker only from data. */
export function startWorker(path: string): Worker {
  const address = new URL(path, location.href).href;
  const script = origin === "null" ? `data:text/javascript,import"${encodeURI(address)}"` : address;
  return new Worker(script, { type: "module" });
}

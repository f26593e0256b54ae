// The page's end of the line to the painter.
import type { Colours, Order, Report } from "#components/painter/orders.ts";
import painterPath from "#components/painter/painter.worker.ts?worker&url";
import { startWorker } from "./start-worker.ts";

let deliver: (order: Order) => void;
let [sent, settled] = [0, 0];
type OnPointed = (pointed: Extract<Report, { id: number }>) => void;
const listeners: (OnPointed | undefined)[] = [];

export function send(order: Order): void {
  sent++;
  deliver(order);
}

/** All that was ordered has been painted, with every map and typeface that it needs. */
export const isPainted = (): boolean => settled === sent;

let lit: string | undefined;
export const isLit = (): boolean => Boolean(lit);

/** Gives a canvas to the painter, and returns its id. */
export function handOver(canvas: HTMLCanvasElement, onPointed?: OnPointed): number {
  const id = listeners.push(onPointed) - 1;
  send({ id, canvas });
  return id;
}

/** It fails in WebKit, which often leaves a worker's canvas blank (its bug 290042), and in a browser that has none. */
function inWorker(hear: (report: Report) => void): Promise<typeof deliver> {
  return new Promise((resolve, reject) => {
    if (/Apple/.test(navigator.vendor) || !("transferControlToOffscreen" in HTMLCanvasElement.prototype))
      return reject(new Error());
    const worker = startWorker(painterPath);
    // A frame's orders go together, since each message has its price.
    const orders: object[] = [];
    const canvases: Transferable[] = [];
    function post(order: Order): void {
      // eslint-disable-next-line course/old-browsers -- looked for above
      const canvas = "canvas" in order && order.canvas.transferControlToOffscreen();
      if (canvas) canvases.push(canvas);
      if (orders.push(canvas ? { ...order, canvas } : order) === 1)
        queueMicrotask(() => worker.postMessage(orders.splice(0), canvases.splice(0)));
    }
    worker.onerror = reject;
    worker.onmessage = ({ data }: MessageEvent<Report>) => (resolve(post), hear(data));
  });
}

export async function linkPainter(colours: Colours, onSettled: () => void): Promise<void> {
  function hear(report: Report): void {
    if ("id" in report) return listeners[report.id]!(report);
    settled = report.settled;
    onSettled();
  }
  deliver = await inWorker(hear).catch(async () => (await import("#components/painter/painter.ts")).startPainter(hear));

  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const sendTheme = (): void =>
    send({ looks: { colours, isDark: dataset.theme ? dataset.theme === "dark" : system.matches } });
  sendTheme();
  system.addEventListener("change", sendTheme);
  new MutationObserver(sendTheme).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  document.addEventListener("light", (event) =>
    send({ looks: { lit: (lit = (event as CustomEvent<string>).detail) } }),
  );
}

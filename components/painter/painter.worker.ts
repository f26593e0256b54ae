import type { Order } from "./orders.ts";
import { startPainter } from "./painter.ts";

const obey = startPainter((report) => postMessage(report));
onmessage = ({ data }: MessageEvent<Order[]>) => data.forEach(obey);
postMessage({ settled: 0 });

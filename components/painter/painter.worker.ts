import type { Order } from "./orders.ts";
import { startPainter } from "./painter.ts";

const obey = startPainter((report) => postMessage(report));
onmessage = ({ data }: MessageEvent<Order>) => obey(data);
postMessage({ settled: 0 });

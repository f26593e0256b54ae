// Everything that a figure's file needs from the kit.
export { reachOfDisc } from "./camera.ts";
export * from "./figure.ts";
export * from "./history.ts";
export * from "./marks.ts";
export * from "./motions.ts";
export * from "./orbit-marks.ts";
export { angle, choice, field, slider, toggle, type Field, type Slider } from "./parameters.ts";
export * from "./plot.ts";
export { rememberedTask } from "./remembered.ts";
export type { Sky } from "./sky.ts";
export * from "./steps.ts";
export * from "./style.ts";
export { runTask, type Job } from "./task.ts";
export * from "./toy-motions.ts";
export * from "./views.ts";

export { default } from "../models/longitude-fit.ts";

export { compareWithJpl as default } from "../models/compare-with-jpl.ts";

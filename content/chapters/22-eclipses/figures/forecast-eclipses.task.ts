export { forecastEclipses as default } from "../models/forecast-eclipses.ts";

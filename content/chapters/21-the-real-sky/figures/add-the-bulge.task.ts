export { addTheBulge as default } from "../models/add-the-bulge.ts";

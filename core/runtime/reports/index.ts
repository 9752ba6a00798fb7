export { Report } from "./report.js";

// Finds the slip behind a fault, and the text that would mend it.

export { Adviser } from "./adviser.js";

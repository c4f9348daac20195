import { mkdirSync, writeFileSync } from "node:fs";
import { webPage } from "./web-page.js";

const folder = new URL("../dist/web/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL("index.html", folder), await webPage());
console.log("Wrote dist/web/index.html");

// Writes docs/diagnostics.md. A test fails while that page is out of date.

import { writeFileSync } from "node:fs";
import { diagnosticsPage, PAGE } from "./diagnostics-page.js";

writeFileSync(PAGE, await diagnosticsPage());

import { either } from "../diagnostics/index.js";
import { importers, type Importer } from "../model/index.js";
import type { Program } from "./program.js";
import { android } from "./programs/android.js";
import { apple } from "./programs/apple.js";
import { carddav } from "./programs/carddav.js";
import { google } from "./programs/google.js";
import { outlook } from "./programs/outlook.js";

const programs: Record<Importer, Program> = { apple, android, google, outlook, carddav };

export function programOf(importer: Importer): Program {
  if (!importers.includes(importer))
    throw new RangeError(`An importer is ${either(importers.map((name) => `"${name}"`))}, not ${importer}`);
  return programs[importer];
}

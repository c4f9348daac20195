import { specificationNamed } from "../catalogue.js";
import type { SpecDocument } from "../document/read-document.js";
import { transcriptionsOf } from "./transcriptions.js";

/** A published RFC never changes, so a copy that has less than this share of its rules is no revision of it. */
const INTACT = 0.75;

/** Says so if a document claims to be a transcribed specification, and few of its rules could be read. */
export function damageOf({ header, rules }: SpecDocument): string | undefined {
  const specification = specificationNamed(header.name);
  if (!specification?.inAbnf) return undefined;
  const expected = [...transcriptionsOf(specification)].filter(([, { published }]) =>
    published.forms.some(({ expression }) => expression),
  );
  const found = expected.filter(([key]) => rules.get(key)?.forms.some(({ expression }) => expression));
  if (found.length >= expected.length * INTACT) return undefined;
  return `It is damaged or incomplete: only ${found.length} of the ${expected.length} known rules of ${specification.name} could be read.`;
}

import { quote } from "../diagnostics/index.js";
import { registeredProperties } from "../model/index.js";
import { repeatedProperties, repeatsIn, type Rule } from "./rule.js";

/** RFC 6350 §6.7.7. */
export const pidsHaveSources: Rule = (card, host) => {
  const maps = card.named("CLIENTPIDMAP");
  const users = card.withParam("pid");
  if (maps.length + users.length === 0) return;
  // A map whose URI is faulty still defines its number.
  const sourceOf = ({ value }: (typeof maps)[number]) =>
    typeof value === "string" ? parseInt(value, 10) : value.sourceId;
  for (const property of repeatsIn(maps, (map) => String(sourceOf(map)))) {
    if (property.type === "pid-map")
      host.report(
        { code: "repeated-source-id", message: `source ${property.value.sourceId} is defined already` },
        { property, part: "value" },
      );
  }

  const sources = new Set(maps.map(sourceOf));
  for (const property of users) {
    // PID is forbidden on these, which another rule reports.
    if (property.name === "CLIENTPIDMAP" || registeredProperties.get(property.name)?.single) continue;
    const pid = property.params.pid?.find((one) => one.includes(".") && !sources.has(Number(one.split(".")[1])));
    if (pid === undefined) continue;
    const message = `no CLIENTPIDMAP defines the source of PID ${quote(pid)}`;
    host.report({ code: "unmapped-pid", message }, { property, param: "pid", paramValue: pid });
  }
};

/** RFC 9554 §4.7. Alternatives with one ALTID are one property. */
export const propIdsAreUnique: Rule = (card, host) => {
  const all = card.withParam("prop-id");
  if (all.length < 2) return;
  const idOf = ({ name, params }: (typeof all)[number]) => `${name}:${params["prop-id"] ?? ""}`;
  for (const property of repeatedProperties(all, idOf)) {
    const message = `an earlier ${quote(property.name)} has the same PROP-ID`;
    host.report({ code: "repeated-prop-id", message }, { property, param: "prop-id" });
  }
};

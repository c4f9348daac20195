import { rfc, type Finding } from "../diagnostics/index.js";
import {
  getOwn,
  registeredParams,
  registeredProperties,
  syntaxOf,
  type Property,
  type PropertySyntax,
} from "../model/index.js";
import type { Host, Rule } from "./rule.js";

/** The -param productions of RFC 6350 §6 and its extensions, with §5.3, §5.5 and §5.6. */
export const parametersAreAllowed: Rule = ({ byParam }, host) => {
  for (const [param, properties] of byParam) {
    for (const property of properties) {
      const syntax = syntaxOf("4.0", property.name);
      const finding = syntax && faultOf(param, property, syntax, host);
      if (finding) host.report(finding, { property, param });
    }
  }
};

function faultOf(param: string, property: Property, syntax: PropertySyntax, host: Host): Finding | undefined {
  const { name, type } = property;
  const neededType = getOwn(syntax.params, param);
  if (neededType === null) return undefined;
  const shown = param.toUpperCase();
  if (neededType !== undefined) {
    if (type === neededType || host.isFaulty(property)) return undefined;
    return {
      code: "forbidden-parameter",
      message: `${shown} goes only with a ${name} of type ${neededType}`,
      spec: syntax.spec,
    };
  }
  const { alsoOn } = registeredParams.get(param) ?? {};
  if (alsoOn === "any" ? name !== "XML" || param === "value" : alsoOn?.includes(name)) return undefined;
  const ban = banOn(param, property, syntax);
  if (ban)
    return {
      code: "forbidden-parameter",
      message: `${shown} must not be used on ${name}`,
      hint: "remove it",
      spec: ban,
    };
  const isMultiple = !registeredProperties.get(name)?.single;
  // §5.3 and RFC 6715 §3.1 allow PREF and INDEX on any property that may occur more than once.
  if (!registeredParams.has(param) || param === "group" || (isMultiple && (param === "pref" || param === "index")))
    return undefined;
  return { code: "unlisted-parameter", message: `vCard 4.0 does not list ${shown} for ${name}`, spec: syntax.spec };
}

function banOn(param: string, { name }: Property, { spec }: PropertySyntax): Finding["spec"] {
  if (name === "XML") return spec;
  // §5.6 covers only the properties of RFC 6350. N is one, though its syntax now cites RFC 9554.
  if (param === "type" && (spec.document === "RFC 6350" || name === "N")) return rfc(6350, "5.6");
  if (param === "pid" && registeredProperties.get(name)?.single) return rfc(6350, "5.5");
  return (param === "pid" && name === "CLIENTPIDMAP") || (param === "language" && name === "LANGUAGE")
    ? spec
    : undefined;
}

/** RFC 6350 §6.2.5 and §6.2.6, RFC 6474 §2.3. */
export const calscaleHasADate: Rule = (card, host) => {
  for (const property of card.withParam("calscale")) {
    const syntax = syntaxOf("4.0", property.name);
    const listed = syntax?.params.calscale;
    const isTime =
      property.type === "date-and-or-time" &&
      (property.value.year ?? property.value.month ?? property.value.day) === undefined;
    const isText = listed === null && property.type === "text" && !host.isFaulty(property);
    if (!syntax || listed === undefined || !(isTime || isText)) continue;
    const message = "CALSCALE goes only with a value that has a date";
    const finding: Finding = { code: "forbidden-parameter", message, hint: "remove it", spec: syntax.spec };
    host.report(finding, { property, param: "calscale" });
  }
};

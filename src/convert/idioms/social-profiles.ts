// Apple's X-SOCIALPROFILE names the service in TYPE and the user in X-USER.

import { isExtensionName, writtenTypesOf, type Property } from "../../model/index.js";
import { ownTypes } from "../../rules/index.js";
import { eachProperty } from "../conversion.js";
import { valuesOf, withoutType, withParams, withType } from "../edit-params.js";

/** The TYPE values that do not name a service. */
const contexts = new Set(["home", "work", "pref", ...ownTypes.flatMap(({ types }) => [...types])]);

export function serviceAmongTypes(property: Property): string | undefined {
  if (property.name !== "SOCIALPROFILE" && property.name !== "X-SOCIALPROFILE") return undefined;
  return writtenTypesOf(property).find((type) => !contexts.has(type.toLowerCase()) && !isExtensionName(type));
}

export const typesToServices = eachProperty((property) => {
  if (property.name !== "SOCIALPROFILE") return property;
  const service = property.params["service-type"] ?? serviceAmongTypes(property);
  const typed =
    service === undefined || contexts.has(service.toLowerCase())
      ? property
      : withoutType(property, service.toLowerCase());
  const [user, second] = valuesOf(property, "x-user");
  const takesUser = property.type === "uri" && property.params.username === undefined && second === undefined;
  return withParams(typed, { "service-type": service, ...(takesUser && { username: user, "x-user": undefined }) });
});

/** Copies SERVICE-TYPE into TYPE. It also stays, to be shelved, since Apple has TYPE in lower case. */
export const servicesToTypes = eachProperty((property) => {
  if (property.name !== "SOCIALPROFILE") return property;
  const { username, "service-type": service, "x-user": user } = property.params;
  const typed = service && !contexts.has(service.toLowerCase()) ? withType(property, service.toLowerCase()) : property;
  return username === undefined || user ? typed : withParams(typed, { username: undefined, "x-user": [username] });
});

// The ways to write an IMPP.

import { eachProperty, withParams, type Pass } from "../../convert/index.js";
import { accountOf, ANY_SERVICE } from "../vocabulary/messengers.js";
import { asExtension } from "../vocabulary/text.js";

/** Gives each account the property that a program has for its service, if it has one. */
export function messengersAsProperties(program: "android" | "google"): Pass {
  return eachProperty((property) => {
    const account = property.name === "IMPP" ? accountOf(property) : undefined;
    const name = account?.messenger?.[program];
    if (!account || name === undefined) return property;
    return asExtension(withParams(property, { "service-type": undefined }), name, account.user);
  });
}

/** Apple tells the service from X-SERVICE-TYPE, which SERVICE-TYPE becomes before 4.0. */
export const messengersWithService = eachProperty((property) => {
  const service = property.name === "IMPP" ? accountOf(property)?.messenger?.service : undefined;
  return service === undefined
    ? property
    : withParams(property, { "service-type": property.params["service-type"] ?? service });
});

/** Outlook has one field, for an address at any service. */
export const firstMessengerForOutlook: Pass = (properties, conversion) => {
  const first = properties.find((property) => property.name === "IMPP" && accountOf(property));
  const account = first && accountOf(first);
  if (!account || first.type !== "uri") return properties;
  const { scheme, user, messenger } = account;
  // The service stays in a parameter, or else in the address.
  const named = withParams(first, { "service-type": first.params["service-type"] ?? messenger?.service });
  const address = asExtension(named, "X-MS-IMADDRESS", messenger || scheme === ANY_SERVICE ? user : first.value);
  return properties.with(properties.indexOf(first), conversion.derive(first, address));
};

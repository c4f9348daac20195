import type { Property } from "../../model/index.js";
import { isSameWord } from "./text.js";

/** A service that programs have a property of their own for. */
export interface Messenger {
  /** Its SERVICE-TYPE, as Apple spells it. */
  service: string;
  /** The scheme of its URIs. Where two services share one, a bare URI is the first's. */
  scheme: string;
  android?: string;
  google?: string;
  /** Evolution's and KDE's names, where they are neither of those. */
  others?: readonly string[];
}

const shared = (name: string) => ({ android: name, google: name });
/** The slash is no part of a valid name, so a conversion makes it a hyphen. */
const kde = (protocol: string) => [`X-MESSAGING/${protocol}-ALL`, `X-MESSAGING-${protocol}-ALL`];

export const messengers: readonly Messenger[] = [
  { service: "AIM", scheme: "aim", ...shared("X-AIM"), others: kde("AIM") },
  { service: "Jabber", scheme: "xmpp", ...shared("X-JABBER"), others: kde("XMPP") },
  { service: "GaduGadu", scheme: "gg", others: ["X-GADUGADU", ...kde("GADU")] },
  { service: "GoogleTalk", scheme: "xmpp", android: "X-GOOGLE-TALK", google: "X-GTALK", others: ["X-GOOGLE TALK"] },
  { service: "GroupWise", scheme: "groupwise", others: ["X-GROUPWISE", ...kde("GROUPWISE")] },
  { service: "ICQ", scheme: "icq", ...shared("X-ICQ"), others: kde("ICQ") },
  { service: "Matrix", scheme: "matrix", others: ["X-MATRIX"] },
  { service: "MSN", scheme: "msnim", ...shared("X-MSN"), others: kde("MSN") },
  { service: "NetMeeting", scheme: "callto", android: "X-NETMEETING" },
  { service: "QQ", scheme: "qq", ...shared("X-QQ") },
  { service: "SIP", scheme: "sip", android: "X-SIP" },
  { service: "Skype", scheme: "skype", android: "X-SKYPE-USERNAME", google: "X-SKYPE", others: kde("SKYPE") },
  { service: "Yahoo", scheme: "ymsgr", ...shared("X-YAHOO"), others: kde("YAHOO") },
];

/** The scheme of RFC 3860, for an address whose service is not known. */
export const ANY_SERVICE = "im";

export function messengerNamed(name: string | undefined): Messenger | undefined {
  const word = isSameWord(name, "GTalk") ? "GoogleTalk" : name?.replaceAll(" ", "");
  return messengers.find(({ service }) => isSameWord(service, word));
}

/** The scheme of an IMPP, the user's name at its service, and that service if it is in the table. */
export function accountOf({ type, value, params }: Property) {
  const [, scheme, rest] = (type === "uri" && /^([^:]+):(.+)$/.exec(value)) || [];
  if (scheme === undefined || rest === undefined) return undefined;
  const named = params["service-type"];
  const messenger = named ? messengerNamed(named) : messengers.find((one) => isSameWord(one.scheme, scheme));
  return { scheme, user: decoded(rest.replace(ACTION, "$1$2")), messenger };
}

/** A URI may start a call or a chat, as `skype:ada?call` and `aim:goim?screenname=ada` do. */
const ACTION =
  /^(?:goim|addbuddy|sendim|chat|add|message)\?(?:(?:screenname|contact|uin)=)?([^&=]+)$|^([^?]+)\?(?:call|chat|message)$/i;

export function uriOf(scheme: string, user: string): string {
  const bare = user.toLowerCase().startsWith(`${scheme}:`) ? user.slice(scheme.length + 1) : user;
  return `${scheme}:${encodeURI(bare.toWellFormed()).replace(/[#?]/g, encodeURIComponent)}`;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

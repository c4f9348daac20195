// RFC 3986 §6.2.2 and §6.2.3. Whether the text is a URI at all is for the grammar to say.

/** Cuts at the delimiters of §3. Each part keeps its own, since an empty query is not a missing one. */
const COMPONENTS = /^([^:/?#]+):(?:\/\/([^/?#]*))?([^?#]*)(.*)$/s;

const defaultPorts = new Map(Object.entries({ http: 80, https: 443, ws: 80, wss: 443, ftp: 21, ldap: 389 }));

/** For schemes without an authority, whose own specifications make more of the path insignificant. */
const pathNormalisers = new Map([
  ["mailto", (path: string) => path.split(",").map(normaliseMailbox).join(",")],
  // RFC 3966 §4
  ["tel", (path: string) => path.toLowerCase().replace(/^[^;]*/, (number) => number.replace(/[-.()]/g, ""))],
  // The namespace of a URN ignores case, and so do the digits of a UUID.
  ["urn", (path: string) => path.replace(/^(?:uuid:.*|[^:]*)/is, (start) => start.toLowerCase())],
]);

/** Equivalent URIs have one normal form. */
export function normaliseUri(uri: string): string {
  const [, written, authority, path = "", rest = ""] = COMPONENTS.exec(normaliseEscapes(uri)) ?? [];
  if (written === undefined) return uri;
  const scheme = written.toLowerCase();
  if (authority !== undefined)
    return `${scheme}://${normaliseAuthority(authority, scheme)}${removeDotSegments(path || "/")}${rest}`;
  const normalPath = path.startsWith("/") ? removeDotSegments(path) : (pathNormalisers.get(scheme)?.(path) ?? path);
  return `${scheme}:${normalPath}${rest}`;
}

/** Only the domain ignores case. */
export function normaliseMailbox(mailbox: string): string {
  return mailbox.replace(/@[^@]*$/, (domain) => domain.toLowerCase());
}

function normaliseEscapes(uri: string): string {
  return uri.replace(/%[\da-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : escape.toUpperCase();
  });
}

function normaliseAuthority(authority: string, scheme: string): string {
  const hostStart = authority.lastIndexOf("@") + 1;
  const hostAndPort = authority
    .slice(hostStart)
    .toLowerCase()
    .replace(/:(\d*)$/, (whole, port: string) => (!port || Number(port) === defaultPorts.get(scheme) ? "" : whole));
  return authority.slice(0, hostStart) + hostAndPort;
}

/** §5.2.4, for a path that starts with a slash. */
function removeDotSegments(path: string): string {
  const segments = path.split("/").slice(1);
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === "..") kept.pop();
    else if (segment !== ".") kept.push(segment);
  }
  if (segments.at(-1) === "." || segments.at(-1) === "..") kept.push("");
  return `/${kept.join("/")}`;
}

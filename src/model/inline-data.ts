import { decodeBase64 } from "../values/index.js";
import type { Property } from "./property.js";

/** A photo, logo, sound or key that a card carries in itself. */
export interface InlineData {
  /** The decoded data. */
  bytes: Uint8Array;
  /** The media type that the card declares, else the one that the first bytes show, else `application/octet-stream`. */
  mediaType: string;
}

/** The TYPE values by which 2.1 and 3.0 name a format. The first for each media type is the usual one. */
export const mediaTypeOfFormat: ReadonlyMap<string, string> = new Map([
  ...["jpeg", "png", "gif", "bmp", "tiff", "webp", "heic", "cgm", "wmf"].map(
    (format) => [format, `image/${format}`] as const,
  ),
  ["jpg", "image/jpeg"],
  ["pdf", "application/pdf"],
  ["ps", "application/postscript"],
  ["mpeg", "video/mpeg"],
  ["qtime", "video/quicktime"],
  ["avi", "video/x-msvideo"],
  ["wave", "audio/wav"],
  ["wav", "audio/wav"],
  ["aiff", "audio/aiff"],
  ["basic", "audio/basic"],
  ["pcm", "audio/basic"],
  ["mp3", "audio/mpeg"],
  ["ogg", "audio/ogg"],
  ["x509", "application/pkix-cert"],
  ["pgp", "application/pgp-keys"],
]);

const signatures: [RegExp, string][] = [
  [/^\xFF\xD8\xFF/, "image/jpeg"],
  [/^\x89PNG/, "image/png"],
  [/^GIF8/, "image/gif"],
  [/^RIFF.{4}WEBP/s, "image/webp"],
  [/^RIFF.{4}WAVE/s, "audio/wav"],
];

/** The bytes and media type of a property that holds base64 or a `data:` URI. Nothing for any other, such as a link. */
export function inlineData(property: Property | undefined): InlineData | undefined {
  const found =
    property?.type === "binary"
      ? { bytes: property.value }
      : property?.type === "uri"
        ? readDataUri(property.value)
        : undefined;
  if (!property || !found) return undefined;
  const { bytes, mediaType }: { bytes: Uint8Array; mediaType?: string } = found;
  const { mediatype, type = [] } = property.params;
  const declared = type.map((format) => (format.includes("/") ? format : mediaTypeOfFormat.get(format))).find(Boolean);
  return { bytes, mediaType: mediaType ?? mediatype ?? declared ?? sniff(bytes) };
}

function sniff(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return signatures.find(([signature]) => signature.test(start))?.[1] ?? "application/octet-stream";
}

/** RFC 2397. The URI has passed the grammar, so it is ASCII. */
function readDataUri(uri: string): { bytes: Uint8Array; mediaType?: string } | undefined {
  const comma = uri.indexOf(",");
  if (comma < 0 || uri.slice(0, 5).toLowerCase() !== "data:") return undefined;
  const header = uri.slice(5, comma);
  const mediaType = header.replace(/;base64$/i, "");
  const data = uri
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    const bytes = mediaType === header ? Uint8Array.from(data, (one) => one.charCodeAt(0)) : decodeBase64(data);
    return { bytes, ...(mediaType.includes("/") && { mediaType }) };
  } catch {
    return undefined;
  }
}

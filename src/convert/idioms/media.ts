// Base64 with a format in TYPE, and the data: URIs and MEDIATYPE of 4.0.

import { inlineData, mediaTypeOfFormat, registeredProperties, withValue, type Property } from "../../model/index.js";
import { encodeBase64, readScalar } from "../../values/index.js";
import { eachProperty, type Conversion } from "../conversion.js";
import { valuesOf, withoutType, withParams, withType } from "../edit-params.js";
import { suitsParam } from "../extensions/params.js";

const ANY_BYTES = "application/octet-stream";

const formatOfMediaType = new Map([...mediaTypeOfFormat].reverse().map(([format, mediaType]) => [mediaType, format]));

const holdsMedia = ({ name }: Property) => registeredProperties.get(name)?.types.includes("binary") ?? false;

export const formatsToMediaTypes = eachProperty((property) =>
  holdsMedia(property) && property.type === "uri" ? withFormatAsMediaType(property) : property,
);

function withFormatAsMediaType(property: Property): Property {
  for (const format of valuesOf(property, "type")) {
    const mediatype = mediaTypeOfFormat.get(format) ?? format;
    if (property.params.mediatype === undefined && suitsParam("mediatype", mediatype))
      return withParams(withoutType(property, format), { mediatype });
  }
  return property;
}

export function binaryToDataUri(property: Property, bytes: Uint8Array, conversion: Conversion): Property {
  const declared = withFormatAsMediaType(property);
  const { mediatype } = declared.params;
  const toUri = (mediaType: string) => `data:${mediaType};base64,`;
  const isUsable = mediatype !== undefined && !mediatype.includes(",") && readScalar("uri", toUri(mediatype));
  const mediaType = isUsable ? mediatype : (inlineData({ ...property, params: {} })?.mediaType ?? ANY_BYTES);
  if (!isUsable && mediaType !== ANY_BYTES) {
    const message = `${property.name} names no format, and its first bytes are those of ${mediaType}`;
    conversion.report(property, { code: "guessed-value", message });
  }
  return withValue(isUsable ? withParams(declared, { mediatype: undefined }) : declared, {
    type: "uri",
    value: toUri(mediaType) + encodeBase64(bytes),
  });
}

export const mediaTypesToFormats = eachProperty((property, conversion) => {
  if (!holdsMedia(property) || property.type !== "uri") return property;
  const { mediatype } = property.params;
  const data = inlineData(property);
  if (!data) return mediatype === undefined ? property : withMediaTypeAsFormat(property, mediatype);
  if (mediatype !== undefined && mediatype.toLowerCase() !== data.mediaType.toLowerCase()) {
    const message = `the data of ${property.name} names its own media type, so MEDIATYPE is dropped`;
    conversion.report(property, { code: "changed-value", message });
  }
  const binary = withValue(withParams(property, { mediatype: undefined }), { type: "binary", value: data.bytes });
  return data.mediaType === ANY_BYTES ? binary : withMediaTypeAsFormat(binary, data.mediaType);
});

/** Moves a media type into TYPE. One with parameters stays in MEDIATYPE to be shelved, since TYPE loses case. */
function withMediaTypeAsFormat(property: Property, mediatype: string): Property {
  if (mediatype.includes(";")) return withParams(property, { mediatype });
  const lowerCase = mediatype.toLowerCase();
  return withType(withParams(property, { mediatype: undefined }), formatOfMediaType.get(lowerCase) ?? lowerCase);
}

// A scenario uses the command and the library as a person would, and throws if the result is wrong.

export const scenario = (name, test) => ({ name, test });

export const card = (version, ...body) => ["BEGIN:VCARD", `VERSION:${version}`, ...body, "END:VCARD", ""].join("\r\n");

/** Each character up to \xFF as one byte. */
export const bytes = (text) => Buffer.from(text, "latin1");

/** The logical lines of 3.0 or 4.0 text. */
export const unfolded = (text) => text.replace(/\r\n[ \t]/g, "").split("\r\n");

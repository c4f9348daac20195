import { lineCodes } from "../../diagnostics/index.js";
import { in21, in3, in4, type Explanation } from "./explanation.js";

const quotedPrintable = "NOTE;ENCODING=QUOTED-PRINTABLE:";

export const lineExplanations: Record<keyof typeof lineCodes, Explanation> = {
  "missing-colon": {
    meaning: "A line has no colon between a name and a value. It is not part of the card that is read.",
    faulty: in4("EMAIL ada@example.com"),
    mended: in4("EMAIL:ada@example.com"),
  },
  "missing-name": {
    meaning: "A line has no name before its colon. It is not part of the card that is read.",
    faulty: in4(":ada@example.com"),
    mended: in4("EMAIL:ada@example.com"),
  },
  "unescaped-line-break": {
    meaning: "A value runs on into lines that are neither folded nor properties. They are read as part of it.",
    faulty: in4("NOTE:Gate 4", "ring twice"),
    mended: in4("NOTE:Gate 4\\nring twice"),
  },
  "invalid-name": {
    meaning: "A group or property name holds a character that names cannot.",
    faulty: in4("X-PET_NAME:Bix"),
    mended: in4("X-PET-NAME:Bix"),
  },
  "control-character": {
    meaning: "A line holds a control character other than a tab.",
    faulty: in4("NOTE:a\x10b"),
    mended: in4("NOTE:ab"),
  },
  "bare-parameter": {
    meaning: "A parameter has a value but no name, which only 2.1 allows.",
    faulty: in3("TEL;CELL:+1 202 555 0100"),
    mended: in3("TEL;TYPE=CELL:+1 202 555 0100"),
  },
  "empty-parameter": {
    meaning: "Nothing stands after a semicolon that starts a parameter.",
    faulty: in4("TEL;:+1 202 555 0100"),
    mended: in4("TEL:+1 202 555 0100"),
  },
  "invalid-parameter": {
    meaning: "A parameter does not match its production, or its value is out of range.",
    faulty: in4("TEL;PREF=yes:+1 202 555 0100"),
    mended: in4("TEL;PREF=1:+1 202 555 0100"),
  },
  "misspelt-parameter": {
    meaning: "A parameter is legal as it stands, but plainly stands for another, and was read as that.",
    faulty: in4("TEL;CELL=:+1 202 555 0100"),
    mended: in4("TEL;TYPE=cell:+1 202 555 0100"),
  },
  "repeated-parameter": {
    meaning:
      "A parameter that has one value stands twice. An error where its RFC forbids that, or where two VALUEs disagree.",
    faulty: in4("NOTE;LANGUAGE=en;LANGUAGE=de:x"),
    mended: in4("NOTE;LANGUAGE=en:x"),
  },
  "unlisted-parameter": {
    meaning: "A parameter is well formed, but the property's ABNF does not list it.",
    faulty: in3("URL;TYPE=WORK:https://example.com"),
    mended: in3("URL:https://example.com"),
  },
  "invalid-value-type": {
    meaning:
      "VALUE names a type that the property does not take. Only a warning for date, time and date-time where it takes date-and-or-time.",
    faulty: in4("NOTE;VALUE=integer:4"),
    mended: in4("NOTE:4"),
  },
  "missing-value-type": {
    meaning: "A value is not of the property's default type, and no VALUE or ENCODING says so.",
    faulty: in3("PHOTO:https://example.com/ada.jpg"),
    mended: in3("PHOTO;VALUE=uri:https://example.com/ada.jpg"),
  },
  "invalid-encoding": {
    meaning:
      "ENCODING is not one that the version has. In 4.0, which has none, it is only a warning while the line is otherwise valid.",
    faulty: in3("PHOTO;ENCODING=BASE64;TYPE=GIF:R0lGODlh"),
    mended: in3("PHOTO;ENCODING=b;TYPE=GIF:R0lGODlh"),
  },
  "invalid-quoted-printable": {
    meaning: "A quoted-printable value has a broken escape, or a character that must be escaped.",
    faulty: in21(`${quotedPrintable}1+1=2`),
    mended: in21(`${quotedPrintable}1+1=3D2`),
  },
  "dangling-soft-break": {
    meaning: "A quoted-printable value ends with a soft break, though the next line is plainly a property or the END.",
    faulty: in21(`${quotedPrintable}x=`, "TEL:1"),
    mended: in21(`${quotedPrintable}x`, "TEL:1"),
  },
  "invalid-base64": {
    meaning: "An inline binary value is not base64.",
    faulty: in3("PHOTO;ENCODING=b;TYPE=GIF:R0lGOD*h"),
    mended: in3("PHOTO;ENCODING=b;TYPE=GIF:R0lGODlh"),
  },
  "unterminated-base64": {
    meaning: "A base64 value in 2.1 is not followed by an empty line.",
    faulty: in21("PHOTO;GIF;BASE64:R0lGODlh"),
    mended: in21("PHOTO;GIF;BASE64:R0lGODlh", ""),
  },
};

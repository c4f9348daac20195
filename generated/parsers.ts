// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck

import {
  append,
  charClass,
  initialAt,
  isAt,
  Keywords,
  match,
  miss,
  productions,
  repeat,
  scan,
  state,
  textOf,
  type Productions,
} from "./runtime.js";
import type { Nodes as vcard4_nodes } from "./vcard4-cst.js";
import type { Nodes as vcard3_nodes } from "./vcard3-cst.js";
import type { Nodes as vcard21_nodes } from "./vcard21-cst.js";
import type { Nodes as tolerant_nodes } from "./tolerant-cst.js";

interface Extent {
  start: number;
  end: number;
}

function parameter(name: string, values: string[], { start, end }: Extent) {
  return { name, values, start, end };
}

// The digits are read where they stand, since a slice costs more than the rest of a date.
function digits(input: string, { start, end }: Extent) {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + input.charCodeAt(at) - 0x30;
  return { value, start, end };
}

const chars0 = charClass("--09AZaz", "a name");
const chars1 = charClass("..", '"."');
const keywords2 = new Keywords("SOURCE KIND FN NICKNAME NOTE", true, "a name");
const chars3 = charClass("NNnn", "a name");
const keywords4 = new Keywords(
  "PHOTO BDAY ANNIVERSARY GENDER ADR TEL EMAIL IMPP LANG TZ GEO TITLE ROLE LOGO ORG MEMBER RELATED CATEGORIES PRODID REV SOUND UID CLIENTPIDMAP URL KEY FBURL CALADRURI CALURI XML",
  true,
  "a name",
);
const chars5 = charClass("--09AZaz");
const chars6 = charClass("--09AZaz", "a letter, digit or hyphen");
const keywords7 = new Keywords("x-", true, "a letter, digit or hyphen");
const chars8 = charClass(";;", '";"');
const keywords9 = new Keywords("AUTHOR", true);
const chars10 = charClass("==", '"="');
const chars11 = charClass('""', "a double quote");
const chars12 = charClass("AZaz", "a scheme, such as https");
const chars13 = charClass("++-.09AZaz", "a scheme, such as https");
const chars14 = charClass("::", '":"');
const keywords15 = new Keywords("//", false);
const chars16 = charClass("!!$$&.0;==AZ__az~~", "a character allowed in a URI");
const chars17 = charClass("%%", "a percent escape, such as %20");
const chars18 = charClass("09AFaf", "a percent escape, such as %20");
const keywords19 = new Keywords("\\, \\;", false, "a character allowed in a URI");
const chars20 = charClass("%%\\\\");
const chars21 = charClass("@@", '"@"');
const chars22 = charClass("[[", '"["');
const chars23 = charClass("09AFaf", "a hexadecimal digit");
const keywords24 = new Keywords("25", false, "a number from 0 to 255");
const chars25 = charClass("05", "a number from 0 to 255");
const chars26 = charClass("22", "a number from 0 to 255");
const chars27 = charClass("04", "a number from 0 to 255");
const chars28 = charClass("09", "a number from 0 to 255");
const chars29 = charClass("11", "a number from 0 to 255");
const chars30 = charClass("19", "a number from 0 to 255");
const keywords31 = new Keywords("::", false);
const chars32 = charClass("VVvv", '"v"');
const chars33 = charClass("!!$$&.0;==AZ__az~~", "a character allowed in a URI", '":"');
const chars34 = charClass("]]", '"]"');
const chars35 = charClass("!!$$&.09;;==AZ__az~~", "a character allowed in a URI");
const chars36 = charClass("09", "a port number");
const chars37 = charClass("//", '"/"');
const chars38 = charClass("!!$$&;==@Z__az~~", "a character allowed in a URI", '"/"');
const chars39 = charClass("!!$$&.0;==@Z__az~~", "a character allowed in a URI");
const chars40 = charClass("??", '"?"');
const chars41 = charClass("!!$$&;==?Z__az~~", "a character allowed in a URI");
const chars42 = charClass("##", '"#"');
const keywords43 = new Keywords("AUTHOR-NAME", true);
const chars44 = charClass("\t\t !#~\u0080\uffff", "a character of the quoted value");
const chars45 = charClass("\t\t !#+-9<~\u0080\uffff", "a character of the parameter value");
const keywords46 = new Keywords("CREATED", true);
const chars47 = charClass("09", "a four-digit year");
const chars48 = charClass("09", "a two-digit month");
const chars49 = charClass("09", "a two-digit day");
const chars50 = charClass("TT", "an upper-case T");
const chars51 = charClass("09", "a two-digit hour");
const chars52 = charClass("09", "a two-digit minute");
const chars53 = charClass("09", "a two-digit second");
const chars54 = charClass("ZZ", "an upper-case Z");
const chars55 = charClass("++--", "a sign");
const keywords56 = new Keywords("DERIVED", true);
const keywords57 = new Keywords("true false", true);
const keywords58 = new Keywords("LABEL", true);
const keywords59 = new Keywords("PHONETIC=", true);
const keywords60 = new Keywords("ipa piny jyut script", true);
const keywords61 = new Keywords("PROP-ID", true);
const chars62 = charClass("--09AZ__az", "a letter", "a digit", '"-"', '"_"');
const keywords63 = new Keywords("SCRIPT=", true);
const chars64 = charClass("AZaz", "a letter");
const keywords65 = new Keywords("SERVICE-TYPE", true);
const keywords66 = new Keywords("USERNAME", true);
const keywords67 = new Keywords("ALTID=", true);
const keywords68 = new Keywords("MEDIATYPE=", true);
const chars69 = charClass("!!#$&&++-.09AZ^_az", "a media type, such as image/png");
const chars70 = charClass("!!#'*+-.09AZ_~", "an attribute of the media type");
const chars71 = charClass("^^", "an attribute of the media type");
const chars72 = charClass("!!#&*+-.09AZ^~", "an attribute of the media type");
const keywords73 = new Keywords("^'", false);
const chars74 = charClass("\t\t !#]_~", "another character");
const chars75 = charClass("^^", '"^"');
const chars76 = charClass("\t\t !#&(~", "another character");
const keywords77 = new Keywords("INDEX=", true);
const chars78 = charClass("09", "a digit");
const keywords79 = new Keywords("LEVEL=", true);
const keywords80 = new Keywords("beginner average expert high medium low", true);
const keywords81 = new Keywords("CC=", true);
const keywords82 = new Keywords("LANGUAGE=", true);
const keywords83 = new Keywords(
  "en-GB-oed i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo i-navajo i-pwn i-tao i-tay i-tsu sgn-BE-FR sgn-BE-NL sgn-CH-DE art-lojban cel-gaulish no-bok no-nyn zh-guoyu zh-hakka zh-min-nan zh-min zh-xiang",
  true,
  "a language of two to eight letters",
);
const chars84 = charClass("AZaz", "a language of two to eight letters");
const chars85 = charClass("09AZaz");
const chars86 = charClass("--", "a language of two to eight letters");
const chars87 = charClass("AZaz", "a subtag");
const chars88 = charClass("--", "a subtag");
const chars89 = charClass("--", '"-"');
const chars90 = charClass("09", "a subtag");
const chars91 = charClass("09AZaz", "a subtag");
const chars92 = charClass("09AWYZawyz", "a subtag");
const chars93 = charClass("XXxx", "a subtag");
const keywords94 = new Keywords("VALUE=", true);
const keywords95 = new Keywords(
  "text uri date-time date-and-or-time date timestamp time boolean integer float utc-offset language-tag",
  true,
  "a value type",
);
const keywords96 = new Keywords("PREF=", true);
const keywords97 = new Keywords("100", false, "a number from 1 to 100");
const chars98 = charClass("09", "a number from 1 to 100");
const keywords99 = new Keywords("PID=", true);
const chars100 = charClass(",,", '","');
const keywords101 = new Keywords("TYPE=", true);
const keywords102 = new Keywords("work home", true, "a type");
const keywords103 = new Keywords(
  "contact acquaintance friend met co-worker colleague co-resident neighbor child parent sibling spouse kin muse crush date sweetheart me agent emergency",
  true,
  "a type",
);
const chars104 = charClass(",,", "a type");
const chars105 = charClass("\u0000\f\u000e\uffff");
const keywords106 = new Keywords("main-number", true, "a type");
const keywords107 = new Keywords("textphone text voice fax cell video pager", true, "a type");
const keywords108 = new Keywords("GEO=", true);
const keywords109 = new Keywords("TZ=", true);
const keywords110 = new Keywords("SORT-AS=", true);
const keywords111 = new Keywords("CALSCALE=", true);
const keywords112 = new Keywords("gregorian", true);
const keywords113 = new Keywords(
  "AUTHOR= AUTHOR-NAME= CREATED= DERIVED= LABEL= PHONETIC= PROP-ID= SCRIPT= SERVICE-TYPE= USERNAME= ALTID= MEDIATYPE= INDEX= LEVEL= CC= LANGUAGE= VALUE= PREF= PID= TYPE= GEO= TZ= SORT-AS= CALSCALE=",
  true,
);
const chars114 = charClass("\u0000\uffff", "any character");
const chars115 = charClass("\t\t ~\u0080\uffff", "any character but a control");
const keywords116 = new Keywords("--", false);
const keywords117 = new Keywords("TRUE FALSE", true);
const keywords118 = new Keywords("^n ^^ ^'", false);
const chars119 = charClass("\t\n\r\r  ", "another character");
const chars120 = charClass("<<", '"<"');
const chars121 = charClass("AZ__az\u00c0\uffff", "another character");
const chars122 = charClass("-.0:AZ__az\u00b7\uffff", "another character");
const chars123 = charClass('""', '"""');
const chars124 = charClass("\u0000!#;=\uffff", "another character");
const chars125 = charClass("''", '"\'"');
const chars126 = charClass("\u0000&(;=\uffff", "another character");
const chars127 = charClass(">>", '">"');
const chars128 = charClass("\t\t +-:<[]~\u0080\uffff", "text");
const keywords129 = new Keywords("\\\\ \\, \\;", false, "text");
const keywords130 = new Keywords("\\n", true, "text");
const keywords131 = new Keywords("animate common feminine inanimate masculine neuter", true);
const chars132 = charClass("\t\t +-[]~\u0080\uffff", "text");
const keywords133 = new Keywords("application", true);
const keywords134 = new Keywords("device", true);
const keywords135 = new Keywords("individual group org location", true);
const chars136 = charClass("FFMOUUffmouu", "one of M, F, O, N and U");
const keywords137 = new Keywords("BEGIN:VCARD", true);
const keywords138 = new Keywords("END:VCARD", true);
const keywords139 = new Keywords("X-", true, "a letter, digit or hyphen");
const keywords140 = new Keywords("encoding", true);
const chars141 = charClass("BBbb", '"b"');
const keywords142 = new Keywords("value", true);
const keywords143 = new Keywords("uri text date-time date time integer boolean float", true, "a value type");
const keywords144 = new Keywords("language", true);
const keywords145 = new Keywords("context", true);
const keywords146 = new Keywords("encoding= value= language= context=", true);
const chars147 = charClass("TTtt", '"T"');
const chars148 = charClass("09");
const chars149 = charClass("ZZzz", '"Z"');
const keywords150 = new Keywords("\\\\ \\; \\,", false, "text");
const keywords151 = new Keywords("VCARD", true);
const chars152 = charClass("++/9AZaz", "a base64 character");
const keywords153 = new Keywords("==", false);
const chars154 = charClass("++--", '"+"', '"-"');
const keywords155 = new Keywords("\\:", false);
const keywords156 = new Keywords("PUBLIC PRIVATE CONFIDENTIAL", true);
const keywords157 = new Keywords("BEGIN", true);
const keywords158 = new Keywords("END", true);
const keywords159 = new Keywords("VALUE", true);
const keywords160 = new Keywords("uri", true);
const keywords161 = new Keywords("CONTEXT", true);
const keywords162 = new Keywords("text", true);
const keywords163 = new Keywords("LANGUAGE", true);
const keywords164 = new Keywords("binary", true);
const keywords165 = new Keywords("ENCODING", true);
const keywords166 = new Keywords("TYPE", true);
const keywords167 = new Keywords("date", true);
const keywords168 = new Keywords("date-time", true);
const keywords169 = new Keywords("dom intl postal parcel home work pref", true);
const keywords170 = new Keywords("HOME WORK PREF VOICE FAX MSG CELL PAGER BBS MODEM CAR ISDN VIDEO PCS", true);
const keywords171 = new Keywords("INTERNET X400", true);
const keywords172 = new Keywords("PREF", true);
const keywords173 = new Keywords("X509 PGP", true);
const keywords174 = new Keywords("PERSONAL BUSINESS HOME WORK MOBILE PREF", true);
const chars175 = charClass("!+--/9<<>Z^~", "a printable ASCII character other than []=:.,");
const keywords176 = new Keywords("\\;", false, "a printable ASCII character other than []=:.,");
const chars177 = charClass("!+--/9<<>Z\\\\^~", "a printable ASCII character other than []=:.,");
const chars178 = charClass("!+--/9<<>Z\\\\^~");
const chars179 = charClass("\t\t  ", "a space", "a tab");
const keywords180 = new Keywords(
  "DOM INTL POSTAL PARCEL HOME WORK PREF VOICE FAX MSG CELL PAGER BBS MODEM CAR ISDN VIDEO AOL APPLELINK ATTMAIL CIS EWORLD INTERNET IBMMAIL MCIMAIL POWERSHARE PRODIGY TLX X400 GIF CGM WMF BMP MET PMB DIB PICT TIFF PDF PS JPEG QTIME MPEG2 MPEG AVI WAVE AIFF PCM X509 PGP",
  true,
  "a type",
);
const keywords181 = new Keywords("INLINE URL CONTENT-ID CID", true);
const keywords182 = new Keywords("X-", true);
const keywords183 = new Keywords("7BIT 8BIT QUOTED-PRINTABLE BASE64", true);
const keywords184 = new Keywords("CHARSET", true);
const keywords185 = new Keywords("TYPE VALUE ENCODING CHARSET LANGUAGE", true);
const chars186 = charClass("\t\t <>~", "a printable ASCII character", "a space", "a tab");
const chars187 = charClass("==", "two upper-case hexadecimal digits after =");
const chars188 = charClass("09AF", "two upper-case hexadecimal digits after =");
const chars189 = charClass("\t\t :<[]~\u0080\uffff", "any character but a control");
const keywords190 = new Keywords("\\;", false);
const chars191 = charClass("\t\t :<~\u0080\uffff", "any character but a control");
const chars192 = charClass("\t\t :<~\u0080\uffff");
const chars193 = charClass("TT", '"T"');
const chars194 = charClass("ZZ", '"Z"');
const chars195 = charClass("\t\t  ", "another character");
const chars196 = charClass("\u0000-/9<\uffff", "another character");
const keywords197 = new Keywords("X-CUSTOM(", true);
const chars198 = charClass("\u0000(*+-<>\uffff", "another character");
const chars199 = charClass("\u0000(*+-\uffff", "another character");
const chars200 = charClass("\u0000(*\uffff", "another character");
const chars201 = charClass("))", '")"');
const chars202 = charClass(":;");
const chars203 = charClass("\u0000!#9<<>[]\uffff", "another character");
const chars204 = charClass("\u0000!#9<<>\uffff", "another character");
const chars205 = charClass("\u0000!#9<<>\uffff");
const chars206 = charClass("\u0000!#+-:<<>\uffff", "another character");
const chars207 = charClass(",,;;==", "another character");
const chars208 = charClass(",,:;", "another character");
const chars209 = charClass('"",,;;==');
const keywords210 = new Keywords("geo:", true);
const chars211 = charClass("+.09", "another character");
const chars212 = charClass("\u0000+-9<[]\uffff", "another character");
const chars213 = charClass("\u0000+-9<\uffff", "another character");
const chars214 = charClass("\u0000+-9<\uffff");
const chars215 = charClass("\u0000\u0000\t\t  \ufeff\ufeff", "another character");
const chars216 = charClass("\u00009;\uffff", "another character");
const chars217 = charClass("\u0000\u0000\t\t\u001a\u001a  ", "another character");
const chars218 = charClass("\u0000\uffff");
const keywords219 = new Keywords("AGENT", true);
const keywords220 = new Keywords("VERSION", true);
const keywords221 = new Keywords("VERSION:", false);
const keywords222 = new Keywords("2.1", false);
const keywords223 = new Keywords("3.0", false);
const keywords224 = new Keywords("4.0", false);
const chars225 = charClass("\u0000+-:<[]\uffff", "another character");
const chars226 = charClass("\\\\", '"\\"');
const chars227 = charClass("\u0000+-:<\uffff", "another character");
const chars228 = charClass("\u0000+-:<\uffff");
const chars229 = charClass("\u0000:<[]\uffff", "another character");
const chars230 = charClass("\u0000:<\uffff", "another character");
const chars231 = charClass("\u0000:<\uffff");
const chars232 = charClass("\u0000+-[]\uffff", "another character");
const chars233 = charClass("\u0000+-\uffff", "another character");
const chars234 = charClass("\u0000+-\uffff");
const chars235 = charClass(":;", "another character");
const keywords236 = new Keywords("\\,", false);
const chars237 = charClass("--09AZaz", "another character");
const chars238 = charClass("++--09AZaz", "another character");
const chars239 = charClass("\t\t  ==");
const chars240 = charClass("\t\t  ++--/9AZ__az", "another character");
const chars241 = charClass("\t\t  ==", "another character");
const chars242 = charClass("-/", "another character");
const keywords243 = new Keywords("---", false);
const chars244 = charClass("  TTtt", '"T"', '" "');
const chars245 = charClass(",,..", "another character");
const chars246 = charClass("++--", "another character");
const keywords247 = new Keywords("UTC GMT", true);
const chars248 = charClass(",,;;", "another character");
const chars249 = charClass("\u0000!#9;\uffff", "another character");
const chars250 = charClass("\u0000!#\uffff", "another character");
const chars251 = charClass("\u0000')9;\uffff", "another character");
const chars252 = charClass("((", '"("');
const chars253 = charClass("09AF", "another character");
const keywords254 = new Keywords("X-DL", true);
const keywords255 = new Keywords("data:", false);
const keywords256 = new Keywords(";base64,", true);

function read_group(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars0, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_iana_token(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars6, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_x_name(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = keywords7.match(s, p, end);
  if (p >= 0) {
    v1 = p;
    p = scan(chars6, s, p, end);
    if (p === v1) p = -1;
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_name(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  v2 = p;
  p = keywords2.match(s, p, end);
  result = textOf(s, v2, p);
  if (p < 0) {
    p = v1;
    v2 = p;
    p = match(chars3, s, p, end);
    result = textOf(s, v2, p);
    if (p < 0) {
      p = v1;
      v2 = p;
      p = keywords4.match(s, p, end);
      result = textOf(s, v2, p);
    }
  }
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function skip_scheme(s, p, end) {
  p = match(chars12, s, p, end);
  if (p >= 0) {
    p = scan(chars13, s, p, end);
  }
  return p;
}

function skip_pct_encoded(s, p, end) {
  p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars17, p);
  if (p >= 0) {
    p = match(chars18, s, p, end);
    if (p >= 0) {
      p = match(chars18, s, p, end);
    }
  }
  return p;
}

function skip_userinfo(s, p, end) {
  let v0, v1;
  for (;;) {
    p = scan(chars16, s, p, end);
    if (state.quiet > 0 && !isAt(chars20, s, p, end)) break;
    v0 = p;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      p = keywords19.match(s, p, end);
    }
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_h16(s, p, end) {
  p = repeat(chars23, s, p, end, 1, 4);
  return p;
}

function skip_dec_octet(s, p, end) {
  let v0;
  v0 = p;
  p = keywords24.match(s, p, end);
  if (p >= 0) {
    p = match(chars25, s, p, end);
  }
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 50 ? p + 1 : miss(chars26, p);
    if (p >= 0) {
      p = match(chars27, s, p, end);
      if (p >= 0) {
        p = match(chars28, s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 49 ? p + 1 : miss(chars29, p);
      if (p >= 0) {
        p = repeat(chars28, s, p, end, 2, 2);
      }
      if (p < 0) {
        p = v0;
        p = match(chars30, s, p, end);
        if (p >= 0) {
          p = match(chars28, s, p, end);
        }
        if (p < 0) {
          p = v0;
          p = match(chars28, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_IPv4address(s, p, end) {
  p = skip_dec_octet(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
    if (p >= 0) {
      p = skip_dec_octet(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
        if (p >= 0) {
          p = skip_dec_octet(s, p, end);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
            if (p >= 0) {
              p = skip_dec_octet(s, p, end);
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_ls32(s, p, end) {
  let v0;
  v0 = p;
  p = skip_h16(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
    if (p >= 0) {
      p = skip_h16(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_IPv4address(s, p, end);
  }
  return p;
}

function skip_IPv6address(s, p, end) {
  let v0, v1, v2, v3, v4;
  v0 = p;
  v1 = initialAt(s, p);
  if (v1 & 67043454) {
    for (v2 = 0; v2 < 6; v2++) {
      v3 = p;
      p = skip_h16(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      }
      if (p < 0) {
        p = v3;
        break;
      }
    }
    if (v2 < 6) p = -1;
    if (p >= 0) {
      p = skip_ls32(s, p, end);
    }
  } else p = -1;
  if (p < 0) {
    p = v0;
    if (v1 & 67108864) {
      p = keywords31.match(s, p, end);
      if (p >= 0) {
        for (v2 = 0; v2 < 5; v2++) {
          v3 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          }
          if (p < 0) {
            p = v3;
            break;
          }
        }
        if (v2 < 5) p = -1;
        if (p >= 0) {
          p = skip_ls32(s, p, end);
        }
      }
    } else p = -1;
    if (p < 0) {
      p = v0;
      if (v1 & 134152318) {
        v2 = p;
        p = skip_h16(s, p, end);
        if (p < 0) {
          p = v2;
        }
        if (p >= 0) {
          p = keywords31.match(s, p, end);
          if (p >= 0) {
            for (v2 = 0; v2 < 4; v2++) {
              v3 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
              }
              if (p < 0) {
                p = v3;
                break;
              }
            }
            if (v2 < 4) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
      } else p = -1;
      if (p < 0) {
        p = v0;
        if (v1 & 134152318) {
          v2 = p;
          for (v3 = 0; v3 < 1; v3++) {
            v4 = p;
            p = skip_h16(s, p, end);
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) p = -1;
              }
            }
            if (p < 0) {
              p = v4;
              break;
            }
          }
          if (p >= 0) {
            p = skip_h16(s, p, end);
          }
          if (p < 0) {
            p = v2;
          }
          if (p >= 0) {
            p = keywords31.match(s, p, end);
            if (p >= 0) {
              for (v2 = 0; v2 < 3; v2++) {
                v3 = p;
                p = skip_h16(s, p, end);
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                }
                if (p < 0) {
                  p = v3;
                  break;
                }
              }
              if (v2 < 3) p = -1;
              if (p >= 0) {
                p = skip_ls32(s, p, end);
              }
            }
          }
        } else p = -1;
        if (p < 0) {
          p = v0;
          if (v1 & 134152318) {
            v2 = p;
            for (v3 = 0; v3 < 2; v3++) {
              v4 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                if (p >= 0) {
                  if (p < end && s.charCodeAt(p) === 58) p = -1;
                }
              }
              if (p < 0) {
                p = v4;
                break;
              }
            }
            if (p >= 0) {
              p = skip_h16(s, p, end);
            }
            if (p < 0) {
              p = v2;
            }
            if (p >= 0) {
              p = keywords31.match(s, p, end);
              if (p >= 0) {
                for (v2 = 0; v2 < 2; v2++) {
                  v3 = p;
                  p = skip_h16(s, p, end);
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                  }
                  if (p < 0) {
                    p = v3;
                    break;
                  }
                }
                if (v2 < 2) p = -1;
                if (p >= 0) {
                  p = skip_ls32(s, p, end);
                }
              }
            }
          } else p = -1;
          if (p < 0) {
            p = v0;
            if (v1 & 134152318) {
              v2 = p;
              for (v3 = 0; v3 < 3; v3++) {
                v4 = p;
                p = skip_h16(s, p, end);
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                  if (p >= 0) {
                    if (p < end && s.charCodeAt(p) === 58) p = -1;
                  }
                }
                if (p < 0) {
                  p = v4;
                  break;
                }
              }
              if (p >= 0) {
                p = skip_h16(s, p, end);
              }
              if (p < 0) {
                p = v2;
              }
              if (p >= 0) {
                p = keywords31.match(s, p, end);
                if (p >= 0) {
                  p = skip_h16(s, p, end);
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                    if (p >= 0) {
                      p = skip_ls32(s, p, end);
                    }
                  }
                }
              }
            } else p = -1;
            if (p < 0) {
              p = v0;
              if (v1 & 134152318) {
                v2 = p;
                for (v3 = 0; v3 < 4; v3++) {
                  v4 = p;
                  p = skip_h16(s, p, end);
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                    if (p >= 0) {
                      if (p < end && s.charCodeAt(p) === 58) p = -1;
                    }
                  }
                  if (p < 0) {
                    p = v4;
                    break;
                  }
                }
                if (p >= 0) {
                  p = skip_h16(s, p, end);
                }
                if (p < 0) {
                  p = v2;
                }
                if (p >= 0) {
                  p = keywords31.match(s, p, end);
                  if (p >= 0) {
                    p = skip_ls32(s, p, end);
                  }
                }
              } else p = -1;
              if (p < 0) {
                p = v0;
                if (v1 & 134152318) {
                  v2 = p;
                  for (v3 = 0; v3 < 5; v3++) {
                    v4 = p;
                    p = skip_h16(s, p, end);
                    if (p >= 0) {
                      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                      if (p >= 0) {
                        if (p < end && s.charCodeAt(p) === 58) p = -1;
                      }
                    }
                    if (p < 0) {
                      p = v4;
                      break;
                    }
                  }
                  if (p >= 0) {
                    p = skip_h16(s, p, end);
                  }
                  if (p < 0) {
                    p = v2;
                  }
                  if (p >= 0) {
                    p = keywords31.match(s, p, end);
                    if (p >= 0) {
                      p = skip_h16(s, p, end);
                    }
                  }
                } else p = -1;
                if (p < 0) {
                  p = v0;
                  if (v1 & 134152318) {
                    v2 = p;
                    for (v3 = 0; v3 < 6; v3++) {
                      v4 = p;
                      p = skip_h16(s, p, end);
                      if (p >= 0) {
                        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
                        if (p >= 0) {
                          if (p < end && s.charCodeAt(p) === 58) p = -1;
                        }
                      }
                      if (p < 0) {
                        p = v4;
                        break;
                      }
                    }
                    if (p >= 0) {
                      p = skip_h16(s, p, end);
                    }
                    if (p < 0) {
                      p = v2;
                    }
                    if (p >= 0) {
                      p = keywords31.match(s, p, end);
                    }
                  } else p = -1;
                }
              }
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_IPvFuture(s, p, end) {
  let v0, v1;
  p = match(chars32, s, p, end);
  if (p >= 0) {
    v0 = p;
    p = scan(chars23, s, p, end);
    if (p === v0) p = -1;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
      if (p >= 0) {
        v0 = p;
        for (;;) {
          p = scan(chars33, s, p, end);
          if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
          v1 = p;
          p = keywords19.match(s, p, end);
          if (p < 0) {
            p = v1;
            break;
          }
        }
        if (p === v0) p = -1;
      }
    }
  }
  return p;
}

function skip_IP_literal(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars22, p);
  if (p >= 0) {
    v0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_IPvFuture(s, p, end);
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars34, p);
    }
  }
  return p;
}

function skip_reg_name(s, p, end) {
  let v0, v1;
  for (;;) {
    p = scan(chars35, s, p, end);
    if (state.quiet > 0 && !isAt(chars20, s, p, end)) break;
    v0 = p;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      p = keywords19.match(s, p, end);
    }
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_host(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = skip_IP_literal(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      v1 = p;
      state.quiet++;
      v2 = p;
      p = match(chars35, s, p, end);
      if (p < 0) {
        p = v2;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = v2;
          p = keywords19.match(s, p, end);
        }
      }
      state.quiet--;
      p = p < 0 ? v1 : -1;
    }
    if (p < 0) {
      p = v0;
      p = skip_reg_name(s, p, end);
    }
  }
  return p;
}

function skip_port(s, p, end) {
  p = scan(chars36, s, p, end);
  return p;
}

function skip_authority(s, p, end) {
  let v0;
  v0 = p;
  p = skip_userinfo(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 64 ? p + 1 : miss(chars21, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = skip_host(s, p, end);
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p >= 0) {
        p = skip_port(s, p, end);
      }
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function skip_path_abempty(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
  if (p >= 0) {
    for (;;) {
      p = scan(chars38, s, p, end);
      if (state.quiet > 0 && !isAt(chars20, s, p, end)) break;
      v1 = p;
      v2 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = v2;
        p = keywords19.match(s, p, end);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
  }
  if (p < 0) {
    p = v0;
  }
  return p;
}

function skip_segment_nz(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars39, s, p, end);
    if (state.quiet > 0 && !isAt(chars20, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords19.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function skip_path_absolute(s, p, end) {
  let v0, v1, v2, v3;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
  if (p >= 0) {
    v0 = p;
    p = skip_segment_nz(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
      if (p >= 0) {
        for (;;) {
          p = scan(chars38, s, p, end);
          if (state.quiet > 0 && !isAt(chars20, s, p, end)) break;
          v2 = p;
          v3 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = v3;
            p = keywords19.match(s, p, end);
          }
          if (p < 0) {
            p = v2;
            break;
          }
        }
      }
      if (p < 0) {
        p = v1;
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_path_rootless(s, p, end) {
  let v0, v1, v2;
  p = skip_segment_nz(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
    if (p >= 0) {
      for (;;) {
        p = scan(chars38, s, p, end);
        if (state.quiet > 0 && !isAt(chars20, s, p, end)) break;
        v1 = p;
        v2 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = v2;
          p = keywords19.match(s, p, end);
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_path_empty(s, p, end) {
  return p;
}

function skip_hier_part(s, p, end) {
  let v0;
  v0 = p;
  p = keywords15.match(s, p, end);
  if (p >= 0) {
    p = skip_authority(s, p, end);
    if (p >= 0) {
      p = skip_path_abempty(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_path_absolute(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_path_rootless(s, p, end);
      if (p < 0) {
        p = v0;
        p = skip_path_empty(s, p, end);
      }
    }
  }
  return p;
}

function skip_query(s, p, end) {
  let v0, v1;
  for (;;) {
    p = scan(chars41, s, p, end);
    if (state.quiet > 0 && !isAt(chars20, s, p, end)) break;
    v0 = p;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      p = keywords19.match(s, p, end);
    }
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function read_URI(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
    if (p >= 0) {
      p = skip_hier_part(s, p, end);
      if (p >= 0) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 63 ? p + 1 : miss(chars40, p);
        if (p >= 0) {
          p = skip_query(s, p, end);
        }
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 35 ? p + 1 : miss(chars42, p);
          if (p >= 0) {
            p = skip_query(s, p, end);
          }
          if (p < 0) {
            p = v1;
          }
        }
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_author_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let uri;
    p = keywords9.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          uri = read_URI(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
            if (p >= 0) {
              result = parameter("author", [uri], { start: v0, end: p });
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
  if (p >= 0) {
    v1 = p;
    p = scan(chars44, s, p, end);
    result = textOf(s, v1, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    p = scan(chars45, s, p, end);
    result = textOf(s, v1, p);
  }
  state.at = p;
  return result;
}

function read_author_name_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords43.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        value = read_param_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("author-name", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function skip_year(s, p, end) {
  p = repeat(chars47, s, p, end, 4, 4);
  return p;
}

function skip_month(s, p, end) {
  p = repeat(chars48, s, p, end, 2, 2);
  return p;
}

function skip_day(s, p, end) {
  p = repeat(chars49, s, p, end, 2, 2);
  return p;
}

function skip_date_complete(s, p, end) {
  p = skip_year(s, p, end);
  if (p >= 0) {
    p = skip_month(s, p, end);
    if (p >= 0) {
      p = skip_day(s, p, end);
    }
  }
  return p;
}

function skip_hour(s, p, end) {
  p = repeat(chars51, s, p, end, 2, 2);
  return p;
}

function skip_minute(s, p, end) {
  p = repeat(chars52, s, p, end, 2, 2);
  return p;
}

function skip_second(s, p, end) {
  p = repeat(chars53, s, p, end, 2, 2);
  return p;
}

function skip_utc_offset(s, p, end) {
  let v0;
  p = match(chars55, s, p, end);
  if (p >= 0) {
    p = skip_hour(s, p, end);
    if (p >= 0) {
      v0 = p;
      p = skip_minute(s, p, end);
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function skip_time_complete(s, p, end) {
  let v0, v1;
  p = skip_hour(s, p, end);
  if (p >= 0) {
    p = skip_minute(s, p, end);
    if (p >= 0) {
      p = skip_second(s, p, end);
      if (p >= 0) {
        v0 = p;
        v1 = p;
        p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars54, p);
        if (p < 0) {
          p = v1;
          p = skip_utc_offset(s, p, end);
        }
        if (p < 0) {
          p = v0;
        }
      }
    }
  }
  return p;
}

function skip_timestamp(s, p, end) {
  p = skip_date_complete(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars50, p);
    if (p >= 0) {
      p = skip_time_complete(s, p, end);
    }
  }
  return p;
}

function read_created_param(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  {
    let value;
    p = keywords46.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        v1 = p;
        v2 = p;
        p = skip_timestamp(s, p, end);
        value = textOf(s, v2, p);
        if (p < 0) {
          p = v1;
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
          if (p >= 0) {
            v2 = p;
            p = skip_timestamp(s, p, end);
            value = textOf(s, v2, p);
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
            }
          }
        }
        if (p >= 0) {
          result = parameter("created", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_derived_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let value;
    p = keywords56.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        v1 = p;
        p = keywords57.match(s, p, end);
        value = textOf(s, v1, p);
        if (p >= 0) {
          result = parameter("derived", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_label_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords58.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        value = read_param_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("label", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_phonetic_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords60.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_phonetic_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords59.match(s, p, end);
    if (p >= 0) {
      value = read_phonetic_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = parameter("phonetic", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_prop_id_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let value;
    p = keywords61.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        v1 = p;
        p = repeat(chars62, s, p, end, 1, 255);
        value = textOf(s, v1, p);
        if (p >= 0) {
          result = parameter("prop-id", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_script_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let value;
    p = keywords63.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = repeat(chars64, s, p, end, 4, 4);
      value = textOf(s, v1, p);
      if (p >= 0) {
        result = parameter("script", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_service_type_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords65.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        value = read_param_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("service-type", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_username_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords66.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        value = read_param_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("username", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_altid_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords67.match(s, p, end);
    if (p >= 0) {
      value = read_param_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = parameter("altid", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function skip_rfc4288$reg_name(s, p, end) {
  p = repeat(chars69, s, p, end, 1, 127);
  return p;
}

function skip_token(s, p, end) {
  let v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars70, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 94)) break;
    v1 = p;
    p = p < end && s.charCodeAt(p) === 94 ? p + 1 : miss(chars71, p);
    if (p >= 0) {
      p = match(chars72, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function skip_quoted_string(s, p, end) {
  let v0;
  p = keywords73.match(s, p, end);
  if (p >= 0) {
    for (;;) {
      p = scan(chars74, s, p, end);
      if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 94)) break;
      v0 = p;
      p = p < end && s.charCodeAt(p) === 94 ? p + 1 : miss(chars75, p);
      if (p >= 0) {
        p = match(chars76, s, p, end);
      }
      if (p < 0) {
        p = v0;
        break;
      }
    }
    if (p >= 0) {
      p = keywords73.match(s, p, end);
    }
  }
  return p;
}

function skip_rfc2045$value(s, p, end) {
  let v0;
  v0 = p;
  p = skip_token(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_quoted_string(s, p, end);
  }
  return p;
}

function read_mediatype(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  p = skip_rfc4288$reg_name(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
    if (p >= 0) {
      p = skip_rfc4288$reg_name(s, p, end);
      if (p >= 0) {
        for (v1 = 0; ; v1++) {
          v2 = p;
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
          if (p >= 0) {
            p = skip_token(s, p, end);
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
              if (p >= 0) {
                p = skip_rfc2045$value(s, p, end);
              }
            }
          }
          if (p < 0) {
            p = v2;
            break;
          }
        }
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_mediatype_param(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  {
    let value;
    p = keywords68.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      v2 = p;
      p = skip_rfc4288$reg_name(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
        if (p >= 0) {
          p = skip_rfc4288$reg_name(s, p, end);
        }
      }
      value = textOf(s, v2, p);
      if (p < 0) {
        p = v1;
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          value = read_mediatype(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
          }
        }
      }
      if (p >= 0) {
        result = parameter("mediatype", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function skip_integer(s, p, end) {
  let v0;
  v0 = p;
  p = match(chars55, s, p, end);
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    v0 = p;
    p = scan(chars78, s, p, end);
    if (p === v0) p = -1;
  }
  return p;
}

function read_INDEX_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let value;
    p = keywords77.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = skip_integer(s, p, end);
      value = textOf(s, v1, p);
      if (p >= 0) {
        result = parameter("index", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_LEVEL_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let value;
    p = keywords79.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = keywords80.match(s, p, end);
      value = textOf(s, v1, p);
      if (p >= 0) {
        result = parameter("level", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_CC_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let value;
    p = keywords81.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = repeat(chars64, s, p, end, 2, 2);
      value = textOf(s, v1, p);
      if (p >= 0) {
        result = parameter("cc", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function skip_extlang(s, p, end) {
  let v0, v1;
  p = repeat(chars87, s, p, end, 3, 3);
  if (p >= 0) {
    if (isAt(chars85, s, p, end)) p = -1;
    if (p >= 0) {
      for (v0 = 0; v0 < 2; v0++) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars88, p);
        if (p >= 0) {
          p = repeat(chars87, s, p, end, 3, 3);
          if (p >= 0) {
            if (isAt(chars85, s, p, end)) p = -1;
          }
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
    }
  }
  return p;
}

function skip_language(s, p, end) {
  let v0, v1;
  v0 = p;
  p = repeat(chars84, s, p, end, 2, 3);
  if (p >= 0) {
    if (isAt(chars85, s, p, end)) p = -1;
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars86, p);
      if (p >= 0) {
        p = skip_extlang(s, p, end);
      }
      if (p < 0) {
        p = v1;
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = repeat(chars84, s, p, end, 4, 4);
    if (p >= 0) {
      if (isAt(chars85, s, p, end)) p = -1;
    }
    if (p < 0) {
      p = v0;
      p = repeat(chars84, s, p, end, 5, 8);
    }
  }
  return p;
}

function skip_script(s, p, end) {
  p = repeat(chars87, s, p, end, 4, 4);
  if (p >= 0) {
    if (isAt(chars85, s, p, end)) p = -1;
  }
  return p;
}

function skip_region(s, p, end) {
  let v0;
  v0 = p;
  p = repeat(chars87, s, p, end, 2, 2);
  if (p < 0) {
    p = v0;
    p = repeat(chars90, s, p, end, 3, 3);
  }
  if (p >= 0) {
    if (isAt(chars85, s, p, end)) p = -1;
  }
  return p;
}

function skip_variant(s, p, end) {
  let v0;
  v0 = p;
  p = repeat(chars91, s, p, end, 5, 8);
  if (p < 0) {
    p = v0;
    p = match(chars90, s, p, end);
    if (p >= 0) {
      p = repeat(chars91, s, p, end, 3, 3);
    }
  }
  return p;
}

function skip_extension(s, p, end) {
  let v0, v1;
  p = match(chars92, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars88, p);
      if (p >= 0) {
        p = repeat(chars91, s, p, end, 2, 8);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (v0 < 1) p = -1;
  }
  return p;
}

function skip_privateuse(s, p, end) {
  let v0, v1;
  p = match(chars93, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars88, p);
      if (p >= 0) {
        p = repeat(chars91, s, p, end, 1, 8);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (v0 < 1) p = -1;
  }
  return p;
}

function skip_langtag(s, p, end) {
  let v0, v1;
  p = skip_language(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
    if (p >= 0) {
      p = skip_script(s, p, end);
    }
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
      if (p >= 0) {
        p = skip_region(s, p, end);
      }
      if (p < 0) {
        p = v0;
      }
      if (p >= 0) {
        for (v0 = 0; ; v0++) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
          if (p >= 0) {
            p = skip_variant(s, p, end);
          }
          if (p < 0) {
            p = v1;
            break;
          }
        }
        if (p >= 0) {
          for (v0 = 0; ; v0++) {
            v1 = p;
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
            if (p >= 0) {
              p = skip_extension(s, p, end);
            }
            if (p < 0) {
              p = v1;
              break;
            }
          }
          if (p >= 0) {
            v0 = p;
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
            if (p >= 0) {
              p = skip_privateuse(s, p, end);
            }
            if (p < 0) {
              p = v0;
            }
          }
        }
      }
    }
  }
  return p;
}

function read_Language_Tag(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords83.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v1;
    p = skip_langtag(s, p, end);
    if (p < 0) {
      p = v1;
      p = skip_privateuse(s, p, end);
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_language_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let tag;
    p = keywords82.match(s, p, end);
    if (p >= 0) {
      tag = read_Language_Tag(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = parameter("language", [tag], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_value_type(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords95.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_value_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let type;
    p = keywords94.match(s, p, end);
    if (p >= 0) {
      type = read_value_type(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = parameter("value", [type], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_preference(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords97.match(s, p, end);
  if (p < 0) {
    p = v1;
    p = repeat(chars98, s, p, end, 1, 2);
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_pref_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords96.match(s, p, end);
    if (p >= 0) {
      value = read_preference(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = parameter("pref", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_pid_value(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = scan(chars78, s, p, end);
  if (p === v1) p = -1;
  if (p >= 0) {
    v1 = p;
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
    if (p >= 0) {
      v2 = p;
      p = scan(chars78, s, p, end);
      if (p === v2) p = -1;
    }
    if (p < 0) {
      p = v1;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_pid_param(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v0 = p;
  {
    let values;
    p = keywords99.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      v4 = undefined;
      for (v2 = 0; ; v2++) {
        v5 = p;
        if (v2 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          v3 = read_pid_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v5;
          break;
        }
        v4 = append(v4, v3);
      }
      values = v4;
      if (v2 < 1) p = -1;
      if (p < 0) {
        p = v1;
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          v4 = undefined;
          for (v2 = 0; ; v2++) {
            v5 = p;
            if (v2 > 0) {
              p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
            }
            if (p >= 0) {
              v3 = read_pid_value(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v5;
              break;
            }
            v4 = append(v4, v3);
          }
          values = v4;
          if (v2 < 1) p = -1;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
          }
        }
      }
      if (p >= 0) {
        result = parameter("pid", values, { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function skip_related_type_value(s, p, end) {
  p = keywords103.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  return p;
}

function skip_type_param_related(s, p, end) {
  let v0, v1;

  for (v0 = 0; ; v0++) {
    v1 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      p = skip_related_type_value(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (v0 < 1) p = -1;
  return p;
}

function skip_END_OF_VALUE(s, p, end) {
  if (isAt(chars105, s, p, end)) p = -1;
  return p;
}

function read_type_param_related(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (v1 = 0; ; v1++) {
    v2 = p;
    if (v1 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      p = skip_related_type_value(s, p, end);
    }
    if (p < 0) {
      p = v2;
      break;
    }
  }
  if (v1 < 1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_later_tel_type(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords106.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  state.at = p;
  return result;
}

function read_type_param_tel(s, p, end) {
  let result, v0, v1;
  v0 = p;
  result = read_later_tel_type(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords107.match(s, p, end);
    result = textOf(s, v1, p);
    if (p >= 0) {
      if (isAt(chars5, s, p, end)) p = -1;
    }
    if (p < 0) {
      p = v0;
      result = read_iana_token(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        result = read_x_name(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function read_type_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords102.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    state.quiet++;
    p = skip_related_type_value(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars104, p);
      if (p >= 0) {
        p = skip_type_param_related(s, p, end);
        if (p >= 0) {
          p = skip_END_OF_VALUE(s, p, end);
        }
      }
    }
    state.quiet--;
    p = p >= 0 ? v1 : -1;
    if (p >= 0) {
      result = read_type_param_related(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v0;
      result = read_type_param_tel(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        result = read_iana_token(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v0;
          result = read_x_name(s, p, end);
          p = state.at;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_type_param(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v0 = p;
  {
    let values;
    p = keywords101.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      v4 = undefined;
      for (v2 = 0; ; v2++) {
        v5 = p;
        if (v2 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          v3 = read_type_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v5;
          break;
        }
        v4 = append(v4, v3);
      }
      values = v4;
      if (v2 < 1) p = -1;
      if (p < 0) {
        p = v1;
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          v4 = undefined;
          for (v2 = 0; ; v2++) {
            v5 = p;
            if (v2 > 0) {
              p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
            }
            if (p >= 0) {
              v3 = read_type_value(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v5;
              break;
            }
            v4 = append(v4, v3);
          }
          values = v4;
          if (v2 < 1) p = -1;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
          }
        }
      }
      if (p >= 0) {
        result = parameter("type", values, { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_geo_parameter(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let uri;
    p = keywords108.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
      if (p >= 0) {
        uri = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
          if (p >= 0) {
            result = parameter("geo", [uri], { start: v0, end: p });
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_tz_parameter(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let value;
    p = keywords109.match(s, p, end);
    if (p >= 0) {
      v1 = p;
      value = read_param_value(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v1;
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          value = read_URI(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
          }
        }
      }
      if (p >= 0) {
        result = parameter("tz", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_sort_as_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_param_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_sort_as_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let values;
    p = keywords110.match(s, p, end);
    if (p >= 0) {
      values = read_sort_as_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = parameter("sort-as", values, { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_calscale_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords112.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_calscale_param(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords111.match(s, p, end);
    if (p >= 0) {
      value = read_calscale_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = parameter("calscale", [value], { start: v0, end: p });
      }
    }
  }
  state.at = p;
  return result;
}

function read_any_param(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  {
    let name, values;
    v1 = p;
    state.quiet++;
    p = keywords113.match(s, p, end);
    state.quiet--;
    p = p < 0 ? v1 : -1;
    if (p >= 0) {
      v1 = p;
      name = read_iana_token(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v1;
        name = read_x_name(s, p, end);
        p = state.at;
      }
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          v3 = undefined;
          for (v1 = 0; ; v1++) {
            v4 = p;
            if (v1 > 0) {
              p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
            }
            if (p >= 0) {
              v2 = read_param_value(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v4;
              break;
            }
            v3 = append(v3, v2);
          }
          values = v3;
          if (v1 < 1) p = -1;
          if (p >= 0) {
            result = parameter(name, values, { start: v0, end: p });
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = initialAt(s, p);
  if (v1 & 2) {
    result = read_author_param(s, p, end);
    p = state.at;
  } else p = -1;
  if (p < 0) {
    p = v0;
    if (v1 & 2) {
      result = read_author_name_param(s, p, end);
      p = state.at;
    } else p = -1;
    if (p < 0) {
      p = v0;
      if (v1 & 8) {
        result = read_created_param(s, p, end);
        p = state.at;
      } else p = -1;
      if (p < 0) {
        p = v0;
        if (v1 & 16) {
          result = read_derived_param(s, p, end);
          p = state.at;
        } else p = -1;
        if (p < 0) {
          p = v0;
          if (v1 & 4096) {
            result = read_label_param(s, p, end);
            p = state.at;
          } else p = -1;
          if (p < 0) {
            p = v0;
            if (v1 & 65536) {
              result = read_phonetic_param(s, p, end);
              p = state.at;
            } else p = -1;
            if (p < 0) {
              p = v0;
              if (v1 & 65536) {
                result = read_prop_id_param(s, p, end);
                p = state.at;
              } else p = -1;
              if (p < 0) {
                p = v0;
                if (v1 & 524288) {
                  result = read_script_param(s, p, end);
                  p = state.at;
                } else p = -1;
                if (p < 0) {
                  p = v0;
                  if (v1 & 524288) {
                    result = read_service_type_param(s, p, end);
                    p = state.at;
                  } else p = -1;
                  if (p < 0) {
                    p = v0;
                    if (v1 & 2097152) {
                      result = read_username_param(s, p, end);
                      p = state.at;
                    } else p = -1;
                    if (p < 0) {
                      p = v0;
                      if (v1 & 2) {
                        result = read_altid_param(s, p, end);
                        p = state.at;
                      } else p = -1;
                      if (p < 0) {
                        p = v0;
                        if (v1 & 8192) {
                          result = read_mediatype_param(s, p, end);
                          p = state.at;
                        } else p = -1;
                        if (p < 0) {
                          p = v0;
                          if (v1 & 512) {
                            result = read_INDEX_param(s, p, end);
                            p = state.at;
                          } else p = -1;
                          if (p < 0) {
                            p = v0;
                            if (v1 & 4096) {
                              result = read_LEVEL_param(s, p, end);
                              p = state.at;
                            } else p = -1;
                            if (p < 0) {
                              p = v0;
                              if (v1 & 8) {
                                result = read_CC_param(s, p, end);
                                p = state.at;
                              } else p = -1;
                              if (p < 0) {
                                p = v0;
                                if (v1 & 4096) {
                                  result = read_language_param(s, p, end);
                                  p = state.at;
                                } else p = -1;
                                if (p < 0) {
                                  p = v0;
                                  if (v1 & 4194304) {
                                    result = read_value_param(s, p, end);
                                    p = state.at;
                                  } else p = -1;
                                  if (p < 0) {
                                    p = v0;
                                    if (v1 & 65536) {
                                      result = read_pref_param(s, p, end);
                                      p = state.at;
                                    } else p = -1;
                                    if (p < 0) {
                                      p = v0;
                                      if (v1 & 65536) {
                                        result = read_pid_param(s, p, end);
                                        p = state.at;
                                      } else p = -1;
                                      if (p < 0) {
                                        p = v0;
                                        if (v1 & 1048576) {
                                          result = read_type_param(s, p, end);
                                          p = state.at;
                                        } else p = -1;
                                        if (p < 0) {
                                          p = v0;
                                          if (v1 & 128) {
                                            result = read_geo_parameter(s, p, end);
                                            p = state.at;
                                          } else p = -1;
                                          if (p < 0) {
                                            p = v0;
                                            if (v1 & 1048576) {
                                              result = read_tz_parameter(s, p, end);
                                              p = state.at;
                                            } else p = -1;
                                            if (p < 0) {
                                              p = v0;
                                              if (v1 & 524288) {
                                                result = read_sort_as_param(s, p, end);
                                                p = state.at;
                                              } else p = -1;
                                              if (p < 0) {
                                                p = v0;
                                                if (v1 & 8) {
                                                  result = read_calscale_param(s, p, end);
                                                  p = state.at;
                                                } else p = -1;
                                                if (p < 0) {
                                                  p = v0;
                                                  if (v1 & 134217726) {
                                                    result = read_any_param(s, p, end);
                                                    p = state.at;
                                                  } else p = -1;
                                                }
                                              }
                                            }
                                          }
                                        }
                                      }
                                    }
                                  }
                                }
                              }
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line_head(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  {
    let group, name, params;
    v1 = p;
    group = read_group(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
    }
    if (p < 0) {
      p = v1;
      group = null;
    }
    if (p >= 0) {
      name = read_name(s, p, end);
      p = state.at;
      if (p >= 0) {
        v3 = undefined;
        for (v1 = 0; ; v1++) {
          v4 = p;
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
          if (p >= 0) {
            v2 = read_param(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v4;
            break;
          }
          v3 = append(v3, v2);
        }
        params = v3 ?? [];
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p >= 0) {
            result = { group, name, params, valueStart: p };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line(s, p, end) {
  let result;
  result = read_line_head(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = scan(chars114, s, end, end);
  }
  state.at = p;
  return result;
}

function read_unknown_value(s, p, end) {
  let result, v0;
  v0 = p;
  p = scan(chars115, s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars47, s, p, end, 4, 4);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_month(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars48, s, p, end, 2, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_day(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars49, s, p, end, 2, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let year, month;
    year = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
      if (p >= 0) {
        month = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { year, month };
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let year, rest;
      year = read_year(s, p, end);
      p = state.at;
      if (p >= 0) {
        v1 = p;
        {
          let month, day;
          month = read_month(s, p, end);
          p = state.at;
          if (p >= 0) {
            day = read_day(s, p, end);
            p = state.at;
            if (p >= 0) {
              rest = { month, day };
            }
          }
        }
        if (p < 0) {
          p = v1;
          rest = null;
        }
        if (p >= 0) {
          result = { year, rest };
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let month, day;
        p = keywords116.match(s, p, end);
        if (p >= 0) {
          month = read_month(s, p, end);
          p = state.at;
          if (p >= 0) {
            v1 = p;
            day = read_day(s, p, end);
            p = state.at;
            if (p < 0) {
              p = v1;
              day = null;
            }
            if (p >= 0) {
              result = { month, day };
            }
          }
        }
      }
      if (p < 0) {
        p = v0;
        {
          let day;
          p = keywords116.match(s, p, end);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
            if (p >= 0) {
              day = read_day(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = { day };
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_date(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_hour(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars51, s, p, end, 2, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_minute(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars52, s, p, end, 2, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_second(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars53, s, p, end, 2, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_minute_and_second(s, p, end) {
  let result, v0;
  {
    let minute, second;
    minute = read_minute(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      second = read_second(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        second = null;
      }
      if (p >= 0) {
        result = { minute, second };
      }
    }
  }
  state.at = p;
  return result;
}

function read_utc_offset(s, p, end) {
  let result, v0;
  {
    let sign, hour, minute;
    v0 = p;
    p = match(chars55, s, p, end);
    sign = textOf(s, v0, p);
    if (p >= 0) {
      hour = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        v0 = p;
        minute = read_minute(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v0;
          minute = null;
        }
        if (p >= 0) {
          result = { sign, hour, minute };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  {
    let hour, rest, zone;
    hour = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v1 = p;
      rest = read_minute_and_second(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v1;
        rest = null;
      }
      if (p >= 0) {
        v1 = p;
        v2 = p;
        v3 = p;
        p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars54, p);
        zone = textOf(s, v3, p);
        if (p < 0) {
          p = v2;
          zone = read_utc_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v1;
          zone = null;
        }
        if (p >= 0) {
          result = { hour, rest, zone };
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let minute, second;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
      if (p >= 0) {
        minute = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          v1 = p;
          second = read_second(s, p, end);
          p = state.at;
          if (p < 0) {
            p = v1;
            second = null;
          }
          if (p >= 0) {
            result = { minute, second };
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let second;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
          if (p >= 0) {
            second = read_second(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = { second };
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_noreduc(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let year, month, day;
    year = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      month = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        day = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { year, month, day };
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let month, day;
      p = keywords116.match(s, p, end);
      if (p >= 0) {
        month = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          day = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = { month, day };
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let day;
        p = keywords116.match(s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
          if (p >= 0) {
            day = read_day(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = { day };
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_notrunc(s, p, end) {
  let result, v0, v1, v2;
  {
    let hour, rest, zone;
    hour = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      rest = read_minute_and_second(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        rest = null;
      }
      if (p >= 0) {
        v0 = p;
        v1 = p;
        v2 = p;
        p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars54, p);
        zone = textOf(s, v2, p);
        if (p < 0) {
          p = v1;
          zone = read_utc_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v0;
          zone = null;
        }
        if (p >= 0) {
          result = { hour, rest, zone };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time(s, p, end) {
  let result;
  {
    let date, time;
    date = read_date_noreduc(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars50, p);
      if (p >= 0) {
        time = read_time_notrunc(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { date, time };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_date_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_and_or_time(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    {
      let date;
      date = read_date(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = { date };
      }
    }
    if (p < 0) {
      p = v0;
      {
        let time;
        p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars50, p);
        if (p >= 0) {
          time = read_time(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = { time };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_and_or_time_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_date_and_or_time(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_complete(s, p, end) {
  let result;
  {
    let year, month, day;
    year = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      month = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        day = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { year, month, day };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_complete(s, p, end) {
  let result, v0, v1, v2;
  {
    let hour, minute, second, zone;
    hour = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      minute = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        second = read_second(s, p, end);
        p = state.at;
        if (p >= 0) {
          v0 = p;
          v1 = p;
          v2 = p;
          p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars54, p);
          zone = textOf(s, v2, p);
          if (p < 0) {
            p = v1;
            zone = read_utc_offset(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v0;
            zone = null;
          }
          if (p >= 0) {
            result = { hour, minute, second, zone };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_timestamp(s, p, end) {
  let result;
  {
    let date, time;
    date = read_date_complete(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars50, p);
      if (p >= 0) {
        time = read_time_complete(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { date, time };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_timestamp_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_timestamp(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_boolean(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords117.match(s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_integer(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    v1 = p;
    p = match(chars55, s, p, end);
    if (p < 0) {
      p = v1;
    }
    if (p >= 0) {
      v1 = p;
      p = scan(chars78, s, p, end);
      if (p === v1) p = -1;
      if (p >= 0) {
        result = { text: s.slice(v0, p), start: v0 };
      }
    }
  }
  state.at = p;
  return result;
}

function read_integer_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_integer(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_float(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = match(chars55, s, p, end);
  if (p < 0) {
    p = v1;
  }
  if (p >= 0) {
    v1 = p;
    p = scan(chars78, s, p, end);
    if (p === v1) p = -1;
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
      if (p >= 0) {
        v2 = p;
        p = scan(chars78, s, p, end);
        if (p === v2) p = -1;
      }
      if (p < 0) {
        p = v1;
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_float_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_float(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_caret_text(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7, v8;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    v4 = p;
    v5 = p;
    p = keywords118.match(s, p, end);
    v1 = textOf(s, v5, p);
    if (p < 0) {
      p = v4;
      v5 = p;
      for (v6 = 0; ; v6++) {
        v7 = p;
        v8 = p;
        state.quiet++;
        p = keywords118.match(s, p, end);
        state.quiet--;
        p = p < 0 ? v8 : -1;
        if (p >= 0) {
          p = match(chars114, s, p, end);
        }
        if (p < 0) {
          p = v7;
          break;
        }
      }
      if (v6 < 1) p = -1;
      v1 = textOf(s, v5, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2 ?? [];
  state.at = p;
  return result;
}

function skip_xml_space(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars119, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function read_xml_name(s, p, end) {
  let result, v0;
  v0 = p;
  p = match(chars121, s, p, end);
  if (p >= 0) {
    p = scan(chars122, s, p, end);
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_xml_attribute(s, p, end) {
  let result, v0, v1;
  {
    let name, value;
    name = read_xml_name(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      p = skip_xml_space(s, p, end);
      if (p < 0) {
        p = v0;
      }
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          v0 = p;
          p = skip_xml_space(s, p, end);
          if (p < 0) {
            p = v0;
          }
          if (p >= 0) {
            v0 = p;
            p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
            if (p >= 0) {
              v1 = p;
              p = scan(chars124, s, p, end);
              value = textOf(s, v1, p);
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
              }
            }
            if (p < 0) {
              p = v0;
              p = p < end && s.charCodeAt(p) === 39 ? p + 1 : miss(chars125, p);
              if (p >= 0) {
                v1 = p;
                p = scan(chars126, s, p, end);
                value = textOf(s, v1, p);
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 39 ? p + 1 : miss(chars125, p);
                }
              }
            }
            if (p >= 0) {
              result = { name, value };
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_xml_element(s, p, end) {
  let result, v0, v1, v2, v3;
  {
    let name, attributes;
    v0 = p;
    p = skip_xml_space(s, p, end);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 60 ? p + 1 : miss(chars120, p);
      if (p >= 0) {
        name = read_xml_name(s, p, end);
        p = state.at;
        if (p >= 0) {
          v2 = undefined;
          for (v0 = 0; ; v0++) {
            v3 = p;
            p = skip_xml_space(s, p, end);
            if (p >= 0) {
              v1 = read_xml_attribute(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v3;
              break;
            }
            v2 = append(v2, v1);
          }
          attributes = v2 ?? [];
          if (p >= 0) {
            v0 = p;
            p = skip_xml_space(s, p, end);
            if (p < 0) {
              p = v0;
            }
            if (p >= 0) {
              v0 = p;
              p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
              if (p < 0) {
                p = v0;
              }
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 62 ? p + 1 : miss(chars127, p);
                if (p >= 0) {
                  p = scan(chars114, s, end, end);
                  if (p >= 0) {
                    result = { name, attributes };
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_langtag_script(s, p, end) {
  let result, v0;
  p = skip_language(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
    if (p >= 0) {
      v0 = p;
      p = skip_script(s, p, end);
      result = textOf(s, v0, p);
      if (p >= 0) {
        p = scan(chars114, s, end, end);
      }
    }
  }
  state.at = p;
  return result;
}

function read_component(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars128, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords129.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords130.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_list_component(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_rfc6350$ADR_value(s, p, end) {
  let result;
  {
    let pobox, ext, street, locality, region, code, country;
    pobox = read_list_component(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
      if (p >= 0) {
        ext = read_list_component(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
          if (p >= 0) {
            street = read_list_component(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
              if (p >= 0) {
                locality = read_list_component(s, p, end);
                p = state.at;
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                  if (p >= 0) {
                    region = read_list_component(s, p, end);
                    p = state.at;
                    if (p >= 0) {
                      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                      if (p >= 0) {
                        code = read_list_component(s, p, end);
                        p = state.at;
                        if (p >= 0) {
                          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                          if (p >= 0) {
                            country = read_list_component(s, p, end);
                            p = state.at;
                            if (p >= 0) {
                              result = [pobox, ext, street, locality, region, code, country];
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_ADR_added_components(s, p, end) {
  let result;
  {
    let room, apartment, floor, number, street, building, block, subdistrict, district, landmark, direction;
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    if (p >= 0) {
      room = read_list_component(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
        if (p >= 0) {
          apartment = read_list_component(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
            if (p >= 0) {
              floor = read_list_component(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                if (p >= 0) {
                  number = read_list_component(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                    if (p >= 0) {
                      street = read_list_component(s, p, end);
                      p = state.at;
                      if (p >= 0) {
                        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                        if (p >= 0) {
                          building = read_list_component(s, p, end);
                          p = state.at;
                          if (p >= 0) {
                            p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                            if (p >= 0) {
                              block = read_list_component(s, p, end);
                              p = state.at;
                              if (p >= 0) {
                                p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                                if (p >= 0) {
                                  subdistrict = read_list_component(s, p, end);
                                  p = state.at;
                                  if (p >= 0) {
                                    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                                    if (p >= 0) {
                                      district = read_list_component(s, p, end);
                                      p = state.at;
                                      if (p >= 0) {
                                        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                                        if (p >= 0) {
                                          landmark = read_list_component(s, p, end);
                                          p = state.at;
                                          if (p >= 0) {
                                            p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                                            if (p >= 0) {
                                              direction = read_list_component(s, p, end);
                                              p = state.at;
                                              if (p >= 0) {
                                                result = [
                                                  room,
                                                  apartment,
                                                  floor,
                                                  number,
                                                  street,
                                                  building,
                                                  block,
                                                  subdistrict,
                                                  district,
                                                  landmark,
                                                  direction,
                                                ];
                                              }
                                            }
                                          }
                                        }
                                      }
                                    }
                                  }
                                }
                              }
                            }
                          }
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_ADR_value(s, p, end) {
  let result, v0;
  {
    let old, added;
    old = read_rfc6350$ADR_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      added = read_ADR_added_components(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        added = null;
      }
      if (p >= 0) {
        result = { old, added };
      }
    }
  }
  state.at = p;
  return result;
}

function read_N_value(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  {
    let old, added;
    v2 = new Array(5);
    for (v0 = 0; v0 < 5; v0++) {
      v3 = p;
      if (v0 > 0) {
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
      }
      if (p >= 0) {
        v1 = read_list_component(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        break;
      }
      v2[v0] = v1;
    }
    old = v2;
    if (v0 < 5) p = -1;
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
      if (p >= 0) {
        v3 = new Array(2);
        for (v1 = 0; v1 < 2; v1++) {
          v4 = p;
          if (v1 > 0) {
            p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
          }
          if (p >= 0) {
            v2 = read_list_component(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v4;
            break;
          }
          v3[v1] = v2;
        }
        added = v3;
        if (v1 < 2) p = -1;
      }
      if (p < 0) {
        p = v0;
        added = null;
      }
      if (p >= 0) {
        result = { old, added };
      }
    }
  }
  state.at = p;
  return result;
}

function read_gramgender_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords131.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_text(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars132, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords129.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords130.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_application_kind(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords133.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  state.at = p;
  return result;
}

function read_device_kind(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords134.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  state.at = p;
  return result;
}

function read_KIND_value(s, p, end) {
  let result, v0, v1;
  v0 = p;
  result = read_application_kind(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_device_kind(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      v1 = p;
      p = keywords135.match(s, p, end);
      result = textOf(s, v1, p);
      if (p >= 0) {
        if (isAt(chars5, s, p, end)) p = -1;
      }
      if (p < 0) {
        p = v0;
        result = read_iana_token(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v0;
          result = read_x_name(s, p, end);
          p = state.at;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_text_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_text(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_GENDER_value(s, p, end) {
  let result, v0, v1;
  {
    let sex, identity;
    v0 = p;
    v1 = p;
    p = match(chars136, s, p, end);
    sex = textOf(s, v1, p);
    if (p < 0) {
      p = v0;
      v1 = p;
      sex = textOf(s, v1, p);
    }
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
      if (p >= 0) {
        identity = read_text(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v0;
        identity = null;
      }
      if (p >= 0) {
        result = { sex, identity };
      }
    }
  }
  state.at = p;
  return result;
}

function read_ORG_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v1 = read_component(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_CLIENTPIDMAP_value(s, p, end) {
  let result, v0, v1;
  {
    let sourceId, uri;
    v0 = p;
    v1 = p;
    p = scan(chars78, s, p, end);
    if (p === v1) p = -1;
    sourceId = textOf(s, v0, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
      if (p >= 0) {
        uri = read_URI(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { sourceId, uri };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function skip_begin_line(s, p, end) {
  p = keywords137.match(s, p, end);
  return p;
}

function skip_end_line(s, p, end) {
  p = keywords138.match(s, p, end);
  return p;
}

function read_x_name$2(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = keywords139.match(s, p, end);
  if (p >= 0) {
    v1 = p;
    p = scan(chars6, s, p, end);
    if (p === v1) p = -1;
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_name$2(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_iana_token(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_x_name$2(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_encodingtype(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = match(chars141, s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_encodingparm(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords140.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        value = read_encodingtype(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("encoding", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_valuetype(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords143.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_x_name$2(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_iana_token(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_valuetypeparm(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords142.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        value = read_valuetype(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("value", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_languageparm(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let tag;
    p = keywords144.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        tag = read_Language_Tag(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("language", [tag], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_context(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_x_name$2(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_contextparm(s, p, end) {
  let result, v0;
  v0 = p;
  {
    let value;
    p = keywords145.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        value = read_context(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("context", [value], { start: v0, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_predefined_param(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_encodingparm(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_valuetypeparm(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_languageparm(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        result = read_contextparm(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function read_quoted_string(s, p, end) {
  let result, v0;
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
  if (p >= 0) {
    v0 = p;
    p = scan(chars44, s, p, end);
    result = textOf(s, v0, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
    }
  }
  state.at = p;
  return result;
}

function read_ptext(s, p, end) {
  let result, v0;
  v0 = p;
  p = scan(chars45, s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_param_value$2(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_quoted_string(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_ptext(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param$2(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v0 = p;
  result = read_predefined_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v1 = p;
    {
      let name, values;
      v2 = p;
      state.quiet++;
      p = keywords146.match(s, p, end);
      state.quiet--;
      p = p < 0 ? v2 : -1;
      if (p >= 0) {
        name = read_name$2(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
          if (p >= 0) {
            v4 = undefined;
            for (v2 = 0; ; v2++) {
              v5 = p;
              if (v2 > 0) {
                p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
              }
              if (p >= 0) {
                v3 = read_param_value$2(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = v5;
                break;
              }
              v4 = append(v4, v3);
            }
            values = v4;
            if (v2 < 1) p = -1;
            if (p >= 0) {
              result = parameter(name, values, { start: v1, end: p });
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line_head$2(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  {
    let group, name, params;
    v1 = p;
    group = read_group(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
    }
    if (p < 0) {
      p = v1;
      group = null;
    }
    if (p >= 0) {
      name = read_name$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        v3 = undefined;
        for (v1 = 0; ; v1++) {
          v4 = p;
          p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
          if (p >= 0) {
            v2 = read_param$2(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v4;
            break;
          }
          v3 = append(v3, v2);
        }
        params = v3 ?? [];
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p >= 0) {
            result = { group, name, params, valueStart: p };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line$2(s, p, end) {
  let result;
  result = read_line_head$2(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = scan(chars114, s, end, end);
  }
  state.at = p;
  return result;
}

function read_date$2(s, p, end) {
  let result, v0;
  {
    let year, month, day;
    year = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
      if (p < 0) {
        p = v0;
      }
      if (p >= 0) {
        month = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          v0 = p;
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
          if (p < 0) {
            p = v0;
          }
          if (p >= 0) {
            day = read_day(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = { year, month, day };
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_list$2(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_date$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function skip_date(s, p, end) {
  let v0;
  p = skip_year(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      p = skip_month(s, p, end);
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
        if (p < 0) {
          p = v0;
        }
        if (p >= 0) {
          p = skip_day(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_whole_item(s, p, end) {
  let v0, v1;
  v0 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    p = match(chars147, s, p, end);
  }
  if (p < 0) {
    p = v0;
    p = skip_hour(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p < 0) {
        p = v1;
      }
      if (p >= 0) {
        p = skip_minute(s, p, end);
        if (p >= 0) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p < 0) {
            p = v1;
          }
          if (p >= 0) {
            p = skip_second(s, p, end);
            if (p >= 0) {
              if (isAt(chars148, s, p, end)) p = -1;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_next_item(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    p = match(chars147, s, p, end);
  }
  if (p < 0) {
    p = v0;
    p = skip_hour(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p < 0) {
        p = v1;
      }
      if (p >= 0) {
        p = skip_minute(s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p >= 0) {
            p = skip_second(s, p, end);
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_hour(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p >= 0) {
          p = skip_minute(s, p, end);
          if (p >= 0) {
            p = skip_second(s, p, end);
          }
        }
      }
      if (p < 0) {
        p = v0;
        p = skip_hour(s, p, end);
        if (p >= 0) {
          p = skip_minute(s, p, end);
          if (p >= 0) {
            p = skip_second(s, p, end);
            if (p >= 0) {
              v1 = p;
              p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
              if (p < 0) {
                p = v1;
                p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
                if (p >= 0) {
                  v2 = p;
                  state.quiet++;
                  p = skip_whole_item(s, p, end);
                  state.quiet--;
                  p = p < 0 ? v2 : -1;
                }
              }
            }
          }
        }
      }
    }
  }
  return p;
}

function read_time_secfrac(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
  if (p >= 0) {
    v1 = p;
    state.quiet++;
    p = skip_next_item(s, p, end);
    state.quiet--;
    p = p < 0 ? v1 : -1;
  }
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
  }
  if (p >= 0) {
    v0 = p;
    v1 = p;
    p = scan(chars78, s, p, end);
    if (p === v1) p = -1;
    result = textOf(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_time_numzone(s, p, end) {
  let result, v0;
  {
    let sign, hour, minute;
    v0 = p;
    p = match(chars55, s, p, end);
    sign = textOf(s, v0, p);
    if (p >= 0) {
      hour = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p < 0) {
          p = v0;
        }
        if (p >= 0) {
          minute = read_minute(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = { sign, hour, minute };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time$2(s, p, end) {
  let result, v0, v1, v2;
  {
    let hour, minute, second, fraction, zone;
    hour = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p < 0) {
        p = v0;
      }
      if (p >= 0) {
        minute = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          v0 = p;
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p < 0) {
            p = v0;
          }
          if (p >= 0) {
            second = read_second(s, p, end);
            p = state.at;
            if (p >= 0) {
              v0 = p;
              fraction = read_time_secfrac(s, p, end);
              p = state.at;
              if (p < 0) {
                p = v0;
                fraction = null;
              }
              if (p >= 0) {
                v0 = p;
                v1 = p;
                v2 = p;
                p = match(chars149, s, p, end);
                zone = textOf(s, v2, p);
                if (p < 0) {
                  p = v1;
                  zone = read_time_numzone(s, p, end);
                  p = state.at;
                }
                if (p < 0) {
                  p = v0;
                  zone = null;
                }
                if (p >= 0) {
                  result = { hour, minute, second, fraction, zone };
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_list$2(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_time$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_time$2(s, p, end) {
  let result;
  {
    let date, time;
    date = read_date$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = match(chars147, s, p, end);
      if (p >= 0) {
        time = read_time$2(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { date, time };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_time_list$2(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_date_time$2(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_date_or_date_time(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_date_time$2(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    {
      let date;
      date = read_date$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = { date };
      }
    }
  }
  state.at = p;
  return result;
}

function read_text_value(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars128, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords150.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords130.match(s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_value_for_PROFILE(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords151.match(s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_userinfo$2(s, p, end) {
  let v0;
  for (;;) {
    p = scan(chars16, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_IPvFuture$2(s, p, end) {
  let v0;
  p = match(chars32, s, p, end);
  if (p >= 0) {
    v0 = p;
    p = scan(chars23, s, p, end);
    if (p === v0) p = -1;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
      if (p >= 0) {
        v0 = p;
        p = scan(chars33, s, p, end);
        if (p === v0) p = -1;
      }
    }
  }
  return p;
}

function skip_IP_literal$2(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars22, p);
  if (p >= 0) {
    v0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_IPvFuture$2(s, p, end);
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars34, p);
    }
  }
  return p;
}

function skip_reg_name$2(s, p, end) {
  let v0;
  for (;;) {
    p = scan(chars35, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_host$2(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = skip_IP_literal$2(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      v1 = p;
      state.quiet++;
      v2 = p;
      p = match(chars35, s, p, end);
      if (p < 0) {
        p = v2;
        p = skip_pct_encoded(s, p, end);
      }
      state.quiet--;
      p = p < 0 ? v1 : -1;
    }
    if (p < 0) {
      p = v0;
      p = skip_reg_name$2(s, p, end);
    }
  }
  return p;
}

function skip_authority$2(s, p, end) {
  let v0;
  v0 = p;
  p = skip_userinfo$2(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 64 ? p + 1 : miss(chars21, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = skip_host$2(s, p, end);
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p >= 0) {
        p = skip_port(s, p, end);
      }
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function skip_path_abempty$2(s, p, end) {
  let v0, v1;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
  if (p >= 0) {
    for (;;) {
      p = scan(chars38, s, p, end);
      if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
      v1 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = v1;
        break;
      }
    }
  }
  if (p < 0) {
    p = v0;
  }
  return p;
}

function skip_segment_nz$2(s, p, end) {
  let v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars39, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function skip_path_absolute$2(s, p, end) {
  let v0, v1, v2;
  p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
  if (p >= 0) {
    v0 = p;
    p = skip_segment_nz$2(s, p, end);
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
      if (p >= 0) {
        for (;;) {
          p = scan(chars38, s, p, end);
          if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
          v2 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = v2;
            break;
          }
        }
      }
      if (p < 0) {
        p = v1;
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_path_rootless$2(s, p, end) {
  let v0, v1;
  p = skip_segment_nz$2(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
    if (p >= 0) {
      for (;;) {
        p = scan(chars38, s, p, end);
        if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
        v1 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = v1;
          break;
        }
      }
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_hier_part$2(s, p, end) {
  let v0;
  v0 = p;
  p = keywords15.match(s, p, end);
  if (p >= 0) {
    p = skip_authority$2(s, p, end);
    if (p >= 0) {
      p = skip_path_abempty$2(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_path_absolute$2(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_path_rootless$2(s, p, end);
      if (p < 0) {
        p = v0;
        p = skip_path_empty(s, p, end);
      }
    }
  }
  return p;
}

function skip_query$2(s, p, end) {
  let v0;
  for (;;) {
    p = scan(chars41, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
    v0 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function read_URI$2(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
    if (p >= 0) {
      p = skip_hier_part$2(s, p, end);
      if (p >= 0) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 63 ? p + 1 : miss(chars40, p);
        if (p >= 0) {
          p = skip_query$2(s, p, end);
        }
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 35 ? p + 1 : miss(chars42, p);
          if (p >= 0) {
            p = skip_query$2(s, p, end);
          }
          if (p < 0) {
            p = v1;
          }
        }
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_n_value(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v2 = undefined;
  for (v0 = 0; v0 < 5; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        if (v4 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          v5 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v1 = v6;
      if (v4 < 1) p = -1;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_text_value_list(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v1 = read_text_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_text_values(s, p, end) {
  let result;
  result = read_text_value_list(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_base64(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = scan(chars152, s, p, end);
  p -= (p - v1) % 4;
  if (p >= 0) {
    v1 = p;
    v2 = p;
    p = repeat(chars152, s, p, end, 3, 3);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    }
    if (p < 0) {
      p = v2;
      p = repeat(chars152, s, p, end, 2, 2);
      if (p >= 0) {
        p = keywords153.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v1;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_binary_value(s, p, end) {
  let result;
  result = read_base64(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_date_value(s, p, end) {
  let result;
  result = read_date$2(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_date_time_value(s, p, end) {
  let result;
  result = read_date_time$2(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_adr_value(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v2 = undefined;
  for (v0 = 0; v0 < 7; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        if (v4 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          v5 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v1 = v6;
      if (v4 < 1) p = -1;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_phone_number_value(s, p, end) {
  let result;
  result = read_text_value(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_utc_offset_value(s, p, end) {
  let result, v0;
  {
    let sign, hour, minute;
    v0 = p;
    p = match(chars154, s, p, end);
    sign = textOf(s, v0, p);
    if (p >= 0) {
      hour = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p >= 0) {
          minute = read_minute(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = { sign, hour, minute };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_value_for_GEO(s, p, end) {
  let result;
  {
    let latitude, longitude;
    latitude = read_float(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
      if (p >= 0) {
        longitude = read_float(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { latitude, longitude };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_agent_inline_value(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars128, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    v2 = p;
    p = keywords150.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = keywords130.match(s, p, end);
      if (p < 0) {
        p = v2;
        p = keywords155.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_org_value(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v1 = read_text_value(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_value_for_CLASS(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords156.match(s, p, end);
  result = textOf(s, v1, p);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_x_name$2(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function skip_group(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars0, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function skip_begin_line$2(s, p, end) {
  let v0;
  v0 = p;
  p = skip_group(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = keywords157.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p >= 0) {
        p = keywords151.match(s, p, end);
      }
    }
  }
  return p;
}

function skip_end_line$2(s, p, end) {
  let v0;
  v0 = p;
  p = skip_group(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
  }
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = keywords158.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p >= 0) {
        p = keywords151.match(s, p, end);
      }
    }
  }
  return p;
}

function skip_x_name(s, p, end) {
  let v0;
  p = keywords139.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = scan(chars6, s, p, end);
    if (p === v0) p = -1;
  }
  return p;
}

function skip_iana_token(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars6, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function skip_context(s, p, end) {
  let v0;
  v0 = p;
  p = skip_x_name(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
  }
  return p;
}

function skip_source_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords160.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords161.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = skip_context(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          p = scan(chars45, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_SOURCE(s, p, end) {
  p = skip_source_param(s, p, end);
  return p;
}

function skip_Language_Tag(s, p, end) {
  let v0;
  v0 = p;
  p = keywords83.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_langtag(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_privateuse(s, p, end);
    }
  }
  return p;
}

function skip_quoted_string$2(s, p, end) {
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
  if (p >= 0) {
    p = scan(chars44, s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars11, p);
    }
  }
  return p;
}

function skip_ptext(s, p, end) {
  p = scan(chars45, s, p, end);
  return p;
}

function skip_param_value(s, p, end) {
  let v0;
  v0 = p;
  p = skip_quoted_string$2(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_ptext(s, p, end);
  }
  return p;
}

function skip_text_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords162.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords163.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = skip_Language_Tag(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          p = skip_param_value(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_FN(s, p, end) {
  p = skip_text_param(s, p, end);
  return p;
}

function skip_img_inline_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords164.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords165.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = match(chars141, s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords166.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          p = skip_param_value(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_img_refer_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords160.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords166.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = skip_param_value(s, p, end);
      }
    }
  }
  return p;
}

function skip_param_for_PHOTO(s, p, end) {
  let v0;
  v0 = p;
  p = skip_img_inline_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_img_refer_param(s, p, end);
  }
  return p;
}

function skip_param_for_BDAY(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords167.match(s, p, end);
      if (p >= 0) {
        if (isAt(chars5, s, p, end)) p = -1;
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords159.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = keywords168.match(s, p, end);
      }
    }
  }
  return p;
}

function skip_adr_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords169.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_adr_param(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = keywords166.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      for (v1 = 0; ; v1++) {
        v2 = p;
        if (v1 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          p = skip_adr_type(s, p, end);
        }
        if (p < 0) {
          p = v2;
          break;
        }
      }
      if (v1 < 1) p = -1;
    }
  }
  if (p < 0) {
    p = v0;
    p = skip_text_param(s, p, end);
  }
  return p;
}

function skip_param_for_ADR(s, p, end) {
  let v0;
  v0 = p;
  p = skip_adr_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_text_param(s, p, end);
  }
  return p;
}

function skip_tel_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords170.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_tel_param(s, p, end) {
  let v0, v1;
  p = keywords166.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      for (v0 = 0; ; v0++) {
        v1 = p;
        if (v0 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          p = skip_tel_type(s, p, end);
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
      if (v0 < 1) p = -1;
    }
  }
  return p;
}

function skip_param_for_TEL(s, p, end) {
  p = skip_tel_param(s, p, end);
  return p;
}

function skip_email_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords171.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_email_param(s, p, end) {
  let v0;
  p = keywords166.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = skip_email_type(s, p, end);
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        if (p >= 0) {
          p = keywords172.match(s, p, end);
        }
        if (p < 0) {
          p = v0;
        }
      }
    }
  }
  return p;
}

function skip_param_for_EMAIL(s, p, end) {
  p = skip_email_param(s, p, end);
  return p;
}

function skip_param_for_TZ(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords162.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
  }
  return p;
}

function skip_agent_refer_param(s, p, end) {
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords160.match(s, p, end);
    }
  }
  return p;
}

function skip_param_for_AGENT(s, p, end) {
  let v0;
  v0 = p;
  p = skip_agent_refer_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = keywords159.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = keywords162.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = skip_path_empty(s, p, end);
    }
  }
  return p;
}

function skip_param_for_REV(s, p, end) {
  let v0, v1;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords167.match(s, p, end);
      if (p >= 0) {
        if (isAt(chars5, s, p, end)) p = -1;
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords159.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = keywords168.match(s, p, end);
      }
    }
    if (p < 0) {
      p = v1;
    }
  }
  return p;
}

function skip_snd_inline_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords164.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords165.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = match(chars141, s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords166.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          p = scan(chars45, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_snd_refer_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords160.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords166.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = scan(chars45, s, p, end);
      }
    }
  }
  return p;
}

function skip_param_for_SOUND(s, p, end) {
  let v0;
  v0 = p;
  p = skip_snd_inline_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_snd_refer_param(s, p, end);
  }
  return p;
}

function skip_param_for_UID(s, p, end) {
  let v0;
  p = keywords166.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      v0 = p;
      p = skip_iana_token(s, p, end);
      if (p < 0) {
        p = v0;
        p = skip_x_name(s, p, end);
      }
    }
  }
  return p;
}

function skip_keytype(s, p, end) {
  let v0;
  v0 = p;
  p = keywords173.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_key_txt_param(s, p, end) {
  p = keywords166.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = skip_keytype(s, p, end);
    }
  }
  return p;
}

function skip_key_bin_param(s, p, end) {
  let v0;
  v0 = p;
  p = keywords159.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords164.match(s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = keywords166.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        p = skip_keytype(s, p, end);
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords165.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          p = match(chars141, s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_KEY(s, p, end) {
  let v0;
  v0 = p;
  p = skip_key_txt_param(s, p, end);
  if (p < 0) {
    p = v0;
    p = skip_key_bin_param(s, p, end);
    if (p < 0) {
      p = v0;
      p = keywords159.match(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          p = keywords162.match(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_param_for_FBURL(s, p, end) {
  p = keywords166.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = keywords172.match(s, p, end);
    }
  }
  return p;
}

function skip_impp_type(s, p, end) {
  let v0;
  v0 = p;
  p = keywords174.match(s, p, end);
  if (p >= 0) {
    if (isAt(chars5, s, p, end)) p = -1;
  }
  if (p < 0) {
    p = v0;
    p = skip_iana_token(s, p, end);
    if (p < 0) {
      p = v0;
      p = skip_x_name(s, p, end);
    }
  }
  return p;
}

function skip_impp_param(s, p, end) {
  let v0, v1;
  p = keywords166.match(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      for (v0 = 0; ; v0++) {
        v1 = p;
        if (v0 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          p = skip_impp_type(s, p, end);
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
      if (v0 < 1) p = -1;
    }
  }
  return p;
}

function skip_param_for_IMPP(s, p, end) {
  p = skip_impp_param(s, p, end);
  return p;
}

function skip_word(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars175, s, p, end);
    if (state.quiet > 0 && !isAt(chars178, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = keywords176.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = match(chars177, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p === v0) p = -1;
  return p;
}

function read_groups(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  p = skip_word(s, p, end);
  if (p >= 0) {
    for (v1 = 0; ; v1++) {
      v2 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
      if (p >= 0) {
        p = skip_word(s, p, end);
        if (p >= 0) {
          if (!(p < end && s.charCodeAt(p) === 46)) p = -1;
        }
      }
      if (p < 0) {
        p = v2;
        break;
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_word(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  v1 = p;
  for (;;) {
    p = scan(chars175, s, p, end);
    if (state.quiet > 0 && !isAt(chars178, s, p, end)) break;
    v2 = p;
    v3 = p;
    p = keywords176.match(s, p, end);
    if (p < 0) {
      p = v3;
      p = match(chars177, s, p, end);
    }
    if (p < 0) {
      p = v2;
      break;
    }
  }
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_ws(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars179, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function skip_equals(s, p, end) {
  let v0;
  v0 = p;
  p = skip_ws(s, p, end);
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      v0 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function read_knowntype(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords180.match(s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    v0 = p;
    state.quiet++;
    p = skip_word(s, p, end);
    state.quiet--;
    p = p < 0 ? v0 : -1;
  }
  state.at = p;
  return result;
}

function read_ptypeval(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_knowntype(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_word(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_pvalueval(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords181.match(s, p, end);
  result = textOf(s, v1, p);
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords182.match(s, p, end);
    if (p >= 0) {
      p = skip_word(s, p, end);
    }
    result = textOf(s, v1, p);
  }
  state.at = p;
  return result;
}

function read_pencodingval(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = keywords183.match(s, p, end);
  result = textOf(s, v1, p);
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords182.match(s, p, end);
    if (p >= 0) {
      p = skip_word(s, p, end);
    }
    result = textOf(s, v1, p);
  }
  state.at = p;
  return result;
}

function read_charsetval(s, p, end) {
  let result, v0;
  v0 = p;
  p = skip_token(s, p, end);
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_known_parameter(s, p, end) {
  p = keywords185.match(s, p, end);
  if (p >= 0) {
    p = skip_equals(s, p, end);
  }
  return p;
}

function read_param$3(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  {
    let value;
    p = keywords166.match(s, p, end);
    if (p >= 0) {
      p = skip_equals(s, p, end);
      if (p >= 0) {
        value = read_ptypeval(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = parameter("type", [value], { start: v1, end: p });
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    {
      let value;
      p = keywords159.match(s, p, end);
      if (p >= 0) {
        p = skip_equals(s, p, end);
        if (p >= 0) {
          value = read_pvalueval(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = parameter("value", [value], { start: v1, end: p });
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      v1 = p;
      {
        let value;
        p = keywords165.match(s, p, end);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            value = read_pencodingval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = parameter("encoding", [value], { start: v1, end: p });
            }
          }
        }
      }
      if (p < 0) {
        p = v0;
        v1 = p;
        {
          let value;
          p = keywords184.match(s, p, end);
          if (p >= 0) {
            p = skip_equals(s, p, end);
            if (p >= 0) {
              value = read_charsetval(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = parameter("charset", [value], { start: v1, end: p });
              }
            }
          }
        }
        if (p < 0) {
          p = v0;
          v1 = p;
          {
            let value;
            p = keywords163.match(s, p, end);
            if (p >= 0) {
              p = skip_equals(s, p, end);
              if (p >= 0) {
                value = read_Language_Tag(s, p, end);
                p = state.at;
                if (p >= 0) {
                  result = parameter("language", [value], { start: v1, end: p });
                }
              }
            }
          }
          if (p < 0) {
            p = v0;
            v1 = p;
            {
              let name, value;
              v2 = p;
              state.quiet++;
              p = skip_known_parameter(s, p, end);
              state.quiet--;
              p = p < 0 ? v2 : -1;
              if (p >= 0) {
                name = read_word(s, p, end);
                p = state.at;
                if (p >= 0) {
                  p = skip_equals(s, p, end);
                  if (p >= 0) {
                    value = read_word(s, p, end);
                    p = state.at;
                    if (p >= 0) {
                      result = parameter(name, [value], { start: v1, end: p });
                    }
                  }
                }
              }
            }
            if (p < 0) {
              p = v0;
              v1 = p;
              {
                let value;
                v2 = p;
                value = read_knowntype(s, p, end);
                p = state.at;
                if (p < 0) {
                  p = v2;
                  value = read_word(s, p, end);
                  p = state.at;
                }
                if (p >= 0) {
                  v2 = p;
                  state.quiet++;
                  p = skip_equals(s, p, end);
                  state.quiet--;
                  p = p < 0 ? v2 : -1;
                  if (p >= 0) {
                    result = parameter("", [value], { start: v1, end: p });
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_paramlist(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      v4 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = v4;
      }
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
        if (p >= 0) {
          v4 = p;
          p = skip_ws(s, p, end);
          if (p < 0) {
            p = v4;
          }
        }
      }
    }
    if (p >= 0) {
      v1 = read_param$3(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_params(s, p, end) {
  let result, v0;
  p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
  if (p >= 0) {
    v0 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      result = read_paramlist(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_line_head$3(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let group, name, params;
    v1 = p;
    group = read_groups(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
    }
    if (p < 0) {
      p = v1;
      group = null;
    }
    if (p >= 0) {
      name = read_word(s, p, end);
      p = state.at;
      if (p >= 0) {
        v1 = p;
        params = read_params(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v1;
          params = null;
        }
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p >= 0) {
            result = { group, name, params: params ?? [], valueStart: p };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_line$3(s, p, end) {
  let result;
  result = read_line_head$3(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = scan(chars114, s, end, end);
  }
  state.at = p;
  return result;
}

function skip_hex_octet(s, p, end) {
  p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars187, p);
  if (p >= 0) {
    p = repeat(chars188, s, p, end, 2, 2);
  }
  return p;
}

function read_quoted_printable(s, p, end) {
  let result, v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars186, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 61)) break;
    v1 = p;
    p = skip_hex_octet(s, p, end);
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_strnosemi(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars189, s, p, end);
    if (state.quiet > 0 && !isAt(chars192, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = keywords190.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = match(chars191, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_nameparts(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; v0 < 5; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_iso_offset(s, p, end) {
  let result, v0, v1;
  {
    let sign, hour, minute;
    v0 = p;
    p = match(chars55, s, p, end);
    sign = textOf(s, v0, p);
    if (p >= 0) {
      hour = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        v0 = p;
        v1 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          minute = read_minute(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v0;
          minute = null;
        }
        if (p >= 0) {
          result = { sign, hour, minute };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_iso_time(s, p, end) {
  let result, v0, v1, v2;
  {
    let hour, minute, second, fraction, zone;
    hour = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p < 0) {
        p = v0;
      }
      if (p >= 0) {
        minute = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          v0 = p;
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p < 0) {
            p = v0;
          }
          if (p >= 0) {
            second = read_second(s, p, end);
            p = state.at;
            if (p >= 0) {
              v0 = p;
              fraction = read_time_secfrac(s, p, end);
              p = state.at;
              if (p < 0) {
                p = v0;
                fraction = null;
              }
              if (p >= 0) {
                v0 = p;
                v1 = p;
                v2 = p;
                p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars194, p);
                zone = textOf(s, v2, p);
                if (p < 0) {
                  p = v1;
                  zone = read_iso_offset(s, p, end);
                  p = state.at;
                }
                if (p < 0) {
                  p = v0;
                  zone = null;
                }
                if (p >= 0) {
                  result = { hour, minute, second, fraction, zone };
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_iso_moment(s, p, end) {
  let result, v0;
  {
    let date, time;
    date = read_date$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars193, p);
      if (p >= 0) {
        time = read_iso_time(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v0;
        time = null;
      }
      if (p >= 0) {
        result = { date, time };
      }
    }
  }
  state.at = p;
  return result;
}

function read_addressparts(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; v0 < 7; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_value_for_GEO$2(s, p, end) {
  let result;
  {
    let latitude, longitude;
    latitude = read_float(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
      if (p >= 0) {
        longitude = read_float(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { latitude, longitude };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_orgparts(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function skip_begin_line$3(s, p, end) {
  let v0;
  p = keywords157.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p >= 0) {
        v0 = p;
        p = skip_ws(s, p, end);
        if (p < 0) {
          p = v0;
        }
        if (p >= 0) {
          p = keywords151.match(s, p, end);
          if (p >= 0) {
            v0 = p;
            p = skip_ws(s, p, end);
            if (p < 0) {
              p = v0;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_end_line$3(s, p, end) {
  let v0;
  p = keywords158.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = v0;
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p >= 0) {
        v0 = p;
        p = skip_ws(s, p, end);
        if (p < 0) {
          p = v0;
        }
        if (p >= 0) {
          p = keywords151.match(s, p, end);
          if (p >= 0) {
            v0 = p;
            p = skip_ws(s, p, end);
            if (p < 0) {
              p = v0;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip__(s, p, end) {
  p = scan(chars195, s, p, end);
  return p;
}

function skip_name_part(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars196, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function read_name_part(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars196, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_param_name$2(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  for (;;) {
    p = scan(chars203, s, p, end);
    if (state.quiet > 0 && !isAt(chars205, s, p, end)) break;
    v1 = p;
    v2 = p;
    p = keywords190.match(s, p, end);
    if (p < 0) {
      p = v2;
      p = match(chars204, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_inner_quote(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
  if (p >= 0) {
    v0 = p;
    state.quiet++;
    p = skip__(s, p, end);
    if (p >= 0) {
      p = match(chars208, s, p, end);
    }
    state.quiet--;
    p = p < 0 ? v0 : -1;
  }
  return p;
}

function skip_opening_quote(s, p, end) {
  p = match(chars207, s, p, end);
  if (p >= 0) {
    p = skip__(s, p, end);
    if (p >= 0) {
      p = skip_inner_quote(s, p, end);
    }
  }
  return p;
}

function read_param_value$3(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  p = skip__(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
    if (p >= 0) {
      v1 = p;
      for (;;) {
        p = scan(chars206, s, p, end);
        if (state.quiet > 0 && !isAt(chars209, s, p, end)) break;
        v2 = p;
        v3 = p;
        v4 = p;
        state.quiet++;
        p = skip_opening_quote(s, p, end);
        state.quiet--;
        p = p < 0 ? v4 : -1;
        if (p >= 0) {
          p = match(chars207, s, p, end);
        }
        if (p < 0) {
          p = v3;
          p = skip_inner_quote(s, p, end);
        }
        if (p < 0) {
          p = v2;
          break;
        }
      }
      result = textOf(s, v1, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
        if (p >= 0) {
          p = skip__(s, p, end);
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    p = keywords210.match(s, p, end);
    if (p >= 0) {
      v2 = p;
      p = scan(chars211, s, p, end);
      if (p === v2) p = -1;
      if (p >= 0) {
        if (!isAt(chars202, s, p, end)) p = -1;
      }
    }
    result = textOf(s, v1, p);
    if (p < 0) {
      p = v0;
      v1 = p;
      for (;;) {
        p = scan(chars212, s, p, end);
        if (state.quiet > 0 && !isAt(chars214, s, p, end)) break;
        v2 = p;
        v3 = p;
        p = keywords190.match(s, p, end);
        if (p < 0) {
          p = v3;
          p = match(chars213, s, p, end);
        }
        if (p < 0) {
          p = v2;
          break;
        }
      }
      result = textOf(s, v1, p);
    }
  }
  state.at = p;
  return result;
}

function read_param$4(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v0 = p;
  v1 = p;
  {
    let label;
    p = keywords197.match(s, p, end);
    if (p >= 0) {
      for (v2 = 0; ; v2++) {
        v3 = p;
        v4 = p;
        p = scan(chars198, s, p, end);
        if (p === v4) p = -1;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
          if (p >= 0) {
            p = scan(chars199, s, p, end);
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
            }
          }
        }
        if (p < 0) {
          p = v3;
          break;
        }
      }
      if (p >= 0) {
        v2 = p;
        p = scan(chars200, s, p, end);
        label = textOf(s, v2, p);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 41 ? p + 1 : miss(chars201, p);
          if (p >= 0) {
            if (!isAt(chars202, s, p, end)) p = -1;
            if (p >= 0) {
              result = parameter("x-custom(", [label], { start: v1, end: p });
            }
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    v1 = p;
    {
      let name, values;
      name = read_param_name$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
        if (p >= 0) {
          v4 = undefined;
          for (v2 = 0; ; v2++) {
            v5 = p;
            if (v2 > 0) {
              p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
            }
            if (p >= 0) {
              v3 = read_param_value$3(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v5;
              break;
            }
            v4 = append(v4, v3);
          }
          values = v4;
          if (v2 < 1) p = -1;
          if (p >= 0) {
            result = parameter(name, values, { start: v1, end: p });
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      v1 = p;
      {
        let values;
        v4 = undefined;
        for (v2 = 0; ; v2++) {
          v5 = p;
          if (v2 > 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
          }
          if (p >= 0) {
            v3 = read_param_value$3(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v5;
            break;
          }
          v4 = append(v4, v3);
        }
        values = v4;
        if (v2 < 1) p = -1;
        if (p >= 0) {
          result = parameter("", values, { start: v1, end: p });
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_rest(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = scan(chars114, s, end, end);
    if (p >= 0) {
      result = v0;
    }
  }
  state.at = p;
  return result;
}

function read_line$4(s, p, end) {
  let result, v0, v1, v2, v3;
  {
    let group, name, params, valueStart;
    p = skip__(s, p, end);
    if (p >= 0) {
      v0 = p;
      for (v1 = 0; ; v1++) {
        v2 = p;
        p = skip_name_part(s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
        }
        if (p < 0) {
          p = v2;
          break;
        }
      }
      group = textOf(s, v0, p);
      if (p >= 0) {
        name = read_name_part(s, p, end);
        p = state.at;
        if (p >= 0) {
          v2 = undefined;
          for (v0 = 0; ; v0++) {
            v3 = p;
            p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
            if (p >= 0) {
              v1 = read_param$4(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v3;
              break;
            }
            v2 = append(v2, v1);
          }
          params = v2 ?? [];
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
            if (p >= 0) {
              valueStart = read_rest(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = { group: group.slice(0, -1) || null, name, params, valueStart };
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function skip_lead(s, p, end) {
  let v0, v1, v2;
  p = scan(chars215, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      v2 = p;
      p = scan(chars6, s, p, end);
      if (p === v2) p = -1;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
  }
  return p;
}

function skip_delimiter_params(s, p, end) {
  let v0;
  p = skip__(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    if (p >= 0) {
      p = scan(chars216, s, p, end);
    }
    if (p < 0) {
      p = v0;
    }
  }
  return p;
}

function skip_trail(s, p, end) {
  p = scan(chars217, s, p, end);
  return p;
}

function skip_begin(s, p, end) {
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords157.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            p = keywords151.match(s, p, end);
            if (p >= 0) {
              p = skip_trail(s, p, end);
            }
          }
        }
      }
    }
  }
  return p;
}

function read_end(s, p, end) {
  let result, v0, v1;
  {
    let nextCard;
    p = skip_lead(s, p, end);
    if (p >= 0) {
      p = keywords158.match(s, p, end);
      if (p >= 0) {
        p = skip_delimiter_params(s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              p = keywords151.match(s, p, end);
              if (p >= 0) {
                v0 = p;
                {
                  p = skip_trail(s, p, end);
                  if (p >= 0) {
                    if (isAt(chars218, s, p, end)) p = -1;
                    if (p >= 0) {
                      nextCard = null;
                    }
                  }
                }
                if (p < 0) {
                  p = v0;
                  v1 = p;
                  state.quiet++;
                  p = skip_begin(s, p, end);
                  if (p >= 0) {
                    if (isAt(chars218, s, p, end)) p = -1;
                  }
                  state.quiet--;
                  p = p >= 0 ? v1 : -1;
                  if (p >= 0) {
                    nextCard = read_rest(s, p, end);
                    p = state.at;
                  }
                }
                if (p >= 0) {
                  result = { nextCard };
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_agent(s, p, end) {
  let result, v0, v1;
  {
    let cardStart;
    p = skip_lead(s, p, end);
    if (p >= 0) {
      p = keywords219.match(s, p, end);
      if (p >= 0) {
        p = skip_delimiter_params(s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              v0 = p;
              v1 = p;
              state.quiet++;
              p = skip_begin(s, p, end);
              if (p >= 0) {
                if (isAt(chars218, s, p, end)) p = -1;
              }
              state.quiet--;
              p = p >= 0 ? v1 : -1;
              if (p >= 0) {
                cardStart = read_rest(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = v0;
                cardStart = null;
              }
              if (p >= 0) {
                result = { cardStart };
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_version(s, p, end) {
  let result, v0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords220.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            v0 = p;
            p = scan(chars114, s, end, end);
            result = textOf(s, v0, p);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_plain_version(s, p, end) {
  let result, v0;
  p = keywords221.match(s, p, end);
  if (p >= 0) {
    v0 = p;
    {
      p = keywords222.match(s, p, end);
      if (p >= 0) {
        result = "2.1" as const;
      }
    }
    if (p < 0) {
      p = v0;
      {
        p = keywords223.match(s, p, end);
        if (p >= 0) {
          result = "3.0" as const;
        }
      }
      if (p < 0) {
        p = v0;
        {
          p = keywords224.match(s, p, end);
          if (p >= 0) {
            result = "4.0" as const;
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_components(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v6 = undefined;
      for (v4 = 0; ; v4++) {
        v7 = p;
        if (v4 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
        }
        if (p >= 0) {
          v8 = p;
          for (;;) {
            p = scan(chars225, s, p, end);
            if (state.quiet > 0 && !isAt(chars228, s, p, end)) break;
            v9 = p;
            v10 = p;
            p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars226, p);
            if (p >= 0) {
              p = match(chars114, s, p, end);
            }
            if (p < 0) {
              p = v10;
              p = match(chars227, s, p, end);
            }
            if (p < 0) {
              p = v9;
              break;
            }
          }
          v5 = textOf(s, v8, p);
        }
        if (p < 0) {
          p = v7;
          break;
        }
        v6 = append(v6, v5);
      }
      v1 = v6;
      if (v4 < 1) p = -1;
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_fields(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars229, s, p, end);
        if (state.quiet > 0 && !isAt(chars231, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars226, p);
        if (p >= 0) {
          p = match(chars114, s, p, end);
        }
        if (p < 0) {
          p = v6;
          p = match(chars230, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_list(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars232, s, p, end);
        if (state.quiet > 0 && !isAt(chars234, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars226, p);
        if (p >= 0) {
          p = match(chars114, s, p, end);
        }
        if (p < 0) {
          p = v6;
          p = match(chars233, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_leading_name(s, p, end) {
  let result, v0, v1, v2;

  for (v0 = 0; ; v0++) {
    v1 = p;
    v2 = p;
    p = scan(chars6, s, p, end);
    if (p === v2) p = -1;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (p >= 0) {
    v0 = p;
    v1 = p;
    p = scan(chars6, s, p, end);
    if (p === v1) p = -1;
    result = textOf(s, v0, p);
    if (p >= 0) {
      p = match(chars235, s, p, end);
      if (p >= 0) {
        p = scan(chars114, s, end, end);
      }
    }
  }
  state.at = p;
  return result;
}

function read_legacy_fields(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars229, s, p, end);
        if (state.quiet > 0 && !isAt(chars231, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = keywords190.match(s, p, end);
        if (p < 0) {
          p = v6;
          p = match(chars230, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_legacy_list(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars100, p);
    }
    if (p >= 0) {
      v4 = p;
      for (;;) {
        p = scan(chars232, s, p, end);
        if (state.quiet > 0 && !isAt(chars234, s, p, end)) break;
        v5 = p;
        v6 = p;
        p = keywords236.match(s, p, end);
        if (p < 0) {
          p = v6;
          p = match(chars233, s, p, end);
        }
        if (p < 0) {
          p = v5;
          break;
        }
      }
      v1 = textOf(s, v4, p);
    }
    if (p < 0) {
      p = v3;
      break;
    }
    v2 = append(v2, v1);
  }
  result = v2;
  if (v0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_base64$3(s, p, end) {
  let result, v0;
  v0 = p;
  p = scan(chars240, s, p, end);
  result = textOf(s, v0, p);
  if (p >= 0) {
    p = scan(chars241, s, p, end);
  }
  state.at = p;
  return result;
}

function read_data_after_head(s, p, end) {
  let result, v0, v1, v2;

  for (v0 = 0; v0 < 12; v0++) {
    v1 = p;
    p = repeat(chars237, s, p, end, 1, 16);
    if (p >= 0) {
      v2 = p;
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars37, p);
      if (p >= 0) {
        p = repeat(chars238, s, p, end, 1, 16);
      }
      if (p < 0) {
        p = v2;
      }
      if (p >= 0) {
        v2 = p;
        p = match(chars208, s, p, end);
        if (p < 0) {
          p = v2;
          p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
          if (p >= 0) {
            if (isAt(chars239, s, p, end)) p = -1;
          }
        }
      }
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (v0 < 1) p = -1;
  if (p >= 0) {
    result = read_base64$3(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_year$2(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars78, s, p, end, 4, 4);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_short_number(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars78, s, p, end, 1, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_two_digits(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars78, s, p, end, 2, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_date$4(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let year, month, day;
    year = read_year$2(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = match(chars242, s, p, end);
      if (p >= 0) {
        month = read_short_number(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = match(chars242, s, p, end);
          if (p >= 0) {
            day = read_short_number(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = { year, month, day };
            }
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let year, month, day;
      year = read_year$2(s, p, end);
      p = state.at;
      if (p >= 0) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          month = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            v1 = p;
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
            if (p < 0) {
              p = v1;
            }
            if (p >= 0) {
              day = read_two_digits(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = { year, month, day };
              }
            }
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let year, month;
        year = read_year$2(s, p, end);
        p = state.at;
        if (p >= 0) {
          v1 = p;
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
          if (p >= 0) {
            month = read_two_digits(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v1;
            month = null;
          }
          if (p >= 0) {
            result = { year, month };
          }
        }
      }
      if (p < 0) {
        p = v0;
        {
          let month, day;
          p = keywords116.match(s, p, end);
          if (p >= 0) {
            p = repeat(chars89, s, p, end, 0, 3);
            if (p >= 0) {
              month = read_two_digits(s, p, end);
              p = state.at;
              if (p >= 0) {
                v1 = p;
                p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
                if (p < 0) {
                  p = v1;
                }
                if (p >= 0) {
                  day = read_two_digits(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    result = { month, day };
                  }
                }
              }
            }
          }
        }
        if (p < 0) {
          p = v0;
          {
            let month;
            p = keywords116.match(s, p, end);
            if (p >= 0) {
              month = read_two_digits(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = { month };
              }
            }
          }
          if (p < 0) {
            p = v0;
            {
              let day;
              p = keywords243.match(s, p, end);
              if (p >= 0) {
                day = read_two_digits(s, p, end);
                p = state.at;
                if (p >= 0) {
                  result = { day };
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_one_digit(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = match(chars78, s, p, end);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_offset(s, p, end) {
  let result, v0, v1;
  {
    let sign, hour, minute;
    v0 = p;
    p = match(chars246, s, p, end);
    sign = textOf(s, v0, p);
    if (p >= 0) {
      v0 = p;
      hour = read_one_digit(s, p, end);
      p = state.at;
      if (p >= 0) {
        v1 = p;
        state.quiet++;
        p = repeat(chars78, s, p, end, 2, 2);
        if (p >= 0) {
          if (isAt(chars148, s, p, end)) p = -1;
        }
        state.quiet--;
        p = p >= 0 ? v1 : -1;
      }
      if (p < 0) {
        p = v0;
        hour = read_short_number(s, p, end);
        p = state.at;
      }
      if (p >= 0) {
        v0 = p;
        v1 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          minute = read_two_digits(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v0;
          minute = null;
        }
        if (p >= 0) {
          result = { sign, hour, minute };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time$3(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  {
    let hour, minute, second, fraction, zone;
    hour = read_short_number(s, p, end);
    p = state.at;
    if (p >= 0) {
      v1 = p;
      v2 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
      if (p < 0) {
        p = v2;
      }
      if (p >= 0) {
        minute = read_two_digits(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v1;
        minute = null;
      }
      if (p >= 0) {
        v1 = p;
        v2 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p < 0) {
          p = v2;
        }
        if (p >= 0) {
          second = read_two_digits(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v1;
          second = null;
        }
        if (p >= 0) {
          v1 = p;
          p = match(chars245, s, p, end);
          if (p >= 0) {
            v2 = p;
            v3 = p;
            p = scan(chars78, s, p, end);
            if (p === v3) p = -1;
            fraction = textOf(s, v2, p);
          }
          if (p < 0) {
            p = v1;
            fraction = null;
          }
          if (p >= 0) {
            v1 = p;
            p = skip__(s, p, end);
            if (p >= 0) {
              v2 = p;
              v3 = p;
              p = match(chars149, s, p, end);
              zone = textOf(s, v3, p);
              if (p < 0) {
                p = v2;
                zone = read_offset(s, p, end);
                p = state.at;
              }
            }
            if (p < 0) {
              p = v1;
              zone = null;
            }
            if (p >= 0) {
              result = { hour, minute, second, fraction, zone };
            }
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let second, zone;
      p = keywords116.match(s, p, end);
      if (p >= 0) {
        second = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          v1 = p;
          v2 = p;
          v3 = p;
          p = match(chars149, s, p, end);
          zone = textOf(s, v3, p);
          if (p < 0) {
            p = v2;
            zone = read_offset(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v1;
            zone = null;
          }
          if (p >= 0) {
            result = { second, zone };
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let minute, second, zone;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars89, p);
        if (p >= 0) {
          minute = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            v1 = p;
            v2 = p;
            p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
            if (p < 0) {
              p = v2;
            }
            if (p >= 0) {
              second = read_two_digits(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v1;
              second = null;
            }
            if (p >= 0) {
              v1 = p;
              v2 = p;
              v3 = p;
              p = match(chars149, s, p, end);
              zone = textOf(s, v3, p);
              if (p < 0) {
                p = v2;
                zone = read_offset(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = v1;
                zone = null;
              }
              if (p >= 0) {
                result = { minute, second, zone };
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_moment(s, p, end) {
  let result, v0, v1;
  v0 = p;
  {
    let date, time;
    p = skip__(s, p, end);
    if (p >= 0) {
      date = read_date$4(s, p, end);
      p = state.at;
      if (p >= 0) {
        v1 = p;
        p = match(chars244, s, p, end);
        if (p >= 0) {
          time = read_time$3(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v1;
          time = null;
        }
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            result = { date, time };
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let time;
      p = skip__(s, p, end);
      if (p >= 0) {
        p = match(chars147, s, p, end);
        if (p >= 0) {
          time = read_time$3(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              result = { time };
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_year_last_date(s, p, end) {
  let result;
  {
    let first, second, year;
    p = skip__(s, p, end);
    if (p >= 0) {
      first = read_short_number(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = match(chars242, s, p, end);
        if (p >= 0) {
          second = read_short_number(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = match(chars242, s, p, end);
            if (p >= 0) {
              year = read_year$2(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = skip__(s, p, end);
                if (p >= 0) {
                  result = { first, second, year };
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_utc_offset$2(s, p, end) {
  let result, v0, v1;
  v0 = p;
  p = skip__(s, p, end);
  if (p >= 0) {
    v1 = p;
    p = keywords247.match(s, p, end);
    if (p < 0) {
      p = v1;
    }
    if (p >= 0) {
      result = read_offset(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = skip__(s, p, end);
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let hour, minute;
      p = skip__(s, p, end);
      if (p >= 0) {
        hour = read_short_number(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
          if (p >= 0) {
            minute = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = skip__(s, p, end);
              if (p >= 0) {
                result = { sign: "+", hour, minute };
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_decimal(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = match(chars246, s, p, end);
  if (p < 0) {
    p = v1;
  }
  if (p >= 0) {
    v1 = p;
    p = scan(chars78, s, p, end);
    if (p === v1) p = -1;
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars1, p);
      if (p >= 0) {
        v2 = p;
        p = scan(chars78, s, p, end);
        if (p === v2) p = -1;
      }
      if (p < 0) {
        p = v1;
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_position(s, p, end) {
  let result, v0;
  {
    let latitude, longitude;
    p = skip__(s, p, end);
    if (p >= 0) {
      latitude = read_decimal(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = skip__(s, p, end);
        if (p >= 0) {
          v0 = p;
          p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars226, p);
          if (p < 0) {
            p = v0;
          }
          if (p >= 0) {
            p = match(chars248, s, p, end);
            if (p >= 0) {
              p = skip__(s, p, end);
              if (p >= 0) {
                longitude = read_decimal(s, p, end);
                p = state.at;
                if (p >= 0) {
                  p = skip__(s, p, end);
                  if (p >= 0) {
                    result = { latitude, longitude };
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function skip_open_quote(s, p, end) {
  let v0, v1;
  p = scan(chars249, s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
      if (p >= 0) {
        p = scan(chars250, s, p, end);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
          if (p >= 0) {
            p = scan(chars249, s, p, end);
          }
        }
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
      if (p >= 0) {
        p = scan(chars250, s, p, end);
      }
    }
  }
  return p;
}

function skip_closing_quote(s, p, end) {
  p = scan(chars250, s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars123, p);
    if (p >= 0) {
      p = match(chars208, s, p, end);
      if (p >= 0) {
        p = scan(chars114, s, end, end);
      }
    }
  }
  return p;
}

function skip_open_label(s, p, end) {
  p = scan(chars251, s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 40 ? p + 1 : miss(chars252, p);
    if (p >= 0) {
      p = scan(chars200, s, p, end);
    }
  }
  return p;
}

function skip_encoded_start(s, p, end) {
  p = scan(chars8, s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = repeat(chars253, s, p, end, 2, 2);
      if (p >= 0) {
        p = scan(chars114, s, end, end);
      }
    }
  }
  return p;
}

function skip_distribution_list(s, p, end) {
  let v0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    p = keywords254.match(s, p, end);
    if (p >= 0) {
      p = skip_delimiter_params(s, p, end);
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars14, p);
        if (p >= 0) {
          p = scan(chars114, s, end, end);
        }
        if (p < 0) {
          p = v0;
        }
      }
    }
  }
  return p;
}

function skip_base64_data_uri(s, p, end) {
  let v0, v1, v2;
  p = keywords255.match(s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      v2 = p;
      state.quiet++;
      p = keywords256.match(s, p, end);
      state.quiet--;
      p = p < 0 ? v2 : -1;
      if (p >= 0) {
        p = match(chars233, s, p, end);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (p >= 0) {
      p = keywords256.match(s, p, end);
      if (p >= 0) {
        p = scan(chars114, s, end, end);
      }
    }
  }
  return p;
}

export const vcard4: Productions<vcard4_nodes> = productions(
  {
    line_head: read_line_head,
    line: read_line,
    param: read_param,
    unknown_value: read_unknown_value,
    date_list: read_date_list,
    time_list: read_time_list,
    date_time_list: read_date_time_list,
    date_and_or_time_list: read_date_and_or_time_list,
    timestamp_list: read_timestamp_list,
    boolean: read_boolean,
    integer_list: read_integer_list,
    float_list: read_float_list,
    caret_text: read_caret_text,
    xml_element: read_xml_element,
    date: read_date,
    time: read_time,
    date_time: read_date_time,
    langtag_script: read_langtag_script,
    ADR_value: read_ADR_value,
    N_value: read_N_value,
    timestamp: read_timestamp,
    gramgender_value: read_gramgender_value,
    Language_Tag: read_Language_Tag,
    text: read_text,
    URI: read_URI,
    KIND_value: read_KIND_value,
    text_list: read_text_list,
    date_and_or_time: read_date_and_or_time,
    GENDER_value: read_GENDER_value,
    utc_offset: read_utc_offset,
    ORG_value: read_ORG_value,
    CLIENTPIDMAP_value: read_CLIENTPIDMAP_value,
  },
  {
    begin_line: skip_begin_line,
    end_line: skip_end_line,
  },
);

export const vcard3: Productions<vcard3_nodes> = productions(
  {
    line_head: read_line_head$2,
    line: read_line$2,
    param: read_param$2,
    value: read_unknown_value,
    date_list: read_date_list$2,
    time_list: read_time_list$2,
    date_time_list: read_date_time_list$2,
    boolean: read_boolean,
    integer_list: read_integer_list,
    float_list: read_float_list,
    date_or_date_time: read_date_or_date_time,
    text_value: read_text_value,
    value_for_PROFILE: read_value_for_PROFILE,
    URI: read_URI$2,
    n_value: read_n_value,
    text_values: read_text_values,
    binary_value: read_binary_value,
    date_value: read_date_value,
    date_time_value: read_date_time_value,
    adr_value: read_adr_value,
    phone_number_value: read_phone_number_value,
    utc_offset_value: read_utc_offset_value,
    value_for_GEO: read_value_for_GEO,
    agent_inline_value: read_agent_inline_value,
    org_value: read_org_value,
    value_for_CLASS: read_value_for_CLASS,
  },
  {
    begin_line: skip_begin_line$2,
    end_line: skip_end_line$2,
    param_for_NAME: skip_path_empty,
    param_for_PROFILE: skip_path_empty,
    param_for_SOURCE: skip_param_for_SOURCE,
    param_for_FN: skip_param_for_FN,
    param_for_N: skip_param_for_FN,
    param_for_NICKNAME: skip_param_for_FN,
    param_for_PHOTO: skip_param_for_PHOTO,
    param_for_BDAY: skip_param_for_BDAY,
    param_for_ADR: skip_param_for_ADR,
    param_for_LABEL: skip_param_for_ADR,
    param_for_TEL: skip_param_for_TEL,
    param_for_EMAIL: skip_param_for_EMAIL,
    param_for_MAILER: skip_param_for_FN,
    param_for_TZ: skip_param_for_TZ,
    param_for_GEO: skip_path_empty,
    param_for_TITLE: skip_param_for_FN,
    param_for_ROLE: skip_param_for_FN,
    param_for_LOGO: skip_param_for_PHOTO,
    param_for_AGENT: skip_param_for_AGENT,
    param_for_ORG: skip_param_for_FN,
    param_for_CATEGORIES: skip_param_for_FN,
    param_for_NOTE: skip_param_for_FN,
    param_for_PRODID: skip_path_empty,
    param_for_REV: skip_param_for_REV,
    param_for_SORT_STRING: skip_param_for_FN,
    param_for_SOUND: skip_param_for_SOUND,
    param_for_UID: skip_param_for_UID,
    param_for_URL: skip_path_empty,
    param_for_CLASS: skip_path_empty,
    param_for_KEY: skip_param_for_KEY,
    param_for_FBURL: skip_param_for_FBURL,
    param_for_CALADRURI: skip_param_for_FBURL,
    param_for_CALURI: skip_param_for_FBURL,
    param_for_CAPURI: skip_param_for_FBURL,
    param_for_IMPP: skip_param_for_IMPP,
  },
);

export const vcard21: Productions<vcard21_nodes> = productions(
  {
    line_head: read_line_head$3,
    line: read_line$3,
    param: read_param$3,
    quoted_printable: read_quoted_printable,
    base64: read_base64,
    value: read_unknown_value,
    nameparts: read_nameparts,
    iso_moment: read_iso_moment,
    addressparts: read_addressparts,
    iso_offset: read_iso_offset,
    value_for_GEO: read_value_for_GEO$2,
    orgparts: read_orgparts,
    URI: read_URI$2,
  },
  {
    begin_line: skip_begin_line$3,
    end_line: skip_end_line$3,
  },
);

export const tolerant: Productions<tolerant_nodes> = productions(
  {
    line: read_line$4,
    end: read_end,
    agent: read_agent,
    version: read_version,
    plain_version: read_plain_version,
    components: read_components,
    fields: read_fields,
    list: read_list,
    leading_name: read_leading_name,
    legacy_fields: read_legacy_fields,
    legacy_list: read_legacy_list,
    data_after_head: read_data_after_head,
    moment: read_moment,
    year_last_date: read_year_last_date,
    utc_offset: read_utc_offset$2,
    position: read_position,
    base64: read_base64$3,
  },
  {
    begin: skip_begin,
    open_quote: skip_open_quote,
    closing_quote: skip_closing_quote,
    open_label: skip_open_label,
    encoded_start: skip_encoded_start,
    distribution_list: skip_distribution_list,
    base64_data_uri: skip_base64_data_uri,
  },
);

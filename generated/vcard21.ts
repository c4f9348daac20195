// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck
import { append, CharClass, Dispatch, fail, matchKeyword, production, state, type Production } from "./runtime.js";
import type { Nodes } from "./vcard21-cst.js";

interface Extent {
  start: number;
  end: number;
}

function parameter(name: string, values: string[], { start, end }: Extent) {
  return { name, values, start, end };
}

function digits(text: string, { start }: Extent) {
  return { text, start };
}

const expected0 = ['"BEGIN"'];
const expected1 = ['":"'];
const expected2 = ['"VCARD"'];
const expected3 = ['"END"'];
const expected4 = ["any character"];
const action5 = (peg$input, peg$start, peg$end, value) => {
  return parameter("type", [value], { start: peg$start, end: peg$end });
};
const expected6 = ['"TYPE"'];
const action7 = (peg$input, peg$start, peg$end, value) => {
  return parameter("value", [value], { start: peg$start, end: peg$end });
};
const expected8 = ['"VALUE"'];
const action9 = (peg$input, peg$start, peg$end, value) => {
  return parameter("encoding", [value], { start: peg$start, end: peg$end });
};
const expected10 = ['"ENCODING"'];
const action11 = (peg$input, peg$start, peg$end, value) => {
  return parameter("charset", [value], { start: peg$start, end: peg$end });
};
const expected12 = ['"CHARSET"'];
const action13 = (peg$input, peg$start, peg$end, value) => {
  return parameter("language", [value], { start: peg$start, end: peg$end });
};
const expected14 = ['"LANGUAGE"'];
const action15 = (peg$input, peg$start, peg$end, name, value) => {
  return parameter(name, [value], { start: peg$start, end: peg$end });
};
const action16 = (peg$input, peg$start, peg$end, value) => {
  return parameter("", [value], { start: peg$start, end: peg$end });
};
const dispatch17 = new Dispatch([
  "Tt",
  "Vv",
  "Ee",
  "Cc",
  "Ll",
  "!\"#$%&'()*+-/0123456789<>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ\\^_`abcdefghijklmnopqrstuvwxyz{|}~",
  "!\"#$%&'()*+-/0123456789<>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ\\^_`abcdefghijklmnopqrstuvwxyz{|}~",
]);
const chars18 = new CharClass([
  [9, 9],
  [32, 60],
  [62, 126],
]);
const expected19 = ["a printable ASCII character", "a space", "a tab"];
const chars20 = new CharClass([
  [43, 43],
  [47, 57],
  [65, 90],
  [97, 122],
]);
const expected21 = ["a base64 character"];
const expected22 = ['"="'];
const expected23 = ['"=="'];
const chars24 = new CharClass([
  [33, 43],
  [45, 45],
  [47, 57],
  [60, 60],
  [62, 90],
  [94, 126],
]);
const expected25 = ["a printable ASCII character other than []=:.,"];
const chars26 = new CharClass([
  [33, 43],
  [45, 45],
  [47, 57],
  [60, 60],
  [62, 90],
  [92, 92],
  [94, 126],
]);
const chars27 = new CharClass([
  [9, 9],
  [32, 126],
  [128, 65535],
]);
const expected28 = ["any character but a control"];
const expected29 = ['";"'];
const action30 = (peg$input, peg$start, peg$end, date, time) => {
  return { date, time };
};
const expected31 = ['"T"'];
const action32 = (peg$input, peg$start, peg$end, sign, hour, minute) => {
  return { sign, hour, minute };
};
const chars33 = new CharClass([
  [43, 43],
  [45, 45],
]);
const expected34 = ["a sign"];
const action35 = (peg$input, peg$start, peg$end, latitude, longitude) => {
  return { latitude, longitude };
};
const expected36 = ['","'];
const expected37 = ['"?"'];
const expected38 = ['"#"'];
const expected39 = ['"2.1"'];
const chars40 = new CharClass([
  [9, 9],
  [32, 32],
]);
const expected41 = ["a space", "a tab"];
const action42 = (peg$input, peg$start, peg$end, group, name, params) => {
  return { group, name, params: params ?? [], valueStart: { start: peg$start, end: peg$end }.end };
};
const expected43 = ['"."'];
const expected44 = ['"INLINE"'];
const expected45 = ['"URL"'];
const expected46 = ['"CONTENT-ID"'];
const expected47 = ['"CID"'];
const expected48 = ['"X-"'];
const dispatch49 = new Dispatch(["Ii", "Uu", "Cc", "Cc", "Xx"]);
const expected50 = ['"7BIT"'];
const expected51 = ['"8BIT"'];
const expected52 = ['"QUOTED-PRINTABLE"'];
const expected53 = ['"BASE64"'];
const dispatch54 = new Dispatch(["7", "8", "Qq", "Bb", "Xx"]);
const dispatch55 = new Dispatch(["Tt", "Vv", "Ee", "Cc", "Ll"]);
const expected56 = ["a type"];
const dispatch57 = new Dispatch([
  "Dd",
  "Ii",
  "Pp",
  "Pp",
  "Hh",
  "Ww",
  "Pp",
  "Vv",
  "Ff",
  "Mm",
  "Cc",
  "Pp",
  "Bb",
  "Mm",
  "Cc",
  "Ii",
  "Vv",
  "Aa",
  "Aa",
  "Aa",
  "Cc",
  "Ee",
  "Ii",
  "Ii",
  "Mm",
  "Pp",
  "Pp",
  "Tt",
  "Xx",
  "Gg",
  "Cc",
  "Ww",
  "Bb",
  "Mm",
  "Pp",
  "Dd",
  "Pp",
  "Tt",
  "Pp",
  "Pp",
  "Jj",
  "Qq",
  "Mm",
  "Mm",
  "Aa",
  "Ww",
  "Aa",
  "Pp",
  "Xx",
  "Pp",
]);
const expected58 = ["two upper-case hexadecimal digits after ="];
const chars59 = new CharClass([
  [48, 57],
  [65, 70],
]);
const chars60 = new CharClass([
  [9, 9],
  [32, 58],
  [60, 91],
  [93, 126],
  [128, 65535],
]);
const expected61 = ['"\\;"'];
const chars62 = new CharClass([
  [9, 9],
  [32, 58],
  [60, 126],
  [128, 65535],
]);
const action63 = (peg$input, peg$start, peg$end, year, month, day) => {
  return { year, month, day };
};
const expected64 = ['"-"'];
const action65 = (peg$input, peg$start, peg$end, hour, minute, second, fraction, zone) => {
  return { hour, minute, second, fraction, zone };
};
const expected66 = ['"Z"'];
const action67 = (peg$input, peg$start, peg$end) => {
  return digits(peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const expected68 = ["a two-digit hour"];
const expected69 = ["a two-digit minute"];
const chars70 = new CharClass([[48, 57]]);
const expected71 = ["a digit"];
const chars72 = new CharClass([
  [65, 90],
  [97, 122],
]);
const expected73 = ["a scheme, such as https"];
const chars74 = new CharClass([
  [43, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected75 = ['"//"'];
const chars76 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 59],
  [61, 61],
  [63, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const expected77 = ["a character allowed in a URI"];
const chars78 = new CharClass([
  [33, 33],
  [35, 39],
  [42, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [95, 126],
]);
const expected79 = ["an attribute of the media type"];
const chars80 = new CharClass([
  [33, 33],
  [35, 38],
  [42, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [94, 126],
]);
const expected81 = ["a language of two to eight letters"];
const dispatch82 = new Dispatch([
  "Ee",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ii",
  "Ss",
  "Ss",
  "Ss",
  "Aa",
  "Cc",
  "Nn",
  "Nn",
  "Zz",
  "Zz",
  "Zz",
  "Zz",
  "Zz",
]);
const chars83 = new CharClass([
  [45, 45],
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected84 = ["a four-digit year"];
const expected85 = ["a two-digit month"];
const expected86 = ["a two-digit day"];
const expected87 = ["a two-digit second"];
const expected88 = ['"@"'];
const expected89 = ['"/"'];
const chars90 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 59],
  [61, 61],
  [64, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const expected91 = ["a character allowed in a URI", '"/"'];
const expected92 = ["a percent escape, such as %20"];
const chars93 = new CharClass([
  [48, 57],
  [65, 70],
  [97, 102],
]);
const chars94 = new CharClass([
  [88, 88],
  [120, 120],
]);
const expected95 = ["a subtag"];
const chars96 = new CharClass([
  [48, 57],
  [65, 90],
  [97, 122],
]);
const chars97 = new CharClass([
  [84, 84],
  [116, 116],
]);
const chars98 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 46],
  [48, 59],
  [61, 61],
  [65, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const chars99 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 46],
  [48, 57],
  [59, 59],
  [61, 61],
  [65, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const expected100 = ["a port number"];
const chars101 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 46],
  [48, 59],
  [61, 61],
  [64, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const chars102 = new CharClass([
  [48, 57],
  [65, 87],
  [89, 90],
  [97, 119],
  [121, 122],
]);
const expected103 = ['"["'];
const expected104 = ['"]"'];
const expected105 = ['"::"'];
const dispatch106 = new Dispatch([
  "0123456789ABCDEFabcdef",
  ":",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
  "0123456789:ABCDEFabcdef",
]);
const chars107 = new CharClass([
  [86, 86],
  [118, 118],
]);
const expected108 = ['"v"'];
const expected109 = ["a hexadecimal digit"];
const expected110 = ["a character allowed in a URI", '":"'];
const expected111 = ["a number from 0 to 255"];
const dispatch112 = new Dispatch(["2", "2", "1", "123456789", "0123456789"]);

function read_begin_line(s, p, end) {
  let result;
  let part0, part1, part2, part3, part4, part5;
  const match6 = matchKeyword(s, p, end, "BEGIN");
  if (match6) {
    part0 = match6 === 1 ? "BEGIN" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected0);
  if (p >= 0) {
    const start7 = p;
    part1 = read_ws(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start7;
      part1 = null;
    }
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 58) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected1);
      if (p >= 0) {
        const start8 = p;
        part3 = read_ws(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start8;
          part3 = null;
        }
        if (p >= 0) {
          const match9 = matchKeyword(s, p, end, "VCARD");
          if (match9) {
            part4 = match9 === 1 ? "VCARD" : s.slice(p, p + 5);
            p += 5;
          } else p = fail(p, expected2);
          if (p >= 0) {
            const start10 = p;
            part5 = read_ws(s, p, end);
            p = state.at;
            if (p < 0) {
              p = start10;
              part5 = null;
            }
            if (p >= 0) {
              result = [part0, part1, part2, part3, part4, part5];
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_end_line(s, p, end) {
  let result;
  let part0, part1, part2, part3, part4, part5;
  const match6 = matchKeyword(s, p, end, "END");
  if (match6) {
    part0 = match6 === 1 ? "END" : s.slice(p, p + 3);
    p += 3;
  } else p = fail(p, expected3);
  if (p >= 0) {
    const start7 = p;
    part1 = read_ws(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start7;
      part1 = null;
    }
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 58) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected1);
      if (p >= 0) {
        const start8 = p;
        part3 = read_ws(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start8;
          part3 = null;
        }
        if (p >= 0) {
          const match9 = matchKeyword(s, p, end, "VCARD");
          if (match9) {
            part4 = match9 === 1 ? "VCARD" : s.slice(p, p + 5);
            p += 5;
          } else p = fail(p, expected2);
          if (p >= 0) {
            const start10 = p;
            part5 = read_ws(s, p, end);
            p = state.at;
            if (p < 0) {
              p = start10;
              part5 = null;
            }
            if (p >= 0) {
              result = [part0, part1, part2, part3, part4, part5];
            }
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
  let part0;
  part0 = read_line_head(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = end;
    fail(p, expected4);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_param(s, p, end) {
  let result;
  const start0 = p;
  const candidates26 = dispatch17.candidates(s, p, end);
  p = -1;
  for (let index27 = 0; p < 0 && index27 < candidates26.length; index27++) {
    p = start0;
    switch (candidates26[index27]) {
      case 0: {
        const start2 = p;
        let part1;
        const match3 = matchKeyword(s, p, end, "TYPE");
        if (match3) {
          p += 4;
        } else p = fail(p, expected6);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            part1 = read_ptypeval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action5(s, start2, p, part1);
            }
          }
        }
        break;
      }
      case 1: {
        const start5 = p;
        let part4;
        const match6 = matchKeyword(s, p, end, "VALUE");
        if (match6) {
          p += 5;
        } else p = fail(p, expected8);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            part4 = read_pvalueval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action7(s, start5, p, part4);
            }
          }
        }
        break;
      }
      case 2: {
        const start8 = p;
        let part7;
        const match9 = matchKeyword(s, p, end, "ENCODING");
        if (match9) {
          p += 8;
        } else p = fail(p, expected10);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            part7 = read_pencodingval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action9(s, start8, p, part7);
            }
          }
        }
        break;
      }
      case 3: {
        const start11 = p;
        let part10;
        const match12 = matchKeyword(s, p, end, "CHARSET");
        if (match12) {
          p += 7;
        } else p = fail(p, expected12);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            part10 = read_charsetval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action11(s, start11, p, part10);
            }
          }
        }
        break;
      }
      case 4: {
        const start14 = p;
        let part13;
        const match15 = matchKeyword(s, p, end, "LANGUAGE");
        if (match15) {
          p += 8;
        } else p = fail(p, expected14);
        if (p >= 0) {
          p = skip_equals(s, p, end);
          if (p >= 0) {
            part13 = read_langval(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action13(s, start14, p, part13);
            }
          }
        }
        break;
      }
      case 5: {
        const start18 = p;
        let part16, part17;
        const start20 = p;
        const explaining19 = state.explaining;
        state.explaining = false;
        p = skip_known_parameter(s, p, end);
        state.explaining = explaining19;
        p = p < 0 ? start20 : -1;
        if (p >= 0) {
          part16 = read_word(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip_equals(s, p, end);
            if (p >= 0) {
              part17 = read_word(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = action15(s, start18, p, part16, part17);
              }
            }
          }
        }
        break;
      }
      case 6: {
        const start22 = p;
        let part21;
        const start23 = p;
        part21 = read_knowntype(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start23;
          part21 = read_word(s, p, end);
          p = state.at;
        }
        if (p >= 0) {
          const start25 = p;
          const explaining24 = state.explaining;
          state.explaining = false;
          p = skip_equals(s, p, end);
          state.explaining = explaining24;
          p = p < 0 ? start25 : -1;
          if (p >= 0) {
            result = action16(s, start22, p, part21);
          }
        }
        break;
      }
    }
  }
  state.at = p;
  return result;
}

function read_quoted_printable(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars18.scan(s, p, end);
    fail(p, expected19);
    const start1 = p;
    const start2 = p;
    p = skip_hex_octet(s, p, end);
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_base64(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars20.scan(s, p, end);
  fail(p, expected21);
  p -= (p - start1) % 4;
  if (p >= 0) {
    const start2 = p;
    const start3 = p;
    let count4 = 0;
    for (; count4 < 3; count4++) {
      const start6 = p;
      if (p < end && chars20.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected21);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 3) p = -1;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        p++;
      } else p = fail(p, expected22);
    }
    if (p < 0) {
      p = start3;
      let count7 = 0;
      for (; count7 < 2; count7++) {
        const start9 = p;
        if (p < end && chars20.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected21);
        if (p < 0) {
          p = start9;
          break;
        }
      }
      if (count7 < 2) p = -1;
      if (p >= 0) {
        if (p + 2 <= end && s.charCodeAt(p + 0) === 61 && s.charCodeAt(p + 1) === 61) {
          p += 2;
        } else p = fail(p, expected23);
      }
    }
    if (p < 0) {
      p = start2;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_word(s, p, end) {
  let result;
  const start0 = p;
  const start3 = p;
  for (;;) {
    p = chars24.scan(s, p, end);
    fail(p, expected25);
    const start1 = p;
    const start2 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
      p += 2;
    } else p = fail(p, expected25);
    if (p < 0) {
      p = start2;
      if (p < end && chars26.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected25);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p === start3) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_value(s, p, end) {
  let result;
  const start0 = p;
  p = chars27.scan(s, p, end);
  fail(p, expected28);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_nameparts(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 5; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected29);
    }
    if (p >= 0) {
      item1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_iso_moment(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_date(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start3 = p;
    let part4;
    if (p < end && s.charCodeAt(p) === 84) {
      p++;
    } else p = fail(p, expected31);
    if (p >= 0) {
      part4 = read_iso_time(s, p, end);
      p = state.at;
      if (p >= 0) {
        part1 = part4;
      }
    }
    if (p < 0) {
      p = start3;
      part1 = null;
    }
    if (p >= 0) {
      result = action30(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_addressparts(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 7; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected29);
    }
    if (p >= 0) {
      item1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_iso_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  if (p < end && chars33.has(s.charCodeAt(p))) {
    part0 = s[p];
    p++;
  } else p = fail(p, expected34);
  if (p >= 0) {
    part1 = read_time_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start4 = p;
      let part5;
      const start6 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected1);
      if (p < 0) {
        p = start6;
      }
      if (p >= 0) {
        part5 = read_time_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          part2 = part5;
        }
      }
      if (p < 0) {
        p = start4;
        part2 = null;
      }
      if (p >= 0) {
        result = action32(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_value_for_GEO(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_float(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 44) {
      p++;
    } else p = fail(p, expected36);
    if (p >= 0) {
      part1 = read_float(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action35(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_orgparts(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected29);
    }
    if (p >= 0) {
      item1 = read_strnosemi(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_URI(s, p, end) {
  let result;
  const start0 = p;
  p = skip_scheme(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 58) {
      p++;
    } else p = fail(p, expected1);
    if (p >= 0) {
      p = skip_hier_part(s, p, end);
      if (p >= 0) {
        const start1 = p;
        if (p < end && s.charCodeAt(p) === 63) {
          p++;
        } else p = fail(p, expected37);
        if (p >= 0) {
          p = skip_query(s, p, end);
        }
        if (p < 0) {
          p = start1;
        }
        if (p >= 0) {
          const start2 = p;
          if (p < end && s.charCodeAt(p) === 35) {
            p++;
          } else p = fail(p, expected38);
          if (p >= 0) {
            p = skip_fragment(s, p, end);
          }
          if (p < 0) {
            p = start2;
          }
        }
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_value_for_VERSION(s, p, end) {
  let result;
  if (p + 3 <= end && s.charCodeAt(p + 0) === 50 && s.charCodeAt(p + 1) === 46 && s.charCodeAt(p + 2) === 49) {
    result = "2.1";
    p += 3;
  } else p = fail(p, expected39);
  state.at = p;
  return result;
}

function read_ws(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (p < end && chars40.has(s.charCodeAt(p))) {
      item1 = s[p];
      p++;
    } else p = fail(p, expected41);
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_line_head(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  let part5;
  part5 = read_groups(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected43);
    if (p >= 0) {
      part0 = part5;
    }
  }
  if (p < 0) {
    p = start4;
    part0 = null;
  }
  if (p >= 0) {
    part1 = read_name(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start6 = p;
      part2 = read_params(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start6;
        part2 = null;
      }
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected1);
        if (p >= 0) {
          result = action42(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function skip_equals(s, p, end) {
  const start0 = p;
  p = skip_ws(s, p, end);
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected22);
    if (p >= 0) {
      const start1 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = start1;
      }
    }
  }
  return p;
}

function read_ptypeval(s, p, end) {
  let result;
  const start0 = p;
  result = read_knowntype(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_word(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_pvalueval(s, p, end) {
  let result;
  const start0 = p;
  const candidates7 = dispatch49.candidates(s, p, end);
  p = -1;
  for (let index8 = 0; p < 0 && index8 < candidates7.length; index8++) {
    p = start0;
    switch (candidates7[index8]) {
      case 0: {
        const match1 = matchKeyword(s, p, end, "INLINE");
        if (match1) {
          result = match1 === 1 ? "INLINE" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected44);
        break;
      }
      case 1: {
        const match2 = matchKeyword(s, p, end, "URL");
        if (match2) {
          result = match2 === 1 ? "URL" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected45);
        break;
      }
      case 2: {
        const match3 = matchKeyword(s, p, end, "CONTENT-ID");
        if (match3) {
          result = match3 === 1 ? "CONTENT-ID" : s.slice(p, p + 10);
          p += 10;
        } else p = fail(p, expected46);
        break;
      }
      case 3: {
        const match4 = matchKeyword(s, p, end, "CID");
        if (match4) {
          result = match4 === 1 ? "CID" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected47);
        break;
      }
      case 4: {
        const start5 = p;
        const match6 = matchKeyword(s, p, end, "X-");
        if (match6) {
          p += 2;
        } else p = fail(p, expected48);
        if (p >= 0) {
          p = skip_word(s, p, end);
        }
        if (p >= 0) result = s.slice(start5, p);
        break;
      }
    }
  }
  state.at = p;
  return result;
}

function read_pencodingval(s, p, end) {
  let result;
  const start0 = p;
  const candidates7 = dispatch54.candidates(s, p, end);
  p = -1;
  for (let index8 = 0; p < 0 && index8 < candidates7.length; index8++) {
    p = start0;
    switch (candidates7[index8]) {
      case 0: {
        const match1 = matchKeyword(s, p, end, "7BIT");
        if (match1) {
          result = match1 === 1 ? "7BIT" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected50);
        break;
      }
      case 1: {
        const match2 = matchKeyword(s, p, end, "8BIT");
        if (match2) {
          result = match2 === 1 ? "8BIT" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected51);
        break;
      }
      case 2: {
        const match3 = matchKeyword(s, p, end, "QUOTED-PRINTABLE");
        if (match3) {
          result = match3 === 1 ? "QUOTED-PRINTABLE" : s.slice(p, p + 16);
          p += 16;
        } else p = fail(p, expected52);
        break;
      }
      case 3: {
        const match4 = matchKeyword(s, p, end, "BASE64");
        if (match4) {
          result = match4 === 1 ? "BASE64" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected53);
        break;
      }
      case 4: {
        const start5 = p;
        const match6 = matchKeyword(s, p, end, "X-");
        if (match6) {
          p += 2;
        } else p = fail(p, expected48);
        if (p >= 0) {
          p = skip_word(s, p, end);
        }
        if (p >= 0) result = s.slice(start5, p);
        break;
      }
    }
  }
  state.at = p;
  return result;
}

function read_charsetval(s, p, end) {
  let result;
  const start0 = p;
  p = skip_token(s, p, end);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_langval(s, p, end) {
  let result;
  result = read_Language_Tag(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function skip_known_parameter(s, p, end) {
  const start0 = p;
  const candidates6 = dispatch55.candidates(s, p, end);
  p = -1;
  for (let index7 = 0; p < 0 && index7 < candidates6.length; index7++) {
    p = start0;
    switch (candidates6[index7]) {
      case 0: {
        const match1 = matchKeyword(s, p, end, "TYPE");
        if (match1) {
          p += 4;
        } else p = fail(p, expected6);
        break;
      }
      case 1: {
        const match2 = matchKeyword(s, p, end, "VALUE");
        if (match2) {
          p += 5;
        } else p = fail(p, expected8);
        break;
      }
      case 2: {
        const match3 = matchKeyword(s, p, end, "ENCODING");
        if (match3) {
          p += 8;
        } else p = fail(p, expected10);
        break;
      }
      case 3: {
        const match4 = matchKeyword(s, p, end, "CHARSET");
        if (match4) {
          p += 7;
        } else p = fail(p, expected12);
        break;
      }
      case 4: {
        const match5 = matchKeyword(s, p, end, "LANGUAGE");
        if (match5) {
          p += 8;
        } else p = fail(p, expected14);
        break;
      }
    }
  }
  if (p >= 0) {
    p = skip_equals(s, p, end);
  }
  return p;
}

function read_knowntype(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  const candidates52 = dispatch57.candidates(s, p, end);
  p = -1;
  for (let index53 = 0; p < 0 && index53 < candidates52.length; index53++) {
    p = start1;
    switch (candidates52[index53]) {
      case 0: {
        const match2 = matchKeyword(s, p, end, "DOM");
        if (match2) {
          part0 = match2 === 1 ? "DOM" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 1: {
        const match3 = matchKeyword(s, p, end, "INTL");
        if (match3) {
          part0 = match3 === 1 ? "INTL" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 2: {
        const match4 = matchKeyword(s, p, end, "POSTAL");
        if (match4) {
          part0 = match4 === 1 ? "POSTAL" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected56);
        break;
      }
      case 3: {
        const match5 = matchKeyword(s, p, end, "PARCEL");
        if (match5) {
          part0 = match5 === 1 ? "PARCEL" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected56);
        break;
      }
      case 4: {
        const match6 = matchKeyword(s, p, end, "HOME");
        if (match6) {
          part0 = match6 === 1 ? "HOME" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 5: {
        const match7 = matchKeyword(s, p, end, "WORK");
        if (match7) {
          part0 = match7 === 1 ? "WORK" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 6: {
        const match8 = matchKeyword(s, p, end, "PREF");
        if (match8) {
          part0 = match8 === 1 ? "PREF" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 7: {
        const match9 = matchKeyword(s, p, end, "VOICE");
        if (match9) {
          part0 = match9 === 1 ? "VOICE" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected56);
        break;
      }
      case 8: {
        const match10 = matchKeyword(s, p, end, "FAX");
        if (match10) {
          part0 = match10 === 1 ? "FAX" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 9: {
        const match11 = matchKeyword(s, p, end, "MSG");
        if (match11) {
          part0 = match11 === 1 ? "MSG" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 10: {
        const match12 = matchKeyword(s, p, end, "CELL");
        if (match12) {
          part0 = match12 === 1 ? "CELL" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 11: {
        const match13 = matchKeyword(s, p, end, "PAGER");
        if (match13) {
          part0 = match13 === 1 ? "PAGER" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected56);
        break;
      }
      case 12: {
        const match14 = matchKeyword(s, p, end, "BBS");
        if (match14) {
          part0 = match14 === 1 ? "BBS" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 13: {
        const match15 = matchKeyword(s, p, end, "MODEM");
        if (match15) {
          part0 = match15 === 1 ? "MODEM" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected56);
        break;
      }
      case 14: {
        const match16 = matchKeyword(s, p, end, "CAR");
        if (match16) {
          part0 = match16 === 1 ? "CAR" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 15: {
        const match17 = matchKeyword(s, p, end, "ISDN");
        if (match17) {
          part0 = match17 === 1 ? "ISDN" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 16: {
        const match18 = matchKeyword(s, p, end, "VIDEO");
        if (match18) {
          part0 = match18 === 1 ? "VIDEO" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected56);
        break;
      }
      case 17: {
        const match19 = matchKeyword(s, p, end, "AOL");
        if (match19) {
          part0 = match19 === 1 ? "AOL" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 18: {
        const match20 = matchKeyword(s, p, end, "APPLELINK");
        if (match20) {
          part0 = match20 === 1 ? "APPLELINK" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected56);
        break;
      }
      case 19: {
        const match21 = matchKeyword(s, p, end, "ATTMAIL");
        if (match21) {
          part0 = match21 === 1 ? "ATTMAIL" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected56);
        break;
      }
      case 20: {
        const match22 = matchKeyword(s, p, end, "CIS");
        if (match22) {
          part0 = match22 === 1 ? "CIS" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 21: {
        const match23 = matchKeyword(s, p, end, "EWORLD");
        if (match23) {
          part0 = match23 === 1 ? "EWORLD" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected56);
        break;
      }
      case 22: {
        const match24 = matchKeyword(s, p, end, "INTERNET");
        if (match24) {
          part0 = match24 === 1 ? "INTERNET" : s.slice(p, p + 8);
          p += 8;
        } else p = fail(p, expected56);
        break;
      }
      case 23: {
        const match25 = matchKeyword(s, p, end, "IBMMAIL");
        if (match25) {
          part0 = match25 === 1 ? "IBMMAIL" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected56);
        break;
      }
      case 24: {
        const match26 = matchKeyword(s, p, end, "MCIMAIL");
        if (match26) {
          part0 = match26 === 1 ? "MCIMAIL" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected56);
        break;
      }
      case 25: {
        const match27 = matchKeyword(s, p, end, "POWERSHARE");
        if (match27) {
          part0 = match27 === 1 ? "POWERSHARE" : s.slice(p, p + 10);
          p += 10;
        } else p = fail(p, expected56);
        break;
      }
      case 26: {
        const match28 = matchKeyword(s, p, end, "PRODIGY");
        if (match28) {
          part0 = match28 === 1 ? "PRODIGY" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected56);
        break;
      }
      case 27: {
        const match29 = matchKeyword(s, p, end, "TLX");
        if (match29) {
          part0 = match29 === 1 ? "TLX" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 28: {
        const match30 = matchKeyword(s, p, end, "X400");
        if (match30) {
          part0 = match30 === 1 ? "X400" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 29: {
        const match31 = matchKeyword(s, p, end, "GIF");
        if (match31) {
          part0 = match31 === 1 ? "GIF" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 30: {
        const match32 = matchKeyword(s, p, end, "CGM");
        if (match32) {
          part0 = match32 === 1 ? "CGM" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 31: {
        const match33 = matchKeyword(s, p, end, "WMF");
        if (match33) {
          part0 = match33 === 1 ? "WMF" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 32: {
        const match34 = matchKeyword(s, p, end, "BMP");
        if (match34) {
          part0 = match34 === 1 ? "BMP" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 33: {
        const match35 = matchKeyword(s, p, end, "MET");
        if (match35) {
          part0 = match35 === 1 ? "MET" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 34: {
        const match36 = matchKeyword(s, p, end, "PMB");
        if (match36) {
          part0 = match36 === 1 ? "PMB" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 35: {
        const match37 = matchKeyword(s, p, end, "DIB");
        if (match37) {
          part0 = match37 === 1 ? "DIB" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 36: {
        const match38 = matchKeyword(s, p, end, "PICT");
        if (match38) {
          part0 = match38 === 1 ? "PICT" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 37: {
        const match39 = matchKeyword(s, p, end, "TIFF");
        if (match39) {
          part0 = match39 === 1 ? "TIFF" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 38: {
        const match40 = matchKeyword(s, p, end, "PDF");
        if (match40) {
          part0 = match40 === 1 ? "PDF" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 39: {
        const match41 = matchKeyword(s, p, end, "PS");
        if (match41) {
          part0 = match41 === 1 ? "PS" : s.slice(p, p + 2);
          p += 2;
        } else p = fail(p, expected56);
        break;
      }
      case 40: {
        const match42 = matchKeyword(s, p, end, "JPEG");
        if (match42) {
          part0 = match42 === 1 ? "JPEG" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 41: {
        const match43 = matchKeyword(s, p, end, "QTIME");
        if (match43) {
          part0 = match43 === 1 ? "QTIME" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected56);
        break;
      }
      case 42: {
        const match44 = matchKeyword(s, p, end, "MPEG2");
        if (match44) {
          part0 = match44 === 1 ? "MPEG2" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected56);
        break;
      }
      case 43: {
        const match45 = matchKeyword(s, p, end, "MPEG");
        if (match45) {
          part0 = match45 === 1 ? "MPEG" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 44: {
        const match46 = matchKeyword(s, p, end, "AVI");
        if (match46) {
          part0 = match46 === 1 ? "AVI" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 45: {
        const match47 = matchKeyword(s, p, end, "WAVE");
        if (match47) {
          part0 = match47 === 1 ? "WAVE" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 46: {
        const match48 = matchKeyword(s, p, end, "AIFF");
        if (match48) {
          part0 = match48 === 1 ? "AIFF" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 47: {
        const match49 = matchKeyword(s, p, end, "PCM");
        if (match49) {
          part0 = match49 === 1 ? "PCM" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
      case 48: {
        const match50 = matchKeyword(s, p, end, "X509");
        if (match50) {
          part0 = match50 === 1 ? "X509" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected56);
        break;
      }
      case 49: {
        const match51 = matchKeyword(s, p, end, "PGP");
        if (match51) {
          part0 = match51 === 1 ? "PGP" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected56);
        break;
      }
    }
  }
  if (p >= 0) {
    const start55 = p;
    const explaining54 = state.explaining;
    state.explaining = false;
    p = skip_word(s, p, end);
    state.explaining = explaining54;
    p = p < 0 ? start55 : -1;
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function skip_hex_octet(s, p, end) {
  if (p < end && s.charCodeAt(p) === 61) {
    p++;
  } else p = fail(p, expected58);
  if (p >= 0) {
    let count0 = 0;
    for (; count0 < 2; count0++) {
      const start2 = p;
      if (p < end && chars59.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected58);
      if (p < 0) {
        p = start2;
        break;
      }
    }
    if (count0 < 2) p = -1;
  }
  return p;
}

function read_strnosemi(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars60.scan(s, p, end);
    fail(p, expected28);
    const start1 = p;
    const start2 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
      p += 2;
    } else p = fail(p, expected61);
    if (p < 0) {
      p = start2;
      if (p < end && chars62.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected28);
    }
    if (p < 0) {
      p = start1;
      break;
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_date_fullyear(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start4 = p;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected64);
    if (p < 0) {
      p = start4;
    }
    if (p >= 0) {
      part1 = read_date_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start5 = p;
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected64);
        if (p < 0) {
          p = start5;
        }
        if (p >= 0) {
          part2 = read_date_mday(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action63(s, start3, p, part0, part1, part2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_iso_time(s, p, end) {
  let result;
  const start5 = p;
  let part0, part1, part2, part3, part4;
  part0 = read_time_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start6 = p;
    if (p < end && s.charCodeAt(p) === 58) {
      p++;
    } else p = fail(p, expected1);
    if (p < 0) {
      p = start6;
    }
    if (p >= 0) {
      part1 = read_time_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start7 = p;
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected1);
        if (p < 0) {
          p = start7;
        }
        if (p >= 0) {
          part2 = read_time_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            const start8 = p;
            part3 = read_time_secfrac(s, p, end);
            p = state.at;
            if (p < 0) {
              p = start8;
              part3 = null;
            }
            if (p >= 0) {
              const start9 = p;
              const start10 = p;
              if (p < end && s.charCodeAt(p) === 90) {
                part4 = s[p];
                p++;
              } else p = fail(p, expected66);
              if (p < 0) {
                p = start10;
                part4 = read_iso_offset(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = start9;
                part4 = null;
              }
              if (p >= 0) {
                result = action65(s, start5, p, part0, part1, part2, part3, part4);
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

function read_time_hour(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected68);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action67(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_time_minute(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected69);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action67(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_float(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  if (p < end && chars33.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected34);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars70.scan(s, p, end);
    fail(p, expected71);
    if (p === start2) p = -1;
    if (p >= 0) {
      const start3 = p;
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected43);
      if (p >= 0) {
        const start4 = p;
        p = chars70.scan(s, p, end);
        fail(p, expected71);
        if (p === start4) p = -1;
      }
      if (p < 0) {
        p = start3;
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function skip_scheme(s, p, end) {
  if (p < end && chars72.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected73);
  if (p >= 0) {
    p = chars74.scan(s, p, end);
    fail(p, expected73);
  }
  return p;
}

function skip_hier_part(s, p, end) {
  const start0 = p;
  if (p + 2 <= end && s.charCodeAt(p + 0) === 47 && s.charCodeAt(p + 1) === 47) {
    p += 2;
  } else p = fail(p, expected75);
  if (p >= 0) {
    p = skip_authority(s, p, end);
    if (p >= 0) {
      p = skip_path_abempty(s, p, end);
    }
  }
  if (p < 0) {
    p = start0;
    p = skip_path_absolute(s, p, end);
    if (p < 0) {
      p = start0;
      p = skip_path_rootless(s, p, end);
      if (p < 0) {
        p = start0;
        p = skip_path_empty(s, p, end);
      }
    }
  }
  return p;
}

function skip_query(s, p, end) {
  for (;;) {
    p = chars76.scan(s, p, end);
    fail(p, expected77);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_fragment(s, p, end) {
  for (;;) {
    p = chars76.scan(s, p, end);
    fail(p, expected77);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function read_groups(s, p, end) {
  let result;
  const start0 = p;
  p = skip_word(s, p, end);
  if (p >= 0) {
    let count1 = 0;
    for (; ; count1++) {
      const start3 = p;
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected43);
      if (p >= 0) {
        p = skip_word(s, p, end);
        if (p >= 0) {
          if (!(p < end && s.charCodeAt(p) === 46)) p = -1;
        }
      }
      if (p < 0) {
        p = start3;
        break;
      }
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_name(s, p, end) {
  let result;
  result = read_word(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_params(s, p, end) {
  let result;
  let part0;
  if (p < end && s.charCodeAt(p) === 59) {
    p++;
  } else p = fail(p, expected29);
  if (p >= 0) {
    const start1 = p;
    p = skip_ws(s, p, end);
    if (p < 0) {
      p = start1;
    }
    if (p >= 0) {
      part0 = read_paramlist(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = part0;
      }
    }
  }
  state.at = p;
  return result;
}

function skip_ws(s, p, end) {
  const start0 = p;
  p = chars40.scan(s, p, end);
  fail(p, expected41);
  if (p === start0) p = -1;
  return p;
}

function skip_word(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars24.scan(s, p, end);
    fail(p, expected25);
    const start0 = p;
    const start1 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
      p += 2;
    } else p = fail(p, expected25);
    if (p < 0) {
      p = start1;
      if (p < end && chars26.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected25);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start2) p = -1;
  return p;
}

function skip_token(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars78.scan(s, p, end);
    fail(p, expected79);
    const start0 = p;
    const start1 = p;
    if (p < end && s.charCodeAt(p) === 94) {
      p++;
    } else p = fail(p, expected79);
    if (p >= 0) {
      if (p < end && chars80.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected79);
    }
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start2) p = -1;
  return p;
}

function read_Language_Tag(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  const start2 = p;
  const candidates29 = dispatch82.candidates(s, p, end);
  p = -1;
  for (let index30 = 0; p < 0 && index30 < candidates29.length; index30++) {
    p = start2;
    switch (candidates29[index30]) {
      case 0: {
        const match3 = matchKeyword(s, p, end, "en-GB-oed");
        if (match3) {
          p += 9;
        } else p = fail(p, expected81);
        break;
      }
      case 1: {
        const match4 = matchKeyword(s, p, end, "i-ami");
        if (match4) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 2: {
        const match5 = matchKeyword(s, p, end, "i-bnn");
        if (match5) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 3: {
        const match6 = matchKeyword(s, p, end, "i-default");
        if (match6) {
          p += 9;
        } else p = fail(p, expected81);
        break;
      }
      case 4: {
        const match7 = matchKeyword(s, p, end, "i-enochian");
        if (match7) {
          p += 10;
        } else p = fail(p, expected81);
        break;
      }
      case 5: {
        const match8 = matchKeyword(s, p, end, "i-hak");
        if (match8) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 6: {
        const match9 = matchKeyword(s, p, end, "i-klingon");
        if (match9) {
          p += 9;
        } else p = fail(p, expected81);
        break;
      }
      case 7: {
        const match10 = matchKeyword(s, p, end, "i-lux");
        if (match10) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 8: {
        const match11 = matchKeyword(s, p, end, "i-mingo");
        if (match11) {
          p += 7;
        } else p = fail(p, expected81);
        break;
      }
      case 9: {
        const match12 = matchKeyword(s, p, end, "i-navajo");
        if (match12) {
          p += 8;
        } else p = fail(p, expected81);
        break;
      }
      case 10: {
        const match13 = matchKeyword(s, p, end, "i-pwn");
        if (match13) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 11: {
        const match14 = matchKeyword(s, p, end, "i-tao");
        if (match14) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 12: {
        const match15 = matchKeyword(s, p, end, "i-tay");
        if (match15) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 13: {
        const match16 = matchKeyword(s, p, end, "i-tsu");
        if (match16) {
          p += 5;
        } else p = fail(p, expected81);
        break;
      }
      case 14: {
        const match17 = matchKeyword(s, p, end, "sgn-BE-FR");
        if (match17) {
          p += 9;
        } else p = fail(p, expected81);
        break;
      }
      case 15: {
        const match18 = matchKeyword(s, p, end, "sgn-BE-NL");
        if (match18) {
          p += 9;
        } else p = fail(p, expected81);
        break;
      }
      case 16: {
        const match19 = matchKeyword(s, p, end, "sgn-CH-DE");
        if (match19) {
          p += 9;
        } else p = fail(p, expected81);
        break;
      }
      case 17: {
        const match20 = matchKeyword(s, p, end, "art-lojban");
        if (match20) {
          p += 10;
        } else p = fail(p, expected81);
        break;
      }
      case 18: {
        const match21 = matchKeyword(s, p, end, "cel-gaulish");
        if (match21) {
          p += 11;
        } else p = fail(p, expected81);
        break;
      }
      case 19: {
        const match22 = matchKeyword(s, p, end, "no-bok");
        if (match22) {
          p += 6;
        } else p = fail(p, expected81);
        break;
      }
      case 20: {
        const match23 = matchKeyword(s, p, end, "no-nyn");
        if (match23) {
          p += 6;
        } else p = fail(p, expected81);
        break;
      }
      case 21: {
        const match24 = matchKeyword(s, p, end, "zh-guoyu");
        if (match24) {
          p += 8;
        } else p = fail(p, expected81);
        break;
      }
      case 22: {
        const match25 = matchKeyword(s, p, end, "zh-hakka");
        if (match25) {
          p += 8;
        } else p = fail(p, expected81);
        break;
      }
      case 23: {
        const match26 = matchKeyword(s, p, end, "zh-min-nan");
        if (match26) {
          p += 10;
        } else p = fail(p, expected81);
        break;
      }
      case 24: {
        const match27 = matchKeyword(s, p, end, "zh-min");
        if (match27) {
          p += 6;
        } else p = fail(p, expected81);
        break;
      }
      case 25: {
        const match28 = matchKeyword(s, p, end, "zh-xiang");
        if (match28) {
          p += 8;
        } else p = fail(p, expected81);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars83.has(s.charCodeAt(p))) p = -1;
  }
  if (p < 0) {
    p = start1;
    p = skip_langtag(s, p, end);
    if (p < 0) {
      p = start1;
      p = skip_privateuse(s, p, end);
    }
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_date_fullyear(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 4; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected84);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 4) p = -1;
  if (p >= 0) {
    result = action67(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_date_month(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected85);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action67(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_date_mday(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected86);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action67(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_time_second(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected87);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action67(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_time_secfrac(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  if (p < end && s.charCodeAt(p) === 44) {
    p++;
  } else p = fail(p, expected36);
  if (p >= 0) {
    const start3 = p;
    const explaining2 = state.explaining;
    state.explaining = false;
    p = skip_next_item(s, p, end);
    state.explaining = explaining2;
    p = p < 0 ? start3 : -1;
  }
  if (p < 0) {
    p = start1;
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected43);
  }
  if (p >= 0) {
    const start4 = p;
    const start5 = p;
    p = chars70.scan(s, p, end);
    fail(p, expected71);
    if (p === start5) p = -1;
    if (p >= 0) part0 = s.slice(start4, p);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function skip_authority(s, p, end) {
  const start0 = p;
  p = skip_userinfo(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 64) {
      p++;
    } else p = fail(p, expected88);
  }
  if (p < 0) {
    p = start0;
  }
  if (p >= 0) {
    p = skip_host(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected1);
      if (p >= 0) {
        p = skip_port(s, p, end);
      }
      if (p < 0) {
        p = start1;
      }
    }
  }
  return p;
}

function skip_path_abempty(s, p, end) {
  const start0 = p;
  if (p < end && s.charCodeAt(p) === 47) {
    p++;
  } else p = fail(p, expected89);
  if (p >= 0) {
    for (;;) {
      p = chars90.scan(s, p, end);
      fail(p, expected91);
      const start1 = p;
      const start2 = p;
      p = skip_pct_encoded(s, p, end);
      if (p < 0) {
        p = start1;
        break;
      }
    }
  }
  if (p < 0) {
    p = start0;
  }
  return p;
}

function skip_path_absolute(s, p, end) {
  if (p < end && s.charCodeAt(p) === 47) {
    p++;
  } else p = fail(p, expected89);
  if (p >= 0) {
    const start0 = p;
    p = skip_segment_nz(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 47) {
        p++;
      } else p = fail(p, expected89);
      if (p >= 0) {
        for (;;) {
          p = chars90.scan(s, p, end);
          fail(p, expected91);
          const start2 = p;
          const start3 = p;
          p = skip_pct_encoded(s, p, end);
          if (p < 0) {
            p = start2;
            break;
          }
        }
      }
      if (p < 0) {
        p = start1;
      }
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_path_rootless(s, p, end) {
  p = skip_segment_nz(s, p, end);
  if (p >= 0) {
    const start0 = p;
    if (p < end && s.charCodeAt(p) === 47) {
      p++;
    } else p = fail(p, expected89);
    if (p >= 0) {
      for (;;) {
        p = chars90.scan(s, p, end);
        fail(p, expected91);
        const start1 = p;
        const start2 = p;
        p = skip_pct_encoded(s, p, end);
        if (p < 0) {
          p = start1;
          break;
        }
      }
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_path_empty(s, p, end) {
  return p;
}

function skip_pct_encoded(s, p, end) {
  if (p < end && s.charCodeAt(p) === 37) {
    p++;
  } else p = fail(p, expected92);
  if (p >= 0) {
    if (p < end && chars93.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected92);
    if (p >= 0) {
      if (p < end && chars93.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected92);
    }
  }
  return p;
}

function read_paramlist(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start5 = p;
    if (count0 > 0) {
      const start3 = p;
      p = skip_ws(s, p, end);
      if (p < 0) {
        p = start3;
      }
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 59) {
          p++;
        } else p = fail(p, expected29);
        if (p >= 0) {
          const start4 = p;
          p = skip_ws(s, p, end);
          if (p < 0) {
            p = start4;
          }
        }
      }
    }
    if (p >= 0) {
      item1 = read_param(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start5;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function skip_langtag(s, p, end) {
  p = skip_language(s, p, end);
  if (p >= 0) {
    const start0 = p;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected64);
    if (p >= 0) {
      p = skip_script(s, p, end);
    }
    if (p < 0) {
      p = start0;
    }
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected64);
      if (p >= 0) {
        p = skip_region(s, p, end);
      }
      if (p < 0) {
        p = start1;
      }
      if (p >= 0) {
        let count2 = 0;
        for (; ; count2++) {
          const start4 = p;
          if (p < end && s.charCodeAt(p) === 45) {
            p++;
          } else p = fail(p, expected64);
          if (p >= 0) {
            p = skip_variant(s, p, end);
          }
          if (p < 0) {
            p = start4;
            break;
          }
        }
        if (p >= 0) {
          let count5 = 0;
          for (; ; count5++) {
            const start7 = p;
            if (p < end && s.charCodeAt(p) === 45) {
              p++;
            } else p = fail(p, expected64);
            if (p >= 0) {
              p = skip_extension(s, p, end);
            }
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (p >= 0) {
            const start8 = p;
            if (p < end && s.charCodeAt(p) === 45) {
              p++;
            } else p = fail(p, expected64);
            if (p >= 0) {
              p = skip_privateuse(s, p, end);
            }
            if (p < 0) {
              p = start8;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_privateuse(s, p, end) {
  if (p < end && chars94.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected95);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected95);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          if (p < end && chars96.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected95);
          if (p < 0) {
            p = start4;
            break;
          }
        }
        if (count2 < 1) p = -1;
      }
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count0 < 1) p = -1;
  }
  return p;
}

function skip_next_item(s, p, end) {
  const start0 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    if (p < end && chars97.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected31);
  }
  if (p < 0) {
    p = start0;
    p = skip_time_hour(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected1);
      if (p < 0) {
        p = start1;
      }
      if (p >= 0) {
        p = skip_time_minute(s, p, end);
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 58) {
            p++;
          } else p = fail(p, expected1);
          if (p >= 0) {
            p = skip_time_second(s, p, end);
          }
        }
      }
    }
    if (p < 0) {
      p = start0;
      p = skip_time_hour(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected1);
        if (p >= 0) {
          p = skip_time_minute(s, p, end);
          if (p >= 0) {
            p = skip_time_second(s, p, end);
          }
        }
      }
      if (p < 0) {
        p = start0;
        p = skip_time_hour(s, p, end);
        if (p >= 0) {
          p = skip_time_minute(s, p, end);
          if (p >= 0) {
            p = skip_time_second(s, p, end);
            if (p >= 0) {
              const start2 = p;
              if (p < end && s.charCodeAt(p) === 46) {
                p++;
              } else p = fail(p, expected43);
              if (p < 0) {
                p = start2;
                if (p < end && s.charCodeAt(p) === 44) {
                  p++;
                } else p = fail(p, expected36);
                if (p >= 0) {
                  const start4 = p;
                  const explaining3 = state.explaining;
                  state.explaining = false;
                  p = skip_whole_item(s, p, end);
                  state.explaining = explaining3;
                  p = p < 0 ? start4 : -1;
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

function skip_userinfo(s, p, end) {
  for (;;) {
    p = chars98.scan(s, p, end);
    fail(p, expected77);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_host(s, p, end) {
  const start0 = p;
  p = skip_IP_literal(s, p, end);
  if (p < 0) {
    p = start0;
    p = skip_IPv4address(s, p, end);
    if (p >= 0) {
      const start2 = p;
      const explaining1 = state.explaining;
      state.explaining = false;
      const start3 = p;
      if (p < end && chars99.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected77);
      if (p < 0) {
        p = start3;
        p = skip_pct_encoded(s, p, end);
      }
      state.explaining = explaining1;
      p = p < 0 ? start2 : -1;
    }
    if (p < 0) {
      p = start0;
      p = skip_reg_name(s, p, end);
    }
  }
  return p;
}

function skip_port(s, p, end) {
  p = chars70.scan(s, p, end);
  fail(p, expected100);
  return p;
}

function skip_segment_nz(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars101.scan(s, p, end);
    fail(p, expected77);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  if (p === start2) p = -1;
  return p;
}

function skip_language(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 3; count1++) {
    const start3 = p;
    if (p < end && chars72.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected81);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    if (p < end && chars96.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      const start4 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected81);
      if (p >= 0) {
        p = skip_extlang(s, p, end);
      }
      if (p < 0) {
        p = start4;
      }
    }
  }
  if (p < 0) {
    p = start0;
    let count5 = 0;
    for (; count5 < 4; count5++) {
      const start7 = p;
      if (p < end && chars72.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected81);
      if (p < 0) {
        p = start7;
        break;
      }
    }
    if (count5 < 4) p = -1;
    if (p >= 0) {
      if (p < end && chars96.has(s.charCodeAt(p))) p = -1;
    }
    if (p < 0) {
      p = start0;
      let count8 = 0;
      for (; count8 < 8; count8++) {
        const start10 = p;
        if (p < end && chars72.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected81);
        if (p < 0) {
          p = start10;
          break;
        }
      }
      if (count8 < 5) p = -1;
    }
  }
  return p;
}

function skip_script(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    if (p < end && chars72.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected95);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 4) p = -1;
  if (p >= 0) {
    if (p < end && chars96.has(s.charCodeAt(p))) p = -1;
  }
  return p;
}

function skip_region(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && chars72.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected95);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p < 0) {
    p = start0;
    let count4 = 0;
    for (; count4 < 3; count4++) {
      const start6 = p;
      if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
        p++;
      } else p = fail(p, expected95);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 3) p = -1;
  }
  if (p >= 0) {
    if (p < end && chars96.has(s.charCodeAt(p))) p = -1;
  }
  return p;
}

function skip_variant(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 8; count1++) {
    const start3 = p;
    if (p < end && chars96.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected95);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 5) p = -1;
  if (p < 0) {
    p = start0;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected95);
    if (p >= 0) {
      let count4 = 0;
      for (; count4 < 3; count4++) {
        const start6 = p;
        if (p < end && chars96.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected95);
        if (p < 0) {
          p = start6;
          break;
        }
      }
      if (count4 < 3) p = -1;
    }
  }
  return p;
}

function skip_extension(s, p, end) {
  if (p < end && chars102.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected95);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected95);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          if (p < end && chars96.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected95);
          if (p < 0) {
            p = start4;
            break;
          }
        }
        if (count2 < 2) p = -1;
      }
      if (p < 0) {
        p = start5;
        break;
      }
    }
    if (count0 < 1) p = -1;
  }
  return p;
}

function skip_date(s, p, end) {
  p = skip_date_fullyear(s, p, end);
  if (p >= 0) {
    const start0 = p;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected64);
    if (p < 0) {
      p = start0;
    }
    if (p >= 0) {
      p = skip_date_month(s, p, end);
      if (p >= 0) {
        const start1 = p;
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected64);
        if (p < 0) {
          p = start1;
        }
        if (p >= 0) {
          p = skip_date_mday(s, p, end);
        }
      }
    }
  }
  return p;
}

function skip_time_hour(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected68);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_time_minute(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected69);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_time_second(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected87);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_whole_item(s, p, end) {
  const start0 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    if (p < end && chars97.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected31);
  }
  if (p < 0) {
    p = start0;
    p = skip_time_hour(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected1);
      if (p < 0) {
        p = start1;
      }
      if (p >= 0) {
        p = skip_time_minute(s, p, end);
        if (p >= 0) {
          const start2 = p;
          if (p < end && s.charCodeAt(p) === 58) {
            p++;
          } else p = fail(p, expected1);
          if (p < 0) {
            p = start2;
          }
          if (p >= 0) {
            p = skip_time_second(s, p, end);
            if (p >= 0) {
              if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) p = -1;
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_IP_literal(s, p, end) {
  if (p < end && s.charCodeAt(p) === 91) {
    p++;
  } else p = fail(p, expected103);
  if (p >= 0) {
    const start0 = p;
    p = skip_IPv6address(s, p, end);
    if (p < 0) {
      p = start0;
      p = skip_IPvFuture(s, p, end);
    }
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 93) {
        p++;
      } else p = fail(p, expected104);
    }
  }
  return p;
}

function skip_IPv4address(s, p, end) {
  p = skip_dec_octet(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected43);
    if (p >= 0) {
      p = skip_dec_octet(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 46) {
          p++;
        } else p = fail(p, expected43);
        if (p >= 0) {
          p = skip_dec_octet(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 46) {
              p++;
            } else p = fail(p, expected43);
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

function skip_reg_name(s, p, end) {
  for (;;) {
    p = chars99.scan(s, p, end);
    fail(p, expected77);
    const start0 = p;
    const start1 = p;
    p = skip_pct_encoded(s, p, end);
    if (p < 0) {
      p = start0;
      break;
    }
  }
  return p;
}

function skip_extlang(s, p, end) {
  let count0 = 0;
  for (; count0 < 3; count0++) {
    const start2 = p;
    if (p < end && chars72.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected95);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 3) p = -1;
  if (p >= 0) {
    if (p < end && chars96.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      let count3 = 0;
      for (; count3 < 2; count3++) {
        const start8 = p;
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected95);
        if (p >= 0) {
          let count5 = 0;
          for (; count5 < 3; count5++) {
            const start7 = p;
            if (p < end && chars72.has(s.charCodeAt(p))) {
              p++;
            } else p = fail(p, expected95);
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (count5 < 3) p = -1;
          if (p >= 0) {
            if (p < end && chars96.has(s.charCodeAt(p))) p = -1;
          }
        }
        if (p < 0) {
          p = start8;
          break;
        }
      }
    }
  }
  return p;
}

function skip_date_fullyear(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected84);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 4) p = -1;
  return p;
}

function skip_date_month(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected85);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_date_mday(s, p, end) {
  let count0 = 0;
  for (; count0 < 2; count0++) {
    const start2 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected86);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 2) p = -1;
  return p;
}

function skip_IPv6address(s, p, end) {
  const start0 = p;
  const candidates41 = dispatch106.candidates(s, p, end);
  p = -1;
  for (let index42 = 0; p < 0 && index42 < candidates41.length; index42++) {
    p = start0;
    switch (candidates41[index42]) {
      case 0: {
        let count1 = 0;
        for (; count1 < 6; count1++) {
          const start3 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected1);
          }
          if (p < 0) {
            p = start3;
            break;
          }
        }
        if (count1 < 6) p = -1;
        if (p >= 0) {
          p = skip_ls32(s, p, end);
        }
        break;
      }
      case 1: {
        if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
          p += 2;
        } else p = fail(p, expected105);
        if (p >= 0) {
          let count4 = 0;
          for (; count4 < 5; count4++) {
            const start6 = p;
            p = skip_h16(s, p, end);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) {
                p++;
              } else p = fail(p, expected1);
            }
            if (p < 0) {
              p = start6;
              break;
            }
          }
          if (count4 < 5) p = -1;
          if (p >= 0) {
            p = skip_ls32(s, p, end);
          }
        }
        break;
      }
      case 2: {
        const start7 = p;
        p = skip_h16(s, p, end);
        if (p < 0) {
          p = start7;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected105);
          if (p >= 0) {
            let count8 = 0;
            for (; count8 < 4; count8++) {
              const start10 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected1);
              }
              if (p < 0) {
                p = start10;
                break;
              }
            }
            if (count8 < 4) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
        break;
      }
      case 3: {
        const start11 = p;
        let count12 = 0;
        for (; count12 < 1; count12++) {
          const start14 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected1);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start14;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start11;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected105);
          if (p >= 0) {
            let count15 = 0;
            for (; count15 < 3; count15++) {
              const start17 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected1);
              }
              if (p < 0) {
                p = start17;
                break;
              }
            }
            if (count15 < 3) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
        break;
      }
      case 4: {
        const start18 = p;
        let count19 = 0;
        for (; count19 < 2; count19++) {
          const start21 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected1);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start21;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start18;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected105);
          if (p >= 0) {
            let count22 = 0;
            for (; count22 < 2; count22++) {
              const start24 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected1);
              }
              if (p < 0) {
                p = start24;
                break;
              }
            }
            if (count22 < 2) p = -1;
            if (p >= 0) {
              p = skip_ls32(s, p, end);
            }
          }
        }
        break;
      }
      case 5: {
        const start25 = p;
        let count26 = 0;
        for (; count26 < 3; count26++) {
          const start28 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected1);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start28;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start25;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected105);
          if (p >= 0) {
            p = skip_h16(s, p, end);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) {
                p++;
              } else p = fail(p, expected1);
              if (p >= 0) {
                p = skip_ls32(s, p, end);
              }
            }
          }
        }
        break;
      }
      case 6: {
        const start29 = p;
        let count30 = 0;
        for (; count30 < 4; count30++) {
          const start32 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected1);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start32;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start29;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected105);
          if (p >= 0) {
            p = skip_ls32(s, p, end);
          }
        }
        break;
      }
      case 7: {
        const start33 = p;
        let count34 = 0;
        for (; count34 < 5; count34++) {
          const start36 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected1);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start36;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start33;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected105);
          if (p >= 0) {
            p = skip_h16(s, p, end);
          }
        }
        break;
      }
      case 8: {
        const start37 = p;
        let count38 = 0;
        for (; count38 < 6; count38++) {
          const start40 = p;
          p = skip_h16(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected1);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) p = -1;
            }
          }
          if (p < 0) {
            p = start40;
            break;
          }
        }
        if (p >= 0) {
          p = skip_h16(s, p, end);
        }
        if (p < 0) {
          p = start37;
        }
        if (p >= 0) {
          if (p + 2 <= end && s.charCodeAt(p + 0) === 58 && s.charCodeAt(p + 1) === 58) {
            p += 2;
          } else p = fail(p, expected105);
        }
        break;
      }
    }
  }
  return p;
}

function skip_IPvFuture(s, p, end) {
  if (p < end && chars107.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected108);
  if (p >= 0) {
    const start0 = p;
    p = chars93.scan(s, p, end);
    fail(p, expected109);
    if (p === start0) p = -1;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected43);
      if (p >= 0) {
        const start1 = p;
        p = chars98.scan(s, p, end);
        fail(p, expected110);
        if (p === start1) p = -1;
      }
    }
  }
  return p;
}

function skip_dec_octet(s, p, end) {
  const start0 = p;
  const candidates4 = dispatch112.candidates(s, p, end);
  p = -1;
  for (let index5 = 0; p < 0 && index5 < candidates4.length; index5++) {
    p = start0;
    switch (candidates4[index5]) {
      case 0: {
        if (p + 2 <= end && s.charCodeAt(p + 0) === 50 && s.charCodeAt(p + 1) === 53) {
          p += 2;
        } else p = fail(p, expected111);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 5) {
            p++;
          } else p = fail(p, expected111);
        }
        break;
      }
      case 1: {
        if (p < end && s.charCodeAt(p) === 50) {
          p++;
        } else p = fail(p, expected111);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 4) {
            p++;
          } else p = fail(p, expected111);
          if (p >= 0) {
            if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
              p++;
            } else p = fail(p, expected111);
          }
        }
        break;
      }
      case 2: {
        if (p < end && s.charCodeAt(p) === 49) {
          p++;
        } else p = fail(p, expected111);
        if (p >= 0) {
          let count1 = 0;
          for (; count1 < 2; count1++) {
            const start3 = p;
            if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
              p++;
            } else p = fail(p, expected111);
            if (p < 0) {
              p = start3;
              break;
            }
          }
          if (count1 < 2) p = -1;
        }
        break;
      }
      case 3: {
        if (p < end && (s.charCodeAt(p) - 49) >>> 0 <= 8) {
          p++;
        } else p = fail(p, expected111);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
            p++;
          } else p = fail(p, expected111);
        }
        break;
      }
      case 4: {
        if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
          p++;
        } else p = fail(p, expected111);
        break;
      }
    }
  }
  return p;
}

function skip_h16(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    if (p < end && chars93.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected109);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 1) p = -1;
  return p;
}

function skip_ls32(s, p, end) {
  const start0 = p;
  p = skip_h16(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 58) {
      p++;
    } else p = fail(p, expected1);
    if (p >= 0) {
      p = skip_h16(s, p, end);
    }
  }
  if (p < 0) {
    p = start0;
    p = skip_IPv4address(s, p, end);
  }
  return p;
}

const productions = {
  begin_line: production("begin-line", read_begin_line),
  end_line: production("end-line", read_end_line),
  line: production("line", read_line),
  param: production("param", read_param),
  quoted_printable: production("quoted-printable", read_quoted_printable),
  base64: production("base64", read_base64),
  word: production("word", read_word),
  value: production("value", read_value),
  nameparts: production("nameparts", read_nameparts),
  iso_moment: production("iso-moment", read_iso_moment),
  addressparts: production("addressparts", read_addressparts),
  iso_offset: production("iso-offset", read_iso_offset),
  value_for_GEO: production("value-for-GEO", read_value_for_GEO),
  orgparts: production("orgparts", read_orgparts),
  URI: production("URI", read_URI),
  value_for_VERSION: production("value-for-VERSION", read_value_for_VERSION),
};

export const vcard21: { [Rule in keyof Nodes]: Production<Nodes[Rule]> } = productions;

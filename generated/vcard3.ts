// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck
import { append, CharClass, Dispatch, fail, matchKeyword, production, state, type Production } from "./runtime.js";
import type { Nodes } from "./vcard3-cst.js";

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

const expected0 = ['"."'];
const expected1 = ['"BEGIN"'];
const expected2 = ['":"'];
const expected3 = ['"VCARD"'];
const expected4 = ['"END"'];
const expected5 = ["any character"];
const action6 = (peg$input, peg$start, peg$end, name, values) => {
  return parameter(name, values, { start: peg$start, end: peg$end });
};
const expected7 = ['"encoding="'];
const expected8 = ['"value="'];
const expected9 = ['"language="'];
const expected10 = ['"context="'];
const expected11 = ['"="'];
const expected12 = ['","'];
const chars13 = new CharClass([
  [9, 9],
  [32, 126],
  [128, 65535],
]);
const expected14 = ["any character but a control"];
const expected15 = ['"TRUE"'];
const expected16 = ['"FALSE"'];
const action17 = (peg$input, peg$start, peg$end, date) => {
  return { date };
};
const chars18 = new CharClass([
  [9, 9],
  [32, 43],
  [45, 58],
  [60, 91],
  [93, 126],
  [128, 65535],
]);
const expected19 = ["text"];
const expected20 = ['"?"'];
const expected21 = ['"#"'];
const expected22 = ['";"'];
const expected23 = ['"VALUE"'];
const expected24 = ['"date"'];
const chars25 = new CharClass([
  [45, 45],
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected26 = ['"date-time"'];
const action27 = (peg$input, peg$start, peg$end, sign, hour, minute) => {
  return { sign, hour, minute };
};
const chars28 = new CharClass([
  [43, 43],
  [45, 45],
]);
const expected29 = ['"+"', '"-"'];
const expected30 = ['"text"'];
const action31 = (peg$input, peg$start, peg$end, latitude, longitude) => {
  return { latitude, longitude };
};
const expected32 = ['"\\:"'];
const expected33 = ['"TYPE"'];
const expected34 = ['"PUBLIC"'];
const expected35 = ['"PRIVATE"'];
const expected36 = ['"CONFIDENTIAL"'];
const expected37 = ['"PREF"'];
const expected38 = ["a name"];
const action39 = (peg$input, peg$start, peg$end, group, name, params) => {
  return { group, name, params, valueStart: { start: peg$start, end: peg$end }.end };
};
const action40 = (peg$input, peg$start, peg$end, year, month, day) => {
  return { year, month, day };
};
const expected41 = ['"-"'];
const action42 = (peg$input, peg$start, peg$end, hour, minute, second, fraction, zone) => {
  return { hour, minute, second, fraction, zone };
};
const chars43 = new CharClass([
  [90, 90],
  [122, 122],
]);
const expected44 = ['"Z"'];
const action45 = (peg$input, peg$start, peg$end, date, time) => {
  return { date, time };
};
const chars46 = new CharClass([
  [84, 84],
  [116, 116],
]);
const expected47 = ['"T"'];
const action48 = (peg$input, peg$start, peg$end) => {
  return digits(peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const expected49 = ["a sign"];
const chars50 = new CharClass([[48, 57]]);
const expected51 = ["a digit"];
const chars52 = new CharClass([
  [65, 90],
  [97, 122],
]);
const expected53 = ["a scheme, such as https"];
const chars54 = new CharClass([
  [43, 43],
  [45, 46],
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected55 = ['"//"'];
const chars56 = new CharClass([
  [33, 33],
  [36, 36],
  [38, 59],
  [61, 61],
  [63, 90],
  [95, 95],
  [97, 122],
  [126, 126],
]);
const expected57 = ["a character allowed in a URI"];
const expected58 = ['"uri"'];
const expected59 = ['"CONTEXT"'];
const chars60 = new CharClass([
  [9, 9],
  [32, 33],
  [35, 43],
  [45, 57],
  [60, 126],
  [128, 65535],
]);
const expected61 = ["a character of the parameter value"];
const expected62 = ['"LANGUAGE"'];
const chars63 = new CharClass([
  [43, 43],
  [47, 57],
  [65, 90],
  [97, 122],
]);
const expected64 = ["a base64 character"];
const expected65 = ['"=="'];
const expected66 = ['"binary"'];
const expected67 = ['"ENCODING"'];
const chars68 = new CharClass([
  [66, 66],
  [98, 98],
]);
const expected69 = ['"b"'];
const expected70 = ["a two-digit hour"];
const expected71 = ["a two-digit minute"];
const expected72 = ["a letter, digit or hyphen"];
const action73 = (peg$input, peg$start, peg$end, value) => {
  return parameter("encoding", [value], { start: peg$start, end: peg$end });
};
const expected74 = ['"encoding"'];
const action75 = (peg$input, peg$start, peg$end, value) => {
  return parameter("value", [value], { start: peg$start, end: peg$end });
};
const expected76 = ['"value"'];
const action77 = (peg$input, peg$start, peg$end, tag) => {
  return parameter("language", [tag], { start: peg$start, end: peg$end });
};
const expected78 = ['"language"'];
const action79 = (peg$input, peg$start, peg$end, value) => {
  return parameter("context", [value], { start: peg$start, end: peg$end });
};
const expected80 = ['"context"'];
const expected81 = ["a double quote"];
const chars82 = new CharClass([
  [9, 9],
  [32, 33],
  [35, 126],
  [128, 65535],
]);
const expected83 = ["a character of the quoted value"];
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
const expected94 = ['"dom"'];
const expected95 = ['"intl"'];
const expected96 = ['"postal"'];
const expected97 = ['"parcel"'];
const expected98 = ['"home"'];
const expected99 = ['"work"'];
const expected100 = ['"pref"'];
const dispatch101 = new Dispatch(["Dd", "Ii", "Pp", "Pp", "Hh", "Ww", "Pp"]);
const expected102 = ['"HOME"'];
const expected103 = ['"WORK"'];
const expected104 = ['"VOICE"'];
const expected105 = ['"FAX"'];
const expected106 = ['"MSG"'];
const expected107 = ['"CELL"'];
const expected108 = ['"PAGER"'];
const expected109 = ['"BBS"'];
const expected110 = ['"MODEM"'];
const expected111 = ['"CAR"'];
const expected112 = ['"ISDN"'];
const expected113 = ['"VIDEO"'];
const expected114 = ['"PCS"'];
const dispatch115 = new Dispatch(["Hh", "Ww", "Pp", "Vv", "Ff", "Mm", "Cc", "Pp", "Bb", "Mm", "Cc", "Ii", "Vv", "Pp"]);
const expected116 = ['"INTERNET"'];
const expected117 = ['"X400"'];
const expected118 = ['"X509"'];
const expected119 = ['"PGP"'];
const expected120 = ['"PERSONAL"'];
const expected121 = ['"BUSINESS"'];
const expected122 = ['"MOBILE"'];
const dispatch123 = new Dispatch(["Pp", "Bb", "Hh", "Ww", "Mm", "Pp"]);
const expected124 = ["a value type"];
const dispatch125 = new Dispatch(["Uu", "Tt", "Dd", "Dd", "Tt", "Ii", "Bb", "Ff"]);
const expected126 = ["a language of two to eight letters"];
const dispatch127 = new Dispatch([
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
const chars128 = new CharClass([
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
const chars129 = new CharClass([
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
const expected130 = ["a port number"];
const chars131 = new CharClass([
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
const chars132 = new CharClass([
  [88, 88],
  [120, 120],
]);
const expected133 = ["a subtag"];
const chars134 = new CharClass([
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected135 = ['"["'];
const expected136 = ['"]"'];
const chars137 = new CharClass([
  [48, 57],
  [65, 87],
  [89, 90],
  [97, 119],
  [121, 122],
]);
const expected138 = ['"::"'];
const dispatch139 = new Dispatch([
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
const chars140 = new CharClass([
  [86, 86],
  [118, 118],
]);
const expected141 = ['"v"'];
const expected142 = ["a hexadecimal digit"];
const expected143 = ["a character allowed in a URI", '":"'];
const expected144 = ["a number from 0 to 255"];
const dispatch145 = new Dispatch(["2", "2", "1", "123456789", "0123456789"]);

function read_begin_line(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  const start4 = p;
  let part5, part6;
  part5 = read_group(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 46) {
      part6 = s[p];
      p++;
    } else p = fail(p, expected0);
    if (p >= 0) {
      part0 = [part5, part6];
    }
  }
  if (p < 0) {
    p = start4;
    part0 = null;
  }
  if (p >= 0) {
    const match7 = matchKeyword(s, p, end, "BEGIN");
    if (match7) {
      part1 = match7 === 1 ? "BEGIN" : s.slice(p, p + 5);
      p += 5;
    } else p = fail(p, expected1);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 58) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected2);
      if (p >= 0) {
        const match8 = matchKeyword(s, p, end, "VCARD");
        if (match8) {
          part3 = match8 === 1 ? "VCARD" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected3);
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_end_line(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  const start4 = p;
  let part5, part6;
  part5 = read_group(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 46) {
      part6 = s[p];
      p++;
    } else p = fail(p, expected0);
    if (p >= 0) {
      part0 = [part5, part6];
    }
  }
  if (p < 0) {
    p = start4;
    part0 = null;
  }
  if (p >= 0) {
    const match7 = matchKeyword(s, p, end, "END");
    if (match7) {
      part1 = match7 === 1 ? "END" : s.slice(p, p + 3);
      p += 3;
    } else p = fail(p, expected4);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 58) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected2);
      if (p >= 0) {
        const match8 = matchKeyword(s, p, end, "VCARD");
        if (match8) {
          part3 = match8 === 1 ? "VCARD" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected3);
        if (p >= 0) {
          result = [part0, part1, part2, part3];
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
    fail(p, expected5);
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
  result = read_predefined_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    const start3 = p;
    let part1, part2;
    const start5 = p;
    const explaining4 = state.explaining;
    state.explaining = false;
    const start6 = p;
    const match7 = matchKeyword(s, p, end, "encoding=");
    if (match7) {
      p += 9;
    } else p = fail(p, expected7);
    if (p < 0) {
      p = start6;
      const match8 = matchKeyword(s, p, end, "value=");
      if (match8) {
        p += 6;
      } else p = fail(p, expected8);
      if (p < 0) {
        p = start6;
        const match9 = matchKeyword(s, p, end, "language=");
        if (match9) {
          p += 9;
        } else p = fail(p, expected9);
        if (p < 0) {
          p = start6;
          const match10 = matchKeyword(s, p, end, "context=");
          if (match10) {
            p += 8;
          } else p = fail(p, expected10);
        }
      }
    }
    state.explaining = explaining4;
    p = p < 0 ? start5 : -1;
    if (p >= 0) {
      part1 = read_param_name(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          p++;
        } else p = fail(p, expected11);
        if (p >= 0) {
          let count11 = 0,
            item12,
            list13;
          for (; ; count11++) {
            const start14 = p;
            if (count11 > 0) {
              if (p < end && s.charCodeAt(p) === 44) {
                p++;
              } else p = fail(p, expected12);
            }
            if (p >= 0) {
              item12 = read_param_value(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start14;
              break;
            }
            list13 = append(list13, item12);
          }
          part2 = list13 ?? [];
          if (count11 < 1) p = -1;
          if (p >= 0) {
            result = action6(s, start3, p, part1, part2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_value(s, p, end) {
  let result;
  const start0 = p;
  p = chars13.scan(s, p, end);
  fail(p, expected14);
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_date_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected12);
    }
    if (p >= 0) {
      item1 = read_date(s, p, end);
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

function read_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected12);
    }
    if (p >= 0) {
      item1 = read_time(s, p, end);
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

function read_date_time_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected12);
    }
    if (p >= 0) {
      item1 = read_date_time(s, p, end);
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

function read_boolean(s, p, end) {
  let result;
  const start0 = p;
  const match1 = matchKeyword(s, p, end, "TRUE");
  if (match1) {
    result = match1 === 1 ? "TRUE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected15);
  if (p < 0) {
    p = start0;
    const match2 = matchKeyword(s, p, end, "FALSE");
    if (match2) {
      result = match2 === 1 ? "FALSE" : s.slice(p, p + 5);
      p += 5;
    } else p = fail(p, expected16);
  }
  state.at = p;
  return result;
}

function read_integer_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected12);
    }
    if (p >= 0) {
      item1 = read_integer(s, p, end);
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

function read_float_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected12);
    }
    if (p >= 0) {
      item1 = read_float(s, p, end);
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

function read_date_or_date_time(s, p, end) {
  let result;
  const start0 = p;
  result = read_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    const start2 = p;
    let part1;
    part1 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action17(s, start2, p, part1);
    }
  }
  state.at = p;
  return result;
}

function read_text_value(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars18.scan(s, p, end);
    fail(p, expected19);
    const start1 = p;
    const start2 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 92) {
      p += 2;
    } else p = fail(p, expected19);
    if (p < 0) {
      p = start2;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
        p += 2;
      } else p = fail(p, expected19);
      if (p < 0) {
        p = start2;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
          p += 2;
        } else p = fail(p, expected19);
        if (p < 0) {
          p = start2;
          const match3 = matchKeyword(s, p, end, "\\n");
          if (match3) {
            p += 2;
          } else p = fail(p, expected19);
        }
      }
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

function read_param_for_NAME(s, p, end) {
  let result;
  result = "";
  state.at = p;
  return result;
}

function read_value_for_PROFILE(s, p, end) {
  let result;
  const match0 = matchKeyword(s, p, end, "VCARD");
  if (match0) {
    result = match0 === 1 ? "VCARD" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected3);
  state.at = p;
  return result;
}

function read_param_for_PROFILE(s, p, end) {
  let result;
  result = "";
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
    } else p = fail(p, expected2);
    if (p >= 0) {
      p = skip_hier_part(s, p, end);
      if (p >= 0) {
        const start1 = p;
        if (p < end && s.charCodeAt(p) === 63) {
          p++;
        } else p = fail(p, expected20);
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
          } else p = fail(p, expected21);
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

function read_param_for_SOURCE(s, p, end) {
  let result;
  result = read_source_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_FN(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_n_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 5; count0++) {
    const start7 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected22);
    }
    if (p >= 0) {
      let count3 = 0,
        item4,
        list5;
      for (; ; count3++) {
        const start6 = p;
        if (count3 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected12);
        }
        if (p >= 0) {
          item4 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start6;
          break;
        }
        list5 = append(list5, item4);
      }
      item1 = list5 ?? [];
      if (count3 < 1) p = -1;
    }
    if (p < 0) {
      p = start7;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_param_for_N(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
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

function read_param_for_NICKNAME(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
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

function read_param_for_PHOTO(s, p, end) {
  let result;
  const start0 = p;
  result = read_img_inline_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_img_refer_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_date_value(s, p, end) {
  let result;
  result = read_date(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_date_time_value(s, p, end) {
  let result;
  result = read_date_time(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_BDAY(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3, part4;
  const match5 = matchKeyword(s, p, end, "VALUE");
  if (match5) {
    part1 = match5 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match6 = matchKeyword(s, p, end, "date");
      if (match6) {
        part3 = match6 === 1 ? "date" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected24);
      if (p >= 0) {
        if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
        part4 = undefined;
        if (p >= 0) {
          result = [part1, part2, part3, part4];
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part7, part8, part9;
    const match10 = matchKeyword(s, p, end, "VALUE");
    if (match10) {
      part7 = match10 === 1 ? "VALUE" : s.slice(p, p + 5);
      p += 5;
    } else p = fail(p, expected23);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part8 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        const match11 = matchKeyword(s, p, end, "date-time");
        if (match11) {
          part9 = match11 === 1 ? "date-time" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected26);
        if (p >= 0) {
          result = [part7, part8, part9];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_adr_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; count0 < 7; count0++) {
    const start7 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected22);
    }
    if (p >= 0) {
      let count3 = 0,
        item4,
        list5;
      for (; ; count3++) {
        const start6 = p;
        if (count3 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected12);
        }
        if (p >= 0) {
          item4 = read_text_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start6;
          break;
        }
        list5 = append(list5, item4);
      }
      item1 = list5 ?? [];
      if (count3 < 1) p = -1;
    }
    if (p < 0) {
      p = start7;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_param_for_ADR(s, p, end) {
  let result;
  const start0 = p;
  result = read_adr_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_text_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param_for_LABEL(s, p, end) {
  let result;
  const start0 = p;
  result = read_adr_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_text_param(s, p, end);
    p = state.at;
  }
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

function read_param_for_TEL(s, p, end) {
  let result;
  result = read_tel_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_EMAIL(s, p, end) {
  let result;
  result = read_email_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_MAILER(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_utc_offset_value(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  if (p < end && chars28.has(s.charCodeAt(p))) {
    part0 = s[p];
    p++;
  } else p = fail(p, expected29);
  if (p >= 0) {
    part1 = read_time_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected2);
      if (p >= 0) {
        part2 = read_time_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action27(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_TZ(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "text");
      if (match5) {
        part3 = match5 === 1 ? "text" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected30);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    result = "";
  }
  state.at = p;
  return result;
}

function read_value_for_GEO(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_float_value(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 59) {
      p++;
    } else p = fail(p, expected22);
    if (p >= 0) {
      part1 = read_float_value(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action31(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_GEO(s, p, end) {
  let result;
  result = "";
  state.at = p;
  return result;
}

function read_param_for_TITLE(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_ROLE(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_LOGO(s, p, end) {
  let result;
  const start0 = p;
  result = read_img_inline_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_img_refer_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_agent_inline_value(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars18.scan(s, p, end);
    fail(p, expected19);
    const start1 = p;
    const start2 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 92) {
      p += 2;
    } else p = fail(p, expected19);
    if (p < 0) {
      p = start2;
      if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
        p += 2;
      } else p = fail(p, expected19);
      if (p < 0) {
        p = start2;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 44) {
          p += 2;
        } else p = fail(p, expected19);
        if (p < 0) {
          p = start2;
          const match3 = matchKeyword(s, p, end, "\\n");
          if (match3) {
            p += 2;
          } else p = fail(p, expected19);
          if (p < 0) {
            p = start2;
            if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 58) {
              p += 2;
            } else p = fail(p, expected32);
          }
        }
      }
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

function read_param_for_AGENT(s, p, end) {
  let result;
  const start0 = p;
  result = read_agent_refer_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    let part1, part2, part3;
    const match4 = matchKeyword(s, p, end, "VALUE");
    if (match4) {
      part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
      p += 5;
    } else p = fail(p, expected23);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        const match5 = matchKeyword(s, p, end, "text");
        if (match5) {
          part3 = match5 === 1 ? "text" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected30);
        if (p >= 0) {
          result = [part1, part2, part3];
        }
      }
    }
    if (p < 0) {
      p = start0;
      result = read_agent_inline_param(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_org_value(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected22);
    }
    if (p >= 0) {
      item1 = read_text_value(s, p, end);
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

function read_param_for_ORG(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_CATEGORIES(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_NOTE(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_PRODID(s, p, end) {
  let result;
  result = "";
  state.at = p;
  return result;
}

function read_param_for_REV(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3, part4;
  const match5 = matchKeyword(s, p, end, "VALUE");
  if (match5) {
    part1 = match5 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match6 = matchKeyword(s, p, end, "date");
      if (match6) {
        part3 = match6 === 1 ? "date" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected24);
      if (p >= 0) {
        if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
        part4 = undefined;
        if (p >= 0) {
          result = [part1, part2, part3, part4];
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start7 = p;
    let part8, part9, part10;
    const match11 = matchKeyword(s, p, end, "VALUE");
    if (match11) {
      part8 = match11 === 1 ? "VALUE" : s.slice(p, p + 5);
      p += 5;
    } else p = fail(p, expected23);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part9 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        const match12 = matchKeyword(s, p, end, "date-time");
        if (match12) {
          part10 = match12 === 1 ? "date-time" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected26);
        if (p >= 0) {
          result = [part8, part9, part10];
        }
      }
    }
    if (p < 0) {
      p = start7;
      result = null;
    }
  }
  state.at = p;
  return result;
}

function read_param_for_SORT_STRING(s, p, end) {
  let result;
  result = read_text_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_param_for_SOUND(s, p, end) {
  let result;
  const start0 = p;
  result = read_snd_inline_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_snd_refer_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param_for_UID(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const start4 = p;
      part2 = read_iana_token(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start4;
        part2 = read_x_name(s, p, end);
        p = state.at;
      }
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_URL(s, p, end) {
  let result;
  result = "";
  state.at = p;
  return result;
}

function read_param_for_VERSION(s, p, end) {
  let result;
  result = "";
  state.at = p;
  return result;
}

function read_value_for_CLASS(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  const start2 = p;
  const match3 = matchKeyword(s, p, end, "PUBLIC");
  if (match3) {
    part1 = match3 === 1 ? "PUBLIC" : s.slice(p, p + 6);
    p += 6;
  } else p = fail(p, expected34);
  if (p < 0) {
    p = start2;
    const match4 = matchKeyword(s, p, end, "PRIVATE");
    if (match4) {
      part1 = match4 === 1 ? "PRIVATE" : s.slice(p, p + 7);
      p += 7;
    } else p = fail(p, expected35);
    if (p < 0) {
      p = start2;
      const match5 = matchKeyword(s, p, end, "CONFIDENTIAL");
      if (match5) {
        part1 = match5 === 1 ? "CONFIDENTIAL" : s.slice(p, p + 12);
        p += 12;
      } else p = fail(p, expected36);
    }
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_param_for_CLASS(s, p, end) {
  let result;
  result = "";
  state.at = p;
  return result;
}

function read_param_for_KEY(s, p, end) {
  let result;
  const start0 = p;
  result = read_key_txt_param(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_key_bin_param(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      let part1, part2, part3;
      const match4 = matchKeyword(s, p, end, "VALUE");
      if (match4) {
        part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
        p += 5;
      } else p = fail(p, expected23);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          part2 = s[p];
          p++;
        } else p = fail(p, expected11);
        if (p >= 0) {
          const match5 = matchKeyword(s, p, end, "text");
          if (match5) {
            part3 = match5 === 1 ? "text" : s.slice(p, p + 4);
            p += 4;
          } else p = fail(p, expected30);
          if (p >= 0) {
            result = [part1, part2, part3];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_FBURL(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match4 = matchKeyword(s, p, end, "PREF");
      if (match4) {
        part2 = match4 === 1 ? "PREF" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected37);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_CALADRURI(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match4 = matchKeyword(s, p, end, "PREF");
      if (match4) {
        part2 = match4 === 1 ? "PREF" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected37);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_CALURI(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match4 = matchKeyword(s, p, end, "PREF");
      if (match4) {
        part2 = match4 === 1 ? "PREF" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected37);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_CAPURI(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match4 = matchKeyword(s, p, end, "PREF");
      if (match4) {
        part2 = match4 === 1 ? "PREF" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected37);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_for_IMPP(s, p, end) {
  let result;
  result = read_impp_param(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_group(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars25.scan(s, p, end);
  fail(p, expected38);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_line_head(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  let part5;
  part5 = read_group(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected0);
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
      let count6 = 0,
        item7,
        list8;
      for (; ; count6++) {
        const start10 = p;
        let part9;
        if (p < end && s.charCodeAt(p) === 59) {
          p++;
        } else p = fail(p, expected22);
        if (p >= 0) {
          part9 = read_param(s, p, end);
          p = state.at;
          if (p >= 0) {
            item7 = part9;
          }
        }
        if (p < 0) {
          p = start10;
          break;
        }
        list8 = append(list8, item7);
      }
      part2 = list8 ?? [];
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected2);
        if (p >= 0) {
          result = action39(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_predefined_param(s, p, end) {
  let result;
  const start0 = p;
  result = read_encodingparm(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_valuetypeparm(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_languageparm(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start0;
        result = read_contextparm(s, p, end);
        p = state.at;
      }
    }
  }
  state.at = p;
  return result;
}

function read_param_name(s, p, end) {
  let result;
  const start0 = p;
  result = read_iana_token(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_x_name(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_param_value(s, p, end) {
  let result;
  const start0 = p;
  result = read_quoted_string(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_ptext(s, p, end);
    p = state.at;
  }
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
    } else p = fail(p, expected41);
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
        } else p = fail(p, expected41);
        if (p < 0) {
          p = start5;
        }
        if (p >= 0) {
          part2 = read_date_mday(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action40(s, start3, p, part0, part1, part2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result;
  const start5 = p;
  let part0, part1, part2, part3, part4;
  part0 = read_time_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start6 = p;
    if (p < end && s.charCodeAt(p) === 58) {
      p++;
    } else p = fail(p, expected2);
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
        } else p = fail(p, expected2);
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
              if (p < end && chars43.has(s.charCodeAt(p))) {
                part4 = s[p];
                p++;
              } else p = fail(p, expected44);
              if (p < 0) {
                p = start10;
                part4 = read_time_numzone(s, p, end);
                p = state.at;
              }
              if (p < 0) {
                p = start9;
                part4 = null;
              }
              if (p >= 0) {
                result = action42(s, start5, p, part0, part1, part2, part3, part4);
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

function read_date_time(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_date(s, p, end);
  p = state.at;
  if (p >= 0) {
    if (p < end && chars46.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected47);
    if (p >= 0) {
      part1 = read_time(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action45(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_integer(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  if (p < end && chars28.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected49);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars50.scan(s, p, end);
    fail(p, expected51);
    if (p === start2) p = -1;
    if (p >= 0) {
      result = action48(s, start0, p);
    }
  }
  state.at = p;
  return result;
}

function read_float(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  if (p < end && chars28.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected49);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars50.scan(s, p, end);
    fail(p, expected51);
    if (p === start2) p = -1;
    if (p >= 0) {
      const start3 = p;
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected0);
      if (p >= 0) {
        const start4 = p;
        p = chars50.scan(s, p, end);
        fail(p, expected51);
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
  if (p < end && chars52.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected53);
  if (p >= 0) {
    p = chars54.scan(s, p, end);
    fail(p, expected53);
  }
  return p;
}

function skip_hier_part(s, p, end) {
  const start0 = p;
  if (p + 2 <= end && s.charCodeAt(p + 0) === 47 && s.charCodeAt(p + 1) === 47) {
    p += 2;
  } else p = fail(p, expected55);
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
    p = chars56.scan(s, p, end);
    fail(p, expected57);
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
    p = chars56.scan(s, p, end);
    fail(p, expected57);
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

function read_source_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "uri");
      if (match5) {
        part3 = match5 === 1 ? "uri" : s.slice(p, p + 3);
        p += 3;
      } else p = fail(p, expected58);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part6, part7, part8;
    const match9 = matchKeyword(s, p, end, "CONTEXT");
    if (match9) {
      part6 = match9 === 1 ? "CONTEXT" : s.slice(p, p + 7);
      p += 7;
    } else p = fail(p, expected59);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part7 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        part8 = read_context(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start0;
      let part10, part11, part12;
      part10 = read_x_name(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          part11 = s[p];
          p++;
        } else p = fail(p, expected11);
        if (p >= 0) {
          let count13 = 0,
            item14,
            list15;
          for (; ; count13++) {
            const start16 = p;
            if (p < end && chars60.has(s.charCodeAt(p))) {
              item14 = s[p];
              p++;
            } else p = fail(p, expected61);
            if (p < 0) {
              p = start16;
              break;
            }
            list15 = append(list15, item14);
          }
          part12 = list15 ?? [];
          if (p >= 0) {
            result = [part10, part11, part12];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_text_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "text");
      if (match5) {
        part3 = match5 === 1 ? "text" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected30);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part6, part7, part8;
    const match9 = matchKeyword(s, p, end, "LANGUAGE");
    if (match9) {
      part6 = match9 === 1 ? "LANGUAGE" : s.slice(p, p + 8);
      p += 8;
    } else p = fail(p, expected62);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part7 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        part8 = read_langval(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start0;
      let part10, part11, part12;
      part10 = read_x_name(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          part11 = s[p];
          p++;
        } else p = fail(p, expected11);
        if (p >= 0) {
          part12 = read_param_value(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = [part10, part11, part12];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_text_value_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected12);
    }
    if (p >= 0) {
      item1 = read_text_value(s, p, end);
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

function read_base64(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars63.scan(s, p, end);
  fail(p, expected64);
  p -= (p - start1) % 4;
  if (p >= 0) {
    const start2 = p;
    const start3 = p;
    let count4 = 0;
    for (; count4 < 3; count4++) {
      const start6 = p;
      if (p < end && chars63.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected64);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 3) p = -1;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        p++;
      } else p = fail(p, expected11);
    }
    if (p < 0) {
      p = start3;
      let count7 = 0;
      for (; count7 < 2; count7++) {
        const start9 = p;
        if (p < end && chars63.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected64);
        if (p < 0) {
          p = start9;
          break;
        }
      }
      if (count7 < 2) p = -1;
      if (p >= 0) {
        if (p + 2 <= end && s.charCodeAt(p + 0) === 61 && s.charCodeAt(p + 1) === 61) {
          p += 2;
        } else p = fail(p, expected65);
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

function read_img_inline_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "binary");
      if (match5) {
        part3 = match5 === 1 ? "binary" : s.slice(p, p + 6);
        p += 6;
      } else p = fail(p, expected66);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part6, part7, part8;
    const match9 = matchKeyword(s, p, end, "ENCODING");
    if (match9) {
      part6 = match9 === 1 ? "ENCODING" : s.slice(p, p + 8);
      p += 8;
    } else p = fail(p, expected67);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part7 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        if (p < end && chars68.has(s.charCodeAt(p))) {
          part8 = s[p];
          p++;
        } else p = fail(p, expected69);
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start0;
      let part10, part11, part12;
      const match13 = matchKeyword(s, p, end, "TYPE");
      if (match13) {
        part10 = match13 === 1 ? "TYPE" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected33);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          part11 = s[p];
          p++;
        } else p = fail(p, expected11);
        if (p >= 0) {
          part12 = read_param_value(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = [part10, part11, part12];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_img_refer_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "uri");
      if (match5) {
        part3 = match5 === 1 ? "uri" : s.slice(p, p + 3);
        p += 3;
      } else p = fail(p, expected58);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part6, part7, part8;
    const match9 = matchKeyword(s, p, end, "TYPE");
    if (match9) {
      part6 = match9 === 1 ? "TYPE" : s.slice(p, p + 4);
      p += 4;
    } else p = fail(p, expected33);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part7 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        part8 = read_param_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_adr_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "TYPE");
  if (match4) {
    part1 = match4 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      let count5 = 0,
        item6,
        list7;
      for (; ; count5++) {
        const start8 = p;
        if (count5 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected12);
        }
        if (p >= 0) {
          item6 = read_adr_type(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start8;
          break;
        }
        list7 = append(list7, item6);
      }
      part3 = list7 ?? [];
      if (count5 < 1) p = -1;
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    result = read_text_param(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_tel_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      let count4 = 0,
        item5,
        list6;
      for (; ; count4++) {
        const start7 = p;
        if (count4 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected12);
        }
        if (p >= 0) {
          item5 = read_tel_type(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start7;
          break;
        }
        list6 = append(list6, item5);
      }
      part2 = list6 ?? [];
      if (count4 < 1) p = -1;
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_email_param(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "TYPE");
  if (match4) {
    part0 = match4 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      part2 = read_email_type(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start5 = p;
        let part6, part7;
        if (p < end && s.charCodeAt(p) === 44) {
          part6 = s[p];
          p++;
        } else p = fail(p, expected12);
        if (p >= 0) {
          const match8 = matchKeyword(s, p, end, "PREF");
          if (match8) {
            part7 = match8 === 1 ? "PREF" : s.slice(p, p + 4);
            p += 4;
          } else p = fail(p, expected37);
          if (p >= 0) {
            part3 = [part6, part7];
          }
        }
        if (p < 0) {
          p = start5;
          part3 = null;
        }
        if (p >= 0) {
          result = [part0, part1, part2, part3];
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
    } else p = fail(p, expected70);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action48(s, start0, p);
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
    } else p = fail(p, expected71);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action48(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_float_value(s, p, end) {
  let result;
  result = read_float(s, p, end);
  p = state.at;
  state.at = p;
  return result;
}

function read_agent_refer_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "VALUE");
  if (match3) {
    part0 = match3 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match4 = matchKeyword(s, p, end, "uri");
      if (match4) {
        part2 = match4 === 1 ? "uri" : s.slice(p, p + 3);
        p += 3;
      } else p = fail(p, expected58);
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_agent_inline_param(s, p, end) {
  let result;
  result = "";
  state.at = p;
  return result;
}

function read_snd_inline_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "binary");
      if (match5) {
        part3 = match5 === 1 ? "binary" : s.slice(p, p + 6);
        p += 6;
      } else p = fail(p, expected66);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part6, part7, part8;
    const match9 = matchKeyword(s, p, end, "ENCODING");
    if (match9) {
      part6 = match9 === 1 ? "ENCODING" : s.slice(p, p + 8);
      p += 8;
    } else p = fail(p, expected67);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part7 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        if (p < end && chars68.has(s.charCodeAt(p))) {
          part8 = s[p];
          p++;
        } else p = fail(p, expected69);
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start0;
      let part10, part11, part12;
      const match13 = matchKeyword(s, p, end, "TYPE");
      if (match13) {
        part10 = match13 === 1 ? "TYPE" : s.slice(p, p + 4);
        p += 4;
      } else p = fail(p, expected33);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          part11 = s[p];
          p++;
        } else p = fail(p, expected11);
        if (p >= 0) {
          let count14 = 0,
            item15,
            list16;
          for (; ; count14++) {
            const start17 = p;
            if (p < end && chars60.has(s.charCodeAt(p))) {
              item15 = s[p];
              p++;
            } else p = fail(p, expected61);
            if (p < 0) {
              p = start17;
              break;
            }
            list16 = append(list16, item15);
          }
          part12 = list16 ?? [];
          if (p >= 0) {
            result = [part10, part11, part12];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_snd_refer_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "uri");
      if (match5) {
        part3 = match5 === 1 ? "uri" : s.slice(p, p + 3);
        p += 3;
      } else p = fail(p, expected58);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part6, part7, part8;
    const match9 = matchKeyword(s, p, end, "TYPE");
    if (match9) {
      part6 = match9 === 1 ? "TYPE" : s.slice(p, p + 4);
      p += 4;
    } else p = fail(p, expected33);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part7 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        let count10 = 0,
          item11,
          list12;
        for (; ; count10++) {
          const start13 = p;
          if (p < end && chars60.has(s.charCodeAt(p))) {
            item11 = s[p];
            p++;
          } else p = fail(p, expected61);
          if (p < 0) {
            p = start13;
            break;
          }
          list12 = append(list12, item11);
        }
        part8 = list12 ?? [];
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_iana_token(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars25.scan(s, p, end);
  fail(p, expected72);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_x_name(s, p, end) {
  let result;
  const start0 = p;
  const match1 = matchKeyword(s, p, end, "X-");
  if (match1) {
    p += 2;
  } else p = fail(p, expected72);
  if (p >= 0) {
    const start2 = p;
    p = chars25.scan(s, p, end);
    fail(p, expected72);
    if (p === start2) p = -1;
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_key_txt_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      part2 = read_keytype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_key_bin_param(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2, part3;
  const match4 = matchKeyword(s, p, end, "VALUE");
  if (match4) {
    part1 = match4 === 1 ? "VALUE" : s.slice(p, p + 5);
    p += 5;
  } else p = fail(p, expected23);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part2 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      const match5 = matchKeyword(s, p, end, "binary");
      if (match5) {
        part3 = match5 === 1 ? "binary" : s.slice(p, p + 6);
        p += 6;
      } else p = fail(p, expected66);
      if (p >= 0) {
        result = [part1, part2, part3];
      }
    }
  }
  if (p < 0) {
    p = start0;
    let part6, part7, part8;
    const match9 = matchKeyword(s, p, end, "TYPE");
    if (match9) {
      part6 = match9 === 1 ? "TYPE" : s.slice(p, p + 4);
      p += 4;
    } else p = fail(p, expected33);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        part7 = s[p];
        p++;
      } else p = fail(p, expected11);
      if (p >= 0) {
        part8 = read_keytype(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = [part6, part7, part8];
        }
      }
    }
    if (p < 0) {
      p = start0;
      let part10, part11, part12;
      const match13 = matchKeyword(s, p, end, "ENCODING");
      if (match13) {
        part10 = match13 === 1 ? "ENCODING" : s.slice(p, p + 8);
        p += 8;
      } else p = fail(p, expected67);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          part11 = s[p];
          p++;
        } else p = fail(p, expected11);
        if (p >= 0) {
          if (p < end && chars68.has(s.charCodeAt(p))) {
            part12 = s[p];
            p++;
          } else p = fail(p, expected69);
          if (p >= 0) {
            result = [part10, part11, part12];
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_impp_param(s, p, end) {
  let result;
  let part0, part1, part2;
  const match3 = matchKeyword(s, p, end, "TYPE");
  if (match3) {
    part0 = match3 === 1 ? "TYPE" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected33);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      let count4 = 0,
        item5,
        list6;
      for (; ; count4++) {
        const start7 = p;
        if (count4 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected12);
        }
        if (p >= 0) {
          item5 = read_impp_type(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start7;
          break;
        }
        list6 = append(list6, item5);
      }
      part2 = list6 ?? [];
      if (count4 < 1) p = -1;
      if (p >= 0) {
        result = [part0, part1, part2];
      }
    }
  }
  state.at = p;
  return result;
}

function read_name(s, p, end) {
  let result;
  const start0 = p;
  result = read_iana_token(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_x_name(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_encodingparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "encoding");
  if (match2) {
    p += 8;
  } else p = fail(p, expected74);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      part0 = read_encodingtype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action73(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_valuetypeparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "value");
  if (match2) {
    p += 5;
  } else p = fail(p, expected76);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      part0 = read_valuetype(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action75(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_languageparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "language");
  if (match2) {
    p += 8;
  } else p = fail(p, expected78);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      part0 = read_Language_Tag(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action77(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_contextparm(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  const match2 = matchKeyword(s, p, end, "context");
  if (match2) {
    p += 7;
  } else p = fail(p, expected80);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 61) {
      p++;
    } else p = fail(p, expected11);
    if (p >= 0) {
      part0 = read_context(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action79(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_quoted_string(s, p, end) {
  let result;
  let part0;
  if (p < end && s.charCodeAt(p) === 34) {
    p++;
  } else p = fail(p, expected81);
  if (p >= 0) {
    const start1 = p;
    p = chars82.scan(s, p, end);
    fail(p, expected83);
    if (p >= 0) part0 = s.slice(start1, p);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected81);
      if (p >= 0) {
        result = part0;
      }
    }
  }
  state.at = p;
  return result;
}

function read_ptext(s, p, end) {
  let result;
  const start0 = p;
  p = chars60.scan(s, p, end);
  fail(p, expected61);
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
    result = action48(s, start0, p);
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
    result = action48(s, start0, p);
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
    result = action48(s, start0, p);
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
    result = action48(s, start0, p);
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
  } else p = fail(p, expected12);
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
    } else p = fail(p, expected0);
  }
  if (p >= 0) {
    const start4 = p;
    const start5 = p;
    p = chars50.scan(s, p, end);
    fail(p, expected51);
    if (p === start5) p = -1;
    if (p >= 0) part0 = s.slice(start4, p);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function read_time_numzone(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  if (p < end && chars28.has(s.charCodeAt(p))) {
    part0 = s[p];
    p++;
  } else p = fail(p, expected49);
  if (p >= 0) {
    part1 = read_time_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start4 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected2);
      if (p < 0) {
        p = start4;
      }
      if (p >= 0) {
        part2 = read_time_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action27(s, start3, p, part0, part1, part2);
        }
      }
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
      } else p = fail(p, expected2);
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

function read_context(s, p, end) {
  let result;
  const start0 = p;
  result = read_x_name(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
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

function read_adr_type(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2;
  const start3 = p;
  const candidates11 = dispatch101.candidates(s, p, end);
  p = -1;
  for (let index12 = 0; p < 0 && index12 < candidates11.length; index12++) {
    p = start3;
    switch (candidates11[index12]) {
      case 0: {
        const match4 = matchKeyword(s, p, end, "dom");
        if (match4) {
          part1 = match4 === 1 ? "dom" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected94);
        break;
      }
      case 1: {
        const match5 = matchKeyword(s, p, end, "intl");
        if (match5) {
          part1 = match5 === 1 ? "intl" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected95);
        break;
      }
      case 2: {
        const match6 = matchKeyword(s, p, end, "postal");
        if (match6) {
          part1 = match6 === 1 ? "postal" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected96);
        break;
      }
      case 3: {
        const match7 = matchKeyword(s, p, end, "parcel");
        if (match7) {
          part1 = match7 === 1 ? "parcel" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected97);
        break;
      }
      case 4: {
        const match8 = matchKeyword(s, p, end, "home");
        if (match8) {
          part1 = match8 === 1 ? "home" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected98);
        break;
      }
      case 5: {
        const match9 = matchKeyword(s, p, end, "work");
        if (match9) {
          part1 = match9 === 1 ? "work" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected99);
        break;
      }
      case 6: {
        const match10 = matchKeyword(s, p, end, "pref");
        if (match10) {
          part1 = match10 === 1 ? "pref" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected100);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    part2 = undefined;
    if (p >= 0) {
      result = [part1, part2];
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_tel_type(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2;
  const start3 = p;
  const candidates18 = dispatch115.candidates(s, p, end);
  p = -1;
  for (let index19 = 0; p < 0 && index19 < candidates18.length; index19++) {
    p = start3;
    switch (candidates18[index19]) {
      case 0: {
        const match4 = matchKeyword(s, p, end, "HOME");
        if (match4) {
          part1 = match4 === 1 ? "HOME" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected102);
        break;
      }
      case 1: {
        const match5 = matchKeyword(s, p, end, "WORK");
        if (match5) {
          part1 = match5 === 1 ? "WORK" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected103);
        break;
      }
      case 2: {
        const match6 = matchKeyword(s, p, end, "PREF");
        if (match6) {
          part1 = match6 === 1 ? "PREF" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected37);
        break;
      }
      case 3: {
        const match7 = matchKeyword(s, p, end, "VOICE");
        if (match7) {
          part1 = match7 === 1 ? "VOICE" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected104);
        break;
      }
      case 4: {
        const match8 = matchKeyword(s, p, end, "FAX");
        if (match8) {
          part1 = match8 === 1 ? "FAX" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected105);
        break;
      }
      case 5: {
        const match9 = matchKeyword(s, p, end, "MSG");
        if (match9) {
          part1 = match9 === 1 ? "MSG" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected106);
        break;
      }
      case 6: {
        const match10 = matchKeyword(s, p, end, "CELL");
        if (match10) {
          part1 = match10 === 1 ? "CELL" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected107);
        break;
      }
      case 7: {
        const match11 = matchKeyword(s, p, end, "PAGER");
        if (match11) {
          part1 = match11 === 1 ? "PAGER" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected108);
        break;
      }
      case 8: {
        const match12 = matchKeyword(s, p, end, "BBS");
        if (match12) {
          part1 = match12 === 1 ? "BBS" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected109);
        break;
      }
      case 9: {
        const match13 = matchKeyword(s, p, end, "MODEM");
        if (match13) {
          part1 = match13 === 1 ? "MODEM" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected110);
        break;
      }
      case 10: {
        const match14 = matchKeyword(s, p, end, "CAR");
        if (match14) {
          part1 = match14 === 1 ? "CAR" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected111);
        break;
      }
      case 11: {
        const match15 = matchKeyword(s, p, end, "ISDN");
        if (match15) {
          part1 = match15 === 1 ? "ISDN" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected112);
        break;
      }
      case 12: {
        const match16 = matchKeyword(s, p, end, "VIDEO");
        if (match16) {
          part1 = match16 === 1 ? "VIDEO" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected113);
        break;
      }
      case 13: {
        const match17 = matchKeyword(s, p, end, "PCS");
        if (match17) {
          part1 = match17 === 1 ? "PCS" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected114);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    part2 = undefined;
    if (p >= 0) {
      result = [part1, part2];
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_email_type(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2;
  const start3 = p;
  const match4 = matchKeyword(s, p, end, "INTERNET");
  if (match4) {
    part1 = match4 === 1 ? "INTERNET" : s.slice(p, p + 8);
    p += 8;
  } else p = fail(p, expected116);
  if (p < 0) {
    p = start3;
    const match5 = matchKeyword(s, p, end, "X400");
    if (match5) {
      part1 = match5 === 1 ? "X400" : s.slice(p, p + 4);
      p += 4;
    } else p = fail(p, expected117);
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    part2 = undefined;
    if (p >= 0) {
      result = [part1, part2];
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_keytype(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2;
  const start3 = p;
  const match4 = matchKeyword(s, p, end, "X509");
  if (match4) {
    part1 = match4 === 1 ? "X509" : s.slice(p, p + 4);
    p += 4;
  } else p = fail(p, expected118);
  if (p < 0) {
    p = start3;
    const match5 = matchKeyword(s, p, end, "PGP");
    if (match5) {
      part1 = match5 === 1 ? "PGP" : s.slice(p, p + 3);
      p += 3;
    } else p = fail(p, expected119);
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    part2 = undefined;
    if (p >= 0) {
      result = [part1, part2];
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_impp_type(s, p, end) {
  let result;
  const start0 = p;
  let part1, part2;
  const start3 = p;
  const candidates10 = dispatch123.candidates(s, p, end);
  p = -1;
  for (let index11 = 0; p < 0 && index11 < candidates10.length; index11++) {
    p = start3;
    switch (candidates10[index11]) {
      case 0: {
        const match4 = matchKeyword(s, p, end, "PERSONAL");
        if (match4) {
          part1 = match4 === 1 ? "PERSONAL" : s.slice(p, p + 8);
          p += 8;
        } else p = fail(p, expected120);
        break;
      }
      case 1: {
        const match5 = matchKeyword(s, p, end, "BUSINESS");
        if (match5) {
          part1 = match5 === 1 ? "BUSINESS" : s.slice(p, p + 8);
          p += 8;
        } else p = fail(p, expected121);
        break;
      }
      case 2: {
        const match6 = matchKeyword(s, p, end, "HOME");
        if (match6) {
          part1 = match6 === 1 ? "HOME" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected102);
        break;
      }
      case 3: {
        const match7 = matchKeyword(s, p, end, "WORK");
        if (match7) {
          part1 = match7 === 1 ? "WORK" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected103);
        break;
      }
      case 4: {
        const match8 = matchKeyword(s, p, end, "MOBILE");
        if (match8) {
          part1 = match8 === 1 ? "MOBILE" : s.slice(p, p + 6);
          p += 6;
        } else p = fail(p, expected122);
        break;
      }
      case 5: {
        const match9 = matchKeyword(s, p, end, "PREF");
        if (match9) {
          part1 = match9 === 1 ? "PREF" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected37);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    part2 = undefined;
    if (p >= 0) {
      result = [part1, part2];
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_x_name(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_encodingtype(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  if (p < end && chars68.has(s.charCodeAt(p))) {
    part1 = s[p];
    p++;
  } else p = fail(p, expected69);
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_iana_token(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_valuetype(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  const start2 = p;
  const candidates11 = dispatch125.candidates(s, p, end);
  p = -1;
  for (let index12 = 0; p < 0 && index12 < candidates11.length; index12++) {
    p = start2;
    switch (candidates11[index12]) {
      case 0: {
        const match3 = matchKeyword(s, p, end, "uri");
        if (match3) {
          part1 = match3 === 1 ? "uri" : s.slice(p, p + 3);
          p += 3;
        } else p = fail(p, expected124);
        break;
      }
      case 1: {
        const match4 = matchKeyword(s, p, end, "text");
        if (match4) {
          part1 = match4 === 1 ? "text" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected124);
        break;
      }
      case 2: {
        const match5 = matchKeyword(s, p, end, "date-time");
        if (match5) {
          part1 = match5 === 1 ? "date-time" : s.slice(p, p + 9);
          p += 9;
        } else p = fail(p, expected124);
        break;
      }
      case 3: {
        const match6 = matchKeyword(s, p, end, "date");
        if (match6) {
          part1 = match6 === 1 ? "date" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected124);
        break;
      }
      case 4: {
        const match7 = matchKeyword(s, p, end, "time");
        if (match7) {
          part1 = match7 === 1 ? "time" : s.slice(p, p + 4);
          p += 4;
        } else p = fail(p, expected124);
        break;
      }
      case 5: {
        const match8 = matchKeyword(s, p, end, "integer");
        if (match8) {
          part1 = match8 === 1 ? "integer" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected124);
        break;
      }
      case 6: {
        const match9 = matchKeyword(s, p, end, "boolean");
        if (match9) {
          part1 = match9 === 1 ? "boolean" : s.slice(p, p + 7);
          p += 7;
        } else p = fail(p, expected124);
        break;
      }
      case 7: {
        const match10 = matchKeyword(s, p, end, "float");
        if (match10) {
          part1 = match10 === 1 ? "float" : s.slice(p, p + 5);
          p += 5;
        } else p = fail(p, expected124);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      result = part1;
    }
  }
  if (p < 0) {
    p = start0;
    result = read_x_name(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_iana_token(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_Language_Tag(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  const start2 = p;
  const candidates29 = dispatch127.candidates(s, p, end);
  p = -1;
  for (let index30 = 0; p < 0 && index30 < candidates29.length; index30++) {
    p = start2;
    switch (candidates29[index30]) {
      case 0: {
        const match3 = matchKeyword(s, p, end, "en-GB-oed");
        if (match3) {
          p += 9;
        } else p = fail(p, expected126);
        break;
      }
      case 1: {
        const match4 = matchKeyword(s, p, end, "i-ami");
        if (match4) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 2: {
        const match5 = matchKeyword(s, p, end, "i-bnn");
        if (match5) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 3: {
        const match6 = matchKeyword(s, p, end, "i-default");
        if (match6) {
          p += 9;
        } else p = fail(p, expected126);
        break;
      }
      case 4: {
        const match7 = matchKeyword(s, p, end, "i-enochian");
        if (match7) {
          p += 10;
        } else p = fail(p, expected126);
        break;
      }
      case 5: {
        const match8 = matchKeyword(s, p, end, "i-hak");
        if (match8) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 6: {
        const match9 = matchKeyword(s, p, end, "i-klingon");
        if (match9) {
          p += 9;
        } else p = fail(p, expected126);
        break;
      }
      case 7: {
        const match10 = matchKeyword(s, p, end, "i-lux");
        if (match10) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 8: {
        const match11 = matchKeyword(s, p, end, "i-mingo");
        if (match11) {
          p += 7;
        } else p = fail(p, expected126);
        break;
      }
      case 9: {
        const match12 = matchKeyword(s, p, end, "i-navajo");
        if (match12) {
          p += 8;
        } else p = fail(p, expected126);
        break;
      }
      case 10: {
        const match13 = matchKeyword(s, p, end, "i-pwn");
        if (match13) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 11: {
        const match14 = matchKeyword(s, p, end, "i-tao");
        if (match14) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 12: {
        const match15 = matchKeyword(s, p, end, "i-tay");
        if (match15) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 13: {
        const match16 = matchKeyword(s, p, end, "i-tsu");
        if (match16) {
          p += 5;
        } else p = fail(p, expected126);
        break;
      }
      case 14: {
        const match17 = matchKeyword(s, p, end, "sgn-BE-FR");
        if (match17) {
          p += 9;
        } else p = fail(p, expected126);
        break;
      }
      case 15: {
        const match18 = matchKeyword(s, p, end, "sgn-BE-NL");
        if (match18) {
          p += 9;
        } else p = fail(p, expected126);
        break;
      }
      case 16: {
        const match19 = matchKeyword(s, p, end, "sgn-CH-DE");
        if (match19) {
          p += 9;
        } else p = fail(p, expected126);
        break;
      }
      case 17: {
        const match20 = matchKeyword(s, p, end, "art-lojban");
        if (match20) {
          p += 10;
        } else p = fail(p, expected126);
        break;
      }
      case 18: {
        const match21 = matchKeyword(s, p, end, "cel-gaulish");
        if (match21) {
          p += 11;
        } else p = fail(p, expected126);
        break;
      }
      case 19: {
        const match22 = matchKeyword(s, p, end, "no-bok");
        if (match22) {
          p += 6;
        } else p = fail(p, expected126);
        break;
      }
      case 20: {
        const match23 = matchKeyword(s, p, end, "no-nyn");
        if (match23) {
          p += 6;
        } else p = fail(p, expected126);
        break;
      }
      case 21: {
        const match24 = matchKeyword(s, p, end, "zh-guoyu");
        if (match24) {
          p += 8;
        } else p = fail(p, expected126);
        break;
      }
      case 22: {
        const match25 = matchKeyword(s, p, end, "zh-hakka");
        if (match25) {
          p += 8;
        } else p = fail(p, expected126);
        break;
      }
      case 23: {
        const match26 = matchKeyword(s, p, end, "zh-min-nan");
        if (match26) {
          p += 10;
        } else p = fail(p, expected126);
        break;
      }
      case 24: {
        const match27 = matchKeyword(s, p, end, "zh-min");
        if (match27) {
          p += 6;
        } else p = fail(p, expected126);
        break;
      }
      case 25: {
        const match28 = matchKeyword(s, p, end, "zh-xiang");
        if (match28) {
          p += 8;
        } else p = fail(p, expected126);
        break;
      }
    }
  }
  if (p >= 0) {
    if (p < end && chars25.has(s.charCodeAt(p))) p = -1;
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

function skip_next_item(s, p, end) {
  const start0 = p;
  p = skip_date(s, p, end);
  if (p >= 0) {
    if (p < end && chars46.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected47);
  }
  if (p < 0) {
    p = start0;
    p = skip_time_hour(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected2);
      if (p < 0) {
        p = start1;
      }
      if (p >= 0) {
        p = skip_time_minute(s, p, end);
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 58) {
            p++;
          } else p = fail(p, expected2);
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
        } else p = fail(p, expected2);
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
              } else p = fail(p, expected0);
              if (p < 0) {
                p = start2;
                if (p < end && s.charCodeAt(p) === 44) {
                  p++;
                } else p = fail(p, expected12);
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
    p = chars128.scan(s, p, end);
    fail(p, expected57);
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
      if (p < end && chars129.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected57);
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
  p = chars50.scan(s, p, end);
  fail(p, expected130);
  return p;
}

function skip_segment_nz(s, p, end) {
  const start2 = p;
  for (;;) {
    p = chars131.scan(s, p, end);
    fail(p, expected57);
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

function skip_langtag(s, p, end) {
  p = skip_language(s, p, end);
  if (p >= 0) {
    const start0 = p;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected41);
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
      } else p = fail(p, expected41);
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
          } else p = fail(p, expected41);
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
            } else p = fail(p, expected41);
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
            } else p = fail(p, expected41);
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
  if (p < end && chars132.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected133);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected133);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          if (p < end && chars134.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected133);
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

function skip_date(s, p, end) {
  p = skip_date_fullyear(s, p, end);
  if (p >= 0) {
    const start0 = p;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected41);
    if (p < 0) {
      p = start0;
    }
    if (p >= 0) {
      p = skip_date_month(s, p, end);
      if (p >= 0) {
        const start1 = p;
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected41);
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
    } else p = fail(p, expected70);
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
    } else p = fail(p, expected71);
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
    if (p < end && chars46.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected47);
  }
  if (p < 0) {
    p = start0;
    p = skip_time_hour(s, p, end);
    if (p >= 0) {
      const start1 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected2);
      if (p < 0) {
        p = start1;
      }
      if (p >= 0) {
        p = skip_time_minute(s, p, end);
        if (p >= 0) {
          const start2 = p;
          if (p < end && s.charCodeAt(p) === 58) {
            p++;
          } else p = fail(p, expected2);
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
  } else p = fail(p, expected135);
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
      } else p = fail(p, expected136);
    }
  }
  return p;
}

function skip_IPv4address(s, p, end) {
  p = skip_dec_octet(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 46) {
      p++;
    } else p = fail(p, expected0);
    if (p >= 0) {
      p = skip_dec_octet(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 46) {
          p++;
        } else p = fail(p, expected0);
        if (p >= 0) {
          p = skip_dec_octet(s, p, end);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 46) {
              p++;
            } else p = fail(p, expected0);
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
    p = chars129.scan(s, p, end);
    fail(p, expected57);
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

function skip_language(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 3; count1++) {
    const start3 = p;
    if (p < end && chars52.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected126);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    if (p < end && chars134.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      const start4 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected126);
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
      if (p < end && chars52.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected126);
      if (p < 0) {
        p = start7;
        break;
      }
    }
    if (count5 < 4) p = -1;
    if (p >= 0) {
      if (p < end && chars134.has(s.charCodeAt(p))) p = -1;
    }
    if (p < 0) {
      p = start0;
      let count8 = 0;
      for (; count8 < 8; count8++) {
        const start10 = p;
        if (p < end && chars52.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected126);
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
    if (p < end && chars52.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected133);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 4) p = -1;
  if (p >= 0) {
    if (p < end && chars134.has(s.charCodeAt(p))) p = -1;
  }
  return p;
}

function skip_region(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    if (p < end && chars52.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected133);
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
      } else p = fail(p, expected133);
      if (p < 0) {
        p = start6;
        break;
      }
    }
    if (count4 < 3) p = -1;
  }
  if (p >= 0) {
    if (p < end && chars134.has(s.charCodeAt(p))) p = -1;
  }
  return p;
}

function skip_variant(s, p, end) {
  const start0 = p;
  let count1 = 0;
  for (; count1 < 8; count1++) {
    const start3 = p;
    if (p < end && chars134.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected133);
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
    } else p = fail(p, expected133);
    if (p >= 0) {
      let count4 = 0;
      for (; count4 < 3; count4++) {
        const start6 = p;
        if (p < end && chars134.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected133);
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
  if (p < end && chars137.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected133);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start5 = p;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected133);
      if (p >= 0) {
        let count2 = 0;
        for (; count2 < 8; count2++) {
          const start4 = p;
          if (p < end && chars134.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected133);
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
  const candidates41 = dispatch139.candidates(s, p, end);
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
            } else p = fail(p, expected2);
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
        } else p = fail(p, expected138);
        if (p >= 0) {
          let count4 = 0;
          for (; count4 < 5; count4++) {
            const start6 = p;
            p = skip_h16(s, p, end);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) {
                p++;
              } else p = fail(p, expected2);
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
          } else p = fail(p, expected138);
          if (p >= 0) {
            let count8 = 0;
            for (; count8 < 4; count8++) {
              const start10 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected2);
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
            } else p = fail(p, expected2);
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
          } else p = fail(p, expected138);
          if (p >= 0) {
            let count15 = 0;
            for (; count15 < 3; count15++) {
              const start17 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected2);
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
            } else p = fail(p, expected2);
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
          } else p = fail(p, expected138);
          if (p >= 0) {
            let count22 = 0;
            for (; count22 < 2; count22++) {
              const start24 = p;
              p = skip_h16(s, p, end);
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 58) {
                  p++;
                } else p = fail(p, expected2);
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
            } else p = fail(p, expected2);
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
          } else p = fail(p, expected138);
          if (p >= 0) {
            p = skip_h16(s, p, end);
            if (p >= 0) {
              if (p < end && s.charCodeAt(p) === 58) {
                p++;
              } else p = fail(p, expected2);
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
            } else p = fail(p, expected2);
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
          } else p = fail(p, expected138);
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
            } else p = fail(p, expected2);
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
          } else p = fail(p, expected138);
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
            } else p = fail(p, expected2);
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
          } else p = fail(p, expected138);
        }
        break;
      }
    }
  }
  return p;
}

function skip_IPvFuture(s, p, end) {
  if (p < end && chars140.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected141);
  if (p >= 0) {
    const start0 = p;
    p = chars93.scan(s, p, end);
    fail(p, expected142);
    if (p === start0) p = -1;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected0);
      if (p >= 0) {
        const start1 = p;
        p = chars128.scan(s, p, end);
        fail(p, expected143);
        if (p === start1) p = -1;
      }
    }
  }
  return p;
}

function skip_dec_octet(s, p, end) {
  const start0 = p;
  const candidates4 = dispatch145.candidates(s, p, end);
  p = -1;
  for (let index5 = 0; p < 0 && index5 < candidates4.length; index5++) {
    p = start0;
    switch (candidates4[index5]) {
      case 0: {
        if (p + 2 <= end && s.charCodeAt(p + 0) === 50 && s.charCodeAt(p + 1) === 53) {
          p += 2;
        } else p = fail(p, expected144);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 5) {
            p++;
          } else p = fail(p, expected144);
        }
        break;
      }
      case 1: {
        if (p < end && s.charCodeAt(p) === 50) {
          p++;
        } else p = fail(p, expected144);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 4) {
            p++;
          } else p = fail(p, expected144);
          if (p >= 0) {
            if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
              p++;
            } else p = fail(p, expected144);
          }
        }
        break;
      }
      case 2: {
        if (p < end && s.charCodeAt(p) === 49) {
          p++;
        } else p = fail(p, expected144);
        if (p >= 0) {
          let count1 = 0;
          for (; count1 < 2; count1++) {
            const start3 = p;
            if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
              p++;
            } else p = fail(p, expected144);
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
        } else p = fail(p, expected144);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
            p++;
          } else p = fail(p, expected144);
        }
        break;
      }
      case 4: {
        if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
          p++;
        } else p = fail(p, expected144);
        break;
      }
    }
  }
  return p;
}

function skip_extlang(s, p, end) {
  let count0 = 0;
  for (; count0 < 3; count0++) {
    const start2 = p;
    if (p < end && chars52.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected133);
    if (p < 0) {
      p = start2;
      break;
    }
  }
  if (count0 < 3) p = -1;
  if (p >= 0) {
    if (p < end && chars134.has(s.charCodeAt(p))) p = -1;
    if (p >= 0) {
      let count3 = 0;
      for (; count3 < 2; count3++) {
        const start8 = p;
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected133);
        if (p >= 0) {
          let count5 = 0;
          for (; count5 < 3; count5++) {
            const start7 = p;
            if (p < end && chars52.has(s.charCodeAt(p))) {
              p++;
            } else p = fail(p, expected133);
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (count5 < 3) p = -1;
          if (p >= 0) {
            if (p < end && chars134.has(s.charCodeAt(p))) p = -1;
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

function skip_h16(s, p, end) {
  let count0 = 0;
  for (; count0 < 4; count0++) {
    const start2 = p;
    if (p < end && chars93.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected142);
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
    } else p = fail(p, expected2);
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
  value: production("value", read_value),
  date_list: production("date-list", read_date_list),
  time_list: production("time-list", read_time_list),
  date_time_list: production("date-time-list", read_date_time_list),
  boolean: production("boolean", read_boolean),
  integer_list: production("integer-list", read_integer_list),
  float_list: production("float-list", read_float_list),
  date_or_date_time: production("date-or-date-time", read_date_or_date_time),
  text_value: production("text-value", read_text_value),
  param_for_NAME: production("param-for-NAME", read_param_for_NAME),
  value_for_PROFILE: production("value-for-PROFILE", read_value_for_PROFILE),
  param_for_PROFILE: production("param-for-PROFILE", read_param_for_PROFILE),
  URI: production("URI", read_URI),
  param_for_SOURCE: production("param-for-SOURCE", read_param_for_SOURCE),
  param_for_FN: production("param-for-FN", read_param_for_FN),
  n_value: production("n-value", read_n_value),
  param_for_N: production("param-for-N", read_param_for_N),
  text_values: production("text-values", read_text_values),
  param_for_NICKNAME: production("param-for-NICKNAME", read_param_for_NICKNAME),
  binary_value: production("binary-value", read_binary_value),
  param_for_PHOTO: production("param-for-PHOTO", read_param_for_PHOTO),
  date_value: production("date-value", read_date_value),
  date_time_value: production("date-time-value", read_date_time_value),
  param_for_BDAY: production("param-for-BDAY", read_param_for_BDAY),
  adr_value: production("adr-value", read_adr_value),
  param_for_ADR: production("param-for-ADR", read_param_for_ADR),
  param_for_LABEL: production("param-for-LABEL", read_param_for_LABEL),
  phone_number_value: production("phone-number-value", read_phone_number_value),
  param_for_TEL: production("param-for-TEL", read_param_for_TEL),
  param_for_EMAIL: production("param-for-EMAIL", read_param_for_EMAIL),
  param_for_MAILER: production("param-for-MAILER", read_param_for_MAILER),
  utc_offset_value: production("utc-offset-value", read_utc_offset_value),
  param_for_TZ: production("param-for-TZ", read_param_for_TZ),
  value_for_GEO: production("value-for-GEO", read_value_for_GEO),
  param_for_GEO: production("param-for-GEO", read_param_for_GEO),
  param_for_TITLE: production("param-for-TITLE", read_param_for_TITLE),
  param_for_ROLE: production("param-for-ROLE", read_param_for_ROLE),
  param_for_LOGO: production("param-for-LOGO", read_param_for_LOGO),
  agent_inline_value: production("agent-inline-value", read_agent_inline_value),
  param_for_AGENT: production("param-for-AGENT", read_param_for_AGENT),
  org_value: production("org-value", read_org_value),
  param_for_ORG: production("param-for-ORG", read_param_for_ORG),
  param_for_CATEGORIES: production("param-for-CATEGORIES", read_param_for_CATEGORIES),
  param_for_NOTE: production("param-for-NOTE", read_param_for_NOTE),
  param_for_PRODID: production("param-for-PRODID", read_param_for_PRODID),
  param_for_REV: production("param-for-REV", read_param_for_REV),
  param_for_SORT_STRING: production("param-for-SORT-STRING", read_param_for_SORT_STRING),
  param_for_SOUND: production("param-for-SOUND", read_param_for_SOUND),
  param_for_UID: production("param-for-UID", read_param_for_UID),
  param_for_URL: production("param-for-URL", read_param_for_URL),
  param_for_VERSION: production("param-for-VERSION", read_param_for_VERSION),
  value_for_CLASS: production("value-for-CLASS", read_value_for_CLASS),
  param_for_CLASS: production("param-for-CLASS", read_param_for_CLASS),
  param_for_KEY: production("param-for-KEY", read_param_for_KEY),
  param_for_FBURL: production("param-for-FBURL", read_param_for_FBURL),
  param_for_CALADRURI: production("param-for-CALADRURI", read_param_for_CALADRURI),
  param_for_CALURI: production("param-for-CALURI", read_param_for_CALURI),
  param_for_CAPURI: production("param-for-CAPURI", read_param_for_CAPURI),
  param_for_IMPP: production("param-for-IMPP", read_param_for_IMPP),
};

export const vcard3: { [Rule in keyof Nodes]: Production<Nodes[Rule]> } = productions;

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
import type { Nodes as jcard_nodes } from "./jcard-cst.js";

function scalar<Kind extends string>(kind: Kind, text: string, { start, end }: Extent) {
  return { kind, text, start, end };
}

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

const chars0 = charClass([9, 10, 13, 13, 32, 32], "white space");
const action1 = (input, start, end, characters) => {
  return scalar(
    "string" as const,
    characters.includes("\\") ? String(JSON.parse(input.slice(start, end))) : characters,
    { start, end },
  );
};
const chars2 = charClass([34, 34], "a double quote");
const chars3 = charClass([32, 33, 35, 91, 93, 65535], "text");
const chars4 = charClass([92, 92], "an escape");
const chars5 = charClass([34, 34, 47, 47, 92, 92, 98, 98, 102, 102, 110, 110, 114, 114, 116, 116], "an escape");
const chars6 = charClass([117, 117], "an escape");
const chars7 = charClass([48, 57, 65, 70, 97, 102], "an escape");
const action8 = (input, start, end, items) => {
  return { kind: "array" as const, items, start: { start, end }.start, end: { start, end }.end };
};
const chars9 = charClass([91, 91], '"["');
const chars10 = charClass([44, 44], '","');
const chars11 = charClass([93, 93], '"]"');
const action12 = (input, start, end, members) => {
  return { kind: "object" as const, members, start: { start, end }.start, end: { start, end }.end };
};
const chars13 = charClass([123, 123], '"{"');
const action14 = (key, value) => {
  return { key, value };
};
const chars15 = charClass([58, 58], '":"');
const chars16 = charClass([125, 125], '"}"');
const action17 = (input, start, end) => {
  return scalar("number" as const, input.slice(start, end), { start, end });
};
const chars18 = charClass([45, 45], "a number");
const chars19 = charClass([48, 48], "a number");
const chars20 = charClass([49, 57], "a number");
const chars21 = charClass([48, 57], "a number");
const chars22 = charClass([46, 46], "a number");
const chars23 = charClass([69, 69, 101, 101], "a number");
const chars24 = charClass([43, 43, 45, 45], "a number");
const action25 = (input, start, end) => {
  return scalar("boolean" as const, input.slice(start, end), { start, end });
};
const keywords26 = new Keywords("true false", false, "a boolean");
const action27 = (input, start, end) => {
  return scalar("null" as const, "", { start, end });
};
const keywords28 = new Keywords("null", false, "null");
const chars29 = charClass([44, 44, 93, 93], '","', '"]"');
const action30 = () => {
  return true;
};
const chars31 = charClass([45, 45, 48, 57, 97, 122], "a lower-case letter, digit or hyphen");
const action32 = (year, month, day) => {
  return { year, month, day };
};
const action33 = (input, start, end) => {
  return digits(input, { start, end });
};
const chars34 = charClass([48, 57], "a four-digit year");
const chars35 = charClass([45, 45], '"-"');
const chars36 = charClass([48, 57], "a two-digit month");
const chars37 = charClass([48, 57], "a two-digit day");
const action38 = (month, day) => {
  return { month, day };
};
const keywords39 = new Keywords("--", false);
const action40 = (day) => {
  return { day };
};
const keywords41 = new Keywords("---", false);
const action42 = (year, month) => {
  return { year, month };
};
const action43 = (year) => {
  return { year };
};
const action44 = (month) => {
  return { month };
};
const action45 = (hour, rest, zone) => {
  return { hour, rest, zone };
};
const chars46 = charClass([48, 57], "a two-digit hour");
const action47 = (minute, second) => {
  return { minute, second };
};
const chars48 = charClass([48, 57], "a two-digit minute");
const chars49 = charClass([48, 57], "a two-digit second");
const chars50 = charClass([90, 90], "an upper-case Z");
const action51 = (sign, hour, minute) => {
  return { sign, hour, minute };
};
const chars52 = charClass([43, 43, 45, 45], "a sign");
const action53 = (minute, second, zone) => {
  return { minute, second, zone };
};
const action54 = (minute, zone) => {
  return { minute, zone };
};
const action55 = (second, zone) => {
  return { second, zone };
};
const action56 = (date, time) => {
  return { date, time };
};
const chars57 = charClass([84, 84], "an upper-case T");
const action58 = (date) => {
  return { date };
};
const action59 = (time) => {
  return { time };
};
const action60 = (date, hour, minute, second, zone) => {
  return { date, hour, minute, second, zone };
};

function skip_json_space(s, p, end) {
  p = scan(chars0, s, p, end);
  return p;
}

function skip_json_escape(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars4, p);
  if (p >= 0) {
    v0 = p;
    p = match(chars5, s, p, end);
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 117 ? p + 1 : miss(chars6, p);
      if (p >= 0) {
        p = repeat(chars7, s, p, end, 4, 4);
      }
    }
  }
  return p;
}

function read_json_string(s, p, end) {
  let result, v0, v1, v2, v3;
  v1 = p;
  p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars2, p);
  if (p >= 0) {
    v2 = p;
    for (;;) {
      p = scan(chars3, s, p, end);
      if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
      v3 = p;
      p = skip_json_escape(s, p, end);
      if (p < 0) {
        p = v3;
        break;
      }
    }
    v0 = textOf(s, v2, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars2, p);
      if (p >= 0) {
        result = action1(s, v1, p, v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_array(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v1 = p;
  p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars9, p);
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      v4 = undefined;
      for (v2 = 0; ; v2++) {
        v5 = p;
        if (v2 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars10, p);
          if (p >= 0) {
            p = skip_json_space(s, p, end);
          }
        }
        if (p >= 0) {
          v3 = read_json_value(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip_json_space(s, p, end);
          }
        }
        if (p < 0) {
          p = v5;
          break;
        }
        v4 = append(v4, v3);
      }
      v0 = v4 ?? [];
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          result = action8(s, v1, p, v0);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_member(s, p, end) {
  let result, v0, v1;
  v0 = read_json_string(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars15, p);
      if (p >= 0) {
        p = skip_json_space(s, p, end);
        if (p >= 0) {
          v1 = read_json_value(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip_json_space(s, p, end);
            if (p >= 0) {
              result = action14(v0, v1);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_object(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v1 = p;
  p = p < end && s.charCodeAt(p) === 123 ? p + 1 : miss(chars13, p);
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      v4 = undefined;
      for (v2 = 0; ; v2++) {
        v5 = p;
        if (v2 > 0) {
          p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars10, p);
          if (p >= 0) {
            p = skip_json_space(s, p, end);
          }
        }
        if (p >= 0) {
          v3 = read_json_member(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v5;
          break;
        }
        v4 = append(v4, v3);
      }
      v0 = v4 ?? [];
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 125 ? p + 1 : miss(chars16, p);
        if (p >= 0) {
          result = action12(s, v1, p, v0);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_number(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars18, p);
  if (p < 0) {
    p = v1;
  }
  if (p >= 0) {
    v1 = p;
    p = p < end && s.charCodeAt(p) === 48 ? p + 1 : miss(chars19, p);
    if (p < 0) {
      p = v1;
      p = match(chars20, s, p, end);
      if (p >= 0) {
        p = scan(chars21, s, p, end);
      }
    }
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars22, p);
      if (p >= 0) {
        v2 = p;
        p = scan(chars21, s, p, end);
        if (p === v2) p = -1;
      }
      if (p < 0) {
        p = v1;
      }
      if (p >= 0) {
        v1 = p;
        p = match(chars23, s, p, end);
        if (p >= 0) {
          v2 = p;
          p = match(chars24, s, p, end);
          if (p < 0) {
            p = v2;
          }
          if (p >= 0) {
            v2 = p;
            p = scan(chars21, s, p, end);
            if (p === v2) p = -1;
          }
        }
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          result = action17(s, v0, p);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_boolean(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords26.match(s, p, end);
  if (p >= 0) {
    result = action25(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_json_null(s, p, end) {
  let result, v0;
  v0 = p;
  p = keywords28.match(s, p, end);
  if (p >= 0) {
    result = action27(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_json_value(s, p, end) {
  // read_json_value calls itself.
  let result, v0;
  v0 = p;
  result = read_json_string(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_json_array(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v0;
      result = read_json_object(s, p, end);
      p = state.at;
      if (p < 0) {
        p = v0;
        result = read_json_number(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v0;
          result = read_json_boolean(s, p, end);
          p = state.at;
          if (p < 0) {
            p = v0;
            result = read_json_null(s, p, end);
            p = state.at;
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_text(s, p, end) {
  let result;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    result = read_json_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip_json_space(s, p, end);
    }
  }
  state.at = p;
  return result;
}

function read_json_first_item(s, p, end) {
  let result;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars9, p);
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        result = read_json_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = skip_json_space(s, p, end);
          if (p >= 0) {
            p = match(chars29, s, p, end);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_next_item(s, p, end) {
  let result;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    result = read_json_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        p = match(chars29, s, p, end);
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_end(s, p, end) {
  let result;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    result = action30();
  }
  state.at = p;
  return result;
}

function read_lowercase_name(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars31, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars34, s, p, end, 4, 4);
  if (p >= 0) {
    result = action33(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_month(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars36, s, p, end, 2, 2);
  if (p >= 0) {
    result = action33(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_day(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars37, s, p, end, 2, 2);
  if (p >= 0) {
    result = action33(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_date_complete(s, p, end) {
  let result, v0, v1, v2;
  v0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars35, p);
    if (p >= 0) {
      v1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars35, p);
        if (p >= 0) {
          v2 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action32(v0, v1, v2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_noreduc(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  result = read_date_complete(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    p = keywords39.match(s, p, end);
    if (p >= 0) {
      v1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars35, p);
        if (p >= 0) {
          v2 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action38(v1, v2);
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = keywords41.match(s, p, end);
      if (p >= 0) {
        v1 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action40(v1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  result = read_date_noreduc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v1 = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars35, p);
      if (p >= 0) {
        v2 = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action42(v1, v2);
        }
      }
    }
    if (p < 0) {
      p = v0;
      v1 = read_year(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action43(v1);
      }
      if (p < 0) {
        p = v0;
        p = keywords39.match(s, p, end);
        if (p >= 0) {
          v1 = read_month(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action44(v1);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_hour(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars46, s, p, end, 2, 2);
  if (p >= 0) {
    result = action33(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_minute(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars48, s, p, end, 2, 2);
  if (p >= 0) {
    result = action33(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_second(s, p, end) {
  let result, v0;
  v0 = p;
  p = repeat(chars49, s, p, end, 2, 2);
  if (p >= 0) {
    result = action33(s, v0, p);
  }
  state.at = p;
  return result;
}

function read_minute_and_second(s, p, end) {
  let result, v0, v1, v2;
  p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars15, p);
  if (p >= 0) {
    v0 = read_minute(s, p, end);
    p = state.at;
    if (p >= 0) {
      v2 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars15, p);
      if (p >= 0) {
        v1 = read_second(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v2;
        v1 = null;
      }
      if (p >= 0) {
        result = action47(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_utc_offset(s, p, end) {
  let result, v0, v1, v2, v3;
  v3 = p;
  p = match(chars52, s, p, end);
  v0 = textOf(s, v3, p);
  if (p >= 0) {
    v1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      v3 = p;
      p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars15, p);
      if (p >= 0) {
        v2 = read_minute(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        result = action51(v0, v1, v2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_notrunc(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    v3 = p;
    v1 = read_minute_and_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = v3;
      v1 = null;
    }
    if (p >= 0) {
      v3 = p;
      v4 = p;
      v5 = p;
      p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars50, p);
      v2 = textOf(s, v5, p);
      if (p < 0) {
        p = v4;
        v2 = read_extended_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        v2 = null;
      }
      if (p >= 0) {
        result = action45(v0, v1, v2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v0 = p;
  result = read_time_notrunc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars35, p);
    if (p >= 0) {
      v1 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars15, p);
        if (p >= 0) {
          v2 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            v4 = p;
            v5 = p;
            v6 = p;
            p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars50, p);
            v3 = textOf(s, v6, p);
            if (p < 0) {
              p = v5;
              v3 = read_extended_utc_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v4;
              v3 = null;
            }
            if (p >= 0) {
              result = action53(v1, v2, v3);
            }
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars35, p);
      if (p >= 0) {
        v1 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          v3 = p;
          v4 = p;
          v5 = p;
          p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars50, p);
          v2 = textOf(s, v5, p);
          if (p < 0) {
            p = v4;
            v2 = read_extended_utc_offset(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v3;
            v2 = null;
          }
          if (p >= 0) {
            result = action54(v1, v2);
          }
        }
      }
      if (p < 0) {
        p = v0;
        p = keywords39.match(s, p, end);
        if (p >= 0) {
          v1 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            v3 = p;
            v4 = p;
            v5 = p;
            p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars50, p);
            v2 = textOf(s, v5, p);
            if (p < 0) {
              p = v4;
              v2 = read_extended_utc_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v3;
              v2 = null;
            }
            if (p >= 0) {
              result = action55(v1, v2);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_date_time(s, p, end) {
  let result, v0, v1;
  v0 = read_date_noreduc(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars57, p);
    if (p >= 0) {
      v1 = read_time_notrunc(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action56(v0, v1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_date_and_or_time(s, p, end) {
  let result, v0, v1;
  v0 = p;
  result = read_extended_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    v1 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action58(v1);
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars57, p);
      if (p >= 0) {
        v1 = read_time(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action59(v1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_timestamp(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7;
  v0 = read_date_complete(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars57, p);
    if (p >= 0) {
      v1 = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars15, p);
        if (p >= 0) {
          v2 = read_minute(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars15, p);
            if (p >= 0) {
              v3 = read_second(s, p, end);
              p = state.at;
              if (p >= 0) {
                v5 = p;
                v6 = p;
                v7 = p;
                p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars50, p);
                v4 = textOf(s, v7, p);
                if (p < 0) {
                  p = v6;
                  v4 = read_extended_utc_offset(s, p, end);
                  p = state.at;
                }
                if (p < 0) {
                  p = v5;
                  v4 = null;
                }
                if (p >= 0) {
                  result = action60(v0, v1, v2, v3, v4);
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

export const jcard: Productions<jcard_nodes> = productions({
  json_text: read_json_text,
  json_first_item: read_json_first_item,
  json_next_item: read_json_next_item,
  json_end: read_json_end,
  lowercase_name: read_lowercase_name,
  date: read_date,
  time: read_time,
  extended_date_time: read_extended_date_time,
  extended_date_and_or_time: read_extended_date_and_or_time,
  extended_timestamp: read_extended_timestamp,
  extended_utc_offset: read_extended_utc_offset,
});

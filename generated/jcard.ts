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

const chars0 = charClass("\t\n\r\r  ", "white space");
const chars1 = charClass('""', "a double quote");
const chars2 = charClass(" !#[]\uffff", "text");
const chars3 = charClass("\\\\", "an escape");
const chars4 = charClass('""//\\\\bbffnnrrtt', "an escape");
const chars5 = charClass("uu", "an escape");
const chars6 = charClass("09AFaf", "an escape");
const chars7 = charClass("[[", '"["');
const chars8 = charClass(",,", '","');
const chars9 = charClass("]]", '"]"');
const chars10 = charClass("{{", '"{"');
const chars11 = charClass("::", '":"');
const chars12 = charClass("}}", '"}"');
const chars13 = charClass("--", "a number");
const chars14 = charClass("00", "a number");
const chars15 = charClass("19", "a number");
const chars16 = charClass("09", "a number");
const chars17 = charClass("..", "a number");
const chars18 = charClass("EEee", "a number");
const chars19 = charClass("++--", "a number");
const keywords20 = new Keywords("true false", false, "a boolean");
const keywords21 = new Keywords("null", false, "null");
const chars22 = charClass(",,]]", '","', '"]"');
const chars23 = charClass("--09az", "a lower-case letter, digit or hyphen");
const chars24 = charClass("09", "a four-digit year");
const chars25 = charClass("--", '"-"');
const chars26 = charClass("09", "a two-digit month");
const chars27 = charClass("09", "a two-digit day");
const keywords28 = new Keywords("--", false);
const keywords29 = new Keywords("---", false);
const chars30 = charClass("09", "a two-digit hour");
const chars31 = charClass("09", "a two-digit minute");
const chars32 = charClass("09", "a two-digit second");
const chars33 = charClass("ZZ", "an upper-case Z");
const chars34 = charClass("++--", "a sign");
const chars35 = charClass("TT", "an upper-case T");

function skip_json_space(s, p, end) {
  p = scan(chars0, s, p, end);
  return p;
}

function skip_json_escape(s, p, end) {
  let v0;
  p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars3, p);
  if (p >= 0) {
    v0 = p;
    p = match(chars4, s, p, end);
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 117 ? p + 1 : miss(chars5, p);
      if (p >= 0) {
        p = repeat(chars6, s, p, end, 4, 4);
      }
    }
  }
  return p;
}

function read_json_string(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  {
    let characters;
    p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars1, p);
    if (p >= 0) {
      v1 = p;
      for (;;) {
        p = scan(chars2, s, p, end);
        if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
        v2 = p;
        p = skip_json_escape(s, p, end);
        if (p < 0) {
          p = v2;
          break;
        }
      }
      characters = textOf(s, v1, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars1, p);
        if (p >= 0) {
          result = scalar(
            "string" as const,
            characters.includes("\\") ? String(JSON.parse(s.slice(v0, p))) : characters,
            { start: v0, end: p },
          );
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_array(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  {
    let items;
    p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars7, p);
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        v3 = undefined;
        for (v1 = 0; ; v1++) {
          v4 = p;
          if (v1 > 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars8, p);
            if (p >= 0) {
              p = skip_json_space(s, p, end);
            }
          }
          if (p >= 0) {
            v2 = read_json_value(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = skip_json_space(s, p, end);
            }
          }
          if (p < 0) {
            p = v4;
            break;
          }
          v3 = append(v3, v2);
        }
        items = v3 ?? [];
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars9, p);
          if (p >= 0) {
            result = { kind: "array" as const, items, start: v0, end: p };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_member(s, p, end) {
  let result;
  {
    let key, value;
    key = read_json_string(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          p = skip_json_space(s, p, end);
          if (p >= 0) {
            value = read_json_value(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = skip_json_space(s, p, end);
              if (p >= 0) {
                result = { key, value };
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

function read_json_object(s, p, end) {
  let result, v0, v1, v2, v3, v4;
  v0 = p;
  {
    let members;
    p = p < end && s.charCodeAt(p) === 123 ? p + 1 : miss(chars10, p);
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        v3 = undefined;
        for (v1 = 0; ; v1++) {
          v4 = p;
          if (v1 > 0) {
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars8, p);
            if (p >= 0) {
              p = skip_json_space(s, p, end);
            }
          }
          if (p >= 0) {
            v2 = read_json_member(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = v4;
            break;
          }
          v3 = append(v3, v2);
        }
        members = v3 ?? [];
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 125 ? p + 1 : miss(chars12, p);
          if (p >= 0) {
            result = { kind: "object" as const, members, start: v0, end: p };
          }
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
  {
    v1 = p;
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars13, p);
    if (p < 0) {
      p = v1;
    }
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 48 ? p + 1 : miss(chars14, p);
      if (p < 0) {
        p = v1;
        p = match(chars15, s, p, end);
        if (p >= 0) {
          p = scan(chars16, s, p, end);
        }
      }
      if (p >= 0) {
        v1 = p;
        p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars17, p);
        if (p >= 0) {
          v2 = p;
          p = scan(chars16, s, p, end);
          if (p === v2) p = -1;
        }
        if (p < 0) {
          p = v1;
        }
        if (p >= 0) {
          v1 = p;
          p = match(chars18, s, p, end);
          if (p >= 0) {
            v2 = p;
            p = match(chars19, s, p, end);
            if (p < 0) {
              p = v2;
            }
            if (p >= 0) {
              v2 = p;
              p = scan(chars16, s, p, end);
              if (p === v2) p = -1;
            }
          }
          if (p < 0) {
            p = v1;
          }
          if (p >= 0) {
            result = scalar("number" as const, s.slice(v0, p), { start: v0, end: p });
          }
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
  {
    p = keywords20.match(s, p, end);
    if (p >= 0) {
      result = scalar("boolean" as const, s.slice(v0, p), { start: v0, end: p });
    }
  }
  state.at = p;
  return result;
}

function read_json_null(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = keywords21.match(s, p, end);
    if (p >= 0) {
      result = scalar("null" as const, "", { start: v0, end: p });
    }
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
    p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars7, p);
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        result = read_json_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = skip_json_space(s, p, end);
          if (p >= 0) {
            p = match(chars22, s, p, end);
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
        p = match(chars22, s, p, end);
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_end(s, p, end) {
  let result;
  {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      result = true;
    }
  }
  state.at = p;
  return result;
}

function read_lowercase_name(s, p, end) {
  let result, v0, v1;
  v0 = p;
  v1 = p;
  p = scan(chars23, s, p, end);
  if (p === v1) p = -1;
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result, v0;
  v0 = p;
  {
    p = repeat(chars24, s, p, end, 4, 4);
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
    p = repeat(chars26, s, p, end, 2, 2);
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
    p = repeat(chars27, s, p, end, 2, 2);
    if (p >= 0) {
      result = digits(s, { start: v0, end: p });
    }
  }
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
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars25, p);
      if (p >= 0) {
        month = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars25, p);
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

function read_date_noreduc(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_date_complete(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    {
      let month, day;
      p = keywords28.match(s, p, end);
      if (p >= 0) {
        month = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars25, p);
          if (p >= 0) {
            day = read_day(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = { month, day };
            }
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let day;
        p = keywords29.match(s, p, end);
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
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_date_noreduc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    {
      let year, month;
      year = read_year(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars25, p);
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
        let year;
        year = read_year(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = { year };
        }
      }
      if (p < 0) {
        p = v0;
        {
          let month;
          p = keywords28.match(s, p, end);
          if (p >= 0) {
            month = read_month(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = { month };
            }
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
  {
    p = repeat(chars30, s, p, end, 2, 2);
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
    p = repeat(chars31, s, p, end, 2, 2);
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
    p = repeat(chars32, s, p, end, 2, 2);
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
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars11, p);
    if (p >= 0) {
      minute = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars11, p);
        if (p >= 0) {
          second = read_second(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v0;
          second = null;
        }
        if (p >= 0) {
          result = { minute, second };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_utc_offset(s, p, end) {
  let result, v0;
  {
    let sign, hour, minute;
    v0 = p;
    p = match(chars34, s, p, end);
    sign = textOf(s, v0, p);
    if (p >= 0) {
      hour = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        v0 = p;
        p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars11, p);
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
        p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars33, p);
        zone = textOf(s, v2, p);
        if (p < 0) {
          p = v1;
          zone = read_extended_utc_offset(s, p, end);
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

function read_time(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  result = read_time_notrunc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    {
      let minute, second, zone;
      p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars25, p);
      if (p >= 0) {
        minute = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars11, p);
          if (p >= 0) {
            second = read_second(s, p, end);
            p = state.at;
            if (p >= 0) {
              v1 = p;
              v2 = p;
              v3 = p;
              p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars33, p);
              zone = textOf(s, v3, p);
              if (p < 0) {
                p = v2;
                zone = read_extended_utc_offset(s, p, end);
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
    if (p < 0) {
      p = v0;
      {
        let minute, zone;
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars25, p);
        if (p >= 0) {
          minute = read_minute(s, p, end);
          p = state.at;
          if (p >= 0) {
            v1 = p;
            v2 = p;
            v3 = p;
            p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars33, p);
            zone = textOf(s, v3, p);
            if (p < 0) {
              p = v2;
              zone = read_extended_utc_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = v1;
              zone = null;
            }
            if (p >= 0) {
              result = { minute, zone };
            }
          }
        }
      }
      if (p < 0) {
        p = v0;
        {
          let second, zone;
          p = keywords28.match(s, p, end);
          if (p >= 0) {
            second = read_second(s, p, end);
            p = state.at;
            if (p >= 0) {
              v1 = p;
              v2 = p;
              v3 = p;
              p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars33, p);
              zone = textOf(s, v3, p);
              if (p < 0) {
                p = v2;
                zone = read_extended_utc_offset(s, p, end);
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
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_date_time(s, p, end) {
  let result;
  {
    let date, time;
    date = read_date_noreduc(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars35, p);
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

function read_extended_date_and_or_time(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_extended_date_time(s, p, end);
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
        p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars35, p);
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

function read_extended_timestamp(s, p, end) {
  let result, v0, v1, v2;
  {
    let date, hour, minute, second, zone;
    date = read_date_complete(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars35, p);
      if (p >= 0) {
        hour = read_hour(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars11, p);
          if (p >= 0) {
            minute = read_minute(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars11, p);
              if (p >= 0) {
                second = read_second(s, p, end);
                p = state.at;
                if (p >= 0) {
                  v0 = p;
                  v1 = p;
                  v2 = p;
                  p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars33, p);
                  zone = textOf(s, v2, p);
                  if (p < 0) {
                    p = v1;
                    zone = read_extended_utc_offset(s, p, end);
                    p = state.at;
                  }
                  if (p < 0) {
                    p = v0;
                    zone = null;
                  }
                  if (p >= 0) {
                    result = { date, hour, minute, second, zone };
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

// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck

import { append, CharClass, fail, Keywords, matchRange, production, state, type Productions } from "./runtime.js";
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

function digits(text: string, { start }: Extent) {
  return { text, start };
}

const chars0 = new CharClass(
  [
    [9, 10],
    [13, 13],
    [32, 32],
  ],
  ["white space"],
);
const action1 = (peg$input, peg$start, peg$end, characters) => {
  return scalar(
    "string" as const,
    characters.includes("\\") ? String(JSON.parse(peg$input.slice(peg$start, peg$end))) : characters,
    { start: peg$start, end: peg$end },
  );
};
const expected2 = ["a double quote"];
const chars3 = new CharClass(
  [
    [32, 33],
    [35, 91],
    [93, 65535],
  ],
  ["text"],
);
const expected4 = ["an escape"];
const chars5 = new CharClass(
  [
    [34, 34],
    [47, 47],
    [92, 92],
    [98, 98],
    [102, 102],
    [110, 110],
    [114, 114],
    [116, 116],
  ],
  ["an escape"],
);
const chars6 = new CharClass(
  [
    [48, 57],
    [65, 70],
    [97, 102],
  ],
  ["an escape"],
);
const action7 = (peg$input, peg$start, peg$end, items) => {
  return {
    kind: "array" as const,
    items,
    start: { start: peg$start, end: peg$end }.start,
    end: { start: peg$start, end: peg$end }.end,
  };
};
const expected8 = ['"["'];
const expected9 = ['","'];
const expected10 = ['"]"'];
const action11 = (peg$input, peg$start, peg$end, members) => {
  return {
    kind: "object" as const,
    members,
    start: { start: peg$start, end: peg$end }.start,
    end: { start: peg$start, end: peg$end }.end,
  };
};
const expected12 = ['"{"'];
const action13 = (peg$input, peg$start, peg$end, key, value) => {
  return { key, value };
};
const expected14 = ['":"'];
const expected15 = ['"}"'];
const action16 = (peg$input, peg$start, peg$end) => {
  return scalar("number" as const, peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const expected17 = ["a number"];
const chars18 = new CharClass([[48, 57]], ["a number"]);
const chars19 = new CharClass(
  [
    [69, 69],
    [101, 101],
  ],
  ["a number"],
);
const chars20 = new CharClass(
  [
    [43, 43],
    [45, 45],
  ],
  ["a number"],
);
const action21 = (peg$input, peg$start, peg$end) => {
  return scalar("boolean" as const, peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const keywords22 = new Keywords(["true", "false"], false, ["a boolean"]);
const action23 = (peg$input, peg$start, peg$end) => {
  return scalar("null" as const, "", { start: peg$start, end: peg$end });
};
const keywords24 = new Keywords(["null"], false, ["null"]);
const chars25 = new CharClass(
  [
    [44, 44],
    [93, 93],
  ],
  ['","', '"]"'],
);
const action26 = (peg$input, peg$start, peg$end) => {
  return true;
};
const chars27 = new CharClass(
  [
    [45, 45],
    [48, 57],
    [97, 122],
  ],
  ["a lower-case letter, digit or hyphen"],
);
const action28 = (peg$input, peg$start, peg$end, year, month, day) => {
  return { year, month, day };
};
const action29 = (peg$input, peg$start, peg$end) => {
  return digits(peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const expected30 = ["a four-digit year"];
const expected31 = ['"-"'];
const expected32 = ["a two-digit month"];
const expected33 = ["a two-digit day"];
const action34 = (peg$input, peg$start, peg$end, month, day) => {
  return { month, day };
};
const keywords35 = new Keywords(["--"], false);
const action36 = (peg$input, peg$start, peg$end, day) => {
  return { day };
};
const keywords37 = new Keywords(["---"], false);
const action38 = (peg$input, peg$start, peg$end, year, month) => {
  return { year, month };
};
const action39 = (peg$input, peg$start, peg$end, year) => {
  return { year };
};
const action40 = (peg$input, peg$start, peg$end, month) => {
  return { month };
};
const action41 = (peg$input, peg$start, peg$end, hour, rest, zone) => {
  return { hour, rest, zone };
};
const expected42 = ["a two-digit hour"];
const action43 = (peg$input, peg$start, peg$end, minute, second) => {
  return { minute, second };
};
const expected44 = ["a two-digit minute"];
const expected45 = ["a two-digit second"];
const expected46 = ["an upper-case Z"];
const action47 = (peg$input, peg$start, peg$end, sign, hour, minute) => {
  return { sign, hour, minute };
};
const chars48 = new CharClass(
  [
    [43, 43],
    [45, 45],
  ],
  ["a sign"],
);
const action49 = (peg$input, peg$start, peg$end, minute, second, zone) => {
  return { minute, second, zone };
};
const action50 = (peg$input, peg$start, peg$end, minute, zone) => {
  return { minute, zone };
};
const action51 = (peg$input, peg$start, peg$end, second, zone) => {
  return { second, zone };
};
const action52 = (peg$input, peg$start, peg$end, date, time) => {
  return { date, time };
};
const expected53 = ["an upper-case T"];
const action54 = (peg$input, peg$start, peg$end, date) => {
  return { date };
};
const action55 = (peg$input, peg$start, peg$end, time) => {
  return { time };
};
const action56 = (peg$input, peg$start, peg$end, date, hour, minute, second, zone) => {
  return { date, hour, minute, second, zone };
};

function skip_json_space(s, p, end) {
  p = chars0.scan(s, p, end);
  return p;
}

function skip_json_escape(s, p, end) {
  p = matchRange(s, p, end, 92, 92, expected4);
  if (p >= 0) {
    const start3 = p;
    p = chars5.match(s, p, end);
    if (p < 0) {
      p = start3;
      p = matchRange(s, p, end, 117, 117, expected4);
      if (p >= 0) {
        let count0 = 0;
        for (; count0 < 4; count0++) {
          const start2 = p;
          p = chars6.match(s, p, end);
          if (p < 0) {
            p = start2;
            break;
          }
        }
        if (count0 < 4) p = -1;
      }
    }
  }
  return p;
}

function read_json_string(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = matchRange(s, p, end, 34, 34, expected2);
  if (p >= 0) {
    const start2 = p;
    for (;;) {
      p = chars3.scan(s, p, end);
      const start3 = p;
      p = skip_json_escape(s, p, end);
      if (p < 0) {
        p = start3;
        break;
      }
    }
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      p = matchRange(s, p, end, 34, 34, expected2);
      if (p >= 0) {
        result = action1(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_array(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = matchRange(s, p, end, 91, 91, expected8);
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      let count2 = 0,
        item3,
        list4;
      for (; ; count2++) {
        const start6 = p;
        if (count2 > 0) {
          p = matchRange(s, p, end, 44, 44, expected9);
          if (p >= 0) {
            p = skip_json_space(s, p, end);
          }
        }
        if (p >= 0) {
          let part5;
          part5 = read_json_value(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip_json_space(s, p, end);
            if (p >= 0) {
              item3 = part5;
            }
          }
        }
        if (p < 0) {
          p = start6;
          break;
        }
        list4 = append(list4, item3);
      }
      part0 = list4 ?? [];
      if (p >= 0) {
        p = matchRange(s, p, end, 93, 93, expected10);
        if (p >= 0) {
          result = action7(s, start1, p, part0);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_member(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  part0 = read_json_string(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      p = matchRange(s, p, end, 58, 58, expected14);
      if (p >= 0) {
        p = skip_json_space(s, p, end);
        if (p >= 0) {
          part1 = read_json_value(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip_json_space(s, p, end);
            if (p >= 0) {
              result = action13(s, start2, p, part0, part1);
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
  let result;
  const start1 = p;
  let part0;
  p = matchRange(s, p, end, 123, 123, expected12);
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      let count2 = 0,
        item3,
        list4;
      for (; ; count2++) {
        const start5 = p;
        if (count2 > 0) {
          p = matchRange(s, p, end, 44, 44, expected9);
          if (p >= 0) {
            p = skip_json_space(s, p, end);
          }
        }
        if (p >= 0) {
          item3 = read_json_member(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start5;
          break;
        }
        list4 = append(list4, item3);
      }
      part0 = list4 ?? [];
      if (p >= 0) {
        p = matchRange(s, p, end, 125, 125, expected15);
        if (p >= 0) {
          result = action11(s, start1, p, part0);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_number(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = matchRange(s, p, end, 45, 45, expected17);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = matchRange(s, p, end, 48, 48, expected17);
    if (p < 0) {
      p = start2;
      p = matchRange(s, p, end, 49, 57, expected17);
      if (p >= 0) {
        p = chars18.scan(s, p, end);
      }
    }
    if (p >= 0) {
      const start3 = p;
      p = matchRange(s, p, end, 46, 46, expected17);
      if (p >= 0) {
        const start4 = p;
        p = chars18.scan(s, p, end);
        if (p === start4) p = -1;
      }
      if (p < 0) {
        p = start3;
      }
      if (p >= 0) {
        const start5 = p;
        p = chars19.match(s, p, end);
        if (p >= 0) {
          const start6 = p;
          p = chars20.match(s, p, end);
          if (p < 0) {
            p = start6;
          }
          if (p >= 0) {
            const start7 = p;
            p = chars18.scan(s, p, end);
            if (p === start7) p = -1;
          }
        }
        if (p < 0) {
          p = start5;
        }
        if (p >= 0) {
          result = action16(s, start0, p);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_boolean(s, p, end) {
  let result;
  const start0 = p;
  p = keywords22.match(s, p, end);
  if (p >= 0) {
    result = action21(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_json_null(s, p, end) {
  let result;
  const start0 = p;
  p = keywords24.match(s, p, end);
  if (p >= 0) {
    result = action23(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_json_value(s, p, end) {
  // read_json_value calls itself.
  let result;
  const start0 = p;
  result = read_json_string(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    result = read_json_array(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start0;
      result = read_json_object(s, p, end);
      p = state.at;
      if (p < 0) {
        p = start0;
        result = read_json_number(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start0;
          result = read_json_boolean(s, p, end);
          p = state.at;
          if (p < 0) {
            p = start0;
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
  let part0;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    part0 = read_json_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        result = part0;
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_first_item(s, p, end) {
  let result;
  let part0;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    p = matchRange(s, p, end, 91, 91, expected8);
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        part0 = read_json_value(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = skip_json_space(s, p, end);
          if (p >= 0) {
            p = chars25.match(s, p, end);
            if (p >= 0) {
              result = part0;
            }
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
  let part0;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    part0 = read_json_value(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip_json_space(s, p, end);
      if (p >= 0) {
        p = chars25.match(s, p, end);
        if (p >= 0) {
          result = part0;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_json_end(s, p, end) {
  let result;
  const start0 = p;
  p = skip_json_space(s, p, end);
  if (p >= 0) {
    result = action26(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_lowercase_name(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars27.scan(s, p, end);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 4; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected30);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 4) p = -1;
  if (p >= 0) {
    result = action29(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_month(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected32);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action29(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_day(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected33);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action29(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_date_complete(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_year(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 45, 45, expected31);
    if (p >= 0) {
      part1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 45, 45, expected31);
        if (p >= 0) {
          part2 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action28(s, start3, p, part0, part1, part2);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_noreduc(s, p, end) {
  let result;
  const start5 = p;
  result = read_date_complete(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start5;
    const start2 = p;
    let part0, part1;
    p = keywords35.match(s, p, end);
    if (p >= 0) {
      part0 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 45, 45, expected31);
        if (p >= 0) {
          part1 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action34(s, start2, p, part0, part1);
          }
        }
      }
    }
    if (p < 0) {
      p = start5;
      const start4 = p;
      let part3;
      p = keywords37.match(s, p, end);
      if (p >= 0) {
        part3 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action36(s, start4, p, part3);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result;
  const start7 = p;
  result = read_date_noreduc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start7;
    const start2 = p;
    let part0, part1;
    part0 = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = matchRange(s, p, end, 45, 45, expected31);
      if (p >= 0) {
        part1 = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action38(s, start2, p, part0, part1);
        }
      }
    }
    if (p < 0) {
      p = start7;
      const start4 = p;
      let part3;
      part3 = read_year(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action39(s, start4, p, part3);
      }
      if (p < 0) {
        p = start7;
        const start6 = p;
        let part5;
        p = keywords35.match(s, p, end);
        if (p >= 0) {
          part5 = read_month(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action40(s, start6, p, part5);
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_hour(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected42);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action29(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_minute(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected44);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action29(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_second(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 2; count1++) {
    const start3 = p;
    p = matchRange(s, p, end, 48, 57, expected45);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action29(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_minute_and_second(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  p = matchRange(s, p, end, 58, 58, expected14);
  if (p >= 0) {
    part0 = read_minute(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start3 = p;
      let part4;
      p = matchRange(s, p, end, 58, 58, expected14);
      if (p >= 0) {
        part4 = read_second(s, p, end);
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
        result = action43(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_utc_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  const start4 = p;
  p = chars48.match(s, p, end);
  if (p >= 0) part0 = s.slice(start4, p);
  if (p >= 0) {
    part1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start5 = p;
      let part6;
      p = matchRange(s, p, end, 58, 58, expected14);
      if (p >= 0) {
        part6 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          part2 = part6;
        }
      }
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action47(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time_notrunc(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  part0 = read_hour(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start4 = p;
    part1 = read_minute_and_second(s, p, end);
    p = state.at;
    if (p < 0) {
      p = start4;
      part1 = null;
    }
    if (p >= 0) {
      const start5 = p;
      const start7 = p;
      const start6 = p;
      p = matchRange(s, p, end, 90, 90, expected46);
      if (p >= 0) part2 = s.slice(start6, p);
      if (p < 0) {
        p = start7;
        part2 = read_extended_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action41(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result;
  const start19 = p;
  result = read_time_notrunc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start19;
    const start3 = p;
    let part0, part1, part2;
    p = matchRange(s, p, end, 45, 45, expected31);
    if (p >= 0) {
      part0 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected14);
        if (p >= 0) {
          part1 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            const start4 = p;
            const start6 = p;
            const start5 = p;
            p = matchRange(s, p, end, 90, 90, expected46);
            if (p >= 0) part2 = s.slice(start5, p);
            if (p < 0) {
              p = start6;
              part2 = read_extended_utc_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start4;
              part2 = null;
            }
            if (p >= 0) {
              result = action49(s, start3, p, part0, part1, part2);
            }
          }
        }
      }
    }
    if (p < 0) {
      p = start19;
      const start9 = p;
      let part7, part8;
      p = matchRange(s, p, end, 45, 45, expected31);
      if (p >= 0) {
        part7 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start10 = p;
          const start12 = p;
          const start11 = p;
          p = matchRange(s, p, end, 90, 90, expected46);
          if (p >= 0) part8 = s.slice(start11, p);
          if (p < 0) {
            p = start12;
            part8 = read_extended_utc_offset(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start10;
            part8 = null;
          }
          if (p >= 0) {
            result = action50(s, start9, p, part7, part8);
          }
        }
      }
      if (p < 0) {
        p = start19;
        const start15 = p;
        let part13, part14;
        p = keywords35.match(s, p, end);
        if (p >= 0) {
          part13 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            const start16 = p;
            const start18 = p;
            const start17 = p;
            p = matchRange(s, p, end, 90, 90, expected46);
            if (p >= 0) part14 = s.slice(start17, p);
            if (p < 0) {
              p = start18;
              part14 = read_extended_utc_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start16;
              part14 = null;
            }
            if (p >= 0) {
              result = action51(s, start15, p, part13, part14);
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
  const start2 = p;
  let part0, part1;
  part0 = read_date_noreduc(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 84, 84, expected53);
    if (p >= 0) {
      part1 = read_time_notrunc(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action52(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_date_and_or_time(s, p, end) {
  let result;
  const start4 = p;
  result = read_extended_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start4;
    const start1 = p;
    let part0;
    part0 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action54(s, start1, p, part0);
    }
    if (p < 0) {
      p = start4;
      const start3 = p;
      let part2;
      p = matchRange(s, p, end, 84, 84, expected53);
      if (p >= 0) {
        part2 = read_time(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action55(s, start3, p, part2);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_timestamp(s, p, end) {
  let result;
  const start5 = p;
  let part0, part1, part2, part3, part4;
  part0 = read_date_complete(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = matchRange(s, p, end, 84, 84, expected53);
    if (p >= 0) {
      part1 = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = matchRange(s, p, end, 58, 58, expected14);
        if (p >= 0) {
          part2 = read_minute(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = matchRange(s, p, end, 58, 58, expected14);
            if (p >= 0) {
              part3 = read_second(s, p, end);
              p = state.at;
              if (p >= 0) {
                const start6 = p;
                const start8 = p;
                const start7 = p;
                p = matchRange(s, p, end, 90, 90, expected46);
                if (p >= 0) part4 = s.slice(start7, p);
                if (p < 0) {
                  p = start8;
                  part4 = read_extended_utc_offset(s, p, end);
                  p = state.at;
                }
                if (p < 0) {
                  p = start6;
                  part4 = null;
                }
                if (p >= 0) {
                  result = action56(s, start5, p, part0, part1, part2, part3, part4);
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

export const jcard: Productions<jcard_nodes> = {
  json_text: production("json-text", read_json_text),
  json_first_item: production("json-first-item", read_json_first_item),
  json_next_item: production("json-next-item", read_json_next_item),
  json_end: production("json-end", read_json_end),
  lowercase_name: production("lowercase-name", read_lowercase_name),
  date: production("date", read_date),
  time: production("time", read_time),
  extended_date_time: production("extended-date-time", read_extended_date_time),
  extended_date_and_or_time: production("extended-date-and-or-time", read_extended_date_and_or_time),
  extended_timestamp: production("extended-timestamp", read_extended_timestamp),
  extended_utc_offset: production("extended-utc-offset", read_extended_utc_offset),
};

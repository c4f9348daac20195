// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck
import { append, CharClass, Dispatch, fail, matchKeyword, production, state, type Production } from "./runtime.js";
import type { Nodes } from "./jcard-cst.js";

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

const chars0 = new CharClass([
  [45, 45],
  [48, 57],
  [97, 122],
]);
const expected1 = ["a lower-case letter, digit or hyphen"];
const action2 = (peg$input, peg$start, peg$end, year, month) => {
  return { year, month };
};
const expected3 = ['"-"'];
const action4 = (peg$input, peg$start, peg$end, year) => {
  return { year };
};
const action5 = (peg$input, peg$start, peg$end, month) => {
  return { month };
};
const expected6 = ['"--"'];
const action7 = (peg$input, peg$start, peg$end, minute, second, zone) => {
  return { minute, second, zone };
};
const expected8 = ['":"'];
const expected9 = ["an upper-case Z"];
const action10 = (peg$input, peg$start, peg$end, minute, zone) => {
  return { minute, zone };
};
const action11 = (peg$input, peg$start, peg$end, second, zone) => {
  return { second, zone };
};
const action12 = (peg$input, peg$start, peg$end, date, time) => {
  return { date, time };
};
const expected13 = ["an upper-case T"];
const action14 = (peg$input, peg$start, peg$end, date) => {
  return { date };
};
const action15 = (peg$input, peg$start, peg$end, time) => {
  return { time };
};
const action16 = (peg$input, peg$start, peg$end, date, hour, minute, second, zone) => {
  return { date, hour, minute, second, zone };
};
const action17 = (peg$input, peg$start, peg$end, sign, hour, minute) => {
  return { sign, hour, minute };
};
const chars18 = new CharClass([
  [43, 43],
  [45, 45],
]);
const expected19 = ["a sign"];
const chars20 = new CharClass([
  [9, 10],
  [13, 13],
  [32, 32],
]);
const expected21 = ["white space"];
const dispatch22 = new Dispatch(['"', "[", "{", "-0123456789", "ft", "n"]);
const action23 = (peg$input, peg$start, peg$end, month, day) => {
  return { month, day };
};
const action24 = (peg$input, peg$start, peg$end, day) => {
  return { day };
};
const expected25 = ['"---"'];
const action26 = (peg$input, peg$start, peg$end) => {
  return digits(peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const expected27 = ["a four-digit year"];
const expected28 = ["a two-digit month"];
const action29 = (peg$input, peg$start, peg$end, hour, rest, zone) => {
  return { hour, rest, zone };
};
const expected30 = ["a two-digit minute"];
const expected31 = ["a two-digit second"];
const action32 = (peg$input, peg$start, peg$end, year, month, day) => {
  return { year, month, day };
};
const expected33 = ["a two-digit hour"];
const action34 = (peg$input, peg$start, peg$end, characters) => {
  return scalar(
    "string" as const,
    characters.includes("\\") ? String(JSON.parse(peg$input.slice(peg$start, peg$end))) : characters,
    { start: peg$start, end: peg$end },
  );
};
const expected35 = ["a double quote"];
const chars36 = new CharClass([
  [32, 33],
  [35, 91],
  [93, 65535],
]);
const expected37 = ["text"];
const action38 = (peg$input, peg$start, peg$end, items) => {
  return {
    kind: "array" as const,
    items,
    start: { start: peg$start, end: peg$end }.start,
    end: { start: peg$start, end: peg$end }.end,
  };
};
const expected39 = ['"["'];
const expected40 = ['","'];
const expected41 = ['"]"'];
const action42 = (peg$input, peg$start, peg$end, members) => {
  return {
    kind: "object" as const,
    members,
    start: { start: peg$start, end: peg$end }.start,
    end: { start: peg$start, end: peg$end }.end,
  };
};
const expected43 = ['"{"'];
const expected44 = ['"}"'];
const action45 = (peg$input, peg$start, peg$end) => {
  return scalar("number" as const, peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const expected46 = ["a number"];
const chars47 = new CharClass([[48, 57]]);
const chars48 = new CharClass([
  [69, 69],
  [101, 101],
]);
const action49 = (peg$input, peg$start, peg$end) => {
  return scalar("boolean" as const, peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const expected50 = ["a boolean"];
const action51 = (peg$input, peg$start, peg$end) => {
  return scalar("null" as const, "", { start: peg$start, end: peg$end });
};
const expected52 = ["null"];
const expected53 = ["a two-digit day"];
const action54 = (peg$input, peg$start, peg$end, minute, second) => {
  return { minute, second };
};
const expected55 = ["an escape"];
const chars56 = new CharClass([
  [34, 34],
  [47, 47],
  [92, 92],
  [98, 98],
  [102, 102],
  [110, 110],
  [114, 114],
  [116, 116],
]);
const chars57 = new CharClass([
  [48, 57],
  [65, 70],
  [97, 102],
]);
const action58 = (peg$input, peg$start, peg$end, key, value) => {
  return { key, value };
};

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

function read_lowercase_name(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars0.scan(s, p, end);
  fail(p, expected1);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_date(s, p, end) {
  let result;
  const start0 = p;
  result = read_date_noreduc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    const start3 = p;
    let part1, part2;
    part1 = read_year(s, p, end);
    p = state.at;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected3);
      if (p >= 0) {
        part2 = read_month(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action2(s, start3, p, part1, part2);
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start5 = p;
      let part4;
      part4 = read_year(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action4(s, start5, p, part4);
      }
      if (p < 0) {
        p = start0;
        const start7 = p;
        let part6;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
          p += 2;
        } else p = fail(p, expected6);
        if (p >= 0) {
          part6 = read_month(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action5(s, start7, p, part6);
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
  const start0 = p;
  result = read_time_notrunc(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    const start4 = p;
    let part1, part2, part3;
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected3);
    if (p >= 0) {
      part1 = read_minute(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected8);
        if (p >= 0) {
          part2 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            const start5 = p;
            const start6 = p;
            if (p < end && s.charCodeAt(p) === 90) {
              part3 = s[p];
              p++;
            } else p = fail(p, expected9);
            if (p < 0) {
              p = start6;
              part3 = read_extended_utc_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start5;
              part3 = null;
            }
            if (p >= 0) {
              result = action7(s, start4, p, part1, part2, part3);
            }
          }
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start9 = p;
      let part7, part8;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected3);
      if (p >= 0) {
        part7 = read_minute(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start10 = p;
          const start11 = p;
          if (p < end && s.charCodeAt(p) === 90) {
            part8 = s[p];
            p++;
          } else p = fail(p, expected9);
          if (p < 0) {
            p = start11;
            part8 = read_extended_utc_offset(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start10;
            part8 = null;
          }
          if (p >= 0) {
            result = action10(s, start9, p, part7, part8);
          }
        }
      }
      if (p < 0) {
        p = start0;
        const start14 = p;
        let part12, part13;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
          p += 2;
        } else p = fail(p, expected6);
        if (p >= 0) {
          part12 = read_second(s, p, end);
          p = state.at;
          if (p >= 0) {
            const start15 = p;
            const start16 = p;
            if (p < end && s.charCodeAt(p) === 90) {
              part13 = s[p];
              p++;
            } else p = fail(p, expected9);
            if (p < 0) {
              p = start16;
              part13 = read_extended_utc_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start15;
              part13 = null;
            }
            if (p >= 0) {
              result = action11(s, start14, p, part12, part13);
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
    if (p < end && s.charCodeAt(p) === 84) {
      p++;
    } else p = fail(p, expected13);
    if (p >= 0) {
      part1 = read_time_notrunc(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = action12(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function read_extended_date_and_or_time(s, p, end) {
  let result;
  const start0 = p;
  result = read_extended_date_time(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    const start2 = p;
    let part1;
    part1 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action14(s, start2, p, part1);
    }
    if (p < 0) {
      p = start0;
      const start4 = p;
      let part3;
      if (p < end && s.charCodeAt(p) === 84) {
        p++;
      } else p = fail(p, expected13);
      if (p >= 0) {
        part3 = read_time(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action15(s, start4, p, part3);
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
    if (p < end && s.charCodeAt(p) === 84) {
      p++;
    } else p = fail(p, expected13);
    if (p >= 0) {
      part1 = read_hour(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected8);
        if (p >= 0) {
          part2 = read_minute(s, p, end);
          p = state.at;
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 58) {
              p++;
            } else p = fail(p, expected8);
            if (p >= 0) {
              part3 = read_second(s, p, end);
              p = state.at;
              if (p >= 0) {
                const start6 = p;
                const start7 = p;
                if (p < end && s.charCodeAt(p) === 90) {
                  part4 = s[p];
                  p++;
                } else p = fail(p, expected9);
                if (p < 0) {
                  p = start7;
                  part4 = read_extended_utc_offset(s, p, end);
                  p = state.at;
                }
                if (p < 0) {
                  p = start6;
                  part4 = null;
                }
                if (p >= 0) {
                  result = action16(s, start5, p, part0, part1, part2, part3, part4);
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

function read_extended_utc_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  if (p < end && chars18.has(s.charCodeAt(p))) {
    part0 = s[p];
    p++;
  } else p = fail(p, expected19);
  if (p >= 0) {
    part1 = read_hour(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start4 = p;
      let part5;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected8);
      if (p >= 0) {
        part5 = read_minute(s, p, end);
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
        result = action17(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function skip_json_space(s, p, end) {
  p = chars20.scan(s, p, end);
  fail(p, expected21);
  return p;
}

function read_json_value(s, p, end) {
  let result;
  const start0 = p;
  const candidates1 = dispatch22.candidates(s, p, end);
  p = -1;
  for (let index2 = 0; p < 0 && index2 < candidates1.length; index2++) {
    p = start0;
    switch (candidates1[index2]) {
      case 0: {
        result = read_json_string(s, p, end);
        p = state.at;
        break;
      }
      case 1: {
        result = read_json_array(s, p, end);
        p = state.at;
        break;
      }
      case 2: {
        result = read_json_object(s, p, end);
        p = state.at;
        break;
      }
      case 3: {
        result = read_json_number(s, p, end);
        p = state.at;
        break;
      }
      case 4: {
        result = read_json_boolean(s, p, end);
        p = state.at;
        break;
      }
      case 5: {
        result = read_json_null(s, p, end);
        p = state.at;
        break;
      }
    }
  }
  state.at = p;
  return result;
}

function read_date_noreduc(s, p, end) {
  let result;
  const start0 = p;
  result = read_date_complete(s, p, end);
  p = state.at;
  if (p < 0) {
    p = start0;
    const start3 = p;
    let part1, part2;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
      p += 2;
    } else p = fail(p, expected6);
    if (p >= 0) {
      part1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          part2 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action23(s, start3, p, part1, part2);
          }
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start5 = p;
      let part4;
      if (p + 3 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45 && s.charCodeAt(p + 2) === 45) {
        p += 3;
      } else p = fail(p, expected25);
      if (p >= 0) {
        part4 = read_day(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action24(s, start5, p, part4);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_year(s, p, end) {
  let result;
  const start0 = p;
  let count1 = 0;
  for (; count1 < 4; count1++) {
    const start3 = p;
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected27);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 4) p = -1;
  if (p >= 0) {
    result = action26(s, start0, p);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected28);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action26(s, start0, p);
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
      const start6 = p;
      if (p < end && s.charCodeAt(p) === 90) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected9);
      if (p < 0) {
        p = start6;
        part2 = read_extended_utc_offset(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = start5;
        part2 = null;
      }
      if (p >= 0) {
        result = action29(s, start3, p, part0, part1, part2);
      }
    }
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected30);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action26(s, start0, p);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected31);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action26(s, start0, p);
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
    if (p < end && s.charCodeAt(p) === 45) {
      p++;
    } else p = fail(p, expected3);
    if (p >= 0) {
      part1 = read_month(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 45) {
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          part2 = read_day(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action32(s, start3, p, part0, part1, part2);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected33);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action26(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_json_string(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  if (p < end && s.charCodeAt(p) === 34) {
    p++;
  } else p = fail(p, expected35);
  if (p >= 0) {
    const start2 = p;
    for (;;) {
      p = chars36.scan(s, p, end);
      fail(p, expected37);
      const start3 = p;
      const start4 = p;
      p = skip_json_escape(s, p, end);
      if (p < 0) {
        p = start3;
        break;
      }
    }
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 34) {
        p++;
      } else p = fail(p, expected35);
      if (p >= 0) {
        result = action34(s, start1, p, part0);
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
  if (p < end && s.charCodeAt(p) === 91) {
    p++;
  } else p = fail(p, expected39);
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      let count2 = 0,
        item3,
        list4;
      for (; ; count2++) {
        const start6 = p;
        if (count2 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected40);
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
        if (p < end && s.charCodeAt(p) === 93) {
          p++;
        } else p = fail(p, expected41);
        if (p >= 0) {
          result = action38(s, start1, p, part0);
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
  if (p < end && s.charCodeAt(p) === 123) {
    p++;
  } else p = fail(p, expected43);
  if (p >= 0) {
    p = skip_json_space(s, p, end);
    if (p >= 0) {
      let count2 = 0,
        item3,
        list4;
      for (; ; count2++) {
        const start5 = p;
        if (count2 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected40);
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
        if (p < end && s.charCodeAt(p) === 125) {
          p++;
        } else p = fail(p, expected44);
        if (p >= 0) {
          result = action42(s, start1, p, part0);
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
  if (p < end && s.charCodeAt(p) === 45) {
    p++;
  } else p = fail(p, expected46);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    if (p < end && s.charCodeAt(p) === 48) {
      p++;
    } else p = fail(p, expected46);
    if (p < 0) {
      p = start2;
      if (p < end && (s.charCodeAt(p) - 49) >>> 0 <= 8) {
        p++;
      } else p = fail(p, expected46);
      if (p >= 0) {
        p = chars47.scan(s, p, end);
        fail(p, expected46);
      }
    }
    if (p >= 0) {
      const start3 = p;
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected46);
      if (p >= 0) {
        const start4 = p;
        p = chars47.scan(s, p, end);
        fail(p, expected46);
        if (p === start4) p = -1;
      }
      if (p < 0) {
        p = start3;
      }
      if (p >= 0) {
        const start5 = p;
        if (p < end && chars48.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected46);
        if (p >= 0) {
          const start6 = p;
          if (p < end && chars18.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected46);
          if (p < 0) {
            p = start6;
          }
          if (p >= 0) {
            const start7 = p;
            p = chars47.scan(s, p, end);
            fail(p, expected46);
            if (p === start7) p = -1;
          }
        }
        if (p < 0) {
          p = start5;
        }
        if (p >= 0) {
          result = action45(s, start0, p);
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
  const start1 = p;
  if (
    p + 4 <= end &&
    s.charCodeAt(p + 0) === 116 &&
    s.charCodeAt(p + 1) === 114 &&
    s.charCodeAt(p + 2) === 117 &&
    s.charCodeAt(p + 3) === 101
  ) {
    p += 4;
  } else p = fail(p, expected50);
  if (p < 0) {
    p = start1;
    if (
      p + 5 <= end &&
      s.charCodeAt(p + 0) === 102 &&
      s.charCodeAt(p + 1) === 97 &&
      s.charCodeAt(p + 2) === 108 &&
      s.charCodeAt(p + 3) === 115 &&
      s.charCodeAt(p + 4) === 101
    ) {
      p += 5;
    } else p = fail(p, expected50);
  }
  if (p >= 0) {
    result = action49(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_json_null(s, p, end) {
  let result;
  const start0 = p;
  if (
    p + 4 <= end &&
    s.charCodeAt(p + 0) === 110 &&
    s.charCodeAt(p + 1) === 117 &&
    s.charCodeAt(p + 2) === 108 &&
    s.charCodeAt(p + 3) === 108
  ) {
    p += 4;
  } else p = fail(p, expected52);
  if (p >= 0) {
    result = action51(s, start0, p);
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
    if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
      p++;
    } else p = fail(p, expected53);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 2) p = -1;
  if (p >= 0) {
    result = action26(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_minute_and_second(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  if (p < end && s.charCodeAt(p) === 58) {
    p++;
  } else p = fail(p, expected8);
  if (p >= 0) {
    part0 = read_minute(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start3 = p;
      let part4;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected8);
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
        result = action54(s, start2, p, part0, part1);
      }
    }
  }
  state.at = p;
  return result;
}

function skip_json_escape(s, p, end) {
  if (p < end && s.charCodeAt(p) === 92) {
    p++;
  } else p = fail(p, expected55);
  if (p >= 0) {
    const start0 = p;
    if (p < end && chars56.has(s.charCodeAt(p))) {
      p++;
    } else p = fail(p, expected55);
    if (p < 0) {
      p = start0;
      if (p < end && s.charCodeAt(p) === 117) {
        p++;
      } else p = fail(p, expected55);
      if (p >= 0) {
        let count1 = 0;
        for (; count1 < 4; count1++) {
          const start3 = p;
          if (p < end && chars57.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected55);
          if (p < 0) {
            p = start3;
            break;
          }
        }
        if (count1 < 4) p = -1;
      }
    }
  }
  return p;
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
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected8);
      if (p >= 0) {
        p = skip_json_space(s, p, end);
        if (p >= 0) {
          part1 = read_json_value(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip_json_space(s, p, end);
            if (p >= 0) {
              result = action58(s, start2, p, part0, part1);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

const productions = {
  json_text: production("json-text", read_json_text),
  lowercase_name: production("lowercase-name", read_lowercase_name),
  date: production("date", read_date),
  time: production("time", read_time),
  extended_date_time: production("extended-date-time", read_extended_date_time),
  extended_date_and_or_time: production("extended-date-and-or-time", read_extended_date_and_or_time),
  extended_timestamp: production("extended-timestamp", read_extended_timestamp),
  extended_utc_offset: production("extended-utc-offset", read_extended_utc_offset),
};

export const jcard: { [Rule in keyof Nodes]: Production<Nodes[Rule]> } = productions;

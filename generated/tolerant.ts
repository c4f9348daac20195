// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck
import { append, CharClass, Dispatch, fail, matchKeyword, production, state, type Production } from "./runtime.js";
import type { Nodes } from "./tolerant-cst.js";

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

const action0 = (peg$input, peg$start, peg$end, group, name, params, valueStart) => {
  return { group: group.slice(0, -1) || null, name, params, valueStart };
};
const expected1 = ['"."'];
const expected2 = ['";"'];
const expected3 = ['":"'];
const expected4 = ['"BEGIN"'];
const expected5 = ['"VCARD"'];
const action6 = (peg$input, peg$start, peg$end, nextCard) => {
  return { nextCard };
};
const expected7 = ['"END"'];
const action8 = (peg$input, peg$start, peg$end) => {
  return null;
};
const action9 = (peg$input, peg$start, peg$end, cardStart) => {
  return { cardStart };
};
const expected10 = ['"AGENT"'];
const expected11 = ['"VERSION"'];
const expected12 = ["any character"];
const chars13 = new CharClass([
  [0, 43],
  [45, 58],
  [60, 91],
  [93, 65535],
]);
const expected14 = ["another character"];
const expected15 = ['"\\"'];
const chars16 = new CharClass([
  [0, 43],
  [45, 58],
  [60, 65535],
]);
const expected17 = ['","'];
const chars18 = new CharClass([
  [0, 58],
  [60, 91],
  [93, 65535],
]);
const chars19 = new CharClass([
  [0, 58],
  [60, 65535],
]);
const chars20 = new CharClass([
  [0, 43],
  [45, 91],
  [93, 65535],
]);
const chars21 = new CharClass([
  [0, 43],
  [45, 65535],
]);
const chars22 = new CharClass([
  [45, 45],
  [48, 57],
  [65, 90],
  [97, 122],
]);
const expected23 = ["a letter, digit or hyphen"];
const chars24 = new CharClass([
  [0, 33],
  [35, 57],
  [59, 65535],
]);
const expected25 = ['"""'];
const chars26 = new CharClass([
  [0, 33],
  [35, 65535],
]);
const chars27 = new CharClass([
  [44, 44],
  [58, 59],
]);
const expected28 = ['"\\;"'];
const action29 = (peg$input, peg$start, peg$end, date, time) => {
  return { date, time };
};
const chars30 = new CharClass([
  [32, 32],
  [84, 84],
  [116, 116],
]);
const expected31 = ['"T"', '" "'];
const action32 = (peg$input, peg$start, peg$end, time) => {
  return { time };
};
const chars33 = new CharClass([
  [84, 84],
  [116, 116],
]);
const expected34 = ['"T"'];
const action35 = (peg$input, peg$start, peg$end, first, second, year) => {
  return { first, second, year };
};
const expected36 = ['"UTC"'];
const expected37 = ['"GMT"'];
const action38 = (peg$input, peg$start, peg$end, hour, minute) => {
  return { sign: "+", hour, minute };
};
const action39 = (peg$input, peg$start, peg$end, latitude, longitude) => {
  return { latitude, longitude };
};
const chars40 = new CharClass([
  [44, 44],
  [59, 59],
]);
const chars41 = new CharClass([
  [9, 9],
  [32, 32],
  [43, 43],
  [45, 45],
  [47, 57],
  [65, 90],
  [95, 95],
  [97, 122],
]);
const chars42 = new CharClass([
  [9, 9],
  [32, 32],
  [61, 61],
]);
const chars43 = new CharClass([
  [9, 9],
  [32, 32],
]);
const chars44 = new CharClass([
  [0, 45],
  [47, 57],
  [60, 65535],
]);
const action45 = (peg$input, peg$start, peg$end, label) => {
  return parameter("x-custom(", [label], { start: peg$start, end: peg$end });
};
const expected46 = ['"X-CUSTOM("'];
const chars47 = new CharClass([
  [0, 40],
  [42, 43],
  [45, 60],
  [62, 65535],
]);
const expected48 = ['"="'];
const chars49 = new CharClass([
  [0, 40],
  [42, 43],
  [45, 65535],
]);
const chars50 = new CharClass([
  [0, 40],
  [42, 65535],
]);
const expected51 = ['")"'];
const action52 = (peg$input, peg$start, peg$end, name, values) => {
  return parameter(name, values, { start: peg$start, end: peg$end });
};
const action53 = (peg$input, peg$start, peg$end, values) => {
  return parameter("", values, { start: peg$start, end: peg$end });
};
const action54 = (peg$input, peg$start, peg$end) => {
  return { start: peg$start, end: peg$end }.start;
};
const chars55 = new CharClass([
  [0, 0],
  [9, 9],
  [32, 32],
  [65279, 65279],
]);
const chars56 = new CharClass([
  [0, 57],
  [59, 65535],
]);
const chars57 = new CharClass([
  [0, 0],
  [9, 9],
  [26, 26],
  [32, 32],
]);
const action58 = (peg$input, peg$start, peg$end, year, month, day) => {
  return { year, month, day };
};
const expected59 = ['"-"'];
const action60 = (peg$input, peg$start, peg$end, year, month) => {
  return { year, month };
};
const action61 = (peg$input, peg$start, peg$end, month, day) => {
  return { month, day };
};
const expected62 = ['"--"'];
const action63 = (peg$input, peg$start, peg$end, month) => {
  return { month };
};
const action64 = (peg$input, peg$start, peg$end, day) => {
  return { day };
};
const expected65 = ['"---"'];
const dispatch66 = new Dispatch(["0123456789", "0123456789", "0123456789", "-", "-", "-"]);
const action67 = (peg$input, peg$start, peg$end, hour, minute, second, fraction, zone) => {
  return { hour, minute, second, fraction, zone };
};
const chars68 = new CharClass([
  [44, 44],
  [46, 46],
]);
const chars69 = new CharClass([[48, 57]]);
const expected70 = ["a digit"];
const chars71 = new CharClass([
  [90, 90],
  [122, 122],
]);
const expected72 = ['"Z"'];
const action73 = (peg$input, peg$start, peg$end, second, zone) => {
  return { second, zone };
};
const action74 = (peg$input, peg$start, peg$end, minute, second, zone) => {
  return { minute, second, zone };
};
const action75 = (peg$input, peg$start, peg$end) => {
  return digits(peg$input.slice(peg$start, peg$end), { start: peg$start, end: peg$end });
};
const action76 = (peg$input, peg$start, peg$end, sign, hour, minute) => {
  return { sign, hour, minute };
};
const chars77 = new CharClass([
  [43, 43],
  [45, 45],
]);
const chars78 = new CharClass([
  [0, 33],
  [35, 57],
  [60, 60],
  [62, 91],
  [93, 65535],
]);
const chars79 = new CharClass([
  [0, 33],
  [35, 57],
  [60, 60],
  [62, 65535],
]);
const chars80 = new CharClass([
  [0, 33],
  [35, 43],
  [45, 58],
  [60, 60],
  [62, 65535],
]);
const chars81 = new CharClass([
  [44, 44],
  [59, 59],
  [61, 61],
]);
const expected82 = ['"geo:"'];
const chars83 = new CharClass([
  [43, 46],
  [48, 57],
]);
const chars84 = new CharClass([
  [0, 43],
  [45, 57],
  [60, 91],
  [93, 65535],
]);
const chars85 = new CharClass([
  [0, 43],
  [45, 57],
  [60, 65535],
]);

function read_line(s, p, end) {
  let result;
  const start4 = p;
  let part0, part1, part2, part3;
  p = skip__(s, p, end);
  if (p >= 0) {
    const start5 = p;
    let count6 = 0;
    for (; ; count6++) {
      const start8 = p;
      p = skip_name_part(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 46) {
          p++;
        } else p = fail(p, expected1);
      }
      if (p < 0) {
        p = start8;
        break;
      }
    }
    if (p >= 0) part0 = s.slice(start5, p);
    if (p >= 0) {
      part1 = read_name_part(s, p, end);
      p = state.at;
      if (p >= 0) {
        let count9 = 0,
          item10,
          list11;
        for (; ; count9++) {
          const start13 = p;
          let part12;
          if (p < end && s.charCodeAt(p) === 59) {
            p++;
          } else p = fail(p, expected2);
          if (p >= 0) {
            part12 = read_param(s, p, end);
            p = state.at;
            if (p >= 0) {
              item10 = part12;
            }
          }
          if (p < 0) {
            p = start13;
            break;
          }
          list11 = append(list11, item10);
        }
        part2 = list11 ?? [];
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 58) {
            p++;
          } else p = fail(p, expected3);
          if (p >= 0) {
            part3 = read_rest(s, p, end);
            p = state.at;
            if (p >= 0) {
              result = action0(s, start4, p, part0, part1, part2, part3);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_begin(s, p, end) {
  let result;
  let part0, part1, part2, part3, part4, part5, part6;
  part0 = read_lead(s, p, end);
  p = state.at;
  if (p >= 0) {
    const match7 = matchKeyword(s, p, end, "BEGIN");
    if (match7) {
      part1 = match7 === 1 ? "BEGIN" : s.slice(p, p + 5);
      p += 5;
    } else p = fail(p, expected4);
    if (p >= 0) {
      part2 = read_frame_params(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          part3 = s[p];
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          part4 = read__(s, p, end);
          p = state.at;
          if (p >= 0) {
            const match8 = matchKeyword(s, p, end, "VCARD");
            if (match8) {
              part5 = match8 === 1 ? "VCARD" : s.slice(p, p + 5);
              p += 5;
            } else p = fail(p, expected5);
            if (p >= 0) {
              part6 = read_trail(s, p, end);
              p = state.at;
              if (p >= 0) {
                result = [part0, part1, part2, part3, part4, part5, part6];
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

function read_end(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    const match2 = matchKeyword(s, p, end, "END");
    if (match2) {
      p += 3;
    } else p = fail(p, expected7);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            const match3 = matchKeyword(s, p, end, "VCARD");
            if (match3) {
              p += 5;
            } else p = fail(p, expected5);
            if (p >= 0) {
              const start4 = p;
              const start5 = p;
              p = skip_trail(s, p, end);
              if (p >= 0) {
                if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) p = -1;
                if (p >= 0) {
                  part0 = action8(s, start5, p);
                }
              }
              if (p < 0) {
                p = start4;
                let part6;
                const start8 = p;
                const explaining7 = state.explaining;
                state.explaining = false;
                p = skip_begin(s, p, end);
                if (p >= 0) {
                  if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) p = -1;
                }
                state.explaining = explaining7;
                p = p >= 0 ? start8 : -1;
                if (p >= 0) {
                  part6 = read_rest(s, p, end);
                  p = state.at;
                  if (p >= 0) {
                    part0 = part6;
                  }
                }
              }
              if (p >= 0) {
                result = action6(s, start1, p, part0);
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
  let result;
  const start1 = p;
  let part0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    const match2 = matchKeyword(s, p, end, "AGENT");
    if (match2) {
      p += 5;
    } else p = fail(p, expected10);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            const start3 = p;
            let part4;
            const start6 = p;
            const explaining5 = state.explaining;
            state.explaining = false;
            p = skip_begin(s, p, end);
            if (p >= 0) {
              if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) p = -1;
            }
            state.explaining = explaining5;
            p = p >= 0 ? start6 : -1;
            if (p >= 0) {
              part4 = read_rest(s, p, end);
              p = state.at;
              if (p >= 0) {
                part0 = part4;
              }
            }
            if (p < 0) {
              p = start3;
              part0 = null;
            }
            if (p >= 0) {
              result = action9(s, start1, p, part0);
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
  let result;
  let part0;
  p = skip_lead(s, p, end);
  if (p >= 0) {
    const match1 = matchKeyword(s, p, end, "VERSION");
    if (match1) {
      p += 7;
    } else p = fail(p, expected11);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            const start2 = p;
            p = end;
            fail(p, expected12);
            if (p >= 0) part0 = s.slice(start2, p);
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

function read_components(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start10 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected2);
    }
    if (p >= 0) {
      let count3 = 0,
        item4,
        list5;
      for (; ; count3++) {
        const start9 = p;
        if (count3 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected17);
        }
        if (p >= 0) {
          const start6 = p;
          for (;;) {
            p = chars13.scan(s, p, end);
            fail(p, expected14);
            const start7 = p;
            const start8 = p;
            if (p < end && s.charCodeAt(p) === 92) {
              p++;
            } else p = fail(p, expected15);
            if (p >= 0) {
              if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) {
                p++;
              } else p = fail(p, expected12);
            }
            if (p < 0) {
              p = start8;
              if (p < end && chars16.has(s.charCodeAt(p))) {
                p++;
              } else p = fail(p, expected14);
            }
            if (p < 0) {
              p = start7;
              break;
            }
          }
          if (p >= 0) item4 = s.slice(start6, p);
        }
        if (p < 0) {
          p = start9;
          break;
        }
        list5 = append(list5, item4);
      }
      item1 = list5 ?? [];
      if (count3 < 1) p = -1;
    }
    if (p < 0) {
      p = start10;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_fields(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start6 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected2);
    }
    if (p >= 0) {
      const start3 = p;
      for (;;) {
        p = chars18.scan(s, p, end);
        fail(p, expected14);
        const start4 = p;
        const start5 = p;
        if (p < end && s.charCodeAt(p) === 92) {
          p++;
        } else p = fail(p, expected15);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) {
            p++;
          } else p = fail(p, expected12);
        }
        if (p < 0) {
          p = start5;
          if (p < end && chars19.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected14);
        }
        if (p < 0) {
          p = start4;
          break;
        }
      }
      if (p >= 0) item1 = s.slice(start3, p);
    }
    if (p < 0) {
      p = start6;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_list(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start6 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 44) {
        p++;
      } else p = fail(p, expected17);
    }
    if (p >= 0) {
      const start3 = p;
      for (;;) {
        p = chars20.scan(s, p, end);
        fail(p, expected14);
        const start4 = p;
        const start5 = p;
        if (p < end && s.charCodeAt(p) === 92) {
          p++;
        } else p = fail(p, expected15);
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) {
            p++;
          } else p = fail(p, expected12);
        }
        if (p < 0) {
          p = start5;
          if (p < end && chars21.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected14);
        }
        if (p < 0) {
          p = start4;
          break;
        }
      }
      if (p >= 0) item1 = s.slice(start3, p);
    }
    if (p < 0) {
      p = start6;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_leading_name(s, p, end) {
  let result;
  let part0;
  let count1 = 0;
  for (; ; count1++) {
    const start4 = p;
    const start3 = p;
    p = chars22.scan(s, p, end);
    fail(p, expected23);
    if (p === start3) p = -1;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected1);
    }
    if (p < 0) {
      p = start4;
      break;
    }
  }
  if (p >= 0) {
    const start5 = p;
    const start6 = p;
    p = chars22.scan(s, p, end);
    fail(p, expected23);
    if (p === start6) p = -1;
    if (p >= 0) part0 = s.slice(start5, p);
    if (p >= 0) {
      if (p < end && (s.charCodeAt(p) - 58) >>> 0 <= 1) {
        p++;
      } else p = fail(p, expected14);
      if (p >= 0) {
        p = end;
        fail(p, expected12);
        if (p >= 0) {
          result = part0;
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_open_quote(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  let count4 = 0,
    item5,
    list6;
  for (; ; count4++) {
    const start7 = p;
    if (p < end && chars24.has(s.charCodeAt(p))) {
      item5 = s[p];
      p++;
    } else p = fail(p, expected14);
    if (p < 0) {
      p = start7;
      break;
    }
    list6 = append(list6, item5);
  }
  part0 = list6 ?? [];
  if (p >= 0) {
    let count8 = 0,
      item9,
      list10;
    for (; ; count8++) {
      const start23 = p;
      let part11, part12, part13, part14;
      if (p < end && s.charCodeAt(p) === 34) {
        part11 = s[p];
        p++;
      } else p = fail(p, expected25);
      if (p >= 0) {
        let count15 = 0,
          item16,
          list17;
        for (; ; count15++) {
          const start18 = p;
          if (p < end && chars26.has(s.charCodeAt(p))) {
            item16 = s[p];
            p++;
          } else p = fail(p, expected14);
          if (p < 0) {
            p = start18;
            break;
          }
          list17 = append(list17, item16);
        }
        part12 = list17 ?? [];
        if (p >= 0) {
          if (p < end && s.charCodeAt(p) === 34) {
            part13 = s[p];
            p++;
          } else p = fail(p, expected25);
          if (p >= 0) {
            let count19 = 0,
              item20,
              list21;
            for (; ; count19++) {
              const start22 = p;
              if (p < end && chars24.has(s.charCodeAt(p))) {
                item20 = s[p];
                p++;
              } else p = fail(p, expected14);
              if (p < 0) {
                p = start22;
                break;
              }
              list21 = append(list21, item20);
            }
            part14 = list21 ?? [];
            if (p >= 0) {
              item9 = [part11, part12, part13, part14];
            }
          }
        }
      }
      if (p < 0) {
        p = start23;
        break;
      }
      list10 = append(list10, item9);
    }
    part1 = list10 ?? [];
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 34) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected25);
      if (p >= 0) {
        let count24 = 0,
          item25,
          list26;
        for (; ; count24++) {
          const start27 = p;
          if (p < end && chars26.has(s.charCodeAt(p))) {
            item25 = s[p];
            p++;
          } else p = fail(p, expected14);
          if (p < 0) {
            p = start27;
            break;
          }
          list26 = append(list26, item25);
        }
        part3 = list26 ?? [];
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_closing_quote(s, p, end) {
  let result;
  let part0, part1, part2, part3;
  let count4 = 0,
    item5,
    list6;
  for (; ; count4++) {
    const start7 = p;
    if (p < end && chars26.has(s.charCodeAt(p))) {
      item5 = s[p];
      p++;
    } else p = fail(p, expected14);
    if (p < 0) {
      p = start7;
      break;
    }
    list6 = append(list6, item5);
  }
  part0 = list6 ?? [];
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 34) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected25);
    if (p >= 0) {
      if (p < end && chars27.has(s.charCodeAt(p))) {
        part2 = s[p];
        p++;
      } else p = fail(p, expected14);
      if (p >= 0) {
        let count8 = 0,
          item9,
          list10;
        for (; ; count8++) {
          const start11 = p;
          if (p < end && (s.charCodeAt(p) - 0) >>> 0 <= 65535) {
            item9 = s[p];
            p++;
          } else p = fail(p, expected12);
          if (p < 0) {
            p = start11;
            break;
          }
          list10 = append(list10, item9);
        }
        part3 = list10 ?? [];
        if (p >= 0) {
          result = [part0, part1, part2, part3];
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_legacy_fields(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start6 = p;
    if (count0 > 0) {
      if (p < end && s.charCodeAt(p) === 59) {
        p++;
      } else p = fail(p, expected2);
    }
    if (p >= 0) {
      const start3 = p;
      for (;;) {
        p = chars18.scan(s, p, end);
        fail(p, expected14);
        const start4 = p;
        const start5 = p;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected28);
        if (p < 0) {
          p = start5;
          if (p < end && chars19.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected14);
        }
        if (p < 0) {
          p = start4;
          break;
        }
      }
      if (p >= 0) item1 = s.slice(start3, p);
    }
    if (p < 0) {
      p = start6;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  if (count0 < 1) p = -1;
  state.at = p;
  return result;
}

function read_moment(s, p, end) {
  let result;
  const start0 = p;
  const start3 = p;
  let part1, part2;
  p = skip__(s, p, end);
  if (p >= 0) {
    part1 = read_date(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start4 = p;
      let part5;
      if (p < end && chars30.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected31);
      if (p >= 0) {
        part5 = read_time(s, p, end);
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
        p = skip__(s, p, end);
        if (p >= 0) {
          result = action29(s, start3, p, part1, part2);
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start7 = p;
    let part6;
    p = skip__(s, p, end);
    if (p >= 0) {
      if (p < end && chars33.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected34);
      if (p >= 0) {
        part6 = read_time(s, p, end);
        p = state.at;
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            result = action32(s, start7, p, part6);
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
  const start3 = p;
  let part0, part1, part2;
  p = skip__(s, p, end);
  if (p >= 0) {
    part0 = read_short_number(s, p, end);
    p = state.at;
    if (p >= 0) {
      if (p < end && (s.charCodeAt(p) - 45) >>> 0 <= 2) {
        p++;
      } else p = fail(p, expected14);
      if (p >= 0) {
        part1 = read_short_number(s, p, end);
        p = state.at;
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 45) >>> 0 <= 2) {
            p++;
          } else p = fail(p, expected14);
          if (p >= 0) {
            part2 = read_year(s, p, end);
            p = state.at;
            if (p >= 0) {
              p = skip__(s, p, end);
              if (p >= 0) {
                result = action35(s, start3, p, part0, part1, part2);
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

function read_utc_offset(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  p = skip__(s, p, end);
  if (p >= 0) {
    const start2 = p;
    const start3 = p;
    const match4 = matchKeyword(s, p, end, "UTC");
    if (match4) {
      p += 3;
    } else p = fail(p, expected36);
    if (p < 0) {
      p = start3;
      const match5 = matchKeyword(s, p, end, "GMT");
      if (match5) {
        p += 3;
      } else p = fail(p, expected37);
    }
    if (p < 0) {
      p = start2;
    }
    if (p >= 0) {
      part1 = read_offset(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = skip__(s, p, end);
        if (p >= 0) {
          result = part1;
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start8 = p;
    let part6, part7;
    p = skip__(s, p, end);
    if (p >= 0) {
      part6 = read_short_number(s, p, end);
      p = state.at;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          part7 = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              result = action38(s, start8, p, part6, part7);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_position(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  p = skip__(s, p, end);
  if (p >= 0) {
    part0 = read_decimal(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = skip__(s, p, end);
      if (p >= 0) {
        const start3 = p;
        if (p < end && s.charCodeAt(p) === 92) {
          p++;
        } else p = fail(p, expected15);
        if (p < 0) {
          p = start3;
        }
        if (p >= 0) {
          if (p < end && chars40.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected14);
          if (p >= 0) {
            p = skip__(s, p, end);
            if (p >= 0) {
              part1 = read_decimal(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = skip__(s, p, end);
                if (p >= 0) {
                  result = action39(s, start2, p, part0, part1);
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

function read_base64(s, p, end) {
  let result;
  let part0;
  const start1 = p;
  p = chars41.scan(s, p, end);
  fail(p, expected14);
  if (p >= 0) part0 = s.slice(start1, p);
  if (p >= 0) {
    p = chars42.scan(s, p, end);
    fail(p, expected14);
    if (p >= 0) {
      result = part0;
    }
  }
  state.at = p;
  return result;
}

function skip__(s, p, end) {
  p = chars43.scan(s, p, end);
  fail(p, expected14);
  return p;
}

function skip_name_part(s, p, end) {
  const start0 = p;
  p = chars44.scan(s, p, end);
  fail(p, expected14);
  if (p === start0) p = -1;
  return p;
}

function read_name_part(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  p = chars44.scan(s, p, end);
  fail(p, expected14);
  if (p === start1) p = -1;
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_param(s, p, end) {
  let result;
  const start0 = p;
  const start2 = p;
  let part1;
  const match3 = matchKeyword(s, p, end, "X-CUSTOM(");
  if (match3) {
    p += 9;
  } else p = fail(p, expected46);
  if (p >= 0) {
    let count4 = 0;
    for (; ; count4++) {
      const start7 = p;
      const start6 = p;
      p = chars47.scan(s, p, end);
      fail(p, expected14);
      if (p === start6) p = -1;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 61) {
          p++;
        } else p = fail(p, expected48);
        if (p >= 0) {
          p = chars49.scan(s, p, end);
          fail(p, expected14);
          if (p >= 0) {
            if (p < end && s.charCodeAt(p) === 44) {
              p++;
            } else p = fail(p, expected17);
          }
        }
      }
      if (p < 0) {
        p = start7;
        break;
      }
    }
    if (p >= 0) {
      const start8 = p;
      p = chars50.scan(s, p, end);
      fail(p, expected14);
      if (p >= 0) part1 = s.slice(start8, p);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 41) {
          p++;
        } else p = fail(p, expected51);
        if (p >= 0) {
          if (!(p < end && (s.charCodeAt(p) - 58) >>> 0 <= 1)) p = -1;
          if (p >= 0) {
            result = action45(s, start2, p, part1);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start11 = p;
    let part9, part10;
    part9 = read_param_name(s, p, end);
    p = state.at;
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 61) {
        p++;
      } else p = fail(p, expected48);
      if (p >= 0) {
        let count12 = 0,
          item13,
          list14;
        for (; ; count12++) {
          const start15 = p;
          if (count12 > 0) {
            if (p < end && s.charCodeAt(p) === 44) {
              p++;
            } else p = fail(p, expected17);
          }
          if (p >= 0) {
            item13 = read_param_value(s, p, end);
            p = state.at;
          }
          if (p < 0) {
            p = start15;
            break;
          }
          list14 = append(list14, item13);
        }
        part10 = list14 ?? [];
        if (count12 < 1) p = -1;
        if (p >= 0) {
          result = action52(s, start11, p, part9, part10);
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start17 = p;
      let part16;
      let count18 = 0,
        item19,
        list20;
      for (; ; count18++) {
        const start21 = p;
        if (count18 > 0) {
          if (p < end && s.charCodeAt(p) === 44) {
            p++;
          } else p = fail(p, expected17);
        }
        if (p >= 0) {
          item19 = read_param_value(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start21;
          break;
        }
        list20 = append(list20, item19);
      }
      part16 = list20 ?? [];
      if (count18 < 1) p = -1;
      if (p >= 0) {
        result = action53(s, start17, p, part16);
      }
    }
  }
  state.at = p;
  return result;
}

function read_rest(s, p, end) {
  let result;
  const start0 = p;
  p = end;
  fail(p, expected12);
  if (p >= 0) {
    result = action54(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_lead(s, p, end) {
  let result;
  let part0, part1;
  let count2 = 0,
    item3,
    list4;
  for (; ; count2++) {
    const start5 = p;
    if (p < end && chars55.has(s.charCodeAt(p))) {
      item3 = s[p];
      p++;
    } else p = fail(p, expected14);
    if (p < 0) {
      p = start5;
      break;
    }
    list4 = append(list4, item3);
  }
  part0 = list4 ?? [];
  if (p >= 0) {
    let count6 = 0,
      item7,
      list8;
    for (; ; count6++) {
      const start15 = p;
      let part9, part10;
      let count11 = 0,
        item12,
        list13;
      for (; ; count11++) {
        const start14 = p;
        if (p < end && chars22.has(s.charCodeAt(p))) {
          item12 = s[p];
          p++;
        } else p = fail(p, expected23);
        if (p < 0) {
          p = start14;
          break;
        }
        list13 = append(list13, item12);
      }
      part9 = list13 ?? [];
      if (count11 < 1) p = -1;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 46) {
          part10 = s[p];
          p++;
        } else p = fail(p, expected1);
        if (p >= 0) {
          item7 = [part9, part10];
        }
      }
      if (p < 0) {
        p = start15;
        break;
      }
      list8 = append(list8, item7);
    }
    part1 = list8 ?? [];
    if (p >= 0) {
      result = [part0, part1];
    }
  }
  state.at = p;
  return result;
}

function read_frame_params(s, p, end) {
  let result;
  let part0, part1;
  part0 = read__(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start2 = p;
    let part3, part4;
    if (p < end && s.charCodeAt(p) === 59) {
      part3 = s[p];
      p++;
    } else p = fail(p, expected2);
    if (p >= 0) {
      let count5 = 0,
        item6,
        list7;
      for (; ; count5++) {
        const start8 = p;
        if (p < end && chars56.has(s.charCodeAt(p))) {
          item6 = s[p];
          p++;
        } else p = fail(p, expected14);
        if (p < 0) {
          p = start8;
          break;
        }
        list7 = append(list7, item6);
      }
      part4 = list7 ?? [];
      if (p >= 0) {
        part1 = [part3, part4];
      }
    }
    if (p < 0) {
      p = start2;
      part1 = null;
    }
    if (p >= 0) {
      result = [part0, part1];
    }
  }
  state.at = p;
  return result;
}

function read__(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (p < end && chars43.has(s.charCodeAt(p))) {
      item1 = s[p];
      p++;
    } else p = fail(p, expected14);
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  state.at = p;
  return result;
}

function read_trail(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start3 = p;
    if (p < end && chars57.has(s.charCodeAt(p))) {
      item1 = s[p];
      p++;
    } else p = fail(p, expected14);
    if (p < 0) {
      p = start3;
      break;
    }
    list2 = append(list2, item1);
  }
  result = list2 ?? [];
  state.at = p;
  return result;
}

function skip_lead(s, p, end) {
  p = chars55.scan(s, p, end);
  fail(p, expected14);
  if (p >= 0) {
    let count0 = 0;
    for (; ; count0++) {
      const start3 = p;
      const start2 = p;
      p = chars22.scan(s, p, end);
      fail(p, expected23);
      if (p === start2) p = -1;
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 46) {
          p++;
        } else p = fail(p, expected1);
      }
      if (p < 0) {
        p = start3;
        break;
      }
    }
  }
  return p;
}

function skip_frame_params(s, p, end) {
  p = skip__(s, p, end);
  if (p >= 0) {
    const start0 = p;
    if (p < end && s.charCodeAt(p) === 59) {
      p++;
    } else p = fail(p, expected2);
    if (p >= 0) {
      p = chars56.scan(s, p, end);
      fail(p, expected14);
    }
    if (p < 0) {
      p = start0;
    }
  }
  return p;
}

function skip_trail(s, p, end) {
  p = chars57.scan(s, p, end);
  fail(p, expected14);
  return p;
}

function skip_begin(s, p, end) {
  p = skip_lead(s, p, end);
  if (p >= 0) {
    const match0 = matchKeyword(s, p, end, "BEGIN");
    if (match0) {
      p += 5;
    } else p = fail(p, expected4);
    if (p >= 0) {
      p = skip_frame_params(s, p, end);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 58) {
          p++;
        } else p = fail(p, expected3);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            const match1 = matchKeyword(s, p, end, "VCARD");
            if (match1) {
              p += 5;
            } else p = fail(p, expected5);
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

function read_date(s, p, end) {
  let result;
  const start0 = p;
  const candidates27 = dispatch66.candidates(s, p, end);
  p = -1;
  for (let index28 = 0; p < 0 && index28 < candidates27.length; index28++) {
    p = start0;
    switch (candidates27[index28]) {
      case 0: {
        const start4 = p;
        let part1, part2, part3;
        part1 = read_year(s, p, end);
        p = state.at;
        if (p >= 0) {
          if (p < end && (s.charCodeAt(p) - 45) >>> 0 <= 2) {
            p++;
          } else p = fail(p, expected14);
          if (p >= 0) {
            part2 = read_short_number(s, p, end);
            p = state.at;
            if (p >= 0) {
              if (p < end && (s.charCodeAt(p) - 45) >>> 0 <= 2) {
                p++;
              } else p = fail(p, expected14);
              if (p >= 0) {
                part3 = read_short_number(s, p, end);
                p = state.at;
                if (p >= 0) {
                  result = action58(s, start4, p, part1, part2, part3);
                }
              }
            }
          }
        }
        break;
      }
      case 1: {
        const start8 = p;
        let part5, part6, part7;
        part5 = read_year(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start9 = p;
          if (p < end && s.charCodeAt(p) === 45) {
            p++;
          } else p = fail(p, expected59);
          if (p < 0) {
            p = start9;
          }
          if (p >= 0) {
            part6 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              const start10 = p;
              if (p < end && s.charCodeAt(p) === 45) {
                p++;
              } else p = fail(p, expected59);
              if (p < 0) {
                p = start10;
              }
              if (p >= 0) {
                part7 = read_two_digits(s, p, end);
                p = state.at;
                if (p >= 0) {
                  result = action58(s, start8, p, part5, part6, part7);
                }
              }
            }
          }
        }
        break;
      }
      case 2: {
        const start13 = p;
        let part11, part12;
        part11 = read_year(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start14 = p;
          let part15;
          if (p < end && s.charCodeAt(p) === 45) {
            p++;
          } else p = fail(p, expected59);
          if (p >= 0) {
            part15 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              part12 = part15;
            }
          }
          if (p < 0) {
            p = start14;
            part12 = null;
          }
          if (p >= 0) {
            result = action60(s, start13, p, part11, part12);
          }
        }
        break;
      }
      case 3: {
        const start18 = p;
        let part16, part17;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
          p += 2;
        } else p = fail(p, expected62);
        if (p >= 0) {
          let count19 = 0;
          for (; count19 < 3; count19++) {
            const start21 = p;
            if (p < end && s.charCodeAt(p) === 45) {
              p++;
            } else p = fail(p, expected59);
            if (p < 0) {
              p = start21;
              break;
            }
          }
          if (p >= 0) {
            part16 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              const start22 = p;
              if (p < end && s.charCodeAt(p) === 45) {
                p++;
              } else p = fail(p, expected59);
              if (p < 0) {
                p = start22;
              }
              if (p >= 0) {
                part17 = read_two_digits(s, p, end);
                p = state.at;
                if (p >= 0) {
                  result = action61(s, start18, p, part16, part17);
                }
              }
            }
          }
        }
        break;
      }
      case 4: {
        const start24 = p;
        let part23;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
          p += 2;
        } else p = fail(p, expected62);
        if (p >= 0) {
          part23 = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action63(s, start24, p, part23);
          }
        }
        break;
      }
      case 5: {
        const start26 = p;
        let part25;
        if (p + 3 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45 && s.charCodeAt(p + 2) === 45) {
          p += 3;
        } else p = fail(p, expected65);
        if (p >= 0) {
          part25 = read_two_digits(s, p, end);
          p = state.at;
          if (p >= 0) {
            result = action64(s, start26, p, part25);
          }
        }
        break;
      }
    }
  }
  state.at = p;
  return result;
}

function read_time(s, p, end) {
  let result;
  const start0 = p;
  const start6 = p;
  let part1, part2, part3, part4, part5;
  part1 = read_short_number(s, p, end);
  p = state.at;
  if (p >= 0) {
    const start7 = p;
    let part8;
    const start9 = p;
    if (p < end && s.charCodeAt(p) === 58) {
      p++;
    } else p = fail(p, expected3);
    if (p < 0) {
      p = start9;
    }
    if (p >= 0) {
      part8 = read_two_digits(s, p, end);
      p = state.at;
      if (p >= 0) {
        part2 = part8;
      }
    }
    if (p < 0) {
      p = start7;
      part2 = null;
    }
    if (p >= 0) {
      const start10 = p;
      let part11;
      const start12 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected3);
      if (p < 0) {
        p = start12;
      }
      if (p >= 0) {
        part11 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          part3 = part11;
        }
      }
      if (p < 0) {
        p = start10;
        part3 = null;
      }
      if (p >= 0) {
        const start13 = p;
        let part14;
        if (p < end && chars68.has(s.charCodeAt(p))) {
          p++;
        } else p = fail(p, expected14);
        if (p >= 0) {
          const start15 = p;
          const start16 = p;
          p = chars69.scan(s, p, end);
          fail(p, expected70);
          if (p === start16) p = -1;
          if (p >= 0) part14 = s.slice(start15, p);
          if (p >= 0) {
            part4 = part14;
          }
        }
        if (p < 0) {
          p = start13;
          part4 = null;
        }
        if (p >= 0) {
          const start17 = p;
          let part18;
          p = skip__(s, p, end);
          if (p >= 0) {
            const start19 = p;
            if (p < end && chars71.has(s.charCodeAt(p))) {
              part18 = s[p];
              p++;
            } else p = fail(p, expected72);
            if (p < 0) {
              p = start19;
              part18 = read_offset(s, p, end);
              p = state.at;
            }
            if (p >= 0) {
              part5 = part18;
            }
          }
          if (p < 0) {
            p = start17;
            part5 = null;
          }
          if (p >= 0) {
            result = action67(s, start6, p, part1, part2, part3, part4, part5);
          }
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start22 = p;
    let part20, part21;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 45 && s.charCodeAt(p + 1) === 45) {
      p += 2;
    } else p = fail(p, expected62);
    if (p >= 0) {
      part20 = read_two_digits(s, p, end);
      p = state.at;
      if (p >= 0) {
        const start23 = p;
        const start24 = p;
        if (p < end && chars71.has(s.charCodeAt(p))) {
          part21 = s[p];
          p++;
        } else p = fail(p, expected72);
        if (p < 0) {
          p = start24;
          part21 = read_offset(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = start23;
          part21 = null;
        }
        if (p >= 0) {
          result = action73(s, start22, p, part20, part21);
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start28 = p;
      let part25, part26, part27;
      if (p < end && s.charCodeAt(p) === 45) {
        p++;
      } else p = fail(p, expected59);
      if (p >= 0) {
        part25 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          const start29 = p;
          let part30;
          const start31 = p;
          if (p < end && s.charCodeAt(p) === 58) {
            p++;
          } else p = fail(p, expected3);
          if (p < 0) {
            p = start31;
          }
          if (p >= 0) {
            part30 = read_two_digits(s, p, end);
            p = state.at;
            if (p >= 0) {
              part26 = part30;
            }
          }
          if (p < 0) {
            p = start29;
            part26 = null;
          }
          if (p >= 0) {
            const start32 = p;
            const start33 = p;
            if (p < end && chars71.has(s.charCodeAt(p))) {
              part27 = s[p];
              p++;
            } else p = fail(p, expected72);
            if (p < 0) {
              p = start33;
              part27 = read_offset(s, p, end);
              p = state.at;
            }
            if (p < 0) {
              p = start32;
              part27 = null;
            }
            if (p >= 0) {
              result = action74(s, start28, p, part25, part26, part27);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_short_number(s, p, end) {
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
  if (count1 < 1) p = -1;
  if (p >= 0) {
    result = action75(s, start0, p);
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
    } else p = fail(p, expected70);
    if (p < 0) {
      p = start3;
      break;
    }
  }
  if (count1 < 4) p = -1;
  if (p >= 0) {
    result = action75(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_offset(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  if (p < end && chars77.has(s.charCodeAt(p))) {
    part0 = s[p];
    p++;
  } else p = fail(p, expected14);
  if (p >= 0) {
    const start4 = p;
    let part5;
    part5 = read_one_digit(s, p, end);
    p = state.at;
    if (p >= 0) {
      const start7 = p;
      const explaining6 = state.explaining;
      state.explaining = false;
      let count8 = 0;
      for (; count8 < 2; count8++) {
        const start10 = p;
        if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
          p++;
        } else p = fail(p, expected70);
        if (p < 0) {
          p = start10;
          break;
        }
      }
      if (count8 < 2) p = -1;
      if (p >= 0) {
        if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) p = -1;
      }
      state.explaining = explaining6;
      p = p >= 0 ? start7 : -1;
      if (p >= 0) {
        part1 = part5;
      }
    }
    if (p < 0) {
      p = start4;
      part1 = read_short_number(s, p, end);
      p = state.at;
    }
    if (p >= 0) {
      const start11 = p;
      let part12;
      const start13 = p;
      if (p < end && s.charCodeAt(p) === 58) {
        p++;
      } else p = fail(p, expected3);
      if (p < 0) {
        p = start13;
      }
      if (p >= 0) {
        part12 = read_two_digits(s, p, end);
        p = state.at;
        if (p >= 0) {
          part2 = part12;
        }
      }
      if (p < 0) {
        p = start11;
        part2 = null;
      }
      if (p >= 0) {
        result = action76(s, start3, p, part0, part1, part2);
      }
    }
  }
  state.at = p;
  return result;
}

function read_two_digits(s, p, end) {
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
    result = action75(s, start0, p);
  }
  state.at = p;
  return result;
}

function read_decimal(s, p, end) {
  let result;
  const start0 = p;
  const start1 = p;
  if (p < end && chars77.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected14);
  if (p < 0) {
    p = start1;
  }
  if (p >= 0) {
    const start2 = p;
    p = chars69.scan(s, p, end);
    fail(p, expected70);
    if (p === start2) p = -1;
    if (p >= 0) {
      const start3 = p;
      if (p < end && s.charCodeAt(p) === 46) {
        p++;
      } else p = fail(p, expected1);
      if (p >= 0) {
        const start4 = p;
        p = chars69.scan(s, p, end);
        fail(p, expected70);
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

function read_param_name(s, p, end) {
  let result;
  const start0 = p;
  for (;;) {
    p = chars78.scan(s, p, end);
    fail(p, expected14);
    const start1 = p;
    const start2 = p;
    if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
      p += 2;
    } else p = fail(p, expected28);
    if (p < 0) {
      p = start2;
      if (p < end && chars79.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected14);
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

function read_param_value(s, p, end) {
  let result;
  const start0 = p;
  let part1;
  p = skip__(s, p, end);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 34) {
      p++;
    } else p = fail(p, expected25);
    if (p >= 0) {
      const start2 = p;
      for (;;) {
        p = chars80.scan(s, p, end);
        fail(p, expected14);
        const start3 = p;
        const start4 = p;
        const start6 = p;
        const explaining5 = state.explaining;
        state.explaining = false;
        p = skip_opening_quote(s, p, end);
        state.explaining = explaining5;
        p = p < 0 ? start6 : -1;
        if (p >= 0) {
          if (p < end && chars81.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected14);
        }
        if (p < 0) {
          p = start4;
          p = skip_inner_quote(s, p, end);
        }
        if (p < 0) {
          p = start3;
          break;
        }
      }
      if (p >= 0) part1 = s.slice(start2, p);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 34) {
          p++;
        } else p = fail(p, expected25);
        if (p >= 0) {
          p = skip__(s, p, end);
          if (p >= 0) {
            result = part1;
          }
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start7 = p;
    const match8 = matchKeyword(s, p, end, "geo:");
    if (match8) {
      p += 4;
    } else p = fail(p, expected82);
    if (p >= 0) {
      const start9 = p;
      p = chars83.scan(s, p, end);
      fail(p, expected14);
      if (p === start9) p = -1;
      if (p >= 0) {
        if (!(p < end && (s.charCodeAt(p) - 58) >>> 0 <= 1)) p = -1;
      }
    }
    if (p >= 0) result = s.slice(start7, p);
    if (p < 0) {
      p = start0;
      const start10 = p;
      for (;;) {
        p = chars84.scan(s, p, end);
        fail(p, expected14);
        const start11 = p;
        const start12 = p;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 92 && s.charCodeAt(p + 1) === 59) {
          p += 2;
        } else p = fail(p, expected28);
        if (p < 0) {
          p = start12;
          if (p < end && chars85.has(s.charCodeAt(p))) {
            p++;
          } else p = fail(p, expected14);
        }
        if (p < 0) {
          p = start11;
          break;
        }
      }
      if (p >= 0) result = s.slice(start10, p);
    }
  }
  state.at = p;
  return result;
}

function read_one_digit(s, p, end) {
  let result;
  const start0 = p;
  if (p < end && (s.charCodeAt(p) - 48) >>> 0 <= 9) {
    p++;
  } else p = fail(p, expected70);
  if (p >= 0) {
    result = action75(s, start0, p);
  }
  state.at = p;
  return result;
}

function skip_opening_quote(s, p, end) {
  if (p < end && chars81.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected14);
  if (p >= 0) {
    p = skip__(s, p, end);
    if (p >= 0) {
      p = skip_inner_quote(s, p, end);
    }
  }
  return p;
}

function skip_inner_quote(s, p, end) {
  if (p < end && s.charCodeAt(p) === 34) {
    p++;
  } else p = fail(p, expected25);
  if (p >= 0) {
    const start1 = p;
    const explaining0 = state.explaining;
    state.explaining = false;
    p = skip__(s, p, end);
    if (p >= 0) {
      if (p < end && chars27.has(s.charCodeAt(p))) {
        p++;
      } else p = fail(p, expected14);
    }
    state.explaining = explaining0;
    p = p < 0 ? start1 : -1;
  }
  return p;
}

const productions = {
  line: production("line", read_line),
  begin: production("begin", read_begin),
  end: production("end", read_end),
  agent: production("agent", read_agent),
  version: production("version", read_version),
  components: production("components", read_components),
  fields: production("fields", read_fields),
  list: production("list", read_list),
  leading_name: production("leading-name", read_leading_name),
  open_quote: production("open-quote", read_open_quote),
  closing_quote: production("closing-quote", read_closing_quote),
  legacy_fields: production("legacy-fields", read_legacy_fields),
  moment: production("moment", read_moment),
  year_last_date: production("year-last-date", read_year_last_date),
  utc_offset: production("utc-offset", read_utc_offset),
  position: production("position", read_position),
  base64: production("base64", read_base64),
};

export const tolerant: { [Rule in keyof Nodes]: Production<Nodes[Rule]> } = productions;

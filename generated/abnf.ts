// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck

import { append, CharClass, fail, Keywords, matchRange, production, state, type Productions } from "./runtime.js";
import type { Nodes as abnf_nodes } from "./abnf-cst.js";

const action0 = (peg$input, peg$start, peg$end, name, definedAs, elements) => {
  return { name, definedAs, elements };
};
const chars1 = new CharClass(
  [
    [9, 10],
    [32, 32],
  ],
  ["white space"],
);
const expected2 = ["white space"];
const chars3 = new CharClass(
  [
    [0, 9],
    [11, 65535],
  ],
  ["white space"],
);
const chars4 = new CharClass(
  [
    [65, 90],
    [97, 122],
  ],
  ["a rule name"],
);
const chars5 = new CharClass(
  [
    [45, 45],
    [48, 57],
    [65, 90],
    [95, 95],
    [97, 122],
  ],
  ["a rule name"],
);
const keywords6 = new Keywords(["=/"], false);
const expected7 = ['"="'];
const action8 = (peg$input, peg$start, peg$end, alternatives) => {
  return { alternatives };
};
const action9 = (peg$input, peg$start, peg$end, repeat, element) => {
  return { repeat, element };
};
const action10 = (peg$input, peg$start, peg$end, min, max) => {
  return { min, max };
};
const chars11 = new CharClass([[48, 57]], ["a repeat count"]);
const expected12 = ["a repeat count"];
const action13 = (peg$input, peg$start, peg$end, count) => {
  return { min: count, max: count };
};
const chars14 = new CharClass(
  [
    [9, 9],
    [32, 32],
  ],
  ["white space"],
);
const action15 = (peg$input, peg$start, peg$end, name) => {
  return { name };
};
const action16 = (peg$input, peg$start, peg$end, group) => {
  return { group };
};
const expected17 = ['"("'];
const expected18 = ['")"'];
const action19 = (peg$input, peg$start, peg$end, option) => {
  return { option };
};
const expected20 = ['"["'];
const expected21 = ['"]"'];
const action22 = (peg$input, peg$start, peg$end, prefix, string) => {
  return { prefix, string };
};
const keywords23 = new Keywords(["%s", "%i"], true, ["a string in double quotes"]);
const expected24 = ["a string in double quotes"];
const chars25 = new CharClass(
  [
    [32, 33],
    [35, 126],
  ],
  ["a string in double quotes"],
);
const action26 = (peg$input, peg$start, peg$end, base, from, rest) => {
  return { base, from, rest };
};
const expected27 = ["a value such as %x41"];
const chars28 = new CharClass(
  [
    [66, 66],
    [98, 98],
  ],
  ["a value such as %x41"],
);
const chars29 = new CharClass([[48, 49]], ["a value such as %x41"]);
const chars30 = new CharClass(
  [
    [68, 68],
    [100, 100],
  ],
  ["a value such as %x41"],
);
const chars31 = new CharClass([[48, 57]], ["a value such as %x41"]);
const chars32 = new CharClass(
  [
    [88, 88],
    [120, 120],
  ],
  ["a value such as %x41"],
);
const chars33 = new CharClass(
  [
    [48, 57],
    [65, 70],
    [97, 102],
  ],
  ["a value such as %x41"],
);
const action34 = (peg$input, peg$start, peg$end, prose) => {
  return { prose };
};
const expected35 = ["a prose value in angle brackets"];
const chars36 = new CharClass(
  [
    [0, 61],
    [63, 65535],
  ],
  ["a prose value in angle brackets"],
);
const expected37 = ['"/"'];

function skip_c_wsp(s, p, end) {
  const start0 = p;
  p = chars1.match(s, p, end);
  if (p < 0) {
    p = start0;
    p = matchRange(s, p, end, 59, 59, expected2);
    if (p >= 0) {
      p = chars3.scan(s, p, end);
    }
  }
  return p;
}

function read_rulename(s, p, end) {
  let result;
  const start0 = p;
  p = chars4.match(s, p, end);
  if (p >= 0) {
    p = chars5.scan(s, p, end);
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_repeat(s, p, end) {
  let result;
  const start9 = p;
  const start2 = p;
  let part0, part1;
  const start3 = p;
  p = chars11.scan(s, p, end);
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    p = matchRange(s, p, end, 42, 42, expected12);
    if (p >= 0) {
      const start4 = p;
      p = chars11.scan(s, p, end);
      if (p >= 0) part1 = s.slice(start4, p);
      if (p >= 0) {
        result = action10(s, start2, p, part0, part1);
      }
    }
  }
  if (p < 0) {
    p = start9;
    const start6 = p;
    let part5;
    const start7 = p;
    const start8 = p;
    p = chars11.scan(s, p, end);
    if (p === start8) p = -1;
    if (p >= 0) part5 = s.slice(start7, p);
    if (p >= 0) {
      result = action13(s, start6, p, part5);
    }
  }
  state.at = p;
  return result;
}

function read_char_val(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start3 = p;
  const start4 = p;
  p = keywords23.match(s, p, end);
  if (p < 0) {
    p = start4;
  }
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    p = matchRange(s, p, end, 34, 34, expected24);
    if (p >= 0) {
      const start5 = p;
      p = chars25.scan(s, p, end);
      if (p >= 0) part1 = s.slice(start5, p);
      if (p >= 0) {
        p = matchRange(s, p, end, 34, 34, expected24);
        if (p >= 0) {
          result = action22(s, start2, p, part0, part1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_num_val(s, p, end) {
  let result;
  const start45 = p;
  const start3 = p;
  let part0, part1, part2;
  p = matchRange(s, p, end, 37, 37, expected27);
  if (p >= 0) {
    const start4 = p;
    p = chars28.match(s, p, end);
    if (p >= 0) part0 = s.slice(start4, p);
    if (p >= 0) {
      const start5 = p;
      const start6 = p;
      p = chars29.scan(s, p, end);
      if (p === start6) p = -1;
      if (p >= 0) part1 = s.slice(start5, p);
      if (p >= 0) {
        const start7 = p;
        const start8 = p;
        const start14 = p;
        let count9 = 0;
        for (; ; count9++) {
          const start12 = p;
          p = matchRange(s, p, end, 46, 46, expected27);
          if (p >= 0) {
            const start11 = p;
            p = chars29.scan(s, p, end);
            if (p === start11) p = -1;
          }
          if (p < 0) {
            p = start12;
            break;
          }
        }
        if (count9 < 1) p = -1;
        if (p < 0) {
          p = start14;
          p = matchRange(s, p, end, 45, 45, expected27);
          if (p >= 0) {
            const start13 = p;
            p = chars29.scan(s, p, end);
            if (p === start13) p = -1;
          }
        }
        if (p < 0) {
          p = start8;
        }
        if (p >= 0) part2 = s.slice(start7, p);
        if (p >= 0) {
          result = action26(s, start3, p, part0, part1, part2);
        }
      }
    }
  }
  if (p < 0) {
    p = start45;
    const start18 = p;
    let part15, part16, part17;
    p = matchRange(s, p, end, 37, 37, expected27);
    if (p >= 0) {
      const start19 = p;
      p = chars30.match(s, p, end);
      if (p >= 0) part15 = s.slice(start19, p);
      if (p >= 0) {
        const start20 = p;
        const start21 = p;
        p = chars31.scan(s, p, end);
        if (p === start21) p = -1;
        if (p >= 0) part16 = s.slice(start20, p);
        if (p >= 0) {
          const start22 = p;
          const start23 = p;
          const start29 = p;
          let count24 = 0;
          for (; ; count24++) {
            const start27 = p;
            p = matchRange(s, p, end, 46, 46, expected27);
            if (p >= 0) {
              const start26 = p;
              p = chars31.scan(s, p, end);
              if (p === start26) p = -1;
            }
            if (p < 0) {
              p = start27;
              break;
            }
          }
          if (count24 < 1) p = -1;
          if (p < 0) {
            p = start29;
            p = matchRange(s, p, end, 45, 45, expected27);
            if (p >= 0) {
              const start28 = p;
              p = chars31.scan(s, p, end);
              if (p === start28) p = -1;
            }
          }
          if (p < 0) {
            p = start23;
          }
          if (p >= 0) part17 = s.slice(start22, p);
          if (p >= 0) {
            result = action26(s, start18, p, part15, part16, part17);
          }
        }
      }
    }
    if (p < 0) {
      p = start45;
      const start33 = p;
      let part30, part31, part32;
      p = matchRange(s, p, end, 37, 37, expected27);
      if (p >= 0) {
        const start34 = p;
        p = chars32.match(s, p, end);
        if (p >= 0) part30 = s.slice(start34, p);
        if (p >= 0) {
          const start35 = p;
          const start36 = p;
          p = chars33.scan(s, p, end);
          if (p === start36) p = -1;
          if (p >= 0) part31 = s.slice(start35, p);
          if (p >= 0) {
            const start37 = p;
            const start38 = p;
            const start44 = p;
            let count39 = 0;
            for (; ; count39++) {
              const start42 = p;
              p = matchRange(s, p, end, 46, 46, expected27);
              if (p >= 0) {
                const start41 = p;
                p = chars33.scan(s, p, end);
                if (p === start41) p = -1;
              }
              if (p < 0) {
                p = start42;
                break;
              }
            }
            if (count39 < 1) p = -1;
            if (p < 0) {
              p = start44;
              p = matchRange(s, p, end, 45, 45, expected27);
              if (p >= 0) {
                const start43 = p;
                p = chars33.scan(s, p, end);
                if (p === start43) p = -1;
              }
            }
            if (p < 0) {
              p = start38;
            }
            if (p >= 0) part32 = s.slice(start37, p);
            if (p >= 0) {
              result = action26(s, start33, p, part30, part31, part32);
            }
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_prose_val(s, p, end) {
  let result;
  const start1 = p;
  let part0;
  p = matchRange(s, p, end, 60, 60, expected35);
  if (p >= 0) {
    const start2 = p;
    p = chars36.scan(s, p, end);
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      p = matchRange(s, p, end, 62, 62, expected35);
      if (p >= 0) {
        result = action34(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_element(s, p, end) {
  let result;
  const start18 = p;
  const start1 = p;
  let part0;
  part0 = read_rulename(s, p, end);
  p = state.at;
  if (p >= 0) {
    result = action15(s, start1, p, part0);
  }
  if (p < 0) {
    p = start18;
    const start3 = p;
    let part2;
    p = matchRange(s, p, end, 40, 40, expected17);
    if (p >= 0) {
      let count4 = 0;
      for (; ; count4++) {
        const start6 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = start6;
          break;
        }
      }
      if (p >= 0) {
        part2 = read_alternation(s, p, end);
        p = state.at;
        if (p >= 0) {
          let count7 = 0;
          for (; ; count7++) {
            const start9 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = start9;
              break;
            }
          }
          if (p >= 0) {
            p = matchRange(s, p, end, 41, 41, expected18);
            if (p >= 0) {
              result = action16(s, start3, p, part2);
            }
          }
        }
      }
    }
    if (p < 0) {
      p = start18;
      const start11 = p;
      let part10;
      p = matchRange(s, p, end, 91, 91, expected20);
      if (p >= 0) {
        let count12 = 0;
        for (; ; count12++) {
          const start14 = p;
          p = skip_c_wsp(s, p, end);
          if (p < 0) {
            p = start14;
            break;
          }
        }
        if (p >= 0) {
          part10 = read_alternation(s, p, end);
          p = state.at;
          if (p >= 0) {
            let count15 = 0;
            for (; ; count15++) {
              const start17 = p;
              p = skip_c_wsp(s, p, end);
              if (p < 0) {
                p = start17;
                break;
              }
            }
            if (p >= 0) {
              p = matchRange(s, p, end, 93, 93, expected21);
              if (p >= 0) {
                result = action19(s, start11, p, part10);
              }
            }
          }
        }
      }
      if (p < 0) {
        p = start18;
        result = read_char_val(s, p, end);
        p = state.at;
        if (p < 0) {
          p = start18;
          result = read_num_val(s, p, end);
          p = state.at;
          if (p < 0) {
            p = start18;
            result = read_prose_val(s, p, end);
            p = state.at;
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_repetition(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start3 = p;
  let part4;
  part4 = read_repeat(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = chars14.scan(s, p, end);
    if (p >= 0) {
      part0 = part4;
    }
  }
  if (p < 0) {
    p = start3;
    part0 = null;
  }
  if (p >= 0) {
    part1 = read_element(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action9(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_concatenation(s, p, end) {
  let result;
  let count0 = 0,
    item1,
    list2;
  for (; ; count0++) {
    const start6 = p;
    if (count0 > 0) {
      let count3 = 0;
      for (; ; count3++) {
        const start5 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = start5;
          break;
        }
      }
    }
    if (p >= 0) {
      item1 = read_repetition(s, p, end);
      p = state.at;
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

function read_alternation(s, p, end) {
  // read_alternation calls itself.
  let result;
  const start1 = p;
  let part0;
  let count2 = 0,
    item3,
    list4;
  for (; ; count2++) {
    const start11 = p;
    if (count2 > 0) {
      let count5 = 0;
      for (; ; count5++) {
        const start7 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = start7;
          break;
        }
      }
      if (p >= 0) {
        p = matchRange(s, p, end, 47, 47, expected37);
        if (p >= 0) {
          let count8 = 0;
          for (; ; count8++) {
            const start10 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = start10;
              break;
            }
          }
        }
      }
    }
    if (p >= 0) {
      item3 = read_concatenation(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = start11;
      break;
    }
    list4 = append(list4, item3);
  }
  part0 = list4 ?? [];
  if (count2 < 1) p = -1;
  if (p >= 0) {
    result = action8(s, start1, p, part0);
  }
  state.at = p;
  return result;
}

function read_rule(s, p, end) {
  let result;
  const start3 = p;
  let part0, part1, part2;
  let count4 = 0;
  for (; ; count4++) {
    const start6 = p;
    p = skip_c_wsp(s, p, end);
    if (p < 0) {
      p = start6;
      break;
    }
  }
  if (p >= 0) {
    part0 = read_rulename(s, p, end);
    p = state.at;
    if (p >= 0) {
      let count7 = 0;
      for (; ; count7++) {
        const start9 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = start9;
          break;
        }
      }
      if (p >= 0) {
        const start12 = p;
        const start10 = p;
        p = keywords6.match(s, p, end);
        if (p >= 0) part1 = s.slice(start10, p);
        if (p < 0) {
          p = start12;
          const start11 = p;
          p = matchRange(s, p, end, 61, 61, expected7);
          if (p >= 0) part1 = s.slice(start11, p);
        }
        if (p >= 0) {
          let count13 = 0;
          for (; ; count13++) {
            const start15 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = start15;
              break;
            }
          }
          if (p >= 0) {
            part2 = read_alternation(s, p, end);
            p = state.at;
            if (p >= 0) {
              let count16 = 0;
              for (; ; count16++) {
                const start18 = p;
                p = skip_c_wsp(s, p, end);
                if (p < 0) {
                  p = start18;
                  break;
                }
              }
              if (p >= 0) {
                result = action0(s, start3, p, part0, part1, part2);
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

export const abnf: Productions<abnf_nodes> = {
  rule: production("rule", read_rule),
};

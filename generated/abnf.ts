// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck
import { append, CharClass, Dispatch, fail, matchKeyword, production, state, type Production } from "./runtime.js";
import type { Nodes } from "./abnf-cst.js";

const action0 = (peg$input, peg$start, peg$end, name, definedAs, elements) => {
  return { name, definedAs, elements };
};
const expected1 = ['"=/"'];
const expected2 = ['"="'];
const chars3 = new CharClass([
  [9, 10],
  [32, 32],
]);
const expected4 = ["white space"];
const chars5 = new CharClass([
  [0, 9],
  [11, 65535],
]);
const chars6 = new CharClass([
  [65, 90],
  [97, 122],
]);
const expected7 = ["a rule name"];
const chars8 = new CharClass([
  [45, 45],
  [48, 57],
  [65, 90],
  [95, 95],
  [97, 122],
]);
const action9 = (peg$input, peg$start, peg$end, alternatives) => {
  return { alternatives };
};
const expected10 = ['"/"'];
const action11 = (peg$input, peg$start, peg$end, repeat, element) => {
  return { repeat, element };
};
const chars12 = new CharClass([
  [9, 9],
  [32, 32],
]);
const action13 = (peg$input, peg$start, peg$end, min, max) => {
  return { min, max };
};
const chars14 = new CharClass([[48, 57]]);
const expected15 = ["a repeat count"];
const action16 = (peg$input, peg$start, peg$end, count) => {
  return { min: count, max: count };
};
const action17 = (peg$input, peg$start, peg$end, name) => {
  return { name };
};
const action18 = (peg$input, peg$start, peg$end, group) => {
  return { group };
};
const expected19 = ['"("'];
const expected20 = ['")"'];
const action21 = (peg$input, peg$start, peg$end, option) => {
  return { option };
};
const expected22 = ['"["'];
const expected23 = ['"]"'];
const dispatch24 = new Dispatch(["ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", "(", "[", '"%', "%", "<"]);
const action25 = (peg$input, peg$start, peg$end, prefix, string) => {
  return { prefix, string };
};
const expected26 = ["a string in double quotes"];
const chars27 = new CharClass([
  [32, 33],
  [35, 126],
]);
const action28 = (peg$input, peg$start, peg$end, base, from, rest) => {
  return { base, from, rest };
};
const expected29 = ["a value such as %x41"];
const chars30 = new CharClass([
  [66, 66],
  [98, 98],
]);
const chars31 = new CharClass([[48, 49]]);
const chars32 = new CharClass([
  [68, 68],
  [100, 100],
]);
const chars33 = new CharClass([
  [88, 88],
  [120, 120],
]);
const chars34 = new CharClass([
  [48, 57],
  [65, 70],
  [97, 102],
]);
const action35 = (peg$input, peg$start, peg$end, prose) => {
  return { prose };
};
const expected36 = ["a prose value in angle brackets"];
const chars37 = new CharClass([
  [0, 61],
  [63, 65535],
]);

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
        const start10 = p;
        if (p + 2 <= end && s.charCodeAt(p + 0) === 61 && s.charCodeAt(p + 1) === 47) {
          part1 = "=/";
          p += 2;
        } else p = fail(p, expected1);
        if (p < 0) {
          p = start10;
          if (p < end && s.charCodeAt(p) === 61) {
            part1 = s[p];
            p++;
          } else p = fail(p, expected2);
        }
        if (p >= 0) {
          let count11 = 0;
          for (; ; count11++) {
            const start13 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = start13;
              break;
            }
          }
          if (p >= 0) {
            part2 = read_alternation(s, p, end);
            p = state.at;
            if (p >= 0) {
              let count14 = 0;
              for (; ; count14++) {
                const start16 = p;
                p = skip_c_wsp(s, p, end);
                if (p < 0) {
                  p = start16;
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

function skip_c_wsp(s, p, end) {
  const start0 = p;
  if (p < end && chars3.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected4);
  if (p < 0) {
    p = start0;
    if (p < end && s.charCodeAt(p) === 59) {
      p++;
    } else p = fail(p, expected4);
    if (p >= 0) {
      p = chars5.scan(s, p, end);
      fail(p, expected4);
    }
  }
  return p;
}

function read_rulename(s, p, end) {
  let result;
  const start0 = p;
  if (p < end && chars6.has(s.charCodeAt(p))) {
    p++;
  } else p = fail(p, expected7);
  if (p >= 0) {
    p = chars8.scan(s, p, end);
    fail(p, expected7);
  }
  if (p >= 0) result = s.slice(start0, p);
  state.at = p;
  return result;
}

function read_alternation(s, p, end) {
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
        if (p < end && s.charCodeAt(p) === 47) {
          p++;
        } else p = fail(p, expected10);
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
    result = action9(s, start1, p, part0);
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

function read_repetition(s, p, end) {
  let result;
  const start2 = p;
  let part0, part1;
  const start3 = p;
  let part4;
  part4 = read_repeat(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = chars12.scan(s, p, end);
    fail(p, expected4);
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
      result = action11(s, start2, p, part0, part1);
    }
  }
  state.at = p;
  return result;
}

function read_repeat(s, p, end) {
  let result;
  const start0 = p;
  const start3 = p;
  let part1, part2;
  const start4 = p;
  p = chars14.scan(s, p, end);
  fail(p, expected15);
  if (p >= 0) part1 = s.slice(start4, p);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 42) {
      p++;
    } else p = fail(p, expected15);
    if (p >= 0) {
      const start5 = p;
      p = chars14.scan(s, p, end);
      fail(p, expected15);
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        result = action13(s, start3, p, part1, part2);
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start7 = p;
    let part6;
    const start8 = p;
    const start9 = p;
    p = chars14.scan(s, p, end);
    fail(p, expected15);
    if (p === start9) p = -1;
    if (p >= 0) part6 = s.slice(start8, p);
    if (p >= 0) {
      result = action16(s, start7, p, part6);
    }
  }
  state.at = p;
  return result;
}

function read_element(s, p, end) {
  let result;
  const start0 = p;
  const candidates19 = dispatch24.candidates(s, p, end);
  p = -1;
  for (let index20 = 0; p < 0 && index20 < candidates19.length; index20++) {
    p = start0;
    switch (candidates19[index20]) {
      case 0: {
        const start2 = p;
        let part1;
        part1 = read_rulename(s, p, end);
        p = state.at;
        if (p >= 0) {
          result = action17(s, start2, p, part1);
        }
        break;
      }
      case 1: {
        const start4 = p;
        let part3;
        if (p < end && s.charCodeAt(p) === 40) {
          p++;
        } else p = fail(p, expected19);
        if (p >= 0) {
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
            part3 = read_alternation(s, p, end);
            p = state.at;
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
              if (p >= 0) {
                if (p < end && s.charCodeAt(p) === 41) {
                  p++;
                } else p = fail(p, expected20);
                if (p >= 0) {
                  result = action18(s, start4, p, part3);
                }
              }
            }
          }
        }
        break;
      }
      case 2: {
        const start12 = p;
        let part11;
        if (p < end && s.charCodeAt(p) === 91) {
          p++;
        } else p = fail(p, expected22);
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
            part11 = read_alternation(s, p, end);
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
                if (p < end && s.charCodeAt(p) === 93) {
                  p++;
                } else p = fail(p, expected23);
                if (p >= 0) {
                  result = action21(s, start12, p, part11);
                }
              }
            }
          }
        }
        break;
      }
      case 3: {
        result = read_char_val(s, p, end);
        p = state.at;
        break;
      }
      case 4: {
        result = read_num_val(s, p, end);
        p = state.at;
        break;
      }
      case 5: {
        result = read_prose_val(s, p, end);
        p = state.at;
        break;
      }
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
  const start5 = p;
  const match6 = matchKeyword(s, p, end, "%s");
  if (match6) {
    p += 2;
  } else p = fail(p, expected26);
  if (p < 0) {
    p = start5;
    const match7 = matchKeyword(s, p, end, "%i");
    if (match7) {
      p += 2;
    } else p = fail(p, expected26);
  }
  if (p < 0) {
    p = start4;
  }
  if (p >= 0) part0 = s.slice(start3, p);
  if (p >= 0) {
    if (p < end && s.charCodeAt(p) === 34) {
      p++;
    } else p = fail(p, expected26);
    if (p >= 0) {
      const start8 = p;
      p = chars27.scan(s, p, end);
      fail(p, expected26);
      if (p >= 0) part1 = s.slice(start8, p);
      if (p >= 0) {
        if (p < end && s.charCodeAt(p) === 34) {
          p++;
        } else p = fail(p, expected26);
        if (p >= 0) {
          result = action25(s, start2, p, part0, part1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_num_val(s, p, end) {
  let result;
  const start0 = p;
  const start4 = p;
  let part1, part2, part3;
  if (p < end && s.charCodeAt(p) === 37) {
    p++;
  } else p = fail(p, expected29);
  if (p >= 0) {
    if (p < end && chars30.has(s.charCodeAt(p))) {
      part1 = s[p];
      p++;
    } else p = fail(p, expected29);
    if (p >= 0) {
      const start5 = p;
      const start6 = p;
      p = chars31.scan(s, p, end);
      fail(p, expected29);
      if (p === start6) p = -1;
      if (p >= 0) part2 = s.slice(start5, p);
      if (p >= 0) {
        const start7 = p;
        const start8 = p;
        const start9 = p;
        let count10 = 0;
        for (; ; count10++) {
          const start13 = p;
          if (p < end && s.charCodeAt(p) === 46) {
            p++;
          } else p = fail(p, expected29);
          if (p >= 0) {
            const start12 = p;
            p = chars31.scan(s, p, end);
            fail(p, expected29);
            if (p === start12) p = -1;
          }
          if (p < 0) {
            p = start13;
            break;
          }
        }
        if (count10 < 1) p = -1;
        if (p < 0) {
          p = start9;
          if (p < end && s.charCodeAt(p) === 45) {
            p++;
          } else p = fail(p, expected29);
          if (p >= 0) {
            const start14 = p;
            p = chars31.scan(s, p, end);
            fail(p, expected29);
            if (p === start14) p = -1;
          }
        }
        if (p < 0) {
          p = start8;
        }
        if (p >= 0) part3 = s.slice(start7, p);
        if (p >= 0) {
          result = action28(s, start4, p, part1, part2, part3);
        }
      }
    }
  }
  if (p < 0) {
    p = start0;
    const start18 = p;
    let part15, part16, part17;
    if (p < end && s.charCodeAt(p) === 37) {
      p++;
    } else p = fail(p, expected29);
    if (p >= 0) {
      if (p < end && chars32.has(s.charCodeAt(p))) {
        part15 = s[p];
        p++;
      } else p = fail(p, expected29);
      if (p >= 0) {
        const start19 = p;
        const start20 = p;
        p = chars14.scan(s, p, end);
        fail(p, expected29);
        if (p === start20) p = -1;
        if (p >= 0) part16 = s.slice(start19, p);
        if (p >= 0) {
          const start21 = p;
          const start22 = p;
          const start23 = p;
          let count24 = 0;
          for (; ; count24++) {
            const start27 = p;
            if (p < end && s.charCodeAt(p) === 46) {
              p++;
            } else p = fail(p, expected29);
            if (p >= 0) {
              const start26 = p;
              p = chars14.scan(s, p, end);
              fail(p, expected29);
              if (p === start26) p = -1;
            }
            if (p < 0) {
              p = start27;
              break;
            }
          }
          if (count24 < 1) p = -1;
          if (p < 0) {
            p = start23;
            if (p < end && s.charCodeAt(p) === 45) {
              p++;
            } else p = fail(p, expected29);
            if (p >= 0) {
              const start28 = p;
              p = chars14.scan(s, p, end);
              fail(p, expected29);
              if (p === start28) p = -1;
            }
          }
          if (p < 0) {
            p = start22;
          }
          if (p >= 0) part17 = s.slice(start21, p);
          if (p >= 0) {
            result = action28(s, start18, p, part15, part16, part17);
          }
        }
      }
    }
    if (p < 0) {
      p = start0;
      const start32 = p;
      let part29, part30, part31;
      if (p < end && s.charCodeAt(p) === 37) {
        p++;
      } else p = fail(p, expected29);
      if (p >= 0) {
        if (p < end && chars33.has(s.charCodeAt(p))) {
          part29 = s[p];
          p++;
        } else p = fail(p, expected29);
        if (p >= 0) {
          const start33 = p;
          const start34 = p;
          p = chars34.scan(s, p, end);
          fail(p, expected29);
          if (p === start34) p = -1;
          if (p >= 0) part30 = s.slice(start33, p);
          if (p >= 0) {
            const start35 = p;
            const start36 = p;
            const start37 = p;
            let count38 = 0;
            for (; ; count38++) {
              const start41 = p;
              if (p < end && s.charCodeAt(p) === 46) {
                p++;
              } else p = fail(p, expected29);
              if (p >= 0) {
                const start40 = p;
                p = chars34.scan(s, p, end);
                fail(p, expected29);
                if (p === start40) p = -1;
              }
              if (p < 0) {
                p = start41;
                break;
              }
            }
            if (count38 < 1) p = -1;
            if (p < 0) {
              p = start37;
              if (p < end && s.charCodeAt(p) === 45) {
                p++;
              } else p = fail(p, expected29);
              if (p >= 0) {
                const start42 = p;
                p = chars34.scan(s, p, end);
                fail(p, expected29);
                if (p === start42) p = -1;
              }
            }
            if (p < 0) {
              p = start36;
            }
            if (p >= 0) part31 = s.slice(start35, p);
            if (p >= 0) {
              result = action28(s, start32, p, part29, part30, part31);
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
  if (p < end && s.charCodeAt(p) === 60) {
    p++;
  } else p = fail(p, expected36);
  if (p >= 0) {
    const start2 = p;
    p = chars37.scan(s, p, end);
    fail(p, expected36);
    if (p >= 0) part0 = s.slice(start2, p);
    if (p >= 0) {
      if (p < end && s.charCodeAt(p) === 62) {
        p++;
      } else p = fail(p, expected36);
      if (p >= 0) {
        result = action35(s, start1, p, part0);
      }
    }
  }
  state.at = p;
  return result;
}

const productions = {
  rule: production("rule", read_rule),
};

export const abnf: { [Rule in keyof Nodes]: Production<Nodes[Rule]> } = productions;

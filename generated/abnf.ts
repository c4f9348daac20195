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
import type { Nodes as abnf_nodes } from "./abnf-cst.js";

const action0 = (name, definedAs, elements) => {
  return { name, definedAs, elements };
};
const chars1 = charClass([9, 10, 32, 32], "white space");
const chars2 = charClass([59, 59], "white space");
const chars3 = charClass([0, 9, 11, 65535], "white space");
const chars4 = charClass([65, 90, 97, 122], "a rule name");
const chars5 = charClass([45, 45, 48, 57, 65, 90, 95, 95, 97, 122], "a rule name");
const keywords6 = new Keywords("=/", false);
const chars7 = charClass([61, 61], '"="');
const action8 = (alternatives) => {
  return { alternatives };
};
const action9 = (repeat, element) => {
  return { repeat, element };
};
const action10 = (min, max) => {
  return { min, max };
};
const chars11 = charClass([48, 57], "a repeat count");
const chars12 = charClass([42, 42], "a repeat count");
const action13 = (count) => {
  return { min: count, max: count };
};
const chars14 = charClass([9, 9, 32, 32], "white space");
const action15 = (name) => {
  return { name };
};
const action16 = (group) => {
  return { group };
};
const chars17 = charClass([40, 40], '"("');
const chars18 = charClass([41, 41], '")"');
const action19 = (option) => {
  return { option };
};
const chars20 = charClass([91, 91], '"["');
const chars21 = charClass([93, 93], '"]"');
const action22 = (prefix, string) => {
  return { prefix, string };
};
const keywords23 = new Keywords("%s %i", true, "a string in double quotes");
const chars24 = charClass([34, 34], "a string in double quotes");
const chars25 = charClass([32, 33, 35, 126], "a string in double quotes");
const action26 = (base, from, rest) => {
  return { base, from, rest };
};
const chars27 = charClass([37, 37], "a value such as %x41");
const chars28 = charClass([66, 66, 98, 98], "a value such as %x41");
const chars29 = charClass([48, 49], "a value such as %x41");
const chars30 = charClass([46, 46], "a value such as %x41");
const chars31 = charClass([45, 45], "a value such as %x41");
const chars32 = charClass([68, 68, 100, 100], "a value such as %x41");
const chars33 = charClass([48, 57], "a value such as %x41");
const chars34 = charClass([88, 88, 120, 120], "a value such as %x41");
const chars35 = charClass([48, 57, 65, 70, 97, 102], "a value such as %x41");
const action36 = (prose) => {
  return { prose };
};
const chars37 = charClass([60, 60], "a prose value in angle brackets");
const chars38 = charClass([0, 61, 63, 65535], "a prose value in angle brackets");
const chars39 = charClass([62, 62], "a prose value in angle brackets");
const chars40 = charClass([47, 47], '"/"');

function skip_c_wsp(s, p, end) {
  let v0;
  v0 = p;
  p = match(chars1, s, p, end);
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars2, p);
    if (p >= 0) {
      p = scan(chars3, s, p, end);
    }
  }
  return p;
}

function read_rulename(s, p, end) {
  let result, v0;
  v0 = p;
  p = match(chars4, s, p, end);
  if (p >= 0) {
    p = scan(chars5, s, p, end);
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_repeat(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  v3 = p;
  p = scan(chars11, s, p, end);
  v1 = textOf(s, v3, p);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 42 ? p + 1 : miss(chars12, p);
    if (p >= 0) {
      v3 = p;
      p = scan(chars11, s, p, end);
      v2 = textOf(s, v3, p);
      if (p >= 0) {
        result = action10(v1, v2);
      }
    }
  }
  if (p < 0) {
    p = v0;
    v2 = p;
    v3 = p;
    p = scan(chars11, s, p, end);
    if (p === v3) p = -1;
    v1 = textOf(s, v2, p);
    if (p >= 0) {
      result = action13(v1);
    }
  }
  state.at = p;
  return result;
}

function read_char_val(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = p;
  v3 = p;
  p = keywords23.match(s, p, end);
  if (p < 0) {
    p = v3;
  }
  v0 = textOf(s, v2, p);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars24, p);
    if (p >= 0) {
      v2 = p;
      p = scan(chars25, s, p, end);
      v1 = textOf(s, v2, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars24, p);
        if (p >= 0) {
          result = action22(v0, v1);
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_num_val(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6, v7, v8, v9;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars27, p);
  if (p >= 0) {
    v4 = p;
    p = match(chars28, s, p, end);
    v1 = textOf(s, v4, p);
    if (p >= 0) {
      v4 = p;
      v5 = p;
      p = scan(chars29, s, p, end);
      if (p === v5) p = -1;
      v2 = textOf(s, v4, p);
      if (p >= 0) {
        v4 = p;
        v5 = p;
        v6 = p;
        for (v7 = 0; ; v7++) {
          v8 = p;
          p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars30, p);
          if (p >= 0) {
            v9 = p;
            p = scan(chars29, s, p, end);
            if (p === v9) p = -1;
          }
          if (p < 0) {
            p = v8;
            break;
          }
        }
        if (v7 < 1) p = -1;
        if (p < 0) {
          p = v6;
          p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars31, p);
          if (p >= 0) {
            v7 = p;
            p = scan(chars29, s, p, end);
            if (p === v7) p = -1;
          }
        }
        if (p < 0) {
          p = v5;
        }
        v3 = textOf(s, v4, p);
        if (p >= 0) {
          result = action26(v1, v2, v3);
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars27, p);
    if (p >= 0) {
      v4 = p;
      p = match(chars32, s, p, end);
      v1 = textOf(s, v4, p);
      if (p >= 0) {
        v4 = p;
        v5 = p;
        p = scan(chars33, s, p, end);
        if (p === v5) p = -1;
        v2 = textOf(s, v4, p);
        if (p >= 0) {
          v4 = p;
          v5 = p;
          v6 = p;
          for (v7 = 0; ; v7++) {
            v8 = p;
            p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars30, p);
            if (p >= 0) {
              v9 = p;
              p = scan(chars33, s, p, end);
              if (p === v9) p = -1;
            }
            if (p < 0) {
              p = v8;
              break;
            }
          }
          if (v7 < 1) p = -1;
          if (p < 0) {
            p = v6;
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars31, p);
            if (p >= 0) {
              v7 = p;
              p = scan(chars33, s, p, end);
              if (p === v7) p = -1;
            }
          }
          if (p < 0) {
            p = v5;
          }
          v3 = textOf(s, v4, p);
          if (p >= 0) {
            result = action26(v1, v2, v3);
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars27, p);
      if (p >= 0) {
        v4 = p;
        p = match(chars34, s, p, end);
        v1 = textOf(s, v4, p);
        if (p >= 0) {
          v4 = p;
          v5 = p;
          p = scan(chars35, s, p, end);
          if (p === v5) p = -1;
          v2 = textOf(s, v4, p);
          if (p >= 0) {
            v4 = p;
            v5 = p;
            v6 = p;
            for (v7 = 0; ; v7++) {
              v8 = p;
              p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars30, p);
              if (p >= 0) {
                v9 = p;
                p = scan(chars35, s, p, end);
                if (p === v9) p = -1;
              }
              if (p < 0) {
                p = v8;
                break;
              }
            }
            if (v7 < 1) p = -1;
            if (p < 0) {
              p = v6;
              p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars31, p);
              if (p >= 0) {
                v7 = p;
                p = scan(chars35, s, p, end);
                if (p === v7) p = -1;
              }
            }
            if (p < 0) {
              p = v5;
            }
            v3 = textOf(s, v4, p);
            if (p >= 0) {
              result = action26(v1, v2, v3);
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
  let result, v0, v1;
  p = p < end && s.charCodeAt(p) === 60 ? p + 1 : miss(chars37, p);
  if (p >= 0) {
    v1 = p;
    p = scan(chars38, s, p, end);
    v0 = textOf(s, v1, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 62 ? p + 1 : miss(chars39, p);
      if (p >= 0) {
        result = action36(v0);
      }
    }
  }
  state.at = p;
  return result;
}

function read_element(s, p, end) {
  let result, v0, v1, v2, v3;
  v0 = p;
  v1 = read_rulename(s, p, end);
  p = state.at;
  if (p >= 0) {
    result = action15(v1);
  }
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 40 ? p + 1 : miss(chars17, p);
    if (p >= 0) {
      for (v2 = 0; ; v2++) {
        v3 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = v3;
          break;
        }
      }
      if (p >= 0) {
        v1 = read_alternation(s, p, end);
        p = state.at;
        if (p >= 0) {
          for (v2 = 0; ; v2++) {
            v3 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = v3;
              break;
            }
          }
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 41 ? p + 1 : miss(chars18, p);
            if (p >= 0) {
              result = action16(v1);
            }
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars20, p);
      if (p >= 0) {
        for (v2 = 0; ; v2++) {
          v3 = p;
          p = skip_c_wsp(s, p, end);
          if (p < 0) {
            p = v3;
            break;
          }
        }
        if (p >= 0) {
          v1 = read_alternation(s, p, end);
          p = state.at;
          if (p >= 0) {
            for (v2 = 0; ; v2++) {
              v3 = p;
              p = skip_c_wsp(s, p, end);
              if (p < 0) {
                p = v3;
                break;
              }
            }
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars21, p);
              if (p >= 0) {
                result = action19(v1);
              }
            }
          }
        }
      }
      if (p < 0) {
        p = v0;
        result = read_char_val(s, p, end);
        p = state.at;
        if (p < 0) {
          p = v0;
          result = read_num_val(s, p, end);
          p = state.at;
          if (p < 0) {
            p = v0;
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
  let result, v0, v1, v2;
  v2 = p;
  v0 = read_repeat(s, p, end);
  p = state.at;
  if (p >= 0) {
    p = scan(chars14, s, p, end);
  }
  if (p < 0) {
    p = v2;
    v0 = null;
  }
  if (p >= 0) {
    v1 = read_element(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = action9(v0, v1);
    }
  }
  state.at = p;
  return result;
}

function read_concatenation(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      for (v4 = 0; ; v4++) {
        v5 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = v5;
          break;
        }
      }
    }
    if (p >= 0) {
      v1 = read_repetition(s, p, end);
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

function read_alternation(s, p, end) {
  // read_alternation calls itself.
  let result, v0, v1, v2, v3, v4, v5, v6;
  v3 = undefined;
  for (v1 = 0; ; v1++) {
    v4 = p;
    if (v1 > 0) {
      for (v5 = 0; ; v5++) {
        v6 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = v6;
          break;
        }
      }
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars40, p);
        if (p >= 0) {
          for (v5 = 0; ; v5++) {
            v6 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = v6;
              break;
            }
          }
        }
      }
    }
    if (p >= 0) {
      v2 = read_concatenation(s, p, end);
      p = state.at;
    }
    if (p < 0) {
      p = v4;
      break;
    }
    v3 = append(v3, v2);
  }
  v0 = v3;
  if (v1 < 1) p = -1;
  if (p >= 0) {
    result = action8(v0);
  }
  state.at = p;
  return result;
}

function read_rule(s, p, end) {
  let result, v0, v1, v2, v3, v4;

  for (v3 = 0; ; v3++) {
    v4 = p;
    p = skip_c_wsp(s, p, end);
    if (p < 0) {
      p = v4;
      break;
    }
  }
  if (p >= 0) {
    v0 = read_rulename(s, p, end);
    p = state.at;
    if (p >= 0) {
      for (v3 = 0; ; v3++) {
        v4 = p;
        p = skip_c_wsp(s, p, end);
        if (p < 0) {
          p = v4;
          break;
        }
      }
      if (p >= 0) {
        v3 = p;
        v4 = p;
        p = keywords6.match(s, p, end);
        v1 = textOf(s, v4, p);
        if (p < 0) {
          p = v3;
          v4 = p;
          p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars7, p);
          v1 = textOf(s, v4, p);
        }
        if (p >= 0) {
          for (v3 = 0; ; v3++) {
            v4 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = v4;
              break;
            }
          }
          if (p >= 0) {
            v2 = read_alternation(s, p, end);
            p = state.at;
            if (p >= 0) {
              for (v3 = 0; ; v3++) {
                v4 = p;
                p = skip_c_wsp(s, p, end);
                if (p < 0) {
                  p = v4;
                  break;
                }
              }
              if (p >= 0) {
                result = action0(v0, v1, v2);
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

export const abnf: Productions<abnf_nodes> = productions({
  rule: read_rule,
});

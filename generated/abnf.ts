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

const chars0 = charClass("\t\n  ", "white space");
const chars1 = charClass(";;", "white space");
const chars2 = charClass("\u0000\t\u000b\uffff", "white space");
const chars3 = charClass("AZaz", "a rule name");
const chars4 = charClass("--09AZ__az", "a rule name");
const keywords5 = new Keywords("=/", false);
const chars6 = charClass("==", '"="');
const chars7 = charClass("09", "a repeat count");
const chars8 = charClass("**", "a repeat count");
const chars9 = charClass("\t\t  ", "white space");
const chars10 = charClass("((", '"("');
const chars11 = charClass("))", '")"');
const chars12 = charClass("[[", '"["');
const chars13 = charClass("]]", '"]"');
const keywords14 = new Keywords("%s %i", true, "a string in double quotes");
const chars15 = charClass('""', "a string in double quotes");
const chars16 = charClass(" !#~", "a string in double quotes");
const chars17 = charClass("%%", "a value such as %x41");
const chars18 = charClass("BBbb", "a value such as %x41");
const chars19 = charClass("01", "a value such as %x41");
const chars20 = charClass("..", "a value such as %x41");
const chars21 = charClass("--", "a value such as %x41");
const chars22 = charClass("DDdd", "a value such as %x41");
const chars23 = charClass("09", "a value such as %x41");
const chars24 = charClass("XXxx", "a value such as %x41");
const chars25 = charClass("09AFaf", "a value such as %x41");
const chars26 = charClass("<<", "a prose value in angle brackets");
const chars27 = charClass("\u0000=?\uffff", "a prose value in angle brackets");
const chars28 = charClass(">>", "a prose value in angle brackets");
const chars29 = charClass("//", '"/"');

function skip_c_wsp(s, p, end) {
  let v0;
  v0 = p;
  p = match(chars0, s, p, end);
  if (p < 0) {
    p = v0;
    p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars1, p);
    if (p >= 0) {
      p = scan(chars2, s, p, end);
    }
  }
  return p;
}

function read_rulename(s, p, end) {
  let result, v0;
  v0 = p;
  p = match(chars3, s, p, end);
  if (p >= 0) {
    p = scan(chars4, s, p, end);
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_repeat(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  {
    let min, max;
    v1 = p;
    p = scan(chars7, s, p, end);
    min = textOf(s, v1, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 42 ? p + 1 : miss(chars8, p);
      if (p >= 0) {
        v1 = p;
        p = scan(chars7, s, p, end);
        max = textOf(s, v1, p);
        if (p >= 0) {
          result = { min, max };
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let count;
      v1 = p;
      v2 = p;
      p = scan(chars7, s, p, end);
      if (p === v2) p = -1;
      count = textOf(s, v1, p);
      if (p >= 0) {
        result = { min: count, max: count };
      }
    }
  }
  state.at = p;
  return result;
}

function read_char_val(s, p, end) {
  let result, v0, v1;
  {
    let prefix, string;
    v0 = p;
    v1 = p;
    p = keywords14.match(s, p, end);
    if (p < 0) {
      p = v1;
    }
    prefix = textOf(s, v0, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars15, p);
      if (p >= 0) {
        v0 = p;
        p = scan(chars16, s, p, end);
        string = textOf(s, v0, p);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars15, p);
          if (p >= 0) {
            result = { prefix, string };
          }
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_num_val(s, p, end) {
  let result, v0, v1, v2, v3, v4, v5, v6;
  v0 = p;
  {
    let base, from, rest;
    p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars17, p);
    if (p >= 0) {
      v1 = p;
      p = match(chars18, s, p, end);
      base = textOf(s, v1, p);
      if (p >= 0) {
        v1 = p;
        v2 = p;
        p = scan(chars19, s, p, end);
        if (p === v2) p = -1;
        from = textOf(s, v1, p);
        if (p >= 0) {
          v1 = p;
          v2 = p;
          v3 = p;
          for (v4 = 0; ; v4++) {
            v5 = p;
            p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars20, p);
            if (p >= 0) {
              v6 = p;
              p = scan(chars19, s, p, end);
              if (p === v6) p = -1;
            }
            if (p < 0) {
              p = v5;
              break;
            }
          }
          if (v4 < 1) p = -1;
          if (p < 0) {
            p = v3;
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars21, p);
            if (p >= 0) {
              v4 = p;
              p = scan(chars19, s, p, end);
              if (p === v4) p = -1;
            }
          }
          if (p < 0) {
            p = v2;
          }
          rest = textOf(s, v1, p);
          if (p >= 0) {
            result = { base, from, rest };
          }
        }
      }
    }
  }
  if (p < 0) {
    p = v0;
    {
      let base, from, rest;
      p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars17, p);
      if (p >= 0) {
        v1 = p;
        p = match(chars22, s, p, end);
        base = textOf(s, v1, p);
        if (p >= 0) {
          v1 = p;
          v2 = p;
          p = scan(chars23, s, p, end);
          if (p === v2) p = -1;
          from = textOf(s, v1, p);
          if (p >= 0) {
            v1 = p;
            v2 = p;
            v3 = p;
            for (v4 = 0; ; v4++) {
              v5 = p;
              p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars20, p);
              if (p >= 0) {
                v6 = p;
                p = scan(chars23, s, p, end);
                if (p === v6) p = -1;
              }
              if (p < 0) {
                p = v5;
                break;
              }
            }
            if (v4 < 1) p = -1;
            if (p < 0) {
              p = v3;
              p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars21, p);
              if (p >= 0) {
                v4 = p;
                p = scan(chars23, s, p, end);
                if (p === v4) p = -1;
              }
            }
            if (p < 0) {
              p = v2;
            }
            rest = textOf(s, v1, p);
            if (p >= 0) {
              result = { base, from, rest };
            }
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let base, from, rest;
        p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars17, p);
        if (p >= 0) {
          v1 = p;
          p = match(chars24, s, p, end);
          base = textOf(s, v1, p);
          if (p >= 0) {
            v1 = p;
            v2 = p;
            p = scan(chars25, s, p, end);
            if (p === v2) p = -1;
            from = textOf(s, v1, p);
            if (p >= 0) {
              v1 = p;
              v2 = p;
              v3 = p;
              for (v4 = 0; ; v4++) {
                v5 = p;
                p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars20, p);
                if (p >= 0) {
                  v6 = p;
                  p = scan(chars25, s, p, end);
                  if (p === v6) p = -1;
                }
                if (p < 0) {
                  p = v5;
                  break;
                }
              }
              if (v4 < 1) p = -1;
              if (p < 0) {
                p = v3;
                p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars21, p);
                if (p >= 0) {
                  v4 = p;
                  p = scan(chars25, s, p, end);
                  if (p === v4) p = -1;
                }
              }
              if (p < 0) {
                p = v2;
              }
              rest = textOf(s, v1, p);
              if (p >= 0) {
                result = { base, from, rest };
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

function read_prose_val(s, p, end) {
  let result, v0;
  {
    let prose;
    p = p < end && s.charCodeAt(p) === 60 ? p + 1 : miss(chars26, p);
    if (p >= 0) {
      v0 = p;
      p = scan(chars27, s, p, end);
      prose = textOf(s, v0, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 62 ? p + 1 : miss(chars28, p);
        if (p >= 0) {
          result = { prose };
        }
      }
    }
  }
  state.at = p;
  return result;
}

function read_element(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  {
    let name;
    name = read_rulename(s, p, end);
    p = state.at;
    if (p >= 0) {
      result = { name };
    }
  }
  if (p < 0) {
    p = v0;
    {
      let group;
      p = p < end && s.charCodeAt(p) === 40 ? p + 1 : miss(chars10, p);
      if (p >= 0) {
        for (v1 = 0; ; v1++) {
          v2 = p;
          p = skip_c_wsp(s, p, end);
          if (p < 0) {
            p = v2;
            break;
          }
        }
        if (p >= 0) {
          group = read_alternation(s, p, end);
          p = state.at;
          if (p >= 0) {
            for (v1 = 0; ; v1++) {
              v2 = p;
              p = skip_c_wsp(s, p, end);
              if (p < 0) {
                p = v2;
                break;
              }
            }
            if (p >= 0) {
              p = p < end && s.charCodeAt(p) === 41 ? p + 1 : miss(chars11, p);
              if (p >= 0) {
                result = { group };
              }
            }
          }
        }
      }
    }
    if (p < 0) {
      p = v0;
      {
        let option;
        p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars12, p);
        if (p >= 0) {
          for (v1 = 0; ; v1++) {
            v2 = p;
            p = skip_c_wsp(s, p, end);
            if (p < 0) {
              p = v2;
              break;
            }
          }
          if (p >= 0) {
            option = read_alternation(s, p, end);
            p = state.at;
            if (p >= 0) {
              for (v1 = 0; ; v1++) {
                v2 = p;
                p = skip_c_wsp(s, p, end);
                if (p < 0) {
                  p = v2;
                  break;
                }
              }
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars13, p);
                if (p >= 0) {
                  result = { option };
                }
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
  let result, v0;
  {
    let times, element;
    v0 = p;
    times = read_repeat(s, p, end);
    p = state.at;
    if (p >= 0) {
      p = scan(chars9, s, p, end);
    }
    if (p < 0) {
      p = v0;
      times = null;
    }
    if (p >= 0) {
      element = read_element(s, p, end);
      p = state.at;
      if (p >= 0) {
        result = { repeat: times, element };
      }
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
  let result, v0, v1, v2, v3, v4, v5;
  {
    let alternatives;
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
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars29, p);
          if (p >= 0) {
            for (v4 = 0; ; v4++) {
              v5 = p;
              p = skip_c_wsp(s, p, end);
              if (p < 0) {
                p = v5;
                break;
              }
            }
          }
        }
      }
      if (p >= 0) {
        v1 = read_concatenation(s, p, end);
        p = state.at;
      }
      if (p < 0) {
        p = v3;
        break;
      }
      v2 = append(v2, v1);
    }
    alternatives = v2;
    if (v0 < 1) p = -1;
    if (p >= 0) {
      result = { alternatives };
    }
  }
  state.at = p;
  return result;
}

function read_rule(s, p, end) {
  let result, v0, v1;
  {
    let name, definedAs, elements;
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = skip_c_wsp(s, p, end);
      if (p < 0) {
        p = v1;
        break;
      }
    }
    if (p >= 0) {
      name = read_rulename(s, p, end);
      p = state.at;
      if (p >= 0) {
        for (v0 = 0; ; v0++) {
          v1 = p;
          p = skip_c_wsp(s, p, end);
          if (p < 0) {
            p = v1;
            break;
          }
        }
        if (p >= 0) {
          v0 = p;
          v1 = p;
          p = keywords5.match(s, p, end);
          definedAs = textOf(s, v1, p);
          if (p < 0) {
            p = v0;
            v1 = p;
            p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars6, p);
            definedAs = textOf(s, v1, p);
          }
          if (p >= 0) {
            for (v0 = 0; ; v0++) {
              v1 = p;
              p = skip_c_wsp(s, p, end);
              if (p < 0) {
                p = v1;
                break;
              }
            }
            if (p >= 0) {
              elements = read_alternation(s, p, end);
              p = state.at;
              if (p >= 0) {
                for (v0 = 0; ; v0++) {
                  v1 = p;
                  p = skip_c_wsp(s, p, end);
                  if (p < 0) {
                    p = v1;
                    break;
                  }
                }
                if (p >= 0) {
                  result = { name, definedAs, elements };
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

export const abnf: Productions<abnf_nodes> = productions({
  rule: read_rule,
});

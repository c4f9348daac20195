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
const keywords7 = new Keywords(":=", false);
const chars8 = charClass("09", "a repeat count");
const chars9 = charClass("##**", "a repeat count");
const chars10 = charClass("\t\t  ", "white space");
const chars11 = charClass("((", '"("');
const chars12 = charClass("))", '")"');
const chars13 = charClass("[[", '"["');
const chars14 = charClass("]]", '"]"');
const keywords15 = new Keywords("%s %i", true, "a string in double quotes");
const chars16 = charClass('""', "a string in double quotes");
const chars17 = charClass(" !#~", "a string in double quotes");
const chars18 = charClass("%%", "a value such as %x41");
const chars19 = charClass("BBbb", "a value such as %x41");
const chars20 = charClass("01", "a value such as %x41");
const chars21 = charClass("..", "a value such as %x41");
const chars22 = charClass("--", "a value such as %x41");
const chars23 = charClass("DDdd", "a value such as %x41");
const chars24 = charClass("09", "a value such as %x41");
const chars25 = charClass("XXxx", "a value such as %x41");
const chars26 = charClass("09AFaf", "a value such as %x41");
const chars27 = charClass("<<", "a prose value in angle brackets");
const chars28 = charClass("\u0000\u001f!;==?\uffff", "a prose value in angle brackets");
const keywords29 = new Keywords('<">', false, "a prose value in angle brackets");
const chars30 = charClass("  ", "a prose value in angle brackets");
const keywords31 = new Keywords('">"', false, "a prose value in angle brackets");
const chars32 = charClass("\u0000=?\uffff", "a prose value in angle brackets");
const chars33 = charClass("\u0000=?\uffff");
const chars34 = charClass(">>", "a prose value in angle brackets");
const chars35 = charClass("//||", "another character");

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
    let min, mark, max;
    v1 = p;
    p = scan(chars8, s, p, end);
    min = textOf(s, v1, p);
    if (p >= 0) {
      v1 = p;
      p = match(chars9, s, p, end);
      mark = textOf(s, v1, p);
      if (p >= 0) {
        v1 = p;
        p = scan(chars8, s, p, end);
        max = textOf(s, v1, p);
        if (p >= 0) {
          result = { min, max, mark };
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
      p = scan(chars8, s, p, end);
      if (p === v2) p = -1;
      count = textOf(s, v1, p);
      if (p >= 0) {
        result = { min: count, max: count, mark: "" };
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
    p = keywords15.match(s, p, end);
    if (p < 0) {
      p = v1;
    }
    prefix = textOf(s, v0, p);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        v0 = p;
        p = scan(chars17, s, p, end);
        string = textOf(s, v0, p);
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars16, p);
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
    p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars18, p);
    if (p >= 0) {
      v1 = p;
      p = match(chars19, s, p, end);
      base = textOf(s, v1, p);
      if (p >= 0) {
        v1 = p;
        v2 = p;
        p = scan(chars20, s, p, end);
        if (p === v2) p = -1;
        from = textOf(s, v1, p);
        if (p >= 0) {
          v1 = p;
          v2 = p;
          v3 = p;
          for (v4 = 0; ; v4++) {
            v5 = p;
            p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars21, p);
            if (p >= 0) {
              v6 = p;
              p = scan(chars20, s, p, end);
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
            p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars22, p);
            if (p >= 0) {
              v4 = p;
              p = scan(chars20, s, p, end);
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
      p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars18, p);
      if (p >= 0) {
        v1 = p;
        p = match(chars23, s, p, end);
        base = textOf(s, v1, p);
        if (p >= 0) {
          v1 = p;
          v2 = p;
          p = scan(chars24, s, p, end);
          if (p === v2) p = -1;
          from = textOf(s, v1, p);
          if (p >= 0) {
            v1 = p;
            v2 = p;
            v3 = p;
            for (v4 = 0; ; v4++) {
              v5 = p;
              p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars21, p);
              if (p >= 0) {
                v6 = p;
                p = scan(chars24, s, p, end);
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
              p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars22, p);
              if (p >= 0) {
                v4 = p;
                p = scan(chars24, s, p, end);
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
        p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars18, p);
        if (p >= 0) {
          v1 = p;
          p = match(chars25, s, p, end);
          base = textOf(s, v1, p);
          if (p >= 0) {
            v1 = p;
            v2 = p;
            p = scan(chars26, s, p, end);
            if (p === v2) p = -1;
            from = textOf(s, v1, p);
            if (p >= 0) {
              v1 = p;
              v2 = p;
              v3 = p;
              for (v4 = 0; ; v4++) {
                v5 = p;
                p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars21, p);
                if (p >= 0) {
                  v6 = p;
                  p = scan(chars26, s, p, end);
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
                p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars22, p);
                if (p >= 0) {
                  v4 = p;
                  p = scan(chars26, s, p, end);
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
  let result, v0, v1, v2;
  {
    let prose;
    p = p < end && s.charCodeAt(p) === 60 ? p + 1 : miss(chars27, p);
    if (p >= 0) {
      v0 = p;
      for (;;) {
        p = scan(chars28, s, p, end);
        if (state.quiet > 0 && !isAt(chars33, s, p, end)) break;
        v1 = p;
        v2 = p;
        p = keywords29.match(s, p, end);
        if (p < 0) {
          p = v2;
          p = p < end && s.charCodeAt(p) === 32 ? p + 1 : miss(chars30, p);
          if (p >= 0) {
            p = keywords31.match(s, p, end);
          }
          if (p < 0) {
            p = v2;
            p = match(chars32, s, p, end);
          }
        }
        if (p < 0) {
          p = v1;
          break;
        }
      }
      prose = textOf(s, v0, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 62 ? p + 1 : miss(chars34, p);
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
      p = p < end && s.charCodeAt(p) === 40 ? p + 1 : miss(chars11, p);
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
              p = p < end && s.charCodeAt(p) === 41 ? p + 1 : miss(chars12, p);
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
        p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars13, p);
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
                p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars14, p);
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
      p = scan(chars10, s, p, end);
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
          p = match(chars35, s, p, end);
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
            if (p < 0) {
              p = v0;
              v1 = p;
              p = keywords7.match(s, p, end);
              definedAs = textOf(s, v1, p);
            }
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

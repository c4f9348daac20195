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
import type { Nodes as jscontact_nodes } from "./jscontact-cst.js";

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

const keywords0 = new Keywords("JSCOMPS", true);
const chars1 = charClass("==", '"="');
const chars2 = charClass('""', "a double quote");
const chars3 = charClass("SSss", '"s"');
const chars4 = charClass(",,", '","');
const chars5 = charClass("\t\t !#:<[]~\u0080\uffff", "white space", '"!"', "another character");
const chars6 = charClass("\\\\", '"\\"');
const chars7 = charClass("\t\t !#~\u0080\uffff", "a character of the quoted value");
const chars8 = charClass(";;", '";"');
const chars9 = charClass("09", "a digit");
const chars10 = charClass("\u0000.0}\u007f\uffff", "another character");
const chars11 = charClass("~~", '"~"');
const chars12 = charClass("01", "another character");
const chars13 = charClass("//", '"/"');
const keywords14 = new Keywords("geo:", true);
const chars15 = charClass("--", '"-"');
const chars16 = charClass("..", '"."');
const chars17 = charClass("--09AZaz", "a letter, digit or hyphen");
const chars18 = charClass("!!$$&+-.0:A[]]__az~~", "another character");
const chars19 = charClass("%%", '"%"');
const chars20 = charClass("09AFaf", "a hexadecimal digit");
const chars21 = charClass("09AZaz\u0080\uffff", "a letter", "a digit", "another character");
const chars22 = charClass("--09AZaz\u0080\uffff", "a letter", "a digit", "another character", '"-"');
const chars23 = charClass("--09AZaz\u0080\uffff");
const chars24 = charClass("::", '":"');
const chars25 = charClass("\t\t !#.0}\u0080\uffff", "white space", '"!"', "another character");
const chars26 = charClass("--09AZ__az", "a letter", "a digit", '"-"', '"_"');
const chars27 = charClass("00", '"0"');
const chars28 = charClass("19", "another character");
const chars29 = charClass("TT", '"T"');
const chars30 = charClass("ZZ", '"Z"');
const chars31 = charClass("@@az", "another character", '"@"');
const chars32 = charClass("09@Zaz", "a letter", "a digit", '"@"');
const chars33 = charClass("\t\t  ", "white space");
const chars34 = charClass("((", '"("');
const chars35 = charClass("\t\t '*[]~\u0080\uffff", "white space", "another character");
const chars36 = charClass("\t\t ~\u0080\uffff", "a visible character", "white space", "another character");
const chars37 = charClass("))", '")"');
const chars38 = charClass("!!#'*+--/9==??AZ^~\u0080\uffff", "another character");
const chars39 = charClass("\t\t !#[]~\u0080\uffff", "white space", "another character");
const chars40 = charClass("@@", '"@"');
const chars41 = charClass("[[", '"["');
const chars42 = charClass("\t\t Z^~\u0080\uffff", "white space", "another character");
const chars43 = charClass("]]", '"]"');

function read_jscomps_entry_verb(s, p, end) {
  let result, v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars5, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
    v1 = p;
    p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars6, p);
    if (p >= 0) {
      p = match(chars7, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_jscomps_entry_sep(s, p, end) {
  let result;
  p = match(chars3, s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars4, p);
    if (p >= 0) {
      result = read_jscomps_entry_verb(s, p, end);
      p = state.at;
    }
  }
  state.at = p;
  return result;
}

function read_jscomps_entry_pos(s, p, end) {
  let result, v0, v1, v2;
  {
    let component, item;
    v0 = p;
    v1 = p;
    p = scan(chars9, s, p, end);
    if (p === v1) p = -1;
    component = textOf(s, v0, p);
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars4, p);
      if (p >= 0) {
        v1 = p;
        v2 = p;
        p = scan(chars9, s, p, end);
        if (p === v2) p = -1;
        item = textOf(s, v1, p);
      }
      if (p < 0) {
        p = v0;
        item = null;
      }
      if (p >= 0) {
        result = { component, item };
      }
    }
  }
  state.at = p;
  return result;
}

function read_jscomps_entry(s, p, end) {
  let result, v0;
  v0 = p;
  result = read_jscomps_entry_pos(s, p, end);
  p = state.at;
  if (p < 0) {
    p = v0;
    result = read_jscomps_entry_sep(s, p, end);
    p = state.at;
  }
  state.at = p;
  return result;
}

function read_jscomps_entrylist(s, p, end) {
  let result, v0, v1, v2, v3;
  {
    let first, rest;
    first = read_jscomps_entry(s, p, end);
    p = state.at;
    if (p >= 0) {
      v2 = undefined;
      for (v0 = 0; ; v0++) {
        v3 = p;
        p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
        if (p >= 0) {
          v1 = read_jscomps_entry(s, p, end);
          p = state.at;
        }
        if (p < 0) {
          p = v3;
          break;
        }
        v2 = append(v2, v1);
      }
      rest = v2 ?? [];
      if (p >= 0) {
        result = [first, ...rest];
      }
    }
  }
  state.at = p;
  return result;
}

function read_jscomps_param(s, p, end) {
  let result, v0;
  {
    let separator, entries;
    p = keywords0.match(s, p, end);
    if (p >= 0) {
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars1, p);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars2, p);
        if (p >= 0) {
          v0 = p;
          separator = read_jscomps_entry_sep(s, p, end);
          p = state.at;
          if (p < 0) {
            p = v0;
            separator = null;
          }
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
            if (p >= 0) {
              entries = read_jscomps_entrylist(s, p, end);
              p = state.at;
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars2, p);
                if (p >= 0) {
                  result = { separator, entries };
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

function read_reference_token(s, p, end) {
  let result, v0, v1;
  v0 = p;
  for (;;) {
    p = scan(chars10, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 126)) break;
    v1 = p;
    p = p < end && s.charCodeAt(p) === 126 ? p + 1 : miss(chars11, p);
    if (p >= 0) {
      p = match(chars12, s, p, end);
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function read_patch_path(s, p, end) {
  let result, v0, v1, v2, v3;
  v2 = undefined;
  for (v0 = 0; ; v0++) {
    v3 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 47 ? p + 1 : miss(chars13, p);
    }
    if (p >= 0) {
      v1 = read_reference_token(s, p, end);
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

function read_geo_number(s, p, end) {
  let result, v0, v1, v2;
  v0 = p;
  v1 = p;
  p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars15, p);
  if (p < 0) {
    p = v1;
  }
  if (p >= 0) {
    v1 = p;
    p = scan(chars9, s, p, end);
    if (p === v1) p = -1;
    if (p >= 0) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        v2 = p;
        p = scan(chars9, s, p, end);
        if (p === v2) p = -1;
      }
      if (p < 0) {
        p = v1;
      }
    }
  }
  result = textOf(s, v0, p);
  state.at = p;
  return result;
}

function skip_geo_number(s, p, end) {
  let v0, v1;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars15, p);
  if (p < 0) {
    p = v0;
  }
  if (p >= 0) {
    v0 = p;
    p = scan(chars9, s, p, end);
    if (p === v0) p = -1;
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        v1 = p;
        p = scan(chars9, s, p, end);
        if (p === v1) p = -1;
      }
      if (p < 0) {
        p = v0;
      }
    }
  }
  return p;
}

function read_geo_parameter(s, p, end) {
  let result, v0, v1, v2, v3;
  {
    let name, value;
    v0 = p;
    v1 = p;
    p = scan(chars17, s, p, end);
    if (p === v1) p = -1;
    name = textOf(s, v0, p);
    if (p >= 0) {
      v0 = p;
      p = p < end && s.charCodeAt(p) === 61 ? p + 1 : miss(chars1, p);
      if (p >= 0) {
        v1 = p;
        v2 = p;
        for (;;) {
          p = scan(chars18, s, p, end);
          if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 37)) break;
          v3 = p;
          p = p < end && s.charCodeAt(p) === 37 ? p + 1 : miss(chars19, p);
          if (p >= 0) {
            p = match(chars20, s, p, end);
            if (p >= 0) {
              p = match(chars20, s, p, end);
            }
          }
          if (p < 0) {
            p = v3;
            break;
          }
        }
        if (p === v2) p = -1;
        value = textOf(s, v1, p);
      }
      if (p < 0) {
        p = v0;
        value = null;
      }
      if (p >= 0) {
        result = { name, value };
      }
    }
  }
  state.at = p;
  return result;
}

function read_geo_URI(s, p, end) {
  let result, v0, v1, v2, v3;
  {
    let latitude, longitude, parameters;
    p = keywords14.match(s, p, end);
    if (p >= 0) {
      latitude = read_geo_number(s, p, end);
      p = state.at;
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars4, p);
        if (p >= 0) {
          longitude = read_geo_number(s, p, end);
          p = state.at;
          if (p >= 0) {
            v0 = p;
            p = p < end && s.charCodeAt(p) === 44 ? p + 1 : miss(chars4, p);
            if (p >= 0) {
              p = skip_geo_number(s, p, end);
            }
            if (p < 0) {
              p = v0;
            }
            if (p >= 0) {
              v2 = undefined;
              for (v0 = 0; ; v0++) {
                v3 = p;
                p = p < end && s.charCodeAt(p) === 59 ? p + 1 : miss(chars8, p);
                if (p >= 0) {
                  v1 = read_geo_parameter(s, p, end);
                  p = state.at;
                }
                if (p < 0) {
                  p = v3;
                  break;
                }
                v2 = append(v2, v1);
              }
              parameters = v2 ?? [];
              if (p >= 0) {
                result = { latitude, longitude, parameters };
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

function skip_v_label(s, p, end) {
  let v0, v1, v2;
  v0 = p;
  p = match(chars21, s, p, end);
  if (p >= 0) {
    for (v1 = 0; ; v1++) {
      v2 = p;
      p = match(chars22, s, p, end);
      if (p >= 0) {
        if (!isAt(chars23, s, p, end)) p = -1;
      }
      if (p < 0) {
        p = v2;
        break;
      }
    }
    if (p >= 0) {
      p = match(chars21, s, p, end);
    }
  }
  if (p < 0) {
    p = v0;
    p = match(chars21, s, p, end);
  }
  return p;
}

function skip_v_prefix(s, p, end) {
  let v0, v1;
  p = skip_v_label(s, p, end);
  if (p >= 0) {
    for (v0 = 0; ; v0++) {
      v1 = p;
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars16, p);
      if (p >= 0) {
        p = skip_v_label(s, p, end);
      }
      if (p < 0) {
        p = v1;
        break;
      }
    }
  }
  return p;
}

function skip_v_name(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars25, s, p, end);
  if (p === v0) p = -1;
  return p;
}

function skip_v_extension(s, p, end) {
  p = skip_v_prefix(s, p, end);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars24, p);
    if (p >= 0) {
      p = skip_v_name(s, p, end);
    }
  }
  return p;
}

function skip_jsversion(s, p, end) {
  let v0;
  v0 = p;
  p = scan(chars9, s, p, end);
  if (p === v0) p = -1;
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars16, p);
    if (p >= 0) {
      v0 = p;
      p = scan(chars9, s, p, end);
      if (p === v0) p = -1;
    }
  }
  return p;
}

function skip_Id(s, p, end) {
  p = repeat(chars26, s, p, end, 1, 255);
  return p;
}

function skip_array_index(s, p, end) {
  let v0;
  v0 = p;
  p = p < end && s.charCodeAt(p) === 48 ? p + 1 : miss(chars27, p);
  if (p < 0) {
    p = v0;
    p = match(chars28, s, p, end);
    if (p >= 0) {
      p = scan(chars9, s, p, end);
    }
  }
  return p;
}

function skip_UTCDateTime(s, p, end) {
  let v0, v1, v2;
  p = repeat(chars9, s, p, end, 4, 4);
  if (p >= 0) {
    p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars15, p);
    if (p >= 0) {
      p = repeat(chars9, s, p, end, 2, 2);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 45 ? p + 1 : miss(chars15, p);
        if (p >= 0) {
          p = repeat(chars9, s, p, end, 2, 2);
          if (p >= 0) {
            p = p < end && s.charCodeAt(p) === 84 ? p + 1 : miss(chars29, p);
            if (p >= 0) {
              p = repeat(chars9, s, p, end, 2, 2);
              if (p >= 0) {
                p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars24, p);
                if (p >= 0) {
                  p = repeat(chars9, s, p, end, 2, 2);
                  if (p >= 0) {
                    p = p < end && s.charCodeAt(p) === 58 ? p + 1 : miss(chars24, p);
                    if (p >= 0) {
                      p = repeat(chars9, s, p, end, 2, 2);
                      if (p >= 0) {
                        v0 = p;
                        p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars16, p);
                        if (p >= 0) {
                          for (v1 = 0; ; v1++) {
                            v2 = p;
                            p = scan(chars27, s, p, end);
                            if (p >= 0) {
                              p = match(chars28, s, p, end);
                            }
                            if (p < 0) {
                              p = v2;
                              break;
                            }
                          }
                          if (v1 < 1) p = -1;
                        }
                        if (p < 0) {
                          p = v0;
                        }
                        if (p >= 0) {
                          p = p < end && s.charCodeAt(p) === 90 ? p + 1 : miss(chars30, p);
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
  }
  return p;
}

function skip_member_name(s, p, end) {
  p = match(chars31, s, p, end);
  if (p >= 0) {
    p = scan(chars32, s, p, end);
  }
  return p;
}

function skip_quoted_pair(s, p, end) {
  p = p < end && s.charCodeAt(p) === 92 ? p + 1 : miss(chars6, p);
  if (p >= 0) {
    p = match(chars36, s, p, end);
  }
  return p;
}

function skip_mail_space(s, p, end) {
  let v0, v1;
  for (;;) {
    p = scan(chars33, s, p, end);
    if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 40)) break;
    v0 = p;
    p = p < end && s.charCodeAt(p) === 40 ? p + 1 : miss(chars34, p);
    if (p >= 0) {
      for (;;) {
        p = scan(chars35, s, p, end);
        if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
        v1 = p;
        p = skip_quoted_pair(s, p, end);
        if (p < 0) {
          p = v1;
          break;
        }
      }
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 41 ? p + 1 : miss(chars37, p);
      }
    }
    if (p < 0) {
      p = v0;
      break;
    }
  }
  return p;
}

function skip_dot_atom_text(s, p, end) {
  let v0, v1, v2;

  for (v0 = 0; ; v0++) {
    v1 = p;
    if (v0 > 0) {
      p = p < end && s.charCodeAt(p) === 46 ? p + 1 : miss(chars16, p);
    }
    if (p >= 0) {
      v2 = p;
      p = scan(chars38, s, p, end);
      if (p === v2) p = -1;
    }
    if (p < 0) {
      p = v1;
      break;
    }
  }
  if (v0 < 1) p = -1;
  return p;
}

function skip_addr_spec(s, p, end) {
  let v0, v1;
  p = skip_mail_space(s, p, end);
  if (p >= 0) {
    v0 = p;
    p = skip_dot_atom_text(s, p, end);
    if (p < 0) {
      p = v0;
      p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars2, p);
      if (p >= 0) {
        for (;;) {
          p = scan(chars39, s, p, end);
          if (state.quiet > 0 && !(p < end && s.charCodeAt(p) === 92)) break;
          v1 = p;
          p = skip_quoted_pair(s, p, end);
          if (p < 0) {
            p = v1;
            break;
          }
        }
        if (p >= 0) {
          p = p < end && s.charCodeAt(p) === 34 ? p + 1 : miss(chars2, p);
        }
      }
    }
    if (p >= 0) {
      p = skip_mail_space(s, p, end);
      if (p >= 0) {
        p = p < end && s.charCodeAt(p) === 64 ? p + 1 : miss(chars40, p);
        if (p >= 0) {
          p = skip_mail_space(s, p, end);
          if (p >= 0) {
            v0 = p;
            p = skip_dot_atom_text(s, p, end);
            if (p < 0) {
              p = v0;
              p = p < end && s.charCodeAt(p) === 91 ? p + 1 : miss(chars41, p);
              if (p >= 0) {
                p = scan(chars42, s, p, end);
                if (p >= 0) {
                  p = p < end && s.charCodeAt(p) === 93 ? p + 1 : miss(chars43, p);
                }
              }
            }
            if (p >= 0) {
              p = skip_mail_space(s, p, end);
            }
          }
        }
      }
    }
  }
  return p;
}

export const jscontact: Productions<jscontact_nodes> = productions(
  {
    jscomps_param: read_jscomps_param,
    patch_path: read_patch_path,
    geo_URI: read_geo_URI,
  },
  {
    v_extension: skip_v_extension,
    jsversion: skip_jsversion,
    Id: skip_Id,
    array_index: skip_array_index,
    UTCDateTime: skip_UTCDateTime,
    member_name: skip_member_name,
    addr_spec: skip_addr_spec,
  },
);

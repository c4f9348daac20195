// Media type attributes, quoted-printable and base64. Transcribed from RFC 2045, whose notation is
// that of RFC 822 and not ABNF.
// @imported
// @notation RFC 822

// @spec RFC 2045 §5.1
attribute
  = token

// @spec RFC 2045 §5.1
value
  = token / quoted_string

// @spec RFC 2045 §5.1
// @departs the prose value is spelled out: visible ASCII without the tspecials ()<>@,;:\"/[]?=
// @departs inside a vCard parameter a caret starts an escape of RFC 6868, and ^' is a double quote
token "an attribute of the media type"
  = ([!#-'*+\-.0-9A-Z_-~] / "^" [!#-&*+\-.0-9A-Z^-~])+

// @spec RFC 2045 §5.1
// @departs inside a vCard parameter, RFC 6868 spells the double quote ^'
quoted_string
  = "^'" ([\t\x20\x21\x23-\x5D\x5F-\x7E] / "^" [\t\x20\x21\x23-\x26\x28-\x7E])* "^'"

// @spec RFC 2045 §6.7
// @departs soft breaks are joined first, which leaves one section and its padding
quoted_printable
  = $(ptext / SP / HTAB)*

// @spec RFC 2045 §6.7
ptext
  = hex_octet / safe_char

// @spec RFC 2045 §6.7
safe_char "a printable ASCII character"
  = [\x21-\x3C\x3E-\x7E]

// @spec RFC 2045 §6.7
hex_octet "two upper-case hexadecimal digits after ="
  = "=" (DIGIT / [A-F])|2|

// @spec RFC 2045 §6.8
// @departs the section defines base64 in prose; lines are joined first
base64
  = $((base64_char|4|)* (base64_char|3| "=" / base64_char|2| "==")?)

// @helper Table 1 of section 6.8.
base64_char "a base64 character"
  = [A-Za-z0-9+/]

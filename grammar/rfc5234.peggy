// The core rules of ABNF, which any document may use. Transcribed from RFC 5234.
// @imported

// @spec RFC 5234 §B.1
ALPHA "a letter"
  = [A-Z] / [a-z]

// @spec RFC 5234 §B.1
// @only tests
BIT
  = "0" / "1"

// @spec RFC 5234 §B.1
// @only tests
// @bounds 7
CHAR
  = [\x01-\x7F]

// @spec RFC 5234 §B.1
// @only tests
CR "a carriage return"
  = "\r"

// @spec RFC 5234 §B.1
// @only tests
CRLF
  = CR LF

// @spec RFC 5234 §B.1
// @only tests
CTL
  = [\x00-\x1F] / "\x7F"

// @spec RFC 5234 §B.1
// @bounds 0-9
DIGIT "a digit"
  = [0-9]

// @spec RFC 5234 §B.1
DQUOTE "a double quote"
  = '"'

// @spec RFC 5234 §B.1
HEXDIG "a hexadecimal digit"
  = DIGIT / "A"i / "B"i / "C"i / "D"i / "E"i / "F"i

// @spec RFC 5234 §B.1
HTAB "a tab"
  = "\t"

// @spec RFC 5234 §B.1
// @only tests
LF "a line feed"
  = "\n"

// @spec RFC 5234 §B.1
// @only tests
LWSP
  = (WSP / CRLF WSP)*

// @spec RFC 5234 §B.1
// @only tests
// @bounds 8
OCTET
  = [\x00-\xFF]

// @spec RFC 5234 §B.1
SP "a space"
  = " "

// @spec RFC 5234 §B.1
VCHAR "a visible character"
  = [\x21-\x7E]

// @spec RFC 5234 §B.1
WSP "white space"
  = SP / HTAB

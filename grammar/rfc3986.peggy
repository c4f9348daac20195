// URI, and the rules that it reaches. Transcribed from RFC 3986.
// @imported

// @spec RFC 3986 §3
// @type uri
URI
  = $(scheme ":" hier_part ("?" query)? ("#" fragment)?)

// @spec RFC 3986 §3
hier_part
  = "//" authority path_abempty
  / path_absolute
  / path_rootless
  / path_empty

// @spec RFC 3986 §3.1
scheme "a scheme, such as https"
  = ALPHA (ALPHA / DIGIT / "+" / "-" / ".")*

// @spec RFC 3986 §3.2
authority
  = (userinfo "@")? host (":" port)?

// @spec RFC 3986 §3.2.1
userinfo "a character allowed in a URI"
  = (unreserved / pct_encoded / sub_delims / ":")*

// @spec RFC 3986 §3.2.2
// An address is one only if the host ends with it: 192.0.2.1.example is a name.
host
  = IP_literal
  / IPv4address !(unreserved / pct_encoded / sub_delims)
  / reg_name

// @spec RFC 3986 §3.2.2
IP_literal
  = "[" (IPv6address / IPvFuture) "]"

// @spec RFC 3986 §3.2.2
IPvFuture
  = "v"i HEXDIG+ "." (unreserved / sub_delims / ":")+

// @spec RFC 3986 §3.2.2
// A group before "::" must leave the first colon of the pair alone.
IPv6address
  = (h16 ":")|6| ls32
  / "::" (h16 ":")|5| ls32
  / h16? "::" (h16 ":")|4| ls32
  / ((h16 ":" !":")|..1| h16)? "::" (h16 ":")|3| ls32
  / ((h16 ":" !":")|..2| h16)? "::" (h16 ":")|2| ls32
  / ((h16 ":" !":")|..3| h16)? "::" h16 ":" ls32
  / ((h16 ":" !":")|..4| h16)? "::" ls32
  / ((h16 ":" !":")|..5| h16)? "::" h16
  / ((h16 ":" !":")|..6| h16)? "::"

// @spec RFC 3986 §3.2.2
// @bounds 16
h16
  = HEXDIG|1..4|

// @spec RFC 3986 §3.2.2
// @bounds 32
ls32
  = h16 ":" h16
  / IPv4address

// @spec RFC 3986 §3.2.2
IPv4address
  = dec_octet "." dec_octet "." dec_octet "." dec_octet

// @spec RFC 3986 §3.2.2
// @bounds 0-9, 10-99, 100-199, 200-249, 250-255
dec_octet "a number from 0 to 255"
  = "25" [0-5]
  / "2" [0-4] DIGIT
  / "1" DIGIT|2|
  / [1-9] DIGIT
  / DIGIT

// @spec RFC 3986 §3.2.2
reg_name "a character allowed in a URI"
  = (unreserved / pct_encoded / sub_delims)*

// @spec RFC 3986 §3.2.3
port "a port number"
  = DIGIT*

// @spec RFC 3986 §3.3
path_abempty
  = ("/" segment)*

// @spec RFC 3986 §3.3
path_absolute
  = "/" (segment_nz ("/" segment)*)?

// @spec RFC 3986 §3.3
path_rootless
  = segment_nz ("/" segment)*

// @spec RFC 3986 §3.3
path_empty
  = ""

// @spec RFC 3986 §3.3
segment
  = pchar*

// @spec RFC 3986 §3.3
segment_nz
  = pchar+

// @spec RFC 3986 §3.3
pchar "a character allowed in a URI"
  = unreserved / pct_encoded / sub_delims / ":" / "@"

// @spec RFC 3986 §3.4
query "a character allowed in a URI"
  = (pchar / "/" / "?")*

// @spec RFC 3986 §3.5
fragment "a character allowed in a URI"
  = (pchar / "/" / "?")*

// @spec RFC 3986 §2.1
pct_encoded "a percent escape, such as %20"
  = "%" HEXDIG HEXDIG

// @spec RFC 3986 §2.3
unreserved "a character allowed in a URI"
  = ALPHA / DIGIT / "-" / "." / "_" / "~"

// @spec RFC 3986 §2.2
sub_delims "a character allowed in a URI"
  = "!" / "$" / "&" / "'" / "(" / ")" / "*" / "+" / "," / ";" / "="

// JSContact: the names of vendors' extensions, and versions. Transcribed from RFC 9553.

// @spec RFC 9553 §1.8.1
v_extension
  = v_prefix ":" v_name

// @spec RFC 9553 §1.8.1
v_prefix
  = v_label ("." v_label)*

// @spec RFC 9553 §1.8.1
// The lookahead leaves the last character to the end of the rule, since a repetition gives nothing back.
v_label
  = alnum_int ((alnum_int / "-") &(alnum_int / "-"))* alnum_int
  / alnum_int

// @spec RFC 9553 §1.8.1
alnum_int
  = ALPHA / DIGIT / NON_ASCII

// @spec RFC 9553 §1.8.1
v_name
  = (WSP / "!" / [\x23-\x2E] / [\x30-\x7D] / NON_ASCII)+

// @spec RFC 9553 §1.9.1
jsversion
  = DIGIT+ "." DIGIT+

// ---- What the RFC says in prose ----

// @helper Section 1.4.1.
Id
  = (ALPHA / DIGIT / "-" / "_")|1..255|

// @helper Section 1.4.3: a path of a patch is a JSON Pointer (RFC 6901 section 3) without its first slash.
patch_path
  = reference_token|1.., "/"|

// @helper RFC 6901 section 3.
reference_token
  = $([^/~] / "~" [01])*

// @helper RFC 6901 section 4.
array_index
  = "0" / [1-9] DIGIT*

// @helper Section 1.4.5: the date-time of RFC 3339 in upper case and in UTC, with no zero at the end of a fraction.
UTCDateTime
  = DIGIT|4| "-" DIGIT|2| "-" DIGIT|2| "T" DIGIT|2| ":" DIGIT|2| ":" DIGIT|2| ("." ("0"* [1-9])+)? "Z"

// @helper Section 1.7.2: what a registered name looks like, and so an unknown one must.
member_name
  = ([a-z] / "@") (ALPHA / DIGIT / "@")*

// @helper Section 2.3.1 asks for the addr-spec of RFC 5322 section 3.4.1. This has the UTF-8 of RFC 6532, and neither obsolete forms nor comments inside comments.
addr_spec
  = mail_space (dot_atom_text / DQUOTE (mail_qtext / quoted_pair)* DQUOTE) mail_space
    "@" mail_space (dot_atom_text / "[" (WSP / [\x21-\x5A\x5E-\x7E] / NON_ASCII)* "]") mail_space

// @helper
dot_atom_text
  = (([A-Za-z0-9!#$%&'*+/=?^_`{|}~-] / NON_ASCII)+)|1.., "."|

// @helper
mail_qtext
  = WSP / [\x21\x23-\x5B\x5D-\x7E] / NON_ASCII

// @helper
quoted_pair
  = "\\" (VCHAR / WSP / NON_ASCII)

// @helper
mail_space
  = (WSP / "(" (WSP / [\x21-\x27\x2A-\x5B\x5D-\x7E] / NON_ASCII / quoted_pair)* ")")*

// @helper Section 2.5.1.1 asks for the geo-URI of RFC 5870 section 3.3.
geo_URI
  = "geo:"i latitude:geo_number "," longitude:geo_number ("," geo_number)? parameters:(";" @geo_parameter)*
    { return { latitude, longitude, parameters }; }

// @helper
geo_number
  = $("-"? DIGIT+ ("." DIGIT+)?)

// @helper
geo_parameter
  = name:$NAME_CHAR+ value:("=" @$([A-Za-z0-9_.!~*'()[\]:&+$-] / "%" HEXDIG HEXDIG)+)? { return { name, value }; }

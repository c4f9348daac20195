// The names in a media type. Transcribed from RFC 4288.
// @imported

// @spec RFC 4288 §4.2
type_name
  = reg_name

// @spec RFC 4288 §4.2
subtype_name
  = reg_name

// @spec RFC 4288 §4.2
reg_name
  = reg_name_chars|1..127|

// @spec RFC 4288 §4.2
reg_name_chars "a media type, such as image/png"
  = ALPHA / DIGIT / "!" / "#" / "$" / "&" / "." / "+" / "-" / "^" / "_"

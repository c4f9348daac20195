// The extensions for RDAP. Transcribed from RFC 8605.

// @spec RFC 8605 §2.1
// @only tables
CONTACT_URI_param
  = "VALUE=uri"i / pref_param

// @spec RFC 8605 §2.1
// @only tables
CONTACT_URI_value
  = URI

// @spec RFC 8605 §3.1
// @extends param
CC_param
  = "CC="i value:$ALPHA|2| { return parameter("cc", [value], range()); }

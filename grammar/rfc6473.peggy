// KIND:application. RFC 6473 registers the value and has no ABNF.

// @helper RFC 6473 section 2.
// @extends KIND_value
application_kind
  = @"application"i !NAME_CHAR

// KIND:device. RFC 6869 registers the value and has no ABNF.

// @helper RFC 6869 section 2.
// @extends KIND_value
device_kind
  = @"device"i !NAME_CHAR

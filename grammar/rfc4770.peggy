// Instant messaging addresses in vCard 3.0. Transcribed from RFC 4770.

// @spec RFC 4770 §3
param_for_IMPP
  = impp_param

// @spec RFC 4770 §3
// @only tables
value_for_IMPP
  = URI

// @spec RFC 4770 §3
impp_param
  = "TYPE"i "=" impp_type|1.., ","|

// @spec RFC 4770 §3
impp_type
  = ("PERSONAL"i / "BUSINESS"i / "HOME"i / "WORK"i / "MOBILE"i / "PREF"i) !NAME_CHAR
  / iana_token
  / x_name

// Language tags. Transcribed from RFC 5646.
//
// Subtags are told apart by their length, so each must be followed by no further letter or digit.
// @imported

// @spec RFC 5646 §2.1
// Some grandfathered tags start like a langtag, and some langtags like a grandfathered tag.
// @type language-tag
Language_Tag
  = $(grandfathered !NAME_CHAR / langtag / privateuse)

// @spec RFC 5646 §2.1
langtag
  = language ("-" script)? ("-" region)? ("-" variant)* ("-" extension)* ("-" privateuse)?

// @spec RFC 5646 §2.1
language "a language of two to eight letters"
  = ALPHA|2..3| !alphanum ("-" extlang)?
  / ALPHA|4| !alphanum
  / ALPHA|5..8|

// @spec RFC 5646 §2.1
extlang "a subtag"
  = ALPHA|3| !alphanum ("-" ALPHA|3| !alphanum)|..2|

// @spec RFC 5646 §2.1
script "a subtag"
  = ALPHA|4| !alphanum

// @spec RFC 5646 §2.1
region "a subtag"
  = (ALPHA|2| / DIGIT|3|) !alphanum

// @spec RFC 5646 §2.1
variant "a subtag"
  = alphanum|5..8|
  / DIGIT alphanum|3|

// @spec RFC 5646 §2.1
extension "a subtag"
  = singleton ("-" alphanum|2..8|)+

// @spec RFC 5646 §2.1
// @bounds 0-9
singleton
  = DIGIT / [A-W] / [Y-Z] / [a-w] / [y-z]

// @spec RFC 5646 §2.1
privateuse "a subtag"
  = "x"i ("-" alphanum|1..8|)+

// @spec RFC 5646 §2.1
grandfathered
  = irregular / regular

// @spec RFC 5646 §2.1
irregular "a language of two to eight letters"
  = "en-GB-oed"i / "i-ami"i / "i-bnn"i / "i-default"i / "i-enochian"i / "i-hak"i
  / "i-klingon"i / "i-lux"i / "i-mingo"i / "i-navajo"i / "i-pwn"i / "i-tao"i
  / "i-tay"i / "i-tsu"i / "sgn-BE-FR"i / "sgn-BE-NL"i / "sgn-CH-DE"i

// @spec RFC 5646 §2.1
regular "a language of two to eight letters"
  = "art-lojban"i / "cel-gaulish"i / "no-bok"i / "no-nyn"i / "zh-guoyu"i
  / "zh-hakka"i / "zh-min-nan"i / "zh-min"i / "zh-xiang"i

// @spec RFC 5646 §2.1
alphanum
  = ALPHA / DIGIT

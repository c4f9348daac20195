// The directory format beneath vCard 3.0: its parameters and value types. Transcribed from RFC 2425.
//
// RFC 2426 restates the rules of section 5.8.2, and they stand in rfc2426.peggy.

// @spec RFC 2425 §5.8.3
predefined_param
  = encodingparm / valuetypeparm / languageparm / contextparm

// @spec RFC 2425 §5.8.3
encodingparm
  = "encoding"i "=" value:encodingtype { return parameter("encoding", [value], range()); }

// @spec RFC 2425 §5.8.3
encodingtype
  = @"b"i !NAME_CHAR / iana_token

// @spec RFC 2425 §5.8.3
valuetypeparm
  = "value"i "=" value:valuetype { return parameter("value", [value], range()); }

// @spec RFC 2425 §5.8.3
valuetype "a value type"
  = @("uri"i / "text"i / "date-time"i / "date"i / "time"i / "integer"i / "boolean"i / "float"i)
    !NAME_CHAR
  / x_name
  / iana_token

// @spec RFC 2425 §5.8.3
languageparm
  = "language"i "=" tag:Language_Tag { return parameter("language", [tag], range()); }

// @spec RFC 2425 §5.8.3
contextparm
  = "context"i "=" value:context { return parameter("context", [value], range()); }

// @spec RFC 2425 §5.8.3
context
  = x_name / iana_token

// @spec RFC 2425 §5.8.4
// @departs RFC 3986 replaces the genericurl of RFC 1738
// @published valuespec = text-list / genericurl / date-list / time-list / date-time-list / boolean
// @published   / integer-list / float-list / iana-valuespec
// @only tests
valuespec
  = text_list END_OF_VALUE
  / URI END_OF_VALUE
  / date_list END_OF_VALUE
  / time_list END_OF_VALUE
  / date_time_list END_OF_VALUE
  / boolean END_OF_VALUE
  / integer_list END_OF_VALUE
  / float_list END_OF_VALUE
  / iana_valuespec

// @spec RFC 2425 §5.8.4
// @only tests
text_list
  = ($TEXT_LIST_CHAR*)|1.., ","|

// @spec RFC 2425 §5.8.4
// @departs the prose value is spelled out
// @published TEXT-LIST-CHAR = "\\" / "\," / "\n" / <any VALUE-CHAR except , or \ or newline>
// @only tests
TEXT_LIST_CHAR
  = "\\\\" / "\\," / "\\n"i / WSP / [\x21-\x2B] / [\x2D-\x5B] / [\x5D-\x7E] / NON_ASCII

// @spec RFC 2425 §5.8.4
date_list
  = date|1.., ","|

// @spec RFC 2425 §5.8.4
time_list
  = time|1.., ","|

// @spec RFC 2425 §5.8.4
date_time_list
  = date_time|1.., ","|

// @helper The RFC spells this out wherever it needs it.
date_time
  = date:date "T"i time:time { return { date, time }; }

// @spec RFC 2425 §5.8.4
boolean
  = "TRUE"i / "FALSE"i

// @spec RFC 2425 §5.8.4
integer_list
  = integer|1.., ","|

// @spec RFC 2425 §5.8.4
integer
  = sign? DIGIT+ { return { text: text(), start: range().start }; }

// @spec RFC 2425 §5.8.4
float_list
  = float|1.., ","|

// @spec RFC 2425 §5.8.4
float
  = $(sign? DIGIT+ ("." DIGIT+)?)

// @spec RFC 2425 §5.8.4
sign "a sign"
  = "+" / "-"

// @spec RFC 2425 §5.8.4
date
  = year:date_fullyear "-"? month:date_month "-"? day:date_mday { return { year, month, day }; }

// @spec RFC 2425 §5.8.4
date_fullyear "a four-digit year"
  = DIGIT|4| { return digits(input, range()); }

// @spec RFC 2425 §5.8.4
// @bounds 01-12
// @checked src/values/moments.ts
date_month "a two-digit month"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 2425 §5.8.4
// @bounds 01-28, 01-29, 01-30, 01-31
// @checked src/values/moments.ts
date_mday "a two-digit day"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 2425 §5.8.4
time
  = hour:time_hour ":"? minute:time_minute ":"? second:time_second fraction:time_secfrac? zone:time_zone?
    { return { hour, minute, second, fraction, zone }; }

// @spec RFC 2425 §5.8.4
// @bounds 00-23
// @checked src/values/moments.ts
time_hour "a two-digit hour"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 2425 §5.8.4
// @bounds 00-59
// @checked src/values/moments.ts
time_minute "a two-digit minute"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 2425 §5.8.4
// @bounds 00-60
// @checked src/values/moments.ts
time_second "a two-digit second"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 2425 §5.8.4
// In a list, a comma that a whole item follows separates the items.
// @departs the section's examples write the fraction after a full stop
// @published time-secfrac = "," 1*DIGIT
time_secfrac
  = ("," !next_item / ".") @$DIGIT+

// @helper Enough of a date-time or a time to tell it from a fraction.
next_item
  = date "T"i
  / time_hour ":"? time_minute ":" time_second
  / time_hour ":" time_minute time_second
  / time_hour time_minute time_second ("." / "," !whole_item)

// @helper Six digits are a time if they have a fraction of their own, which this is not.
whole_item
  = date "T"i
  / time_hour ":"? time_minute ":"? time_second !DIGIT

// @spec RFC 2425 §5.8.4
time_zone
  = "Z"i / time_numzone

// @spec RFC 2425 §5.8.4
// @departs the RFC misspells the name time-numzome
// @published time-numzome = sign time-hour [":"] time-minute
time_numzone
  = sign:sign hour:time_hour ":"? minute:time_minute { return { sign, hour, minute }; }

// @spec RFC 2425 §5.8.4
// @departs the RFC points to the registry, where a value type may hold any text
// @published iana-valuespec = <a publicly-defined valuetype format, registered
// @published   with IANA, as defined in section 15 of this document>
// @only tests
iana_valuespec
  = VALUE_CHAR*

// ---- Left out ----

// @spec RFC 2425 §5.3
// @departs left out, since it belongs to the MIME header
// @published profile = x-name / iana-token

// @spec RFC 2425 §5.3
// @departs defined twice; the second form stands in rfc2426.peggy
// @published iana-token = <a publicly-defined extension token, registered with IANA, as specified in Section 9
// @published   of this document>
// @published iana-token = 1*(ALPHA / DIGIT / "-")

// @spec RFC 2425 §5.8.2
// @departs left out for the value of RFC 2426, which takes the same strings
// @published value = *VALUE-CHAR / valuespec

// jCard: dates and times in the extended format, and names. Transcribed from RFC 7095.

// @spec RFC 7095 §3.5.3
date_complete
  = year:year "-" month:month "-" day:day { return { year, month, day }; }

// @spec RFC 7095 §3.5.3
date_noreduc
  = date_complete
  / "--" month:month "-" day:day { return { month, day }; }
  / "---" day:day { return { day }; }

// @spec RFC 7095 §3.5.3
date
  = date_noreduc
  / year:year "-" month:month { return { year, month }; }
  / year:year { return { year }; }
  / "--" month:month { return { month }; }

// @spec RFC 7095 §3.5.4
// @departs zone is left undefined, and the examples give it the colon of section 3.5.11
// @published time-notrunc = hour [":" minute [":" second]] [zone]
time_notrunc
  = hour:hour rest:minute_and_second? zone:extended_zone? { return { hour, rest, zone }; }

// @helper What may follow an hour.
minute_and_second
  = ":" minute:minute second:(":" @second)? { return { minute, second }; }

// @spec RFC 7095 §3.5.4
// @departs zone is left undefined, and the examples give it the colon of section 3.5.11
// @published time = time-notrunc / "-" minute ":" second [zone] / "-" minute [zone] / "--" second [zone]
time
  = time_notrunc
  / "-" minute:minute ":" second:second zone:extended_zone? { return { minute, second, zone }; }
  / "-" minute:minute zone:extended_zone? { return { minute, zone }; }
  / "--" second:second zone:extended_zone? { return { second, zone }; }

// @helper A zone in the extended format.
extended_zone
  = utc_designator / extended_utc_offset

// @helper Section 3.5.5, which has no ABNF.
extended_date_time
  = date:date_noreduc time_designator time:time_notrunc { return { date, time }; }

// @helper Section 3.5.6, which has no ABNF.
extended_date_and_or_time
  = extended_date_time
  / date:date { return { date }; }
  / time_designator time:time { return { time }; }

// @helper Section 3.5.7, which has no ABNF.
extended_timestamp
  = date:date_complete time_designator hour:hour ":" minute:minute ":" second:second zone:extended_zone?
    { return { date, hour, minute, second, zone }; }

// @helper Section 3.5.11, which has no ABNF.
extended_utc_offset
  = sign:sign hour:hour minute:(":" @minute)? { return { sign, hour, minute }; }

// @spec RFC 7095 §A
lowercase_name "a lower-case letter, digit or hyphen"
  = $([a-z] / DIGIT / "-")+

// @spec RFC 7095 §A
// @departs left out: each of its keywords is an x-type too
// @published type-name = "text" / "uri" / "date" / "time" / "date-time" / "boolean" / "integer" / "float"
// @published   / "utc-offset" / "language-tag" / x-type

// @spec RFC 7095 §A
// @only tests
component_name
  = lowercase_name

// @spec RFC 7095 §A
// @only tests
property_name
  = lowercase_name

// @spec RFC 7095 §A
// @only tests
param_name
  = lowercase_name

// @spec RFC 7095 §A
// @only tests
x_type
  = lowercase_name

// ---- The rest of appendix A, which is not normative, spells JSON without its escapes ----

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published jcardobject = begin-array DQUOTE component-name DQUOTE value-separator properties-array end-array

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published property = begin-array DQUOTE property-name DQUOTE value-separator params-object value-separator
// @published   DQUOTE type-name DQUOTE property-value *(value-separator property-value) end-array

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published properties-array = begin-array [ property *(value-separator property) ] end-array

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published property-value = simple-prop-value / structured-prop-value

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published simple-prop-value = string / number / true / false

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published structured-prop-value = begin-array [ structured-element *(value-separator structured-element) ] end-array

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published structured-element = simple-prop-value / structured-multi-prop

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published structured-multi-prop = begin-array [ simple-prop-value *(value-separator simple-prop-value) ] end-array

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published params-object = begin-object [ params-member *(value-separator params-member) ] end-object

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published params-member = DQUOTE param-name DQUOTE name-separator param-value

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published param-value = string / param-multi

// @spec RFC 7095 §A
// @departs left out: it is checked on the tree that json.peggy builds, so that one fault hides no other
// @published param-multi = begin-array [ string *(value-separator string) ] end-array

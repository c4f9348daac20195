// vCard 4.0. Transcribed from RFC 6350.

// ---- Content lines ----

// @spec RFC 6350 §3.3
// @only tests
vcard_entity
  = vcard+

// @spec RFC 6350 §3.3
// @only tests
vcard
  = begin_line CRLF "VERSION:4.0"i CRLF (!(end_line CRLF) contentline)+ end_line CRLF

// @helper The reader parses a card line by line, so that one fault hides no other.
begin_line
  = "BEGIN:VCARD"i

// @helper As begin_line.
end_line
  = "END:VCARD"i

// @spec RFC 6350 §3.3
// @only tests
// @bounds 75
// @checked src/source/bytes/utf8.ts
contentline
  = line_head value CRLF

// @helper The part of a line that selects the production for its value.
line_head
  = group:(@group ".")? name:name params:(";" @param)* ":"
    { return { group, name, params, valueStart: range().end }; }

// @helper A line whose value is left to that production.
line
  = @line_head .*

// @spec RFC 6350 §3.3
group "a name"
  = $(ALPHA / DIGIT / "-")+

// @spec RFC 6350 §3.3
name "a name"
  = @("SOURCE"i / "KIND"i / "FN"i / "NICKNAME"i / "NOTE"i / "N"i / "PHOTO"i / "BDAY"i
    / "ANNIVERSARY"i / "GENDER"i / "ADR"i / "TEL"i / "EMAIL"i / "IMPP"i / "LANG"i / "TZ"i
    / "GEO"i / "TITLE"i / "ROLE"i / "LOGO"i / "ORG"i / "MEMBER"i / "RELATED"i / "CATEGORIES"i
    / "PRODID"i / "REV"i / "SOUND"i / "UID"i / "CLIENTPIDMAP"i / "URL"i / "KEY"i / "FBURL"i
    / "CALADRURI"i / "CALURI"i / "XML"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 6350 §3.3
iana_token "a letter, digit or hyphen"
  = $(ALPHA / DIGIT / "-")+

// @spec RFC 6350 §3.3
x_name "a letter, digit or hyphen"
  = $("x-"i (ALPHA / DIGIT / "-")+)

// @spec RFC 6350 §3.3
param
  = language_param / value_param / pref_param / pid_param / type_param / geo_parameter
  / tz_parameter / sort_as_param / calscale_param / any_param

// @spec RFC 6350 §3.3
param_value
  = DQUOTE @$QSAFE_CHAR* DQUOTE
  / $SAFE_CHAR*

// @spec RFC 6350 §3.3
// Taken literally the rule accepts PREF=banana, so a name with a production of its own is left to that.
any_param
  = !known_parameter name:(iana_token / x_name) "=" values:param_value|1.., ","|
    { return parameter(name, values, range()); }

// @helper The generator fills in "NAME=" for every alternative of param.
// @names param
known_parameter
  = []

// @spec RFC 6350 §3.3
// @departs the input is decoded first, and the reader reports bytes that are not UTF-8
// @published NON-ASCII = UTF8-2 / UTF8-3 / UTF8-4
NON_ASCII
  = [\u0080-\uFFFF]

// @spec RFC 6350 §3.3
QSAFE_CHAR "a character of the quoted value"
  = WSP / "!" / [\x23-\x7E] / NON_ASCII

// @spec RFC 6350 §3.3
// @departs erratum 3138: a comma separates values
// @published SAFE-CHAR = WSP / "!" / %x23-39 / %x3C-7E / NON-ASCII
SAFE_CHAR "a character of the parameter value"
  = WSP / "!" / [\x23-\x2B] / [\x2D-\x39] / [\x3C-\x7E] / NON_ASCII

// @spec RFC 6350 §3.3
VALUE_CHAR "any character but a control"
  = WSP / VCHAR / NON_ASCII

// @helper The value of a property whose type is not known.
unknown_value
  = $VALUE_CHAR*

// ---- Value types ----

// @spec RFC 6350 §4
// @only tests
value
  = text END_OF_VALUE
  / text_list END_OF_VALUE
  / date_list END_OF_VALUE
  / time_list END_OF_VALUE
  / date_time_list END_OF_VALUE
  / date_and_or_time_list END_OF_VALUE
  / timestamp_list END_OF_VALUE
  / boolean END_OF_VALUE
  / integer_list END_OF_VALUE
  / float_list END_OF_VALUE
  / URI END_OF_VALUE
  / utc_offset END_OF_VALUE
  / Language_Tag END_OF_VALUE
  / iana_valuespec

// @spec RFC 6350 §4
// @type text
text
  = $TEXT_CHAR*

// @spec RFC 6350 §4
// @departs section 3.4 allows a semicolon to be escaped in any value
// @published TEXT-CHAR = "\\" / "\," / "\n" / WSP / NON-ASCII / %x21-2B / %x2D-5B / %x5D-7E
TEXT_CHAR "text"
  = "\\\\" / "\\," / "\\;" / "\\n"i / WSP / NON_ASCII / [\x21-\x2B] / [\x2D-\x5B] / [\x5D-\x7E]

// @spec RFC 6350 §4
// @departs erratum 3377 adds this rule
COMPONENT_CHAR "text"
  = "\\\\" / "\\," / "\\;" / "\\n"i / WSP / NON_ASCII
  / [\x21-\x2B] / [\x2D-\x3A] / [\x3C-\x5B] / [\x5D-\x7E]

// @spec RFC 6350 §4
// @departs erratum 3377: a component is any number of characters, not one
// @published component = "\\" / "\," / "\;" / "\n" / WSP / NON-ASCII / %x21-2B / %x2D-3A / %x3C-5B / %x5D-7E
component
  = $COMPONENT_CHAR*

// @spec RFC 6350 §4
list_component
  = component|1.., ","|

// @spec RFC 6350 §4
// @type text
text_list
  = text|1.., ","|

// @spec RFC 6350 §4
date_list
  = date|1.., ","|

// @spec RFC 6350 §4
time_list
  = time|1.., ","|

// @spec RFC 6350 §4
date_time_list
  = date_time|1.., ","|

// @spec RFC 6350 §4
date_and_or_time_list
  = date_and_or_time|1.., ","|

// @spec RFC 6350 §4
timestamp_list
  = timestamp|1.., ","|

// @spec RFC 6350 §4
integer_list
  = integer|1.., ","|

// @spec RFC 6350 §4
float_list
  = float|1.., ","|

// @spec RFC 6350 §4
boolean
  = "TRUE"i / "FALSE"i

// @spec RFC 6350 §4
integer
  = sign? DIGIT+ { return { text: text(), start: range().start }; }

// @spec RFC 6350 §4
float
  = $(sign? DIGIT+ ("." DIGIT+)?)

// @spec RFC 6350 §4
sign "a sign"
  = "+" / "-"

// @spec RFC 6350 §4
// @bounds 0000-9999
year "a four-digit year"
  = DIGIT|4| { return digits(input, range()); }

// @spec RFC 6350 §4
// @bounds 01-12
// @checked src/values/moments.ts
month "a two-digit month"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 6350 §4
// @bounds 01-28/29/30/31
// @checked src/values/moments.ts
day "a two-digit day"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 6350 §4
// @bounds 00-23
// @checked src/values/moments.ts
hour "a two-digit hour"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 6350 §4
// @bounds 00-59
// @checked src/values/moments.ts
minute "a two-digit minute"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 6350 §4
// @bounds 00-58/59/60
// @checked src/values/moments.ts
second "a two-digit second"
  = DIGIT|2| { return digits(input, range()); }

// @spec RFC 6350 §4
zone
  = utc_designator / utc_offset

// @spec RFC 6350 §4
utc_designator "an upper-case Z"
  = "Z"

// @spec RFC 6350 §4
date
  = year:year "-" month:month { return { year, month }; }
  / year:year rest:(month:month day:day { return { month, day }; })? { return { year, rest }; }
  / "--" month:month day:day? { return { month, day }; }
  / "--" "-" day:day { return { day }; }

// @spec RFC 6350 §4
date_noreduc
  = year:year month:month day:day { return { year, month, day }; }
  / "--" month:month day:day { return { month, day }; }
  / "--" "-" day:day { return { day }; }

// @spec RFC 6350 §4
date_complete
  = year:year month:month day:day { return { year, month, day }; }

// @spec RFC 6350 §4
// @departs erratum 3484: a truncated time takes no zone
// @published time = hour [minute [second]] [zone] / "-" minute [second] [zone] / "-" "-" second [zone]
time
  = hour:hour rest:minute_and_second? zone:zone? { return { hour, rest, zone }; }
  / "-" minute:minute second:second? { return { minute, second }; }
  / "-" "-" second:second { return { second }; }

// @spec RFC 6350 §4
time_notrunc
  = hour:hour rest:minute_and_second? zone:zone? { return { hour, rest, zone }; }

// @helper What may follow an hour.
minute_and_second
  = minute:minute second:second? { return { minute, second }; }

// @spec RFC 6350 §4
time_complete
  = hour:hour minute:minute second:second zone:zone? { return { hour, minute, second, zone }; }

// @spec RFC 6350 §4
time_designator "an upper-case T"
  = "T"

// @spec RFC 6350 §4
date_time
  = date:date_noreduc time_designator time:time_notrunc { return { date, time }; }

// @spec RFC 6350 §4
// @type timestamp
timestamp
  = date:date_complete time_designator time:time_complete { return { date, time }; }

// @spec RFC 6350 §4
// @type date-and-or-time
date_and_or_time
  = date_time
  / date:date { return { date }; }
  / time_designator time:time { return { time }; }

// @spec RFC 6350 §4
// @type utc-offset
utc_offset
  = sign:sign hour:hour minute:minute? { return { sign, hour, minute }; }

// @spec RFC 6350 §4
// @departs left out, since rfc5646.peggy spells it out
// @published Language-Tag = <Language-Tag, defined in [RFC5646], Section 2.1>

// @spec RFC 6350 §4
// @departs the RFC points to the registry, where a value type may hold any text
// @published iana-valuespec = <value-spec, see Section 12>
// @only tests
iana_valuespec
  = unknown_value

// ---- Parameters ----

// @spec RFC 6350 §5.1
language_param
  = "LANGUAGE="i tag:Language_Tag { return parameter("language", [tag], range()); }

// @spec RFC 6350 §5.2
value_param
  = "VALUE="i type:value_type { return parameter("value", [type], range()); }

// @spec RFC 6350 §5.2
value_type "a value type"
  = @("text"i / "uri"i / "date-time"i / "date-and-or-time"i / "date"i / "timestamp"i / "time"i
    / "boolean"i / "integer"i / "float"i / "utc-offset"i / "language-tag"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 6350 §5.3
// @bounds 1-100
// @checked src/read/head/param-values.ts
pref_param
  = "PREF="i value:preference { return parameter("pref", [value], range()); }

// @helper Names the value for messages.
preference "a number from 1 to 100"
  = $("100" / DIGIT|1..2|)

// @spec RFC 6350 §5.4
// @extends param
altid_param
  = "ALTID="i value:param_value { return parameter("altid", [value], range()); }

// @spec RFC 6350 §5.5
// @departs the list may be quoted, as the list of TYPE is in section 6.4.1
// @published pid-param = "PID=" pid-value *("," pid-value)
pid_param
  = "PID="i values:(pid_value|1.., ","| / DQUOTE @pid_value|1.., ","| DQUOTE)
    { return parameter("pid", values, range()); }

// @spec RFC 6350 §5.5
pid_value
  = $(DIGIT+ ("." DIGIT+)?)

// @spec RFC 6350 §5.6
// @departs section 6.4.1 quotes the list
// @published type-param = "TYPE=" type-value *("," type-value)
type_param
  = "TYPE="i values:(type_value|1.., ","| / DQUOTE @type_value|1.., ","| DQUOTE)
    { return parameter("type", values, range()); }

// @spec RFC 6350 §5.6
// In a line, type_param splits the list, so the list of RELATED is taken only where it stands alone.
type_value "a type"
  = @("work"i / "home"i) !NAME_CHAR
  / &(related_type_value "," type_param_related END_OF_VALUE) @type_param_related
  / type_param_tel
  / iana_token
  / x_name

// @spec RFC 6350 §5.7
// @extends param
// @departs a semicolon would end the parameter, so a media type with attributes is quoted
// @published mediatype-param = "MEDIATYPE=" mediatype
mediatype_param
  = "MEDIATYPE="i value:($(type_name "/" subtype_name) / DQUOTE @mediatype DQUOTE)
    { return parameter("mediatype", [value], range()); }

// @spec RFC 6350 §5.7
mediatype
  = $(type_name "/" subtype_name (";" attribute "=" rfc2045$value)*)

// @spec RFC 6350 §5.8
calscale_param
  = "CALSCALE="i value:calscale_value { return parameter("calscale", [value], range()); }

// @spec RFC 6350 §5.8
calscale_value
  = @"gregorian"i !NAME_CHAR / iana_token / x_name

// @spec RFC 6350 §5.9
sort_as_param
  = "SORT-AS="i values:sort_as_value { return parameter("sort-as", values, range()); }

// @spec RFC 6350 §5.9
sort_as_value
  = param_value|1.., ","|

// @spec RFC 6350 §5.10
geo_parameter
  = "GEO="i DQUOTE uri:URI DQUOTE { return parameter("geo", [uri], range()); }

// @spec RFC 6350 §5.11
tz_parameter
  = "TZ="i value:(param_value / DQUOTE @URI DQUOTE) { return parameter("tz", [value], range()); }

// ---- Properties ----
//
// The generator reads the parameters and value types of a property from these pairs. The first
// alternative of a value is the default.

// @spec RFC 6350 §6.1.1
// @only tables
BEGIN_param
  = ""

// @spec RFC 6350 §6.1.1
// @only tables
BEGIN_value
  = "VCARD"i

// @spec RFC 6350 §6.1.2
// @only tables
END_param
  = ""

// @spec RFC 6350 §6.1.2
// @only tables
END_value
  = "VCARD"i

// @spec RFC 6350 §6.1.3
// @only tables
SOURCE_param
  = "VALUE=uri"i / pid_param / pref_param / altid_param / mediatype_param / any_param

// @spec RFC 6350 §6.1.3
// @only tables
SOURCE_value
  = URI

// @spec RFC 6350 §6.1.4
// @only tables
KIND_param
  = "VALUE=text"i / any_param

// @spec RFC 6350 §6.1.4
KIND_value
  = @("individual"i / "group"i / "org"i / "location"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 6350 §6.1.5
// @only tables
XML_param
  = "VALUE=text"i / altid_param

// @spec RFC 6350 §6.1.5
// @only tables
XML_value
  = text

// @spec RFC 6350 §6.2.1
// @only tables
FN_param
  = "VALUE=text"i / type_param / language_param / altid_param / pid_param / pref_param
  / any_param

// @spec RFC 6350 §6.2.1
// @only tables
FN_value
  = text

// @spec RFC 6350 §6.2.2
// @only tables
N_param
  = "VALUE=text"i / sort_as_param / language_param / altid_param / any_param

// @spec RFC 6350 §6.2.2
// @only tests
N_value
  = list_component|5, ";"|

// @spec RFC 6350 §6.2.3
// @only tables
NICKNAME_param
  = "VALUE=text"i / type_param / language_param / altid_param / pid_param / pref_param
  / any_param

// @spec RFC 6350 §6.2.3
// @only tables
NICKNAME_value
  = text_list

// @spec RFC 6350 §6.2.4
// @only tables
PHOTO_param
  = "VALUE=uri"i / altid_param / type_param / mediatype_param / pref_param / pid_param
  / any_param

// @spec RFC 6350 §6.2.4
// @only tables
PHOTO_value
  = URI

// @spec RFC 6350 §6.2.5
// @only tables
BDAY_param
  = BDAY_param_date / BDAY_param_text / altid_param / calscale_param / any_param

// @spec RFC 6350 §6.2.5
// @only tables
BDAY_value
  = @date_and_or_time END_OF_VALUE / text

// @spec RFC 6350 §6.2.5
// @only tables
BDAY_param_date
  = "VALUE=date-and-or-time"i

// @spec RFC 6350 §6.2.5
// @only tables
BDAY_param_text
  = "VALUE=text"i / language_param

// @spec RFC 6350 §6.2.6
// @departs erratum 3086: as on BDAY, a text value may name its language
// @published ANNIVERSARY-param = "VALUE=" ("date-and-or-time" / "text")
// @published ANNIVERSARY-param =/ altid-param / calscale-param / any-param
// @only tables
ANNIVERSARY_param
  = ANNIVERSARY_param_date / ANNIVERSARY_param_text / altid_param / calscale_param / any_param

// @spec RFC 6350 §6.2.6
// @only tables
ANNIVERSARY_value
  = @date_and_or_time END_OF_VALUE / text

// @spec RFC 6350 §6.2.6
// @departs erratum 3086 adds this rule
// @only tables
ANNIVERSARY_param_date
  = "VALUE=date-and-or-time"i

// @spec RFC 6350 §6.2.6
// @departs erratum 3086 adds this rule
// @only tables
ANNIVERSARY_param_text
  = "VALUE=text"i / language_param

// @spec RFC 6350 §6.2.7
// @only tables
GENDER_param
  = "VALUE=text"i / any_param

// @spec RFC 6350 §6.2.7
GENDER_value
  = sex:sex identity:(";" @text)? { return { sex, identity }; }

// @spec RFC 6350 §6.2.7
sex "one of M, F, O, N and U"
  = "M"i / "F"i / "O"i / "N"i / "U"i / ""

// @spec RFC 6350 §6.3.1
// @only tests
label_param
  = "LABEL="i value:param_value { return parameter("label", [value], range()); }

// @spec RFC 6350 §6.3.1
// @only tables
ADR_param
  = "VALUE=text"i / label_param / language_param / geo_parameter / tz_parameter
  / altid_param / pid_param / pref_param / type_param / any_param

// @spec RFC 6350 §6.3.1
ADR_value
  = pobox:ADR_component_pobox ";" ext:ADR_component_ext ";" street:ADR_component_street ";"
    locality:ADR_component_locality ";" region:ADR_component_region ";"
    code:ADR_component_code ";" country:ADR_component_country
    { return [pobox, ext, street, locality, region, code, country]; }

// @spec RFC 6350 §6.3.1
ADR_component_pobox
  = list_component

// @spec RFC 6350 §6.3.1
ADR_component_ext
  = list_component

// @spec RFC 6350 §6.3.1
ADR_component_street
  = list_component

// @spec RFC 6350 §6.3.1
ADR_component_locality
  = list_component

// @spec RFC 6350 §6.3.1
ADR_component_region
  = list_component

// @spec RFC 6350 §6.3.1
ADR_component_code
  = list_component

// @spec RFC 6350 §6.3.1
ADR_component_country
  = list_component

// @spec RFC 6350 §6.4.1
// @only tables
TEL_param
  = TEL_text_param / TEL_uri_param / type_param / pid_param / pref_param / altid_param
  / any_param

// @spec RFC 6350 §6.4.1
// @only tables
TEL_value
  = @TEL_text_value END_OF_VALUE / TEL_uri_value

// @spec RFC 6350 §6.4.1
// @only tables
TEL_text_param
  = "VALUE=text"i

// @spec RFC 6350 §6.4.1
// @only tables
TEL_text_value
  = text

// @spec RFC 6350 §6.4.1
// @only tables
TEL_uri_param
  = "VALUE=uri"i / mediatype_param

// @spec RFC 6350 §6.4.1
// @only tables
TEL_uri_value
  = URI

// @spec RFC 6350 §6.4.1
type_param_tel "a type"
  = @("textphone"i / "text"i / "voice"i / "fax"i / "cell"i / "video"i / "pager"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 6350 §6.4.2
// @only tables
EMAIL_param
  = "VALUE=text"i / pid_param / pref_param / type_param / altid_param / any_param

// @spec RFC 6350 §6.4.2
// @only tables
EMAIL_value
  = text

// @spec RFC 6350 §6.4.3
// @only tables
IMPP_param
  = "VALUE=uri"i / pid_param / pref_param / type_param / mediatype_param / altid_param
  / any_param

// @spec RFC 6350 §6.4.3
// @only tables
IMPP_value
  = URI

// @spec RFC 6350 §6.4.4
// @only tables
LANG_param
  = "VALUE=language-tag"i / pid_param / pref_param / altid_param / type_param / any_param

// @spec RFC 6350 §6.4.4
// @only tables
LANG_value
  = Language_Tag

// @spec RFC 6350 §6.5.1
// @only tables
TZ_param
  = "VALUE="i ("text"i / "uri"i / "utc-offset"i)
  / altid_param / pid_param / pref_param / type_param / mediatype_param / any_param

// @spec RFC 6350 §6.5.1
// @only tables
TZ_value
  = @text END_OF_VALUE / URI / utc_offset

// @spec RFC 6350 §6.5.2
// @only tables
GEO_param
  = "VALUE=uri"i / pid_param / pref_param / type_param / mediatype_param / altid_param
  / any_param

// @spec RFC 6350 §6.5.2
// @only tables
GEO_value
  = URI

// @spec RFC 6350 §6.6.1
// @only tables
TITLE_param
  = "VALUE=text"i / language_param / pid_param / pref_param / altid_param / type_param
  / any_param

// @spec RFC 6350 §6.6.1
// @only tables
TITLE_value
  = text

// @spec RFC 6350 §6.6.2
// @only tables
ROLE_param
  = "VALUE=text"i / language_param / pid_param / pref_param / type_param / altid_param
  / any_param

// @spec RFC 6350 §6.6.2
// @only tables
ROLE_value
  = text

// @spec RFC 6350 §6.6.3
// @only tables
LOGO_param
  = "VALUE=uri"i / language_param / pid_param / pref_param / type_param / mediatype_param
  / altid_param / any_param

// @spec RFC 6350 §6.6.3
// @only tables
LOGO_value
  = URI

// @spec RFC 6350 §6.6.4
// @only tables
ORG_param
  = "VALUE=text"i / sort_as_param / language_param / pid_param / pref_param / altid_param
  / type_param / any_param

// @spec RFC 6350 §6.6.4
ORG_value
  = component|1.., ";"|

// @spec RFC 6350 §6.6.5
// @only tables
MEMBER_param
  = "VALUE=uri"i / pid_param / pref_param / altid_param / mediatype_param / any_param

// @spec RFC 6350 §6.6.5
// @only tables
MEMBER_value
  = URI

// @spec RFC 6350 §6.6.6
// @only tables
RELATED_param
  = RELATED_param_uri / RELATED_param_text / pid_param / pref_param / altid_param
  / type_param / any_param

// @spec RFC 6350 §6.6.6
// @only tables
RELATED_value
  = @URI END_OF_VALUE / text

// @spec RFC 6350 §6.6.6
// @only tables
RELATED_param_uri
  = "VALUE=uri"i / mediatype_param

// @spec RFC 6350 §6.6.6
// @only tables
RELATED_param_text
  = "VALUE=text"i / language_param

// @spec RFC 6350 §6.6.6
type_param_related
  = $related_type_value|1.., ","|

// @spec RFC 6350 §6.6.6
related_type_value "a type"
  = @("contact"i / "acquaintance"i / "friend"i / "met"i / "co-worker"i / "colleague"i
    / "co-resident"i / "neighbor"i / "child"i / "parent"i / "sibling"i / "spouse"i / "kin"i
    / "muse"i / "crush"i / "date"i / "sweetheart"i / "me"i / "agent"i / "emergency"i) !NAME_CHAR

// @spec RFC 6350 §6.7.1
// @only tables
CATEGORIES_param
  = "VALUE=text"i / pid_param / pref_param / type_param / altid_param / any_param

// @spec RFC 6350 §6.7.1
// @only tables
CATEGORIES_value
  = text_list

// @spec RFC 6350 §6.7.2
// @only tables
NOTE_param
  = "VALUE=text"i / language_param / pid_param / pref_param / type_param / altid_param
  / any_param

// @spec RFC 6350 §6.7.2
// @only tables
NOTE_value
  = text

// @spec RFC 6350 §6.7.3
// @only tables
PRODID_param
  = "VALUE=text"i / any_param

// @spec RFC 6350 §6.7.3
// @only tables
PRODID_value
  = text

// @spec RFC 6350 §6.7.4
// @only tables
REV_param
  = "VALUE=timestamp"i / any_param

// @spec RFC 6350 §6.7.4
// @only tables
REV_value
  = timestamp

// @spec RFC 6350 §6.7.5
// @only tables
SOUND_param
  = "VALUE=uri"i / language_param / pid_param / pref_param / type_param / mediatype_param
  / altid_param / any_param

// @spec RFC 6350 §6.7.5
// @only tables
SOUND_value
  = URI

// @spec RFC 6350 §6.7.6
// @only tables
UID_param
  = UID_uri_param / UID_text_param / any_param

// @spec RFC 6350 §6.7.6
// @only tables
UID_value
  = @UID_uri_value END_OF_VALUE / UID_text_value

// @spec RFC 6350 §6.7.6
// @only tables
UID_uri_param
  = "VALUE=uri"i

// @spec RFC 6350 §6.7.6
// @only tables
UID_uri_value
  = URI

// @spec RFC 6350 §6.7.6
// @only tables
UID_text_param
  = "VALUE=text"i

// @spec RFC 6350 §6.7.6
// @only tables
UID_text_value
  = text

// @spec RFC 6350 §6.7.7
// @only tables
CLIENTPIDMAP_param
  = any_param

// @spec RFC 6350 §6.7.7
CLIENTPIDMAP_value
  = sourceId:$DIGIT+ ";" uri:URI { return { sourceId, uri }; }

// @spec RFC 6350 §6.7.8
// @only tables
URL_param
  = "VALUE=uri"i / pid_param / pref_param / type_param / mediatype_param / altid_param
  / any_param

// @spec RFC 6350 §6.7.8
// @only tables
URL_value
  = URI

// @spec RFC 6350 §6.7.9
// @only tables
VERSION_param
  = "VALUE=text"i / any_param

// @spec RFC 6350 §6.7.9
// @only tables
VERSION_value
  = "4.0"

// @spec RFC 6350 §6.8.1
// @only tables
KEY_param
  = KEY_uri_param / KEY_text_param / altid_param / pid_param / pref_param / type_param
  / any_param

// @spec RFC 6350 §6.8.1
// @only tables
KEY_value
  = @KEY_uri_value END_OF_VALUE / KEY_text_value

// @spec RFC 6350 §6.8.1
// @only tables
KEY_uri_param
  = "VALUE=uri"i / mediatype_param

// @spec RFC 6350 §6.8.1
// @only tables
KEY_uri_value
  = URI

// @spec RFC 6350 §6.8.1
// @only tables
KEY_text_param
  = "VALUE=text"i

// @spec RFC 6350 §6.8.1
// @only tables
KEY_text_value
  = text

// @spec RFC 6350 §6.9.1
// @only tables
FBURL_param
  = "VALUE=uri"i / pid_param / pref_param / type_param / mediatype_param / altid_param
  / any_param

// @spec RFC 6350 §6.9.1
// @only tables
FBURL_value
  = URI

// @spec RFC 6350 §6.9.2
// @only tables
CALADRURI_param
  = "VALUE=uri"i / pid_param / pref_param / type_param / mediatype_param / altid_param
  / any_param

// @spec RFC 6350 §6.9.2
// @only tables
CALADRURI_value
  = URI

// @spec RFC 6350 §6.9.3
// @only tables
CALURI_param
  = "VALUE=uri"i / pid_param / pref_param / type_param / mediatype_param / altid_param
  / any_param

// @spec RFC 6350 §6.9.3
// @only tables
CALURI_value
  = URI

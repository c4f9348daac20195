// vCard 3.0. Transcribed from RFC 2426, which also restates the core rules of rfc5234.peggy.

// ---- Content lines ----

// @spec RFC 2426 §4
// @only tests
vcard_entity
  = vcard+

// @spec RFC 2426 §4
// @only tests
vcard
  = begin_line CRLF+ (!(end_line CRLF) contentline)+ end_line CRLF+

// @helper The reader parses a card line by line, so that one fault hides no other.
begin_line
  = $((group ".")? "BEGIN"i ":" "VCARD"i)

// @helper As begin_line.
end_line
  = $((group ".")? "END"i ":" "VCARD"i)

// @spec RFC 2426 §4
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

// @spec RFC 2426 §4
group "a name"
  = $(ALPHA / DIGIT / "-")+

// @spec RFC 2426 §4
name
  = iana_token / x_name

// @spec RFC 2426 §4
iana_token "a letter, digit or hyphen"
  = $(ALPHA / DIGIT / "-")+

// @spec RFC 2426 §4
x_name "a letter, digit or hyphen"
  = $("X-"i (ALPHA / DIGIT / "-")+)

// @spec RFC 2426 §4
// @departs a parameter that RFC 2425 predefines is held to its own production
// @published param = param-name "=" param-value *("," param-value)
param
  = predefined_param
  / !known_parameter name:param_name "=" values:param_value|1.., ","|
    { return parameter(name, values, range()); }

// @helper The generator fills in "NAME=" for every alternative of predefined_param.
// @names predefined_param
known_parameter
  = []

// @spec RFC 2426 §4
param_name
  = iana_token / x_name

// @spec RFC 2426 §4
param_value
  = quoted_string / ptext

// @spec RFC 2426 §4
ptext
  = $SAFE_CHAR*

// @spec RFC 2426 §4
value
  = $VALUE_CHAR*

// @spec RFC 2426 §4
// @departs the RFC leaves out the *, which RFC 2425 has
// @published quoted-string = DQUOTE QSAFE-CHAR DQUOTE
quoted_string
  = DQUOTE @$QSAFE_CHAR* DQUOTE

// @spec RFC 2426 §4
// @departs the input is decoded first, so these are characters and not octets
// @published NON-ASCII = %x80-FF
NON_ASCII
  = [\u0080-\uFFFF]

// @spec RFC 2426 §4
QSAFE_CHAR "a character of the quoted value"
  = WSP / "!" / [\x23-\x7E] / NON_ASCII

// @spec RFC 2426 §4
SAFE_CHAR "a character of the parameter value"
  = WSP / "!" / [\x23-\x2B] / [\x2D-\x39] / [\x3C-\x7E] / NON_ASCII

// @spec RFC 2426 §4
VALUE_CHAR "any character but a control"
  = WSP / VCHAR / NON_ASCII

// ---- Types ----
//
// The RFC defines param and value anew under each comment ;For name="FN". Here they are
// param_for_FN and value_for_FN. The first alternative of a value is the default.

// @spec RFC 2426 §4
param_for_NAME
  = ""

// @spec RFC 2426 §4
// @only tables
value_for_NAME
  = text_value

// @spec RFC 2426 §4
param_for_PROFILE
  = ""

// @spec RFC 2426 §4
// @departs the comment that asks for VCARD is binding
// @published value = text-value
value_for_PROFILE
  = "VCARD"i

// @spec RFC 2426 §4
param_for_SOURCE
  = source_param

// @spec RFC 2426 §4
// @only tables
value_for_SOURCE
  = URI

// @spec RFC 2426 §4
// @departs "word" stands for the context of RFC 2425, not for those four letters
// @published source-param = ("VALUE" "=" "uri") / ("CONTEXT" "=" "word") / (x-name "=" *SAFE-CHAR)
source_param
  = "VALUE"i "=" "uri"i
  / "CONTEXT"i "=" context
  / x_name "=" SAFE_CHAR*

// @spec RFC 2426 §4
param_for_FN
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_FN
  = text_value

// @spec RFC 2426 §4
param_for_N
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_N
  = n_value

// @spec RFC 2426 §4
n_value
  = (text_value|1.., ","|)|1..5, ";"|

// @spec RFC 2426 §4
param_for_NICKNAME
  = text_param

// @spec RFC 2426 §4
// @departs text-list is the list of RFC 2425, which lacks the escapes of text-value
// @published value = text-list
// @only tables
value_for_NICKNAME
  = text_values

// @spec RFC 2426 §4
param_for_PHOTO
  = img_inline_param / img_refer_param

// @spec RFC 2426 §4
// @only tables
value_for_PHOTO
  = @img_inline_value END_OF_VALUE / img_refer_value

// @spec RFC 2426 §4
param_for_BDAY
  = "VALUE"i "=" "date"i !NAME_CHAR / "VALUE"i "=" "date-time"i

// @spec RFC 2426 §4
// @only tables
value_for_BDAY
  = @date_value END_OF_VALUE / date_time_value

// @spec RFC 2426 §4
param_for_ADR
  = adr_param / text_param

// @spec RFC 2426 §4
// @only tables
value_for_ADR
  = adr_value

// @spec RFC 2426 §4
param_for_LABEL
  = adr_param / text_param

// @spec RFC 2426 §4
// @only tables
value_for_LABEL
  = text_value

// @spec RFC 2426 §4
param_for_TEL
  = tel_param

// @spec RFC 2426 §4
// @only tables
value_for_TEL
  = phone_number_value

// @spec RFC 2426 §4
tel_param
  = "TYPE"i "=" tel_type|1.., ","|

// @spec RFC 2426 §4
tel_type
  = ("HOME"i / "WORK"i / "PREF"i / "VOICE"i / "FAX"i / "MSG"i / "CELL"i / "PAGER"i / "BBS"i
    / "MODEM"i / "CAR"i / "ISDN"i / "VIDEO"i / "PCS"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 2426 §4
param_for_EMAIL
  = email_param

// @spec RFC 2426 §4
// @only tables
value_for_EMAIL
  = text_value

// @spec RFC 2426 §4
email_param
  = "TYPE"i "=" email_type ("," "PREF"i)?

// @spec RFC 2426 §4
// @departs erratum 1551: x-name for the undefined "X-" word
// @published email-type = "INTERNET" / "X400" / iana-token / "X-" word
email_type
  = ("INTERNET"i / "X400"i) !NAME_CHAR / iana_token / x_name

// @spec RFC 2426 §4
param_for_MAILER
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_MAILER
  = text_value

// @spec RFC 2426 §4
// @departs section 3.4.1 lets the value be reset to text
// @published param = ""
param_for_TZ
  = "VALUE"i "=" "text"i / ""

// @spec RFC 2426 §4
// @departs section 3.4.1 lets the value be reset to text
// @published value = utc-offset-value
// @only tables
value_for_TZ
  = @utc_offset_value END_OF_VALUE / text_value

// @spec RFC 2426 §4
param_for_GEO
  = ""

// @spec RFC 2426 §4
// @type float
value_for_GEO
  = latitude:float_value ";" longitude:float_value { return { latitude, longitude }; }

// @spec RFC 2426 §4
param_for_TITLE
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_TITLE
  = text_value

// @spec RFC 2426 §4
param_for_ROLE
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_ROLE
  = text_value

// @spec RFC 2426 §4
param_for_LOGO
  = img_inline_param / img_refer_param

// @spec RFC 2426 §4
// @only tables
value_for_LOGO
  = @img_inline_value END_OF_VALUE / img_refer_value

// @spec RFC 2426 §4
// @departs section 3.5.4 lets the value be reset to text
// @published param = agent-inline-param
// @published param =/ agent-refer-param
param_for_AGENT
  = agent_refer_param / "VALUE"i "=" "text"i / agent_inline_param

// @spec RFC 2426 §4
// @departs section 3.5.4 lets the value be reset to text
// @published value = agent-inline-value
// @published value =/ agent-refer-value
// @only tables
value_for_AGENT
  = @agent_inline_value END_OF_VALUE / agent_refer_value / text_value

// @spec RFC 2426 §4
agent_inline_param
  = ""

// @spec RFC 2426 §4
agent_refer_param
  = "VALUE"i "=" "uri"i

// @spec RFC 2426 §4
// @type vcard
// @departs section 2.4.2 escapes the colons of the inner card, and the example of section 3.5.4 does not
// @published agent-inline-value = text-value
agent_inline_value
  = $(ESCAPED_CHAR / "\\:" / TEXT_VALUE_CHAR)*

// @spec RFC 2426 §4
// @only tables
agent_refer_value
  = URI

// @spec RFC 2426 §4
param_for_ORG
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_ORG
  = org_value

// @spec RFC 2426 §4
org_value
  = text_value|1.., ";"|

// @spec RFC 2426 §4
param_for_CATEGORIES
  = text_param

// @spec RFC 2426 §4
// @departs text-list is the list of RFC 2425, which lacks the escapes of text-value
// @published value = text-list
// @only tables
value_for_CATEGORIES
  = text_values

// @spec RFC 2426 §4
param_for_NOTE
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_NOTE
  = text_value

// @spec RFC 2426 §4
param_for_PRODID
  = ""

// @spec RFC 2426 §4
// @only tables
value_for_PRODID
  = text_value

// @spec RFC 2426 §4
// @departs the RFC misplaces the quotes round "="
// @published param = ["VALUE" =" "date-time"]
// @published param =/ "VALUE" =" "date"
param_for_REV
  = "VALUE"i "=" "date"i !NAME_CHAR / ("VALUE"i "=" "date-time"i)?

// @spec RFC 2426 §4
// @only tables
value_for_REV
  = date_time_value / date_value

// @spec RFC 2426 §4
param_for_SORT_STRING
  = text_param

// @spec RFC 2426 §4
// @only tables
value_for_SORT_STRING
  = text_value

// @spec RFC 2426 §4
param_for_SOUND
  = snd_inline_param / snd_refer_param

// @spec RFC 2426 §4
// @departs erratum 1546: snd-line-value is snd-inline-value
// @published value = snd-line-value
// @published value =/ snd-refer-value
// @only tables
value_for_SOUND
  = @snd_inline_value END_OF_VALUE / snd_refer_value

// @spec RFC 2426 §4
// @departs erratum 1550: the CRLF belongs to the content line
// @published snd-inline-value = binary-value CRLF
// @only tables
snd_inline_value
  = binary_value

// @spec RFC 2426 §4
// @departs erratum 1550: a stray bracket
// @published snd-inline-param = ("VALUE" "=" "binary"]) / ("ENCODING" "=" "b") / ("TYPE" "=" *SAFE-CHAR)
snd_inline_param
  = "VALUE"i "=" "binary"i
  / "ENCODING"i "=" "b"i
  / "TYPE"i "=" SAFE_CHAR*

// @spec RFC 2426 §4
// @only tables
snd_refer_value
  = URI

// @spec RFC 2426 §4
// @departs word is not defined; the type is written as in snd-inline-param
// @published snd-refer-param = ("VALUE" "=" "uri") / ("TYPE" "=" word)
snd_refer_param
  = "VALUE"i "=" "uri"i
  / "TYPE"i "=" SAFE_CHAR*

// @spec RFC 2426 §4
// @departs erratum 870: UID takes a TYPE, as section 3.6.7 says
// @published param = ""
param_for_UID
  = "TYPE"i "=" (iana_token / x_name)

// @spec RFC 2426 §4
// @only tables
value_for_UID
  = text_value

// @spec RFC 2426 §4
param_for_URL
  = ""

// @spec RFC 2426 §4
// @only tables
value_for_URL
  = URI

// @spec RFC 2426 §4
// @only tables
param_for_VERSION
  = ""

// @spec RFC 2426 §4
// @only tables
// @bounds 3.0
// @checked src/read/card/version.ts
value_for_VERSION
  = text_value

// @spec RFC 2426 §4
param_for_CLASS
  = ""

// @spec RFC 2426 §4
value_for_CLASS
  = @("PUBLIC"i / "PRIVATE"i / "CONFIDENTIAL"i) !NAME_CHAR / iana_token / x_name

// @spec RFC 2426 §4
// @departs section 3.7.2 lets the value be reset to text
// @published param = key-txt-param
// @published param =/ key-bin-param
param_for_KEY
  = key_txt_param / key_bin_param / "VALUE"i "=" "text"i

// @spec RFC 2426 §4
// @only tables
value_for_KEY
  = text_value / binary_value

// @spec RFC 2426 §4
key_txt_param
  = "TYPE"i "=" keytype

// @spec RFC 2426 §4
// @departs erratum 1549: VALUE=binary is allowed
// @published key-bin-param = ("TYPE" "=" keytype) / ("ENCODING" "=" "b")
key_bin_param
  = "VALUE"i "=" "binary"i
  / "TYPE"i "=" keytype
  / "ENCODING"i "=" "b"i

// @spec RFC 2426 §4
keytype
  = ("X509"i / "PGP"i) !NAME_CHAR / iana_token / x_name

// @spec RFC 2426 §4
// @only tests
param_for_X_
  = text_param / x_name "=" param_value

// @spec RFC 2426 §4
// @only tests
value_for_X_
  = text_value

// ---- Common parameters ----

// @spec RFC 2426 §4
// @departs VALUE=ptext means text
// @published text-param = ("VALUE" "=" "ptext") / ("LANGUAGE" "=" langval) / (x-name "=" param-value)
text_param
  = "VALUE"i "=" "text"i
  / "LANGUAGE"i "=" langval
  / x_name "=" param_value

// @spec RFC 2426 §4
// @departs RFC 5646 replaces RFC 1766
// @published langval = <a language string as defined in RFC 1766>
langval
  = Language_Tag

// @spec RFC 2426 §4
// @only tables
img_inline_value
  = binary_value

// @spec RFC 2426 §4
// @departs erratum 1548: a stray name and a missing bracket
// @published img-inline-param = ("VALUE" "=" "binary") / ("ENCODING" "=" "b") / ("TYPE" "=" param-value
img_inline_param
  = "VALUE"i "=" "binary"i
  / "ENCODING"i "=" "b"i
  / "TYPE"i "=" param_value

// @spec RFC 2426 §4
// @only tables
img_refer_value
  = URI

// @spec RFC 2426 §4
img_refer_param
  = "VALUE"i "=" "uri"i
  / "TYPE"i "=" param_value

// @spec RFC 2426 §4
adr_param
  = "TYPE"i "=" adr_type|1.., ","|
  / text_param

// @spec RFC 2426 §4
// @departs erratum 871: iana-type is iana-token
// @published adr-type = "dom" / "intl" / "postal" / "parcel" / "home" / "work" / "pref" / iana-type / x-name
adr_type
  = ("dom"i / "intl"i / "postal"i / "parcel"i / "home"i / "work"i / "pref"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 2426 §4
// @departs section 3.2.1 lets a component be a list
// @published adr-value = 0*6(text-value ";") text-value
adr_value
  = (text_value|1.., ","|)|1..7, ";"|

// ---- Values ----

// @spec RFC 2426 §4
// @departs 1*text-value repeats a rule that may be empty, which is the same as once
// @published text-value-list = 1*text-value *("," 1*text-value)
text_value_list
  = text_value|1.., ","|

// @helper The value of a list of text.
// @type text
text_values
  = text_value_list

// @spec RFC 2426 §4
// @type text
// @departs SAFE-CHAR holds the backslash, but section 2.3 has it escaped
// @published text-value = *(SAFE-CHAR / ":" / DQUOTE / ESCAPED-CHAR)
text_value
  = $(ESCAPED_CHAR / TEXT_VALUE_CHAR)*

// @helper SAFE-CHAR without the backslash, and the colon and the double quote.
TEXT_VALUE_CHAR "text"
  = WSP / [\x21-\x2B] / [\x2D-\x3A] / [\x3C-\x5B] / [\x5D-\x7E] / NON_ASCII

// @spec RFC 2426 §4
// @departs a stray bracket
// @published ESCAPED-CHAR = "\\" / "\;" / "\," / "\n" / "\N")
ESCAPED_CHAR "text"
  = "\\\\" / "\\;" / "\\," / "\\n"i

// @spec RFC 2426 §4
// @type binary
// @departs the prose value is spelled out
// @published binary-value = <A "b" encoded text value as defined in [RFC 2047]>
binary_value
  = base64

// @spec RFC 2426 §4
// @type date
// @departs the prose value is spelled out
// @published date-value = <A single date value as defined in [MIME-DIR]>
date_value
  = date

// @spec RFC 2426 §4
// @departs the prose value is spelled out
// @published time-value = <A single time value as defined in [MIME-DIR]>
// @only tests
time_value
  = time

// @spec RFC 2426 §4
// @type date-time
// @departs the prose value is spelled out
// @published date-time-value = <A single date-time value as defined in [MIME-DIR]
date_time_value
  = date_time

// @spec RFC 2426 §4
// @departs the prose value is spelled out
// @published float-value = <A single float value as defined in [MIME-DIR]>
float_value
  = float

// @spec RFC 2426 §4
// @type phone-number
// @departs the prose value is spelled out
// @published phone-number-value = <A single text value as defined in [CCITT E.163] and [CCITT X.121]>
phone_number_value
  = text_value

// @spec RFC 2426 §4
// @departs RFC 3986 replaces the RFC 1738 that RFC 2425 cites
// @published uri-value = <A uri value as defined in [MIME-DIR]>
// @only tests
uri_value
  = URI

// @spec RFC 2426 §4
// @type utc-offset
utc_offset_value
  = sign:("+" / "-") hour:time_hour ":" minute:time_minute { return { sign, hour, minute }; }

// @helper Sections 3.1.5 and 3.6.4 give BDAY and REV a date or a date-time without VALUE.
date_or_date_time
  = date_time
  / date:date { return { date }; }

// ---- Left out ----

// @spec RFC 2426 §2.4.1
// @departs left out, since section 4 has it as binary-value
// @published binary = <A "B" binary encoded string as defined by [RFC 2047].>

// @spec RFC 2426 §2.4.4
// @departs left out, since section 4 has it as utc-offset-value
// @published utc-offset = ("+" / "-") time-hour ":" time-minute

// @spec RFC 2426 §4
// @departs left out, since no rule uses it
// @published CHAR = %x01-7F

// @spec RFC 2426 §4
// @departs the RFC leaves out the x, so the rule of RFC 5234 is used
// @published LF = %0A

// vCard 2.1. Transcribed from the versit Consortium's specification, whose notation is that of
// RFC 822 and not ABNF. Its left-recursive rules are written as repetitions.
// @notation RFC 822

// ---- Lines ----

// @spec vCard 2.1 §2.9
ws
  = (SP / HTAB)+

// @spec vCard 2.1 §2.9
// @only tests
wsls
  = (SP / HTAB / CRLF)+

// @spec vCard 2.1 §2.9
// @departs section 2.1.2 has a semicolon escaped
word "a printable ASCII character other than []=:.,"
  = $("\\;" / [\x21-\x2B\x2D\x2F-\x39\x3C\x3E-\x5A\x5C\x5E-\x7E])+

// @spec vCard 2.1 §2.9
groups
  = $(word ("." word &".")*)

// @spec vCard 2.1 §2.9
// @departs section 2.1.4.1 allows several cards
// @only tests
vcard_file
  = wsls? (vcard wsls?)+

// @spec vCard 2.1 §2.9
// @only tests
vcard
  = begin_line CRLF+ items CRLF* end_line

// @helper The reader parses a card line by line, so that one fault hides no other.
begin_line
  = $("BEGIN"i ws? ":" ws? "VCARD"i ws?)

// @helper As begin_line. White space may follow a card.
end_line
  = $("END"i ws? ":" ws? "VCARD"i ws?)

// @spec vCard 2.1 §2.9
// @only tests
items
  = (!end_line item)|1.., CRLF*|

// @spec vCard 2.1 §2.9
// @departs the name selects the value, as in the later versions; section 2.5.4 starts a nested card on a new line
// @only tests
item
  = line_head (wsls? vcard / value) CRLF

// @helper The part of a line that selects the production for its value.
line_head
  = group:(@groups ".")? name:name params:params? ":"
    { return { group, name, params: params ?? [], valueStart: range().end }; }

// @helper A line whose value is left to that production.
line
  = @line_head .*

// @spec vCard 2.1 §2.9
// @departs any word is a name; one that the specification does not list gets a warning
name
  = word

// @spec vCard 2.1 §2.9
// @departs the encoding selects one of quoted_printable, base64 and this; bytes past ASCII get a warning without a CHARSET
// @type text
value "any character but a control"
  = $[\t\x20-\x7E\u0080-\uFFFF]*

// ---- Parameters ----

// @spec vCard 2.1 §2.9
params
  = ";" ws? @paramlist

// @spec vCard 2.1 §2.9
paramlist
  = param|1.., ws? ";" ws?|

// @spec vCard 2.1 §2.9
// @departs section 2.1.2 lets any value stand alone; an unlisted name or type gets a warning
param
  = "TYPE"i equals value:ptypeval { return parameter("type", [value], range()); }
  / "VALUE"i equals value:pvalueval { return parameter("value", [value], range()); }
  / "ENCODING"i equals value:pencodingval { return parameter("encoding", [value], range()); }
  / "CHARSET"i equals value:charsetval { return parameter("charset", [value], range()); }
  / "LANGUAGE"i equals value:langval { return parameter("language", [value], range()); }
  / !known_parameter name:word equals value:word { return parameter(name, [value], range()); }
  / value:(knowntype / word) !equals { return parameter("", [value], range()); }

// @helper
equals
  = ws? "=" ws?

// @helper A name with a production of its own is left to that.
known_parameter
  = ("TYPE"i / "VALUE"i / "ENCODING"i / "CHARSET"i / "LANGUAGE"i) equals

// @spec vCard 2.1 §2.9
// @departs an unlisted type gets a warning, as it does when it stands alone
ptypeval
  = knowntype / word

// @spec vCard 2.1 §2.9
pvalueval
  = "INLINE"i / "URL"i / "CONTENT-ID"i / "CID"i / $("X-"i word)

// @spec vCard 2.1 §2.9
pencodingval
  = "7BIT"i / "8BIT"i / "QUOTED-PRINTABLE"i / "BASE64"i / $("X-"i word)

// @spec vCard 2.1 §2.9
// @departs the prose value is spelled out
charsetval
  = $token

// @spec vCard 2.1 §2.9
// @departs RFC 5646 replaces RFC 1766
langval
  = Language_Tag

// @spec vCard 2.1 §2.9
knowntype "a type"
  = @("DOM"i / "INTL"i / "POSTAL"i / "PARCEL"i / "HOME"i / "WORK"i / "PREF"i / "VOICE"i / "FAX"i
    / "MSG"i / "CELL"i / "PAGER"i / "BBS"i / "MODEM"i / "CAR"i / "ISDN"i / "VIDEO"i / "AOL"i
    / "APPLELINK"i / "ATTMAIL"i / "CIS"i / "EWORLD"i / "INTERNET"i / "IBMMAIL"i / "MCIMAIL"i
    / "POWERSHARE"i / "PRODIGY"i / "TLX"i / "X400"i / "GIF"i / "CGM"i / "WMF"i / "BMP"i / "MET"i
    / "PMB"i / "DIB"i / "PICT"i / "TIFF"i / "PDF"i / "PS"i / "JPEG"i / "QTIME"i / "MPEG2"i
    / "MPEG"i / "AVI"i / "WAVE"i / "AIFF"i / "PCM"i / "X509"i / "PGP"i) !word

// ---- Compound values ----

// @spec vCard 2.1 §2.9
addressparts
  = strnosemi|1..7, ";"|

// @spec vCard 2.1 §2.9
orgparts
  = strnosemi|1.., ";"|

// @spec vCard 2.1 §2.9
nameparts
  = strnosemi|1..5, ";"|

// @spec vCard 2.1 §2.9
// @departs section 2.1.3 has a line break encoded, so a backslash before CRLF is only a backslash
strnosemi
  = $("\\;" / nonsemi)*

// @spec vCard 2.1 §2.9
// @departs a fold may leave a tab, and CHARSET allows more than ASCII
nonsemi "any character but a control"
  = [\t\x20-\x3A\x3C-\x7E\u0080-\uFFFF]

// ---- Properties ----
//
// Section 2.9 gives most properties the same value. These rules state what the prose of each asks.

// @spec vCard 2.1 §2.2.1
// @only tables
value_for_FN
  = value

// @spec vCard 2.1 §2.2.2
// @only tables
value_for_N
  = nameparts

// @spec vCard 2.1 §2.2.3
// @only tables
value_for_PHOTO
  = value

// @spec vCard 2.1 §2.2.4
// @only tables
value_for_BDAY
  = iso_moment

// @spec vCard 2.1 §2.3.1
// @only tables
value_for_ADR
  = addressparts

// @spec vCard 2.1 §2.3.2
// @only tables
value_for_LABEL
  = value

// @spec vCard 2.1 §2.4.1
// @only tables
value_for_TEL
  = value

// @spec vCard 2.1 §2.4.2
// @only tables
value_for_EMAIL
  = value

// @spec vCard 2.1 §2.4.3
// @only tables
value_for_MAILER
  = value

// @spec vCard 2.1 §2.4.5
// @only tables
value_for_TZ
  = iso_offset

// @spec vCard 2.1 §2.4.6
// @type float
value_for_GEO
  = latitude:float "," longitude:float { return { latitude, longitude }; }

// @spec vCard 2.1 §2.5.1
// @only tables
value_for_TITLE
  = value

// @spec vCard 2.1 §2.5.2
// @only tables
value_for_ROLE
  = value

// @spec vCard 2.1 §2.5.3
// @only tables
value_for_LOGO
  = value

// @spec vCard 2.1 §2.5.4
// @only tables
value_for_AGENT
  = value

// @spec vCard 2.1 §2.5.5
// @only tables
value_for_ORG
  = orgparts

// @spec vCard 2.1 §2.6.1
// @only tables
value_for_NOTE
  = value

// @spec vCard 2.1 §2.6.2
// @only tables
value_for_REV
  = iso_moment

// @spec vCard 2.1 §2.6.3
// @only tables
value_for_SOUND
  = value

// @spec vCard 2.1 §2.6.4
// @only tables
value_for_URL
  = URI

// @spec vCard 2.1 §2.6.5
// @only tables
value_for_UID
  = value

// @spec vCard 2.1 §2.6.6
// @only tables
value_for_VERSION
  = "2.1"

// @spec vCard 2.1 §2.7.1
// @only tables
value_for_KEY
  = value

// @helper A complete ISO 8601 date, perhaps with a time, in the basic or the extended format.
// @type date-time
iso_moment
  = date:date time:("T" @iso_time)? { return { date, time }; }

// @helper
iso_time
  = hour:time_hour ":"? minute:time_minute ":"? second:time_second fraction:time_secfrac? zone:("Z" / iso_offset)?
    { return { hour, minute, second, fraction, zone }; }

// @helper An ISO 8601 offset from UTC, whose minutes may be left out.
// @type utc-offset
iso_offset
  = sign:sign hour:time_hour minute:(":"? @time_minute)? { return { sign, hour, minute }; }

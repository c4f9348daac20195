// What programs really write. No specification stands behind these rules, and they give no verdict:
// they read what a strict grammar has refused, and find the lines at which a card starts and ends.

// ---- Lines ----

// Whatever stands before the first colon that is not in quotes.
line
  = _ group:$(name_part ".")* name:name_part params:(";" @param)* ":" valueStart:rest
    { return { group: group.slice(0, -1) || null, name, params, valueStart }; }

name_part
  = $[^;:.]+

rest
  = .* { return range().start; }

param
  = "X-CUSTOM("i ([^,=)]+ "=" [^,)]* ",")* label:$[^)]* ")" &[;:] { return parameter("x-custom(", [label], range()); }
  / name:param_name "=" values:param_value|1.., ","| { return parameter(name, values, range()); }
  / values:param_value|1.., ","| { return parameter("", values, range()); }

param_name
  = $("\\;" / [^=;:"])*

// A quote that does not close just before a delimiter is only a character.
param_value
  = _ '"' @$([^"=,;] / !opening_quote [=,;] / inner_quote)* '"' _
  / $("geo:"i [0-9.,+-]+ &[;:])
  / $("\\;" / [^,;:])*

inner_quote
  = '"' !(_ [,;:])

// Giving up at the next value keeps a line of open quotes linear.
opening_quote
  = [=,;] _ inner_quote

// A head that ends inside a quote, and a line on which that quote ends.
open_quote
  = [^":]* ('"' [^"]* '"' [^":]*)* '"' [^"]*

closing_quote
  = [^"]* '"' [,;:] .*

// A head that ends inside Samsung's label.
open_label
  = [^:(]* "(" [^)]*

// A line that can only be more quoted-printable: it starts with an encoded byte, perhaps after empty components.
encoded_start
  = ";"* "=" [0-9A-F]|2| .*

// The name of a line that is plainly a property, and no continuation of quoted-printable.
leading_name
  = (NAME_CHAR+ ".")* @$NAME_CHAR+ [;:] .*

// ---- The delimiters of a card ----

begin
  = lead "BEGIN"i delimiter_params ":" _ "VCARD"i trail

// Files that are joined without a line break put the next BEGIN on the line of an END.
end
  = lead "END"i delimiter_params ":" _ "VCARD"i
    nextCard:(trail !. { return null; } / &(begin !.) @rest) { return { nextCard }; }

// A nested card starts in the value, or on the next line.
agent
  = lead "AGENT"i delimiter_params ":" _ cardStart:(&(begin !.) @rest)? { return { cardStart }; }

// The cards of a distribution list follow this line.
distribution_list
  = lead "X-DL"i delimiter_params (":" .*)?

version
  = lead "VERSION"i delimiter_params ":" _ @$.*

// As nearly every card has it.
plain_version
  = "VERSION:" @("2.1" { return "2.1" as const; } / "3.0" { return "3.0" as const; } / "4.0" { return "4.0" as const; })

lead
  = [ \t\uFEFF\0]* (NAME_CHAR+ ".")*

delimiter_params
  = _ (";" [^:]*)?

// DOS ends a file with 0x1A, and some phones with NUL.
trail
  = [ \t\0\x1A]*

// ---- Values ----

components
  = (($("\\" . / [^,;])*)|1.., ","|)|1.., ";"|

fields
  = ($("\\" . / [^;])*)|1.., ";"|

list
  = ($("\\" . / [^,])*)|1.., ","|

// Lists are not part of 2.1, and the programs that write them escape only the comma.
legacy_list
  = ($("\\," / [^,])*)|1.., ","|

// In 2.1 a backslash escapes nothing but a semicolon.
legacy_fields
  = ($("\\;" / [^;])*)|1.., ";"|

moment
  = _ date:date time:(("T"i / " ") @time)? _ { return { date, time }; }
  / _ "T"i time:time _ { return { time }; }

date
  = year:year [-/.] month:short_number [-/.] day:short_number { return { year, month, day }; }
  / year:year "-"? month:two_digits "-"? day:two_digits { return { year, month, day }; }
  / year:year month:("-" @two_digits)? { return { year, month }; }
  / "--" "-"|..3| month:two_digits "-"? day:two_digits { return { month, day }; }
  / "--" month:two_digits { return { month }; }
  / "---" day:two_digits { return { day }; }

// Day and month, in an order that only their size can tell.
year_last_date
  = _ first:short_number [-/.] second:short_number [-/.] year:year _ { return { first, second, year }; }

time
  = hour:short_number minute:(":"? @two_digits)? second:(":"? @two_digits)?
    fraction:([.,] @$DIGIT+)? zone:(_ @("Z"i / offset))?
    { return { hour, minute, second, fraction, zone }; }
  / "--" second:two_digits zone:("Z"i / offset)? { return { second, zone }; }
  / "-" minute:two_digits second:(":"? @two_digits)? zone:("Z"i / offset)? { return { minute, second, zone }; }

utc_offset
  = _ ("UTC"i / "GMT"i)? @offset _
  / _ hour:short_number ":" minute:two_digits _ { return { sign: "+", hour, minute }; }

offset
  = sign:[+-] hour:(@one_digit &(DIGIT|2| !DIGIT) / short_number) minute:(":"? @two_digits)?
    { return { sign, hour, minute }; }

year
  = DIGIT|4| { return digits(input, range()); }

two_digits
  = DIGIT|2| { return digits(input, range()); }

one_digit
  = DIGIT { return digits(input, range()); }

short_number
  = DIGIT|1..2| { return digits(input, range()); }

position
  = _ latitude:decimal _ "\\"? [;,] _ longitude:decimal _ { return { latitude, longitude }; }

decimal
  = $([+-]? DIGIT+ ("." DIGIT+)?)

base64_data_uri
  = "data:" (!";base64,"i [^,])* ";base64,"i .*

// Parameters, or the start of a data: URI, that a wrong delimiter has left before the data.
data_after_head
  = ([A-Za-z0-9-]|1..16| ("/" [A-Za-z0-9+-]|1..16|)? ([:;,] / "=" ![= \t]))|1..12| @base64

// Any layout, either alphabet, with or without padding.
base64
  = @$[A-Za-z0-9+/_ \t-]* [= \t]*

_
  = [ \t]*

// What vCard needs to carry all of a JSContact Card. Transcribed from RFC 9555.

// @spec RFC 9555 §3.2.1
// @only tests
jsprop
  = "JSPROP"i jsprop_param ":" text

// @spec RFC 9555 §3.2.1
// @departs other-param is iCalendar's name for what RFC 6350 calls any-param
// @published jsprop-param = *((";" jsptr-param) / (";" "VALUE" "=" "TEXT") (";" other-param))
// @only tests
jsprop_param
  = (";" jsptr_param / ";" "VALUE"i "=" "TEXT"i / ";" any_param)*

// @spec RFC 9555 §3.3.1
jscomps_param
  = "JSCOMPS"i "=" DQUOTE separator:jscomps_entry_sep? ";" entries:jscomps_entrylist DQUOTE
    { return { separator, entries }; }

// @spec RFC 9555 §3.3.1
jscomps_entrylist
  = first:jscomps_entry rest:(";" @jscomps_entry)* { return [first, ...rest]; }

// @spec RFC 9555 §3.3.1
jscomps_entry
  = jscomps_entry_pos / jscomps_entry_sep

// @spec RFC 9555 §3.3.1
jscomps_entry_pos
  = component:$DIGIT+ item:("," @$DIGIT+)? { return { component, item }; }

// @spec RFC 9555 §3.3.1
jscomps_entry_sep
  = "s"i "," @jscomps_entry_verb

// @spec RFC 9555 §3.3.1
// @departs the prose asks for a semicolon to be escaped, without which the next entry would be part of this one
// @published jscomps-entry-verb = *QSAFE-CHAR
jscomps_entry_verb
  = $("\\" QSAFE_CHAR / WSP / "!" / [\x23-\x3A] / [\x3C-\x5B] / [\x5D-\x7E] / NON_ASCII)*

// @spec RFC 9555 §3.3.2
// @only tests
jsptr_param
  = "JSPTR"i "=" param_value

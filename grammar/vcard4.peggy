// What vCard 4.0 needs beyond the productions of its RFCs.

// @helper Errata 3845 and 3846 of RFC 6350 escape the commas of a URI, which its ABNF leaves bare.
// @replaces rfc3986
sub_delims "a character allowed in a URI"
  = rfc3986$sub_delims / "\\," / "\\;"

// @helper The TYPE values that IANA has registered for TEL since RFC 6350.
// @extends type_param_tel
later_tel_type "a type"
  = @"main-number"i !NAME_CHAR

// @helper RFC 6350 section 6.1.5 is checked on the root's start tag alone.
xml_element
  = xml_space? "<" name:xml_name attributes:(xml_space @xml_attribute)* xml_space? "/"? ">" .*
    { return { name, attributes }; }

// @helper
xml_attribute
  = name:xml_name xml_space? "=" xml_space? value:('"' @$[^<"]* '"' / "'" @$[^<']* "'")
    { return { name, value }; }

// @helper
xml_name
  = $([A-Za-z_\u00C0-\uFFFF] [A-Za-z0-9_:.\u00B7-\uFFFF-]*)

// @helper
xml_space
  = [ \t\r\n]+

// @helper A language tag that has a script subtag, which RFC 9554 section 4.6 advises against.
langtag_script
  = language "-" @$script .*

// ABNF itself, with which spec-diff reads the rules of a document. It follows RFC 5234 section 4 and
// RFC 7405, and forgives what published RFCs do without harm: an underscore in a name, white space
// after a repeat count or none between elements, and a prose value of several lines. It also
// reads the older notations: ":=" (RFC 2045), and "|", "#" lists and <"> (RFC 2616 section 2.1).
//
// A rule is cut out of its document first, so here a line break is white space like any other.

rule
  = c_wsp* name:rulename c_wsp* definedAs:("=/" / "=" / ":=") c_wsp* elements:alternation c_wsp*
    { return { name, definedAs, elements }; }

rulename "a rule name"
  = $(ALPHA (ALPHA / DIGIT / "-" / "_")*)

c_wsp "white space"
  = [ \t\n] / ";" [^\n]*

alternation
  = alternatives:concatenation|1.., c_wsp* [/|] c_wsp*| { return { alternatives }; }

concatenation
  = repetition|1.., c_wsp*|

repetition
  = times:(@repeat WSP*)? element:element { return { repeat: times, element }; }

repeat "a repeat count"
  = min:$DIGIT* mark:[*#] max:$DIGIT* { return { min, max, mark }; }
  / count:$DIGIT+ { return { min: count, max: count, mark: "" }; }

element
  = name:rulename { return { name }; }
  / "(" c_wsp* group:alternation c_wsp* ")" { return { group }; }
  / "[" c_wsp* option:alternation c_wsp* "]" { return { option }; }
  / char_val
  / num_val
  / prose_val

char_val "a string in double quotes"
  = prefix:$("%s"i / "%i"i)? '"' string:$[\x20\x21\x23-\x7E]* '"' { return { prefix, string }; }

num_val "a value such as %x41"
  = "%" base:"b"i from:$[01]+ rest:$(("." [01]+)+ / "-" [01]+)? { return { base, from, rest }; }
  / "%" base:"d"i from:$DIGIT+ rest:$(("." DIGIT+)+ / "-" DIGIT+)? { return { base, from, rest }; }
  / "%" base:"x"i from:$HEXDIG+ rest:$(("." HEXDIG+)+ / "-" HEXDIG+)? { return { base, from, rest }; }

prose_val "a prose value in angle brackets"
  = "<" prose:$('<">' / " " '">"' / [^>])* ">" { return { prose }; }

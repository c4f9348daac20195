// Caret escapes in parameter values. RFC 6868 defines them in prose, in section 3.

// @helper A parameter value, cut into escapes and the text between them.
caret_text
  = (caret_escape / $(!caret_escape .)+)*

// @helper A caret before any other character is itself.
caret_escape
  = "^n" / "^^" / "^'"

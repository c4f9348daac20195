// The JSON of RFC 8259, with the offsets that JSON.parse does not give. It recurses, so src/formats/jcard bounds the depth first.

{{
function scalar<Kind extends string>(kind: Kind, text: string, { start, end }: Extent) {
  return { kind, text, start, end };
}
}}

// Section 2.
json_text
  = json_space @json_value json_space

// An array in pieces, so that a book can be read card by card: up to the first comma, up to each next, and the rest.
json_first_item
  = json_space "[" json_space @json_value json_space ("," / "]")

json_next_item
  = json_space @json_value json_space ("," / "]")

json_end
  = json_space { return true; }

json_space "white space"
  = [ \t\n\r]*

// Section 3.
json_value
  = json_string / json_array / json_object / json_number / json_boolean / json_null

json_boolean "a boolean"
  = ("true" / "false") { return scalar("boolean" as const, text(), range()); }

json_null "null"
  = "null" { return scalar("null" as const, "", range()); }

// Section 4.
json_object
  = "{" json_space members:json_member|.., "," json_space| "}"
    { return { kind: "object" as const, members, start: range().start, end: range().end }; }

json_member
  = key:json_string json_space ":" json_space value:json_value json_space { return { key, value }; }

// Section 5.
json_array
  = "[" json_space items:(@json_value json_space)|.., "," json_space| "]"
    { return { kind: "array" as const, items, start: range().start, end: range().end }; }

// Section 6.
json_number "a number"
  = "-"? ("0" / [1-9] DIGIT*) ("." DIGIT+)? ("e"i [+-]? DIGIT+)? { return scalar("number" as const, text(), range()); }

// Section 7.
json_string
  = DQUOTE characters:$(json_unescaped / json_escape)* DQUOTE
    { return scalar("string" as const, characters.includes("\\") ? String(JSON.parse(text())) : characters, range()); }

json_unescaped "text"
  = [^"\\\x00-\x1F]

json_escape "an escape"
  = "\\" (["\\/bfnrt] / "u" HEXDIG|4|)

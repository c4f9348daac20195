// The CST's node builders, and the few rules that every parser uses.

{{
interface Extent {
  start: number;
  end: number;
}

function parameter(name: string, values: string[], { start, end }: Extent) {
  return { name, values, start, end };
}

// The digits are read where they stand, since a slice costs more than the rest of a date.
function digits(input: string, { start, end }: Extent) {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + input.charCodeAt(at) - 0x30;
  return { value, start, end };
}
}}

// @helper A keyword is whole only where none of these follows it.
NAME_CHAR "a letter, digit or hyphen"
  = [A-Za-z0-9-]

// @helper Where a value stops: at the line break, or at the end of a line that is parsed alone.
END_OF_VALUE
  = ![^\r]

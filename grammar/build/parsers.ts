export interface PropertyNaming {
  params: RegExp;
  value: RegExp;
  /** Set where the other files only lend their value types. */
  onlyIn?: string;
}

export interface ParserDefinition {
  /** The name of its export. */
  name: string;
  /** The generated module that holds it. */
  module: string;
  /** A name that a file does not define itself means the first definition in this list. */
  files: string[];
  /** What `src/` calls, besides the productions that the property tables name. */
  startRules: string[];
  /** The same, where it asks only whether they match. They build no CST. */
  judges?: string[];
  /** How the grammar names the productions of a property, if it has any. */
  properties?: PropertyNaming;
  /** Whether `src/` runs the parameter productions of the properties, too. */
  runsParamRules?: boolean;
  /** Rules whose keywords are the registered values of something. */
  keywordRules?: string[];
}

const shared = ["rfc3986", "rfc5646", "rfc2045", "rfc5234", "common"];
const vcard4Files = [
  ...["vcard4", "rfc9554", "rfc6350", "rfc6473", "rfc6474", "rfc6715", "rfc6868", "rfc6869"],
  ...["rfc8605", ...shared, "rfc4288"],
];
const lines = ["line_head", "line", "param"];
const delimiters = ["begin_line", "end_line"];
const legacyNames = { params: /^param_for_(\w*[A-Z])$/, value: /^value_for_(\w*[A-Z])$/ };

export const parsers: ParserDefinition[] = [
  {
    name: "vcard4",
    module: "parsers",
    files: vcard4Files,
    startRules: [
      ...lines,
      ...["unknown_value", "date_list", "time_list", "date_time_list", "date_and_or_time_list"],
      ...["timestamp_list", "boolean", "integer_list", "float_list", "caret_text", "xml_element"],
      ...["date", "time", "date_time", "langtag_script"],
    ],
    judges: delimiters,
    properties: { params: /^([A-Z_]+)_param$/, value: /^([A-Z_]+)_value$/ },
    keywordRules: [
      ...["KIND_value", "gramgender_value", "phonetic_value", "calscale_value", "value_type"],
      ...["type_param_tel", "related_type_value", "type_param_adr"],
    ],
  },
  {
    name: "vcard3",
    module: "parsers",
    files: ["rfc2426", "rfc2425", "rfc2739", "rfc4770", ...shared],
    startRules: [
      ...lines,
      ...["value", "date_list", "time_list", "date_time_list", "boolean", "integer_list"],
      ...["float_list", "date_or_date_time"],
    ],
    judges: delimiters,
    runsParamRules: true,
    properties: legacyNames,
  },
  {
    name: "vcard21",
    module: "parsers",
    files: ["vcard21", "rfc2425", "rfc2426", ...shared],
    startRules: [...lines, "quoted_printable", "base64"],
    judges: delimiters,
    properties: { ...legacyNames, onlyIn: "vcard21" },
    keywordRules: ["knowntype"],
  },
  {
    name: "tolerant",
    module: "parsers",
    files: ["tolerant", "rfc5234", "common"],
    startRules: [
      ...["line", "end", "agent", "version", "plain_version", "components", "fields", "list"],
      ...["leading_name", "legacy_fields", "legacy_list", "data_after_head", "moment"],
      ...["year_last_date", "utc_offset", "position", "base64"],
    ],
    judges: [
      "begin",
      "open_quote",
      "closing_quote",
      "open_label",
      "encoded_start",
      "distribution_list",
      "base64_data_uri",
    ],
  },
  {
    name: "jcard",
    module: "jcard",
    files: ["rfc7095", "json", ...vcard4Files],
    startRules: [
      ...["json_text", "json_first_item", "json_next_item", "json_end"],
      ...["lowercase_name", "date", "time", "extended_date_time", "extended_date_and_or_time"],
      ...["extended_timestamp", "extended_utc_offset"],
    ],
  },
  {
    name: "jscontact",
    module: "jscontact",
    files: ["rfc9553", "rfc9555", ...vcard4Files],
    startRules: ["jscomps_param", "patch_path", "geo_URI"],
    judges: ["v_extension", "jsversion", "Id", "array_index", "UTCDateTime", "member_name", "addr_spec"],
  },
  { name: "abnf", module: "abnf", files: ["abnf", "rfc5234"], startRules: ["rule"] },
];

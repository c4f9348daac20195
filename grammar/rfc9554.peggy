// The extensions of vCard 4.0 for JSContact. Transcribed from RFC 9554.

// ---- Updated properties ----

// @spec RFC 9554 §2.1
// @replaces rfc6350
// @departs the seven components of RFC 6350 stay valid
// @published ADR-value = ADR-component-pobox ";" ADR-component-ext ";" ADR-component-street ";"
// @published   ADR-component-locality ";" ADR-component-region ";" ADR-component-code ";"
// @published   ADR-component-country ";" ADR-component-room ";" ADR-component-apartment ";"
// @published   ADR-component-floor ";" ADR-component-streetnumber ";" ADR-component-streetname ";"
// @published   ADR-component-building ";" ADR-component-block ";" ADR-component-subdistrict ";"
// @published   ADR-component-district ";" ADR-component-landmark ";" ADR-component-direction
ADR_value
  = old:rfc6350$ADR_value added:ADR_added_components? { return { old, added }; }

// @helper The components that this RFC adds.
ADR_added_components
  = ";" room:ADR_component_room ";" apartment:ADR_component_apartment ";" floor:ADR_component_floor
    ";" number:ADR_component_streetnumber ";" street:ADR_component_streetname
    ";" building:ADR_component_building ";" block:ADR_component_block
    ";" subdistrict:ADR_component_subdistrict ";" district:ADR_component_district
    ";" landmark:ADR_component_landmark ";" direction:ADR_component_direction
    { return [room, apartment, floor, number, street, building, block, subdistrict, district, landmark, direction]; }

// @spec RFC 9554 §2.1
ADR_component_room
  = list_component

// @spec RFC 9554 §2.1
ADR_component_apartment
  = list_component

// @spec RFC 9554 §2.1
ADR_component_floor
  = list_component

// @spec RFC 9554 §2.1
ADR_component_streetnumber
  = list_component

// @spec RFC 9554 §2.1
ADR_component_streetname
  = list_component

// @spec RFC 9554 §2.1
ADR_component_building
  = list_component

// @spec RFC 9554 §2.1
ADR_component_block
  = list_component

// @spec RFC 9554 §2.1
ADR_component_subdistrict
  = list_component

// @spec RFC 9554 §2.1
ADR_component_district
  = list_component

// @spec RFC 9554 §2.1
ADR_component_landmark
  = list_component

// @spec RFC 9554 §2.1
ADR_component_direction
  = list_component

// @spec RFC 9554 §2.2
// @replaces rfc6350
// @departs the five components of RFC 6350 stay valid, as in this section's first example
// @published N-value = list-component 6(";" list-component)
N_value
  = old:list_component|5, ";"| added:(";" @list_component|2, ";"|)? { return { old, added }; }

// ---- New properties ----

// @spec RFC 9554 §3.1
// @property CREATED
// @only tables
created
  = "CREATED"i createdparam ":" timestamp

// @spec RFC 9554 §3.1
// @only tables
createdparam
  = (";" "VALUE"i "=" "timestamp"i / ";" any_param)*

// @spec RFC 9554 §3.2
// @property GRAMGENDER
// @only tables
gramgender
  = "GRAMGENDER"i gramgender_param ":" gramgender_value

// @spec RFC 9554 §3.2
// @only tables
gramgender_param
  = (";" language_param / ";" any_param)*

// @spec RFC 9554 §3.2
gramgender_value
  = @("animate"i / "common"i / "feminine"i / "inanimate"i / "masculine"i / "neuter"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 9554 §3.3
// @property LANGUAGE
// @departs the RFC leaves out *(";" …) round the parameters
// @published language-prop = "LANGUAGE" any-param ":" Language-Tag
// @only tables
language_prop
  = "LANGUAGE"i (";" any_param)* ":" Language_Tag

// @spec RFC 9554 §3.4
// @property PRONOUNS
// @only tables
pronouns
  = "PRONOUNS"i pronouns_param ":" text

// @spec RFC 9554 §3.4
// @only tables
pronouns_param
  = (";" language_param / ";" pref_param / ";" type_param / ";" altid_param / ";" any_param)*

// @spec RFC 9554 §3.5
// @property SOCIALPROFILE
// @departs the RFC leaves out *(";" …) round the parameters
// @published socialpr = "SOCIALPROFILE" socialpr-param ":" socialpr-value
// @only tables
socialpr
  = "SOCIALPROFILE"i (";" socialpr_param)* ":" socialpr_value

// @spec RFC 9554 §3.5
// @departs erratum 8626: USERNAME is allowed, as section 4.10 says
// @published socialpr-param = "VALUE=uri" / "VALUE=text" / service-type-param / any-param
// @only tables
socialpr_param
  = "VALUE=uri"i / "VALUE=text"i / service_type_param / username_param / any_param

// @spec RFC 9554 §3.5
// @only tables
socialpr_value
  = @URI END_OF_VALUE / text

// ---- New parameters ----

// @spec RFC 9554 §4.1
// @extends param
author_param
  = "AUTHOR"i "=" DQUOTE uri:URI DQUOTE { return parameter("author", [uri], range()); }

// @spec RFC 9554 §4.2
// @extends param
author_name_param
  = "AUTHOR-NAME"i "=" value:param_value { return parameter("author-name", [value], range()); }

// @spec RFC 9554 §4.3
// @extends param
// @departs the comment that asks for a timestamp is binding
// @published created-param = "CREATED" "=" param-value
created_param
  = "CREATED"i "=" value:($timestamp / DQUOTE @$timestamp DQUOTE)
    { return parameter("created", [value], range()); }

// @spec RFC 9554 §4.4
// @extends param
derived_param
  = "DERIVED"i "=" value:("true"i / "false"i) { return parameter("derived", [value], range()); }

// @spec RFC 9554 §4.5
// @replaces rfc6350
// @extends param
label_param
  = "LABEL"i "=" value:param_value { return parameter("label", [value], range()); }

// @spec RFC 9554 §4.6
// @extends param
phonetic_param
  = "PHONETIC="i value:phonetic_value { return parameter("phonetic", [value], range()); }

// @spec RFC 9554 §4.6
phonetic_value
  = @("ipa"i / "piny"i / "jyut"i / "script"i) !NAME_CHAR
  / iana_token
  / x_name

// @spec RFC 9554 §4.7
// @extends param
prop_id_param
  = "PROP-ID"i "=" value:$(ALPHA / DIGIT / "-" / "_")|1..255|
    { return parameter("prop-id", [value], range()); }

// @spec RFC 9554 §4.8
// @extends param
// @departs the RFC leaves out SCRIPT=
// @published script-param = 4ALPHA
script_param
  = "SCRIPT="i value:$ALPHA|4| { return parameter("script", [value], range()); }

// @spec RFC 9554 §4.9
// @extends param
service_type_param
  = "SERVICE-TYPE"i "=" value:param_value { return parameter("service-type", [value], range()); }

// @spec RFC 9554 §4.10
// @extends param
username_param
  = "USERNAME"i "=" value:param_value { return parameter("username", [value], range()); }

// ---- New values ----

// @helper Section 5 registers these for ADR, in prose.
// @only tables
type_param_adr
  = "billing"i / "delivery"i

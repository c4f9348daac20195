// The properties of the OMA Converged Address Book. Transcribed from RFC 6715.

// @spec RFC 6715 §2.1
// @only tables
EXPERTISE_param
  = LEVEL_param / INDEX_param / language_param / pref_param / altid_param / type_param
  / any_param

// @spec RFC 6715 §2.1
// @only tables
EXPERTISE_value
  = text

// @spec RFC 6715 §2.2
// @only tables
HOBBY_param
  = LEVEL_param / INDEX_param / language_param / pref_param / altid_param / type_param
  / any_param

// @spec RFC 6715 §2.2
// @only tables
HOBBY_value
  = text

// @spec RFC 6715 §2.3
// @only tables
INTEREST_param
  = LEVEL_param / INDEX_param / language_param / pref_param / altid_param / type_param
  / any_param

// @spec RFC 6715 §2.3
// @only tables
INTEREST_value
  = text

// @spec RFC 6715 §2.4
// @only tables
ORG_DIRECTORY_param
  = pref_param / INDEX_param / language_param / pid_param / altid_param / type_param
  / any_param

// @spec RFC 6715 §2.4
// @only tables
ORG_DIRECTORY_value
  = URI

// @spec RFC 6715 §3.1
// @extends param
INDEX_param
  = "INDEX="i value:$INDEX_value { return parameter("index", [value], range()); }

// @spec RFC 6715 §3.1
INDEX_value
  = integer

// @spec RFC 6715 §3.2
// @extends param
LEVEL_param
  = "LEVEL="i value:LEVEL_value { return parameter("level", [value], range()); }

// @spec RFC 6715 §3.2
LEVEL_value
  = "beginner"i / "average"i / "expert"i / "high"i / "medium"i / "low"i

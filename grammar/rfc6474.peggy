// Place of birth, and place and date of death. Transcribed from RFC 6474.

// @spec RFC 6474 §2.1
// @only tables
BIRTHPLACE_param
  = "VALUE="i ("text"i / "uri"i) / altid_param / language_param / any_param

// @spec RFC 6474 §2.1
// @only tables
BIRTHPLACE_value
  = @text END_OF_VALUE / URI

// @spec RFC 6474 §2.2
// @only tables
DEATHPLACE_param
  = "VALUE="i ("text"i / "uri"i) / altid_param / language_param / any_param

// @spec RFC 6474 §2.2
// @only tables
DEATHPLACE_value
  = @text END_OF_VALUE / URI

// @spec RFC 6474 §2.3
// @only tables
DEATHDATE_param
  = DEATHDATE_param_date / DEATHDATE_param_text / altid_param / any_param

// @spec RFC 6474 §2.3
// @only tables
DEATHDATE_value
  = @date_and_or_time END_OF_VALUE / text

// @spec RFC 6474 §2.3
// @departs the RFC defines this name twice; the second is meant to be DEATHDATE-param-text
// @published DEATHDATE-param-date = "VALUE=date-and-or-time" / calscale-param
// @published DEATHDATE-param-date = "VALUE=text" / language-param
// @only tables
DEATHDATE_param_date
  = "VALUE=date-and-or-time"i / calscale_param

// @spec RFC 6474 §2.3
// @departs the RFC prints this rule as a second DEATHDATE-param-date
// @only tables
DEATHDATE_param_text
  = "VALUE=text"i / language_param

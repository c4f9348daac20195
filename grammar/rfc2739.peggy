// The calendar types of vCard 3.0. RFC 2739 defines them in prose and has no ABNF.
// @notation prose

// @spec RFC 2739 §2.3.1
// @departs erratum 7914: the parameter is TYPE=PREF
param_for_FBURL
  = "TYPE"i "=" "PREF"i

// @spec RFC 2739 §2.3.1
// @only tables
value_for_FBURL
  = URI

// @spec RFC 2739 §2.3.2
// @departs erratum 7914: the parameter is TYPE=PREF
param_for_CALADRURI
  = "TYPE"i "=" "PREF"i

// @spec RFC 2739 §2.3.2
// @only tables
value_for_CALADRURI
  = URI

// @spec RFC 2739 §2.3.4
// @departs erratum 7914: the parameter is TYPE=PREF
param_for_CALURI
  = "TYPE"i "=" "PREF"i

// @spec RFC 2739 §2.3.4
// @only tables
value_for_CALURI
  = URI

// @spec RFC 2739 §2.3.3
// @departs erratum 7914: the parameter is TYPE=PREF
param_for_CAPURI
  = "TYPE"i "=" "PREF"i

// @spec RFC 2739 §2.3.3
// @only tables
value_for_CAPURI
  = URI

/* The name of each code, and the value that a GError has for it. Releases keep both. */
#include "core/base/diagnostic.h"

static const struct {
  const char *name;
  shex_error_code error_code;
} CODES[] = {
    [SHEX_CODE_IO] = {"io", SHEX_ERROR_IO},
    [SHEX_CODE_SYNTAX] = {"syntax", SHEX_ERROR_SYNTAX},
    [SHEX_CODE_SCHEMA] = {"schema", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_LABEL] = {"label", SHEX_ERROR_LABEL},
    [SHEX_CODE_LIMIT] = {"limit", SHEX_ERROR_LIMIT},
    [SHEX_CODE_UNSUPPORTED] = {"unsupported", SHEX_ERROR_UNSUPPORTED},
    [SHEX_CODE_CANCELLED] = {"cancelled", SHEX_ERROR_CANCELLED},
    [SHEX_CODE_UNDECIDED] = {"undecided", SHEX_ERROR_UNDECIDED},
    [SHEX_CODE_NOTE] = {"note", SHEX_ERROR_IO},
    [SHEX_CODE_UNDECLARED_PREFIX] = {"undeclared-prefix", SHEX_ERROR_SYNTAX},
    [SHEX_CODE_WRONG_CONTENT] = {"wrong-content", SHEX_ERROR_SYNTAX},
    [SHEX_CODE_IGNORED_DATA] = {"ignored-data", SHEX_ERROR_SYNTAX},
    [SHEX_CODE_NETWORK_FORBIDDEN] = {"network-forbidden", SHEX_ERROR_UNSUPPORTED},
    [SHEX_CODE_DUPLICATE_LABEL] = {"duplicate-label", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_UNDEFINED_LABEL] = {"undefined-label", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_CYCLE] = {"cycle", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_NOT_EXTENDABLE] = {"not-extendable", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_ONLY_ABSTRACT] = {"only-abstract", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_BAD_PATTERN] = {"bad-pattern", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_BAD_FACET] = {"bad-facet", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_UNDEFINED_EXTERNAL] = {"undefined-external", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_NO_SCHEMA] = {"no-schema", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_CONTRADICTION] = {"contradiction", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_READ_AS_DATATYPE] = {"read-as-datatype", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_READ_AS_PREDICATE] = {"read-as-predicate", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_UNKNOWN_DATATYPE] = {"unknown-datatype", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_IDLE_EXCLUSION] = {"idle-exclusion", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_UNMATCHABLE_VALUE] = {"unmatchable-value", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_DOUBLED_BACKSLASH] = {"doubled-backslash", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_NOT_PORTABLE] = {"not-portable", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_NOT_A_DESCENDANT] = {"not-a-descendant", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_UNSEEN_BY_RESTRICTION] = {"unseen-by-restriction", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_WRITE_REFUSED] = {"write-refused", SHEX_ERROR_UNSUPPORTED},
    [SHEX_CODE_NO_STORE] = {"no-store", SHEX_ERROR_IO},
    [SHEX_CODE_STORE_LOCKED] = {"store-locked", SHEX_ERROR_IO},
    [SHEX_CODE_OTHER_SCHEMA] = {"other-schema", SHEX_ERROR_SCHEMA},
    [SHEX_CODE_TIME_LIMIT] = {"time-limit", SHEX_ERROR_LIMIT},
    [SHEX_CODE_OUT_OF_MEMORY] = {"out-of-memory", SHEX_ERROR_LIMIT},
};

const char *shex_code_to_string(shex_code code) {
  return code < G_N_ELEMENTS(CODES) ? CODES[code].name : "unknown";
}

shex_error_code code_to_error_code(shex_code code) {
  return CODES[code].error_code;
}

const char *shex_severity_to_string(shex_severity severity) {
  if (severity == SHEX_SEVERITY_ERROR)
    return "error";
  return severity == SHEX_SEVERITY_WARNING ? "warning" : "info";
}

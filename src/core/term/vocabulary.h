/* The terms that every dictionary starts with, so that code can know them by id. */
#ifndef SHEX_CORE_TERM_VOCABULARY_H
#define SHEX_CORE_TERM_VOCABULARY_H

#define RDF_NAMESPACE "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
#define XSD_NAMESPACE "http://www.w3.org/2001/XMLSchema#"

#define VOCABULARY(RDF, XSD)                                                                       \
  RDF(TYPE, "type")                                                                                \
  RDF(FIRST, "first")                                                                              \
  RDF(REST, "rest")                                                                                \
  RDF(NIL, "nil")                                                                                  \
  RDF(LANG_STRING, "langString")                                                                   \
  RDF(DIR_LANG_STRING, "dirLangString")                                                            \
  RDF(REIFIES, "reifies")                                                                          \
  XSD(STRING, "string")                                                                            \
  XSD(BOOLEAN, "boolean")                                                                          \
  XSD(FLOAT, "float")                                                                              \
  XSD(DOUBLE, "double")                                                                            \
  XSD(DECIMAL, "decimal")                                                                          \
  XSD(INTEGER, "integer")                                                                          \
  XSD(NON_POSITIVE_INTEGER, "nonPositiveInteger")                                                  \
  XSD(NEGATIVE_INTEGER, "negativeInteger")                                                         \
  XSD(LONG, "long")                                                                                \
  XSD(INT, "int")                                                                                  \
  XSD(SHORT, "short")                                                                              \
  XSD(BYTE, "byte")                                                                                \
  XSD(NON_NEGATIVE_INTEGER, "nonNegativeInteger")                                                  \
  XSD(UNSIGNED_LONG, "unsignedLong")                                                               \
  XSD(UNSIGNED_INT, "unsignedInt")                                                                 \
  XSD(UNSIGNED_SHORT, "unsignedShort")                                                             \
  XSD(UNSIGNED_BYTE, "unsignedByte")                                                               \
  XSD(POSITIVE_INTEGER, "positiveInteger")                                                         \
  XSD(DATE_TIME, "dateTime")                                                                       \
  XSD(DATE_TIME_STAMP, "dateTimeStamp")                                                            \
  XSD(DATE, "date")                                                                                \
  XSD(TIME, "time")                                                                                \
  XSD(G_YEAR, "gYear")                                                                             \
  XSD(G_YEAR_MONTH, "gYearMonth")                                                                  \
  XSD(G_MONTH, "gMonth")                                                                           \
  XSD(G_MONTH_DAY, "gMonthDay")                                                                    \
  XSD(G_DAY, "gDay")                                                                               \
  XSD(DURATION, "duration")                                                                        \
  XSD(YEAR_MONTH_DURATION, "yearMonthDuration")                                                    \
  XSD(DAY_TIME_DURATION, "dayTimeDuration")                                                        \
  XSD(HEX_BINARY, "hexBinary")                                                                     \
  XSD(BASE64_BINARY, "base64Binary")                                                               \
  XSD(ANY_URI, "anyURI")                                                                           \
  XSD(NORMALIZED_STRING, "normalizedString")                                                       \
  XSD(TOKEN, "token")                                                                              \
  XSD(LANGUAGE, "language")                                                                        \
  XSD(NAME, "Name")                                                                                \
  XSD(NCNAME, "NCName")                                                                            \
  XSD(NMTOKEN, "NMTOKEN")

#define RDF_ID(name, local) RDF_##name,
#define XSD_ID(name, local) XSD_##name,

/* XSD_FLOAT to XSD_POSITIVE_INTEGER are the numeric types; XSD_DECIMAL starts the exact ones. */
typedef enum { NO_TERM, VOCABULARY(RDF_ID, XSD_ID) VOCABULARY_SIZE } KnownTerm;

#endif

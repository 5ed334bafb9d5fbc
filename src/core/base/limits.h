/* The stated limits on input. docs/limits.md lists them for users. */
#ifndef SHEX_CORE_BASE_LIMITS_H
#define SHEX_CORE_BASE_LIMITS_H

enum {
  LIMIT_TOKEN_BYTES = 64 << 20,     /* one IRI, string, name or comment */
  LIMIT_DOCUMENT_BYTES = 256 << 20, /* a schema or a shape map, after gzip is undone */
  LIMIT_NESTING = 250,              /* brackets in a schema; chains of includes or references */
  LIMIT_TURTLE_DEPTH = 2000000,     /* of [ ] and ( ) */
  LIMIT_XML_DEPTH = 10000,          /* raptor walks up to the root for each element */
  LIMIT_IMPORT_DEPTH = 64,
  LIMIT_IMPORTS = 10000,        /* files that one schema imports, directly or not */
  LIMIT_SHARED_COPIES = 200000, /* triples of ShExR that are read again, since they are shared */
  LIMIT_VARIANTS = 1024,        /* choices of operands, over the ORs that one shape extends */
  LIMIT_VARIANT_ANCESTORS = 2000000,   /* ancestors, over all those choices of all shapes */
  LIMIT_EXPANDED_EXPRESSIONS = 2000000 /* triple expressions in a schema, with includes expanded */
};

#endif

/* A parsed SPARQL 1.1 query. It lies in the query's arena, and evaluation never changes it. */
#ifndef SHEX_SPARQL_PARSE_TREE_H
#define SHEX_SPARQL_PARSE_TREE_H

#include "core/base/error.h"
#include "core/syntax/names.h"
#include "core/syntax/text.h"
#include "sparql/parse/variables.h"

/* A list that grows in the arena, with list_add of parser.h. */
#define LIST(Type)                                                                                 \
  struct {                                                                                         \
    __typeof__(Type) *items;                                                                       \
    size_t count;                                                                                  \
  }

typedef LIST(Variable) VariableList;
typedef LIST(TermId) ConstantList;

static inline bool lists_variable(VariableList list, Variable variable) {
  for (size_t i = 0; i < list.count; i++)
    if (list.items[i] == variable)
      return true;
  return false;
}

/* A variable, or else a term of the query's own dictionary. */
typedef struct {
  Variable variable;
  TermId constant;
} PatternTerm;

typedef struct Builtin Builtin;
typedef struct Expression Expression;
typedef struct Group Group;
typedef struct Select Select;
typedef LIST(const Expression *) ExpressionList;

typedef enum {
  EXPRESSION_SLOT,
  EXPRESSION_BUILTIN, /* an operator or function that needs all its arguments */
  EXPRESSION_OR,
  EXPRESSION_AND,
  EXPRESSION_IF,
  EXPRESSION_COALESCE,
  EXPRESSION_IN, /* whether the first argument is among the others */
  EXPRESSION_BOUND,
  EXPRESSION_EXISTS,
  EXPRESSION_CAST,     /* to the datatype in `slot` */
  EXPRESSION_EXTENSION /* a call of the IRI in `slot` */
} ExpressionKind;

struct Expression {
  ExpressionKind kind;
  PatternTerm slot;
  const Builtin *builtin;
  ExpressionList arguments;
  const Group *group; /* of EXISTS */
  unsigned height;
};

typedef enum {
  PATH_LINK,
  PATH_NEGATED, /* one step forward, by a predicate that none of `parts` has */
  PATH_INVERSE,
  PATH_SEQUENCE,
  PATH_ALTERNATIVE,
  PATH_ZERO_OR_ONE,
  PATH_ZERO_OR_MORE,
  PATH_ONE_OR_MORE
} PathKind;

typedef struct Path Path;

struct Path {
  PathKind kind;
  uint32_t number;  /* among the query's paths */
  TermId predicate; /* of PATH_LINK */
  LIST(const Path *) parts;
};

enum { SLOT_SUBJECT, SLOT_PREDICATE, SLOT_OBJECT, SLOT_COUNT };

typedef struct {
  PatternTerm slots[SLOT_COUNT];
} TriplePattern;

/* What limits the freedom to move an expression, or a pattern that holds it. */
typedef struct {
  bool is_volatile;     /* it may give another value each time, as RAND does */
  bool calls_extension; /* which is costly, and may fail the query */
  bool has_exists;
} Traits;

/* What a pattern does with variables. */
typedef struct {
  VariableSet certain;   /* bound in each of its solutions */
  VariableSet possible;  /* bound in some: those in scope */
  VariableSet mentioned; /* these, and those that it only reads */
  Traits traits;
} VariableUse;

typedef struct {
  const Expression *condition;
  VariableSet mentioned;
  Traits traits;
} Filter;

typedef LIST(Filter) FilterList;

typedef enum {
  ELEMENT_TRIPLE,
  ELEMENT_PATH,
  ELEMENT_UNION, /* of one group or more */
  ELEMENT_GRAPH,
  ELEMENT_VALUES,
  ELEMENT_SUBQUERY,
  ELEMENT_SERVICE,
  /* The rest depend on what stands before them. */
  ELEMENT_OPTIONAL,
  ELEMENT_MINUS,
  ELEMENT_BIND
} ElementKind;

/* One member of a group. */
typedef struct {
  ElementKind kind;
  size_t number; /* among the query's elements */
  VariableUse use;
  TriplePattern triple; /* of a path, only the ends */
  const Path *path;
  LIST(const Group *) groups;
  FilterList conditions;        /* of OPTIONAL, which see the solution that it extends */
  PatternTerm target;           /* the name of GRAPH or SERVICE, or the variable of BIND */
  const Expression *expression; /* of BIND */
  VariableList columns;         /* of VALUES, a subquery, SERVICE or MINUS */
  ConstantList cells;           /* of VALUES, row by row; NO_TERM for UNDEF */
  size_t row_count;             /* of VALUES */
  const Select *select;
  const char *service_query;
  bool silent;
} Element;

/* What stands between braces. */
struct Group {
  size_t number; /* among the query's groups */
  VariableUse use;
  LIST(const Element *) elements;
  FilterList filters;
  /* The variables that the group reads where it may not have bound them, as in a FILTER. They are
   * unbound while it is matched, since values from outside would change its meaning. */
  VariableList sheltered;
};

typedef enum {
  AGGREGATE_COUNT,
  AGGREGATE_SUM,
  AGGREGATE_AVG,
  AGGREGATE_MIN,
  AGGREGATE_MAX,
  AGGREGATE_SAMPLE,
  AGGREGATE_GROUP_CONCAT
} AggregateKind;

/* In an expression, the variable `result` stands in its place. */
typedef struct {
  AggregateKind kind;
  bool distinct;
  const Expression *argument; /* NULL in COUNT(*) */
  const char *separator;
  Variable result;
} Aggregate;

typedef struct {
  const Expression *expression;
  Variable variable; /* in GROUP BY it may be NO_VARIABLE */
} Assignment;

typedef struct {
  const Expression *expression;
  bool descending;
} OrderKey;

#define NO_LIMIT UINT64_MAX

typedef struct {
  uint64_t offset, limit;
} RowRange;

/* A pattern with its solution modifiers, in the order in which they apply. */
struct Select {
  const Group *where;
  VariableList in_scope; /* the named variables of `where` */
  bool is_grouped;
  LIST(Assignment) keys;
  LIST(Aggregate) aggregates;
  ExpressionList having;
  const Group *values; /* a closing VALUES clause, where it cannot be part of `where`; or NULL */
  LIST(Assignment) assignments;
  LIST(OrderKey) order;
  VariableList projection;
  bool distinct;
  RowRange range;
};

typedef enum { FORM_SELECT, FORM_ASK, FORM_CONSTRUCT, FORM_DESCRIBE } QueryForm;

typedef struct {
  Arena arena;
  Terms *constants;
  Names *names;
  QueryForm form;
  Select select;
  LIST(TriplePattern) template; /* a blank node in it is a constant */
  LIST(PatternTerm) described;
  ConstantList from, from_named;
  LIST(const char *) variable_names; /* by variable; NULL for one without a name in the text */
  LIST(const Element *) elements;
  size_t group_count;
  uint32_t path_count;
  ExpressionList extension_calls;
  bool has_services;
  ConstantList predicates;  /* that triple patterns and paths follow */
  ConstantList remote_iris; /* the functions and predicates inside SERVICE */
  const char *form_text;    /* the text after the prologue */
  const char *where_text;   /* the text from the outermost pattern on, or NULL */
  size_t star_offset;       /* where the text has the star of the outermost SELECT, or 0 */
} Query;

/* `base` may be NULL. A prefix that the text does not declare is looked up in `fallback`, which may
 * be NULL too. */
Query *query_parse(const char *text, const char *base, const Names *fallback, GError **error);

/* The same for a text that has a name for messages. */
Query *query_parse_text(const Text *text, const char *base, const Names *fallback, GError **error);

/* Appends BASE and PREFIX declarations. */
void append_prologue(GString *out, const Names *names);

void query_free(Query *query);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Query, query_free)

/* Adds the variables that an expression reads. */
void expression_mentions(Arena *arena, const Expression *expression, VariableSet *mentioned);

Traits expression_traits(const Expression *expression);

/* Whether each row has the variable, with the value that the pattern gave it. */
bool select_passes_on(const Select *select, Variable variable);

static inline const Term *query_constant(const Query *query, TermId constant) {
  return terms_get(query->constants, constant);
}

#endif

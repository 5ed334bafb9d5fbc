/* Small random schemas and graphs, as plain structures and as ShExC and Turtle. */
#ifndef TESTS_SAMPLE_H
#define TESTS_SAMPLE_H

#include "redland/cleanup.h"

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* Labels are :S0, :S1 and so on; predicates :p0, :p1 and :p2. The first nodes are the IRIs :n0 to
 * :n3, then come the blank node _:b and the literals 1, 2 and "a". */
#define SAMPLE_NAMESPACE "http://example.org/"

enum {
  SAMPLE_LABELS = 8,
  SAMPLE_PREDICATES = 3,
  SAMPLE_IRIS = 4,
  SAMPLE_SUBJECTS = 5,
  SAMPLE_NODES = 8,
  SAMPLE_TRIPLES = 14,
  SAMPLE_OPERANDS = 3,
  SAMPLE_UNBOUNDED = INT32_MAX
};

/* A set of labels, predicates, nodes or triples: a bit for each. */
typedef uint32_t Bits;

static inline bool has_bit(Bits bits, unsigned index) {
  return bits >> index & 1;
}

typedef struct SampleShape SampleShape;
typedef struct SampleGroup SampleGroup;

typedef enum { IS_NODE_TEST, IS_REFERENCE, IS_NOT, IS_AND, IS_OR, IS_SHAPE } SampleShapeKind;

/* A shape expression. */
struct SampleShape {
  SampleShapeKind kind;
  const char *test; /* IS_NODE_TEST: its ShExC, and the nodes that pass */
  Bits passing;
  unsigned label; /* IS_REFERENCE */
  unsigned count;
  const SampleShape *operands[SAMPLE_OPERANDS];
  bool closed; /* IS_SHAPE */
  Bits extra, extends;
  const SampleGroup *body; /* or NULL */
};

typedef enum { IS_CONSTRAINT, IS_EACH_OF, IS_ONE_OF } SampleGroupKind;

/* A triple expression. */
struct SampleGroup {
  SampleGroupKind kind;
  int min, max;
  unsigned predicate; /* IS_CONSTRAINT */
  bool inverse;
  const SampleShape *value; /* or NULL */
  unsigned count;
  const SampleGroup *operands[SAMPLE_OPERANDS];
};

typedef struct {
  unsigned subject, predicate, object;
} SampleTriple;

typedef struct {
  unsigned label_count;
  const SampleShape *definitions[SAMPLE_LABELS];
  Bits abstract;
  unsigned triple_count;
  SampleTriple triples[SAMPLE_TRIPLES];
  GPtrArray *parts; /* owns the expressions */
} Sample;

/* The same seed gives the same sample. Some schemas are not well defined. */
Sample *sample_new(uint32_t seed);
void sample_free(Sample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sample, sample_free)

/* Replaces the triples, and keeps the schema. */
void sample_draw_graph(Sample *sample, uint32_t seed);

/* With `shuffle`, which may be NULL, whatever has no order in ShEx or RDF comes in a random one. */
char *sample_to_shexc(const Sample *sample, GRand *shuffle);
char *sample_to_turtle(const Sample *sample, GRand *shuffle);

/* A node in N-Triples syntax. */
const char *sample_node(unsigned node);

/* The node for such a text, which has no escapes and no language tag. */
librdf_node *node_from_text(librdf_world *world, const char *text);

/* Fills `order` with the numbers below `count`: shuffled, or ascending if `shuffle` is NULL. */
void sample_order(unsigned *order, unsigned count, GRand *shuffle);

#endif

#include "sparql/plan/statistics.h"

#include "core/graph/index.h"
#include "sparql/evaluate/evaluation.h"
#include "sparql/evaluate/walks.h"

#include <math.h>

/* Guesses, for what cannot be counted. */
enum {
  GUESS_FROM_SUBJECT = 2,
  GUESS_FROM_OBJECT = 50,
  GUESS_CLASS = 2000,
  GUESS_SCAN = 1000000,
  GUESS_PREDICATES = 8, /* of one subject */
  GUESS_PATH_LENGTH = 10,
  GUESS_VERDICTS = 2
};

enum { FIRST_PROBE = 128, LARGEST_PROBE = 1 << 16, PROBE_GROWTH = 8 };
enum { SAMPLE_WALKS = 8, SAMPLE_WALK_STEPS = 256 };

void statistics_clear(Statistics *statistics) {
  row_set_clear(&statistics->asked);
  vector_clear(&statistics->answers);
  vector_clear(&statistics->samples);
}

static Index *index_of(const QueryRun *run) {
  return graph_index_at_hand(run->data->whole);
}

double look_up_cost(const QueryRun *run) {
  return index_of(run) ? 1 : ROWS_PER_LOOK_UP;
}

static double share(double part, double whole) {
  return part / MAX(whole, 1);
}

static double count_any_predicate(Index *index, Triple constants, SlotMask known) {
  const PredicateCounts *all = index_count_predicate(index, NO_TERM, false);
  double rows = constants.subject  ? index_outgoing(index, constants.subject, NO_TERM).count
                : constants.object ? index_incoming(index, constants.object, NO_TERM).count
                                   : all->triples;
  if ((known & HAS_SUBJECT && !constants.subject) || (known & HAS_OBJECT && !constants.object))
    rows = share(rows, (double)all->subjects.count);
  if ((known & (HAS_SUBJECT | HAS_OBJECT)) == (HAS_SUBJECT | HAS_OBJECT))
    return MIN(rows, 1);
  return known & HAS_PREDICATE ? rows / GUESS_PREDICATES : rows;
}

/* A value that a join brings is likelier to be a frequent one, so the mean alone would hide a hub.
 * This lies between the mean and what a join of the predicate with itself would meet. */
static double fan_out(double triples, double nodes, double squares) {
  return sqrt(share(triples, nodes) * share(squares, triples));
}

static double count_in_index(Index *index, Triple constants, SlotMask known) {
  if (!constants.predicate)
    return count_any_predicate(index, constants, known);
  if (constants.subject) {
    const double rows = index_outgoing(index, constants.subject, constants.predicate).count;
    return known & HAS_OBJECT ? MIN(rows, 0.5) : rows;
  }
  const double with_object =
      constants.object ? index_incoming(index, constants.object, constants.predicate).count : 0;
  if (constants.object && !(known & HAS_SUBJECT))
    return with_object;
  const PredicateCounts *counts =
      index_count_predicate(index, constants.predicate, known & HAS_OBJECT && !constants.object);
  const double subjects = (double)counts->subjects.count;
  if (constants.object)
    return share(with_object, subjects);
  if (!(known & HAS_SUBJECT))
    return known & HAS_OBJECT ? fan_out(counts->triples, counts->objects, counts->object_squares)
                              : counts->triples;
  const double from_subject = fan_out(counts->triples, subjects, counts->subject_squares);
  return known & HAS_OBJECT ? MIN(share(from_subject, counts->objects), 1) : from_subject;
}

static double guess(Triple constants, SlotMask known) {
  const double factor = known & HAS_PREDICATE ? 1 : GUESS_PREDICATES;
  if (known & HAS_SUBJECT)
    return known & HAS_OBJECT ? 0.5 : factor * GUESS_FROM_SUBJECT;
  if (!(known & HAS_OBJECT))
    return factor * GUESS_SCAN;
  return constants.predicate == RDF_TYPE ? GUESS_CLASS : factor * GUESS_FROM_OBJECT;
}

void statistics_add_sample(QueryRun *run, Variable variable, TermId value) {
  TermIds *samples = &run->statistics.samples;
  vector_extend(samples, run->query->variable_names.count);
  if (variable && !samples->items[variable])
    samples->items[variable] = value;
}

/* The constant, or a value that the variable has or may have. NO_TERM if none is known. */
static TermId sample_of(QueryRun *run, PatternTerm slot) {
  statistics_add_sample(run, slot.variable, slot_value(run, slot));
  return slot.variable ? run->statistics.samples.items[slot.variable] : slot_value(run, slot);
}

static size_t probe_size(const Statistics *statistics) {
  return MAX(statistics->most, FIRST_PROBE);
}

/* A count that reaches the bound stands for many more. */
static double probe_store(QueryRun *run, const PatternTerm *slots, SlotMask known, double guessed) {
  TermId values[SLOT_COUNT] = {0};
  for (size_t slot = 0; slot < SLOT_COUNT; slot++)
    if (known & 1U << slot && !(values[slot] = sample_of(run, slots[slot])))
      return guessed;
  const Triple pattern = {values[SLOT_SUBJECT], values[SLOT_PREDICATE], values[SLOT_OBJECT], 0};
  const size_t most = probe_size(&run->statistics);
  Triples found = {0};
  bool is_all = false;
  graph_sample(run->data->whole, pattern, most, &found, &is_all, failure_of(run));
  const double count = (double)found.count;
  if (found.count) {
    const Triple middle = found.items[found.count / 2];
    statistics_add_sample(run, slots[SLOT_SUBJECT].variable, middle.subject);
    statistics_add_sample(run, slots[SLOT_PREDICATE].variable, middle.predicate);
    statistics_add_sample(run, slots[SLOT_OBJECT].variable, middle.object);
  }
  vector_clear(&found);
  return is_all ? MAX(count, 0.5) : MAX(count * PROBE_GROWTH, guessed);
}

static double count_triples(QueryRun *run, const Element *element, SlotMask known) {
  const PatternTerm *slots = element->triple.slots;
  const Triple constants = {run->constants[slots[SLOT_SUBJECT].constant],
                            run->constants[slots[SLOT_PREDICATE].constant],
                            run->constants[slots[SLOT_OBJECT].constant], 0};
  if (is_virtual_predicate(run, constants.predicate))
    return (known & HAS_SUBJECT ? 1 : GUESS_SCAN) * (known & HAS_OBJECT ? 0.5 : GUESS_VERDICTS);
  if (index_of(run))
    return count_in_index(index_of(run), constants, known);
  const SlotMask ends = known & (HAS_SUBJECT | HAS_OBJECT);
  const bool is_probed = ends ? ends != (HAS_SUBJECT | HAS_OBJECT) : run->statistics.probes_scans;
  return is_probed && !has_failed(run) ? probe_store(run, slots, known, guess(constants, known))
                                       : guess(constants, known);
}

static const Path *first_link(const Path *path, bool *forward) {
  for (; path->kind > PATH_NEGATED;) {
    *forward ^= path->kind == PATH_INVERSE;
    path = path->parts.items[path->kind == PATH_SEQUENCE && !*forward ? path->parts.count - 1 : 0];
  }
  return path;
}

/* The mean number of ends of a few short walks. One that is cut off stands for a long one. */
static double sample_walks(QueryRun *run, const Element *element, bool forward, TermId start) {
  bool link_is_forward = forward;
  const TermId predicate = run->constants[first_link(element->path, &link_is_forward)->predicate];
  Index *index = index_of(run);
  const PredicateCounts *counts = index_count_predicate(index, predicate, false);
  const size_t walks = start ? 1 : MIN(SAMPLE_WALKS, counts->subjects.count);
  double sum = 0;
  for (size_t i = 0; i < walks; i++) {
    TermId node =
        start ? start : counts->subjects.items[counts->subjects.count * (2 * i + 1) / (2 * walks)];
    const Arcs links = index_outgoing(index, node, predicate);
    if (!start && !link_is_forward && links.count)
      node = links.items[0].value;
    const size_t ends = count_path_ends(run, element->path, node, forward, SAMPLE_WALK_STEPS);
    sum += ends < SAMPLE_WALK_STEPS ? (double)ends : MAX(counts->triples / 2.0, (double)ends);
  }
  return MAX(share(sum, (double)walks), 0.5);
}

static double count_path(QueryRun *run, const Element *element, SlotMask known) {
  const SlotMask ends = known & (HAS_SUBJECT | HAS_OBJECT);
  if (ends == (HAS_SUBJECT | HAS_OBJECT))
    return 0.5;
  const bool forward = ends != HAS_OBJECT;
  const PatternTerm start = element->triple.slots[forward ? SLOT_SUBJECT : SLOT_OBJECT];
  if (!index_of(run) || run->uses_virtual_predicate)
    return guess((Triple){0}, known | HAS_PREDICATE) * GUESS_PATH_LENGTH;
  const double from_one = sample_walks(run, element, forward, run->constants[start.constant]);
  if (ends)
    return from_one;
  bool link_is_forward = true;
  const Path *link = first_link(element->path, &link_is_forward);
  const TermId predicate =
      path_may_be_empty(element->path) ? NO_TERM : run->constants[link->predicate];
  return from_one * (double)index_count_predicate(index_of(run), predicate, false)->subjects.count;
}

double expected_matches(QueryRun *run, const Element *element, SlotMask known) {
  Statistics *statistics = &run->statistics;
  statistics->asked.rows.width = 2;
  const size_t number =
      row_set_number(&statistics->asked, (const TermId[]){(TermId)element->number, known});
  if (number == statistics->answers.count) {
    const double rows = (element->path ? count_path : count_triples)(run, element, known);
    vector_push(&statistics->answers, rows);
  }
  return statistics->answers.items[number];
}

static bool names_graphs(const Query *query) {
  for (size_t i = 0; i < query->elements.count; i++)
    if (query->elements.items[i]->kind == ELEMENT_GRAPH)
      return true;
  return query->from.count > 0;
}

/* The counts are of all graphs together, so they say little of what reading a named one costs. */
bool statistics_deepen(QueryRun *run, double first_rows, double cost) {
  Statistics *statistics = &run->statistics;
  Graph *graph = run->data->whole;
  const size_t most = probe_size(statistics);
  if (index_of(run) || has_failed(run) || first_rows < (double)most || !graph_can_sample(graph))
    return false;
  if (first_rows >= GUESS_SCAN && !statistics->probes_scans) {
    statistics->probes_scans = true;
  } else {
    if (run->stops_early || names_graphs(run->query) ||
        !graph_index_if_cheaper(graph, cost, failure_of(run)) ||
        (!index_of(run) && most >= LARGEST_PROBE))
      return false;
    statistics->most = most * PROBE_GROWTH;
  }
  row_set_empty(&statistics->asked);
  statistics->answers.count = 0;
  return true;
}

/* The meaning of a sample, by brute force. It follows the tables of "Shape Expressions with
 * Inheritance" (Boneva et al., 2025) as docs/semantics.md amends them, and shares no code with the
 * library. */
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include "sample.h"

enum { REFERENCE_UNITS = 64 };

/* What has a place in the dependency graph: each label with its descendants; then the operands of
 * each definition, where one that is no OR is its own only operand; and then each shape with
 * EXTENDS that stands in a triple constraint, since it may recur through its ancestors. */
typedef struct {
  const Sample *sample;
  unsigned unit_count;
  const SampleShape *units[REFERENCE_UNITS];
  unsigned first_operand[SAMPLE_LABELS + 1]; /* a label's operands end where the next one's start */
  uint64_t depends[REFERENCE_UNITS];         /* on itself, and all that it leads to */
  Bits ancestors[SAMPLE_LABELS];             /* by any of its operands, with the label itself */
  Bits providers[SAMPLE_LABELS]; /* its descendants, itself too, that are not abstract */
} Reference;

/* Returns whether the schema is well defined. */
bool reference_init(Reference *reference, const Sample *sample);

/* For each label, the nodes that conform in the maximal typing of the sample's present graph. */
typedef struct {
  Bits with_descendants[SAMPLE_LABELS];
  Bits exactly[SAMPLE_LABELS];
} ReferenceTyping;

ReferenceTyping reference_typing(const Reference *reference);

/* A definition's conjuncts: its main shape, and those that make up its restriction. */
typedef struct {
  const SampleShape *main;
  const SampleShape *base; /* in place of a main shape, the first reference */
  unsigned count;
  const SampleShape *restriction[SAMPLE_OPERANDS * SAMPLE_OPERANDS];
} Conjuncts;

Conjuncts reference_conjuncts(const SampleShape *definition);

/* The labels whose triples an operand inherits directly: by EXTENDS, or else through its base. */
Bits reference_bases(const SampleShape *operand);

/* The labels that a shape extends, directly or not, by any operands of the ORs among them. */
Bits reference_inherited(const Reference *reference, const SampleShape *shape);

#endif

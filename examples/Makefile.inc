examplesdir = $(docdir)/examples
dist_examples_DATA = \
	examples/doubtful.shex \
	examples/drawing.shex \
	examples/faulty.ttl \
	examples/figures.shex \
	examples/figures.smap \
	examples/figures.ttl \
	examples/validate-model.c

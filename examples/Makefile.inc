examplesdir = $(docdir)/examples
dist_examples_DATA = \
	examples/doubtful.shex \
	examples/drawing.shex \
	examples/faulty.ttl \
	examples/figures.shex \
	examples/figures.smap \
	examples/figures.ttl \
	examples/hires.ttl \
	examples/query-model.c \
	examples/query-rasqal.c \
	examples/staff.shex \
	examples/staff.smap \
	examples/staff.ttl \
	examples/valid-store.c \
	examples/validate-model.c

# make            checks the library and Result.v, and prints the theorems and their axioms
# make library    checks the library alone
# make recheck    gives the compiled library to coqchk, Coq's separate checker
# make clean      removes what these have made

# Two files at a time, unless the command line says otherwise, as in `make -j8`.
MAKEFLAGS += -j2

COQC = coqc -q -noglob -Q . Medvedev

# A written folder lists its sources in _CoqProject, so that no other file takes part.
SOURCES := $(or $(filter %.v,$(shell cat _CoqProject)),$(wildcard *.v */*.v))
DATA := $(filter Data/%,$(SOURCES))
LIBRARY := $(filter-out Result.v $(DATA),$(SOURCES))

.PHONY: result library recheck clean
.DELETE_ON_ERROR:

# Result.v is checked every time, so what is printed never comes from an earlier run.
result: $(LIBRARY:.v=.vo) $(DATA:.v=.vo)
	@rm -f Result.vo
	$(COQC) Result.v

library: $(LIBRARY:.v=.vo)

recheck: library
	coqchk -silent -o -Q . Medvedev $(addprefix Medvedev.,$(subst /,.,$(LIBRARY:.v=)))

clean:
	rm -f .dependencies .lia.cache .nia.cache $(foreach v,$(SOURCES),$(v)o $(v)ok $(v)os $(dir $(v)).$(notdir $(v:.v=.aux)))

%.vo: %.v
	$(COQC) $<

.dependencies: _CoqProject $(SOURCES)
	@coqdep -Q . Medvedev $(SOURCES) > $@

ifneq ($(MAKECMDGOALS),clean)
include .dependencies
endif

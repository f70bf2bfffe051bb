# make            checks Result.v and all that it needs, and prints the theorems and their axioms
# make library    checks the whole library, and not Result.v
# make recheck    gives the compiled library to Coq's separate checker
# make clean      removes what these have made
#
# This file needs GNU make, which is called gmake on the BSDs. Rocq needs its package rocq-stdlib.

# Coq has three programs. Rocq, as it is called from version 9 on, may have only one.
ifneq ($(shell command -v coqc 2>/dev/null),)
COMPILE := coqc
DEP := coqdep
CHECK := coqchk
else
COMPILE := rocq compile
DEP := rocq dep
CHECK := rocq check
endif

# Rocq calls `From Coq` deprecated, but Coq 8.16 knows no other name for the standard library.
COQC = $(COMPILE) -q -noglob -w -deprecated -Q . Medvedev

# A written folder lists its sources in _CoqProject, so that no other file takes part.
SOURCES := $(or $(filter %.v,$(shell cat _CoqProject)),$(wildcard *.v */*.v))
LIBRARY := $(filter-out Result.v Data/%,$(SOURCES))

# Two files at a time, unless the command line says otherwise, as in `make -j8`.
# Old versions of make take -j only from a command line, so make is started again.
AGAIN = --no-print-directory $(if $(filter -j% --jobserver%,$(MAKEFLAGS)),,-j2)

.PHONY: result library recheck clean library-files always
.DELETE_ON_ERROR:

# Result.v is checked every time, so what is printed never comes from an earlier run.
result: .dependencies
	@rm -f Result.vo
	@$(MAKE) $(AGAIN) Result.vo

library: .dependencies
	@$(MAKE) $(AGAIN) library-files

library-files: $(LIBRARY:.v=.vo)

recheck: library
	$(CHECK) -silent -o -Q . Medvedev $(addprefix Medvedev.,$(subst /,.,$(LIBRARY:.v=)))

clean:
	rm -f .coq-version .dependencies .lia.cache .nia.cache $(foreach v,$(SOURCES),$(v)o $(v)ok $(v)os $(dir $(v)).$(notdir $(v:.v=.aux)))

%.vo: %.v .coq-version
	$(COQC) $<

# One version cannot read what another has compiled, and the standard library can be upgraded alone.
# So this file has the version, and a checksum of List.vo from where Coq or Rocq keeps it.
# It changes only when they do.
.coq-version: always
	@version=`command -v $(firstword $(COQC)) && $(COQC) --version` || \
	  { echo "Found no working coqc or rocq. Install Coq or Rocq." >&2; exit 1; }; \
	where=`$(COMPILE) -where`; \
	checksum=`cat "$$where/theories/Lists/List.vo" "$$where/user-contrib/Stdlib/Lists/List.vo" 2>/dev/null | cksum`; \
	[ "$$version $$checksum" = "`cat $@ 2>/dev/null`" ] || echo "$$version $$checksum" > $@

.dependencies: .coq-version _CoqProject $(SOURCES)
	@$(DEP) -Q . Medvedev $(SOURCES) > $@

ifneq ($(MAKECMDGOALS),clean)
-include .dependencies
endif

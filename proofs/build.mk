# Compiles the Coq files below the current folder. scripts/prove runs it in build/proofs.
sources := $(shell find . -name '*.v' | sed 's|^\./||' | sort)
flags := -Q . Hashfam
quiet := -w -notation-overridden,-ambiguous-paths,-redundant-canonical-projection

.DELETE_ON_ERROR:
all: $(sources:.v=.vo)

# A computation that runs away, such as 2^64 in unary, is stopped by the limits.
%.vo: %.v
	@echo "coqc $<"
	@ulimit -t 300 && ulimit -v 4000000 && coqc -q -noglob $(flags) $(quiet) $<

include depends.mk

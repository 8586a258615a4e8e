# Edmonds' blossom algorithm in Coq, and the program extracted from it: see docs/blossom-proof.md.

BLOSSOM_PACKAGES := coq libcoq-stdpp ocaml ocaml-findlib

.PHONY: blossom prove-blossom test-blossom

# Compiles the proofs and builds build/blossom/blossom.
blossom:
	@scripts/need $(BLOSSOM_PACKAGES)
	proofs/blossom/prove.sh --no-coqchk build/blossom

prove-blossom:
	@scripts/need $(BLOSSOM_PACKAGES)
	proofs/blossom/prove.sh build/blossom

# Compares that program with the C solver, in the build that `make test` uses.
test-blossom: blossom configure-asan
	cmake --build build/asan -j $(JOBS) --target berge blossom_compare
	tests/blossom/compare.sh build/blossom build/asan

# Theorems in Coq about what the checkers accept: see docs/coq-theorems.md.

.PHONY: prove-planarity prove-corollaries

prove-planarity:
	@scripts/need coq python3
	proofs/coq/prove.sh Berge build/planarity proofs/coq/*.v proofs/planarity/*.v

prove-corollaries:
	@scripts/need coq python3
	proofs/coq/prove.sh Berge build/corollaries proofs/coq/*.v proofs/corollaries/*.v

# The proofs of src/check/. CHECKERS='matching components' restricts the proofs to those.

PROVER_PACKAGES := frama-c-base why3 z3 cvc4 cvc5 gcc libc6-dev ocaml python3

.PHONY: prove-checkers pin-checkers prove-audit prove-data-models

prove-checkers:
	@scripts/need $(PROVER_PACKAGES)
	proofs/checkers/prove.py -j $(JOBS) $(CHECKERS)
	$(if $(CHECKERS),,proofs/checkers/test_gate.py)

# After adding or changing a theorem on purpose. Read the difference in proofs/checkers/pins/.
pin-checkers:
	@scripts/need $(PROVER_PACKAGES)
	proofs/checkers/pins.py

prove-audit: prove-checkers
	proofs/checkers/audit.py -j $(JOBS) $(CHECKERS)

# The compilers are only asked for the sizes of their types.
prove-data-models: prove-checkers
	@scripts/need musl-tools gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-mingw-w64-x86-64-posix clang emscripten
	proofs/checkers/data_models.py -j $(JOBS) $(CHECKERS)
	$(if $(CHECKERS),,proofs/checkers/test_data_models.py)

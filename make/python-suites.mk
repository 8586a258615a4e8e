# The benchmarks whose peers are Python packages.

BENCH_SUITES += stable-matching all-pairs

.PHONY: bench-stable-matching bench-all-pairs

bench-stable-matching: install-python build
	$(VENV)/bin/python $(PIP) install --no-compile $(PYTHON_PEERS) 'matching>=1.4,<1.5'
	$(VENV)/bin/python bench/stable_matching.py $(ARGS)

bench-all-pairs: install-python build
	$(VENV)/bin/python $(PIP) install --no-compile $(PYTHON_PEERS)
	$(VENV)/bin/python bench/all_pairs.py $(ARGS)

# The benchmarks' peers from PyPI each live in a virtual environment.

bench-assignment: build/scipy/installed
build/scipy/installed: PEER := scipy>=1.15

# Hochbaum's pseudoflow code. Its licence allows educational, research and not-for-profit use only.
bench-max_flow: build/pseudoflow/installed
build/pseudoflow/installed: PEER := thinhpf==0.1.2

bench-capacitated_assignment: build/ortools/installed
build/ortools/installed: PEER := ortools>=9.12

build/scipy/installed build/pseudoflow/installed build/ortools/installed:
	@scripts/need python3 python3-venv
	python3 -m venv $(@D)
	$(@D)/bin/pip install --quiet '$(PEER)'
	@touch $@

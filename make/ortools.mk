# The peer of the benchmark of assignment with capacities, OR-Tools, lives in a virtual environment.

bench-capacitated_assignment: build/ortools/installed

build/ortools/installed:
	@scripts/need python3 python3-venv
	python3 -m venv build/ortools
	build/ortools/bin/pip install --quiet 'ortools>=9.12'
	@touch $@

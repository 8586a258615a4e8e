# The Python package. Its tests, lint and benchmark share one virtual environment under build/.

PYTHON_PACKAGES := python3 python3-dev python3-venv
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
PIP := -m pip --disable-pip-version-check -q
LINT_TOOLS := 'ruff>=0.17,<0.18' 'mypy>=2.5,<2.6'
PYTHON_PEERS := 'rustworkx>=0.17,<0.19' 'ortools>=9.14,<10' 'lap>=0.5.12,<0.6' 'PyMaxflow>=1.3,<2'
VENV := build/python/venv

.PHONY: wheel install-python test-python test-python-package test-python-sanitized \
	test-python-networkx test-python-scipy test-python-install lint-python bench-python

$(VENV)/ready: tests/python/requirements.txt make/python.mk
	@scripts/need $(PYTHON_PACKAGES)
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/python $(PIP) install --no-compile -r $< 'scikit-build-core>=0.11,<2'
	@touch $@

# The build folder is kept, so only what has changed is compiled again.
wheel: $(VENV)/ready
	@scripts/need $(BUILD_PACKAGES)
	@rm -f dist/berge-*
	$(VENV)/bin/python -m build --quiet --no-isolation --sdist --wheel -Cbuild-dir=build/python/wheel \
		-Ccmake.define.BERGE_WERROR=ON -Ccmake.define.CMAKE_EXPORT_COMPILE_COMMANDS=ON \
		$(if $(shell command -v ccache),-Ccmake.define.CMAKE_C_COMPILER_LAUNCHER=ccache)

install-python: wheel
	$(VENV)/bin/python $(PIP) install --force-reinstall dist/berge-*.whl

test: test-python
test-python: test-python-package test-python-sanitized test-python-networkx test-python-scipy \
	test-python-install

test-python-package: install-python build
	BERGE=build/release/berge $(VENV)/bin/python -m pytest -q -rs -p no:cacheprovider

# The extension module under the sanitizers, in the build that can spoil answers. Python's own
# allocator is off, so that they see its objects too. Left out are the tests that spend their time
# in other programs, or in Python's own arithmetic.
test-python-sanitized: $(VENV)/ready configure-asan
	cmake --build build/asan -j $(JOBS) --target berge
	PYTHON=$(abspath $(VENV))/bin/python PYTHONMALLOC=malloc JOBS=$(JOBS) \
		tests/python/in-tree asan -m pytest -q -rs -p no:cacheprovider \
		-k 'not (dask or runners or imported or command or faults or magnitudes or agreement)'

test-python-networkx: install-python
	$(VENV)/bin/python tests/python/upstream/run.py

test-python-scipy: install-python
	$(VENV)/bin/python tests/python/upstream/run_scipy.py

test-python-install: wheel
	@scripts/need git
	tests/python/install $(PYTHON) dist

lint: lint-python
lint-python: wheel
	@scripts/need git clang-tidy
	$(VENV)/bin/python $(PIP) install $(LINT_TOOLS)
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy --strict $$(git ls-files '*.py' '*.pyi' ':!tests' ':!*/test_*')
	git ls-files -z 'python/*.c' | xargs -0 -n 2 -P $(JOBS) clang-tidy --quiet -p build/python/wheel

$(VENV)/peers: $(VENV)/ready
	$(VENV)/bin/python $(PIP) install --no-compile $(PYTHON_PEERS)
	@touch $@

# These suites begin with their whole calls from Python. `make whole-calls-NAME` runs only those.
WHOLE_CALL_SUITES := matching bipartite weighted assignment components paths max_flow min_cost_flow
$(WHOLE_CALL_SUITES:%=bench-%): bench-%: whole-calls-%
whole-calls-%: install-python $(VENV)/peers
	$(VENV)/bin/python bench/whole_calls.py $* $(ARGS)

BENCH_SUITES += python
bench-python: install-python build $(VENV)/peers
	$(VENV)/bin/python bench/python.py --library build/release/libberge.so $(ARGS)

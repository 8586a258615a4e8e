# The Python package. Its tests, lint and benchmark share one virtual environment under build/.

PYTHON_PACKAGES := python3 python3-dev python3-venv
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
PIP := -m pip --disable-pip-version-check -q
LINT_TOOLS := 'ruff>=0.17,<0.18' 'mypy>=2.5,<2.6'
PYTHON_PEERS := 'rustworkx>=0.17,<0.19' 'ortools>=9.14,<10' 'lap>=0.5.12,<0.6' 'PyMaxflow>=1.3,<2' \
	'polars>=2,<3' 'ufal.chu_liu_edmonds>=1.0.3,<2'
VENV := build/python/venv

# The oldest glibc that the wheel runs on.
GLIBC ?= 2.28
WHEEL_PACKAGES = $(BUILD_PACKAGES) ccache libbz2-dev liblzma-dev libzstd-dev
WHEEL_TOOLS := 'ziglang>=0.17,<0.18' 'auditwheel>=6.8,<7' 'patchelf>=0.17,<0.20' 'abi3audit>=0.0.26,<0.1'
WHEEL_DEFINES := CMAKE_PROJECT_INCLUDE=$(CURDIR)/python/manylinux/link.cmake BERGE_GLIBC=$(GLIBC) \
	BERGE_COMMAND=ON BERGE_WERROR=ON CMAKE_EXPORT_COMPILE_COMMANDS=ON

.PHONY: wheel install-python test-python test-python-package test-python-sanitized \
	test-python-networkx test-python-scipy test-python-install lint-python bench-python

$(VENV)/ready: tests/python/requirements.txt make/python.mk
	@scripts/need $(PYTHON_PACKAGES)
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/python $(PIP) install --no-compile -r $< 'scikit-build-core>=0.11,<2'
	@touch $@

$(VENV)/wheel-tools: $(VENV)/ready
	$(VENV)/bin/python $(PIP) install --no-compile $(WHEEL_TOOLS)
	@touch $@

# An sdist, and a wheel with the command: see python/manylinux/link.cmake. auditwheel gives the wheel
# its tag, and fails if that would not be true. The build folder is kept, and has the compiler and
# flags of the other optimised builds, so that ccache serves them all.
wheel: $(VENV)/wheel-tools
	@scripts/need $(WHEEL_PACKAGES)
	@rm -rf dist/berge-* build/wheel/plain
	$(VENV)/bin/python -m build --quiet --no-isolation --sdist --outdir dist
	CC=cc $(VENV)/bin/python -m build --no-isolation --wheel --outdir build/wheel/plain \
		-Cbuild-dir=build/wheel -Cbuild.targets=_core -Cbuild.targets=berge \
		$(addprefix -Ccmake.define.,$(WHEEL_DEFINES)) -Ccmake.define.CMAKE_C_COMPILER_LAUNCHER=$(CCACHE)
	PATH=$(abspath $(VENV))/bin:$$PATH auditwheel repair --only-plat --wheel-dir dist \
		--plat manylinux_$(subst .,_,$(GLIBC))_$$(uname -m) build/wheel/plain/*.whl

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

test-python-install: wheel build
	@scripts/need git
	tests/python/audit $(VENV)/bin dist/berge-*.whl
	tests/python/install $(PYTHON) dist build/release/berge

lint: lint-python
build/wheel/compile_commands.json:
	$(MAKE) wheel

lint-python: $(VENV)/ready build/wheel/compile_commands.json
	@scripts/need git clang-tidy
	$(VENV)/bin/python $(PIP) install $(LINT_TOOLS)
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy --strict $$(git ls-files '*.py' '*.pyi' ':!tests' ':!*/test_*')
	git ls-files -z 'python/*.c' | xargs -0 -n 2 -P $(JOBS) clang-tidy --quiet -p build/wheel

$(VENV)/peers: $(VENV)/ready
	$(VENV)/bin/python $(PIP) install --no-compile $(PYTHON_PEERS)
	@touch $@

# Each suite in C++ begins with its whole calls from Python. `make whole-calls-NAME` runs only those.
WHOLE_CALL_SUITES := $(basename $(notdir $(wildcard bench/*.cpp)))
$(WHOLE_CALL_SUITES:%=bench-%): bench-%: whole-calls-%
whole-calls-%: install-python $(VENV)/peers
	$(VENV)/bin/python bench/whole_calls.py $* $(ARGS)

BENCH_SUITES += python
bench-python: install-python build $(VENV)/peers
	$(VENV)/bin/python bench/python.py --library build/release/libberge.so $(ARGS)

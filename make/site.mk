# The manual: the static site in build/site, and the tests of its snippets and references.

.PHONY: site site-pages test-docs test-reference

$(VENV)/manual: site/requirements.txt $(VENV)/ready
	$(VENV)/bin/python $(PIP) install --no-compile -r $<
	@touch $@

site: site-pages playground
	rm -rf build/site/playground
	cp -R build/playground build/site/playground
	@echo "Open build/site/index.html"

# This compiles nothing. A note stands in for the playground until `make site` has built that.
site-pages: $(VENV)/manual
	$(VENV)/bin/python site/gather.py build/site-source
	$(VENV)/bin/python -m sphinx --quiet --fail-on-warning --conf-dir site \
		--doctree-dir build/site-doctrees build/site-source build/site || \
		{ rm -rf build/site-doctrees; exit 1; } # or the next run would not repeat the warnings
	@mkdir -p build/site/playground
	@[ -e build/site/playground/index.html ] || cp site/no-playground.html build/site/playground/index.html

test: test-docs test-reference

test-docs: $(VENV)/manual install-python build
	@scripts/need nauty graphviz
	$(VENV)/bin/python -m pytest -q -p no:cacheprovider tests/docs --ignore tests/docs/test_reference.py
	$(VENV)/bin/python tests/docs/run.py $(ARGS)
	$(VENV)/bin/python site/speed_table.py --check

test-reference: site-pages install-python build
	$(VENV)/bin/python -m pytest -q -p no:cacheprovider tests/docs/test_reference.py

# mypy reads Sphinx's types for site/conf.py.
lint-python: $(VENV)/manual
